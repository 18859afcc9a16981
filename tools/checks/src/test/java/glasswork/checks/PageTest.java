package glasswork.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class PageTest {
    private static final String FAILS = "```java\nfail(\"ran\");\n```";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void typesStatementsAndMembersSeeEachOtherAndTheLibrary() throws Exception {
        assertEquals(List.of(), faults("a.md", """
                <!-- java
                package board;
                public class Gpio {}
                -->
                ```java
                import java.util.List;
                public class Lamp extends Gpio { List<Glass> glasses; }
                ```
                <!-- given: int level, Pins pins -->
                ```java
                pins.waitNanos(level);
                ```
                ```java
                static Lamp lamp() { return new Lamp(); }
                ```
                """));
    }

    @Test
    public void anErrorNamesTheLineOfThePage() throws Exception {
        List<String> faults = faults("a.md", """
                ```java
                int a = 1;
                ```
                Prose.
                <!-- continued -->
                ```java
                String b = a;
                ```
                """);
        assertEquals(List.of("a.md:7: incompatible types: int cannot be converted to java.lang.String"), faults);
    }

    @Test
    public void statementsRunInTheReadmeAndWhereMarked() throws Exception {
        assertEquals(List.of("README.md:1: java.lang.AssertionError: ran"), faults("README.md", FAILS));
        assertEquals(List.of("a.md:2: java.lang.AssertionError: ran"), faults("a.md", "<!-- run -->\n" + FAILS));
        assertEquals(List.of(), faults("a.md", FAILS));
    }

    @Test
    public void testsAlwaysRun() throws Exception {
        assertEquals(
                List.of("a.md:1: java.lang.AssertionError: ran"),
                faults("a.md", "```java\n@Test public void t() { fail(\"ran\"); }\n```"));
    }

    @Test
    public void anOpenBlockIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> faults("a.md", "```java\nint a;"));
    }

    private List<String> faults(String name, String text) throws Exception {
        return new Page(name, text.lines().toList()).faults(folder.newFolder().toPath());
    }
}
