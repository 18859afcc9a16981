package glasswork.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.objectweb.asm.Opcodes;

public class DeviceRulesTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void cldcAndTheAdditionsPass() throws IOException {
        assertBreaches("class A { String f(String s, int[] a) { return s.trim() + s.isEmpty() + a.clone()[0]; } }");
    }

    @Test
    public void aMissingMemberOfAKnownClassIsNamedWithItsLine() throws IOException {
        assertBreaches(
                "class A {\n int f() { return Integer.bitCount(1); } }",
                "A.java:2: the device lacks java/lang/Integer.bitCount(I)I");
    }

    @Test
    public void aMissingOverloadIsFound() throws IOException {
        assertBreaches(
                "class A { int f() { return \"\".lastIndexOf(\"\"); } }",
                "A.java:1: the device lacks java/lang/String.lastIndexOf(Ljava/lang/String;)I");
    }

    @Test
    public void aMissingMemberIsFoundThroughOurOwnSubclass() throws IOException {
        assertBreaches(
                "class A extends Error { void f() { getMessage(); addSuppressed(this); } }",
                "A.java:1: the device lacks A.addSuppressed(Ljava/lang/Throwable;)V");
    }

    @Test
    public void aConstructorIsNotInherited() throws IOException {
        assertBreaches(
                "class A { Object o = new java.io.IOException(new Error()); }",
                "A.java:1: the device lacks java/io/IOException.<init>(Ljava/lang/Throwable;)V");
    }

    @Test
    public void aMissingFieldIsFound() throws IOException {
        assertBreaches(
                "class A { Object o = System.in; }",
                "A.java:1: the device lacks java/lang/System.inLjava/io/InputStream;");
    }

    @Test
    public void aClassThatOnlyASignatureNamesIsFound() throws IOException {
        assertBreaches("interface A { java.util.List<String>[] f(); }", "A.java: the device lacks java/util/List");
    }

    @Test
    public void thirtyOneReferenceFieldsPassAndInheritedOnesCount() throws IOException {
        String fields = IntStream.range(0, 31).mapToObj(i -> "f" + i).collect(Collectors.joining(","));
        assertBreaches(
                "class A { int[] " + fields + "; static Object s; long n; } class B extends A { A a; }",
                "A.java: 32 reference fields are more than 31");
    }

    @Test
    public void junitBeyondTheSubsetIsFound() throws IOException {
        assertBreaches(
                """
                import org.junit.*;
                class A {
                    @Test(expected = Error.class) void f() { Assert.assertEquals("why", 1, 1); }
                    @Test(timeout = 1) void g() { Assert.assertSame(this, this); }
                    @Rule Object rule;
                }""",
                "A.java: the device lacks org/junit/Rule",
                "A.java:4: the device lacks org/junit/Assert.assertSame(Ljava/lang/Object;Ljava/lang/Object;)V",
                "A.java: the device lacks org/junit/Test.timeout");
    }

    @Test
    public void java8IsRefused() throws IOException {
        List<String> breaches = DeviceRules.breaches(compile("class A { Runnable r = () -> {}; }"), Api.device());
        assertTrue(breaches.toString(), breaches.contains("A.java: class version 52 is above 51"));
        assertTrue(breaches.toString(), breaches.contains("A.java:1: the device lacks invokedynamic"));
    }

    private void assertBreaches(String source, String... expected) throws IOException {
        List<ClassFile> classes = compile(source);
        classes.forEach(file -> file.node().version = Opcodes.V1_7);
        assertEquals(List.of(expected), DeviceRules.breaches(classes, Api.deviceTest()));
    }

    private List<ClassFile> compile(String source) throws IOException {
        Path classes = folder.newFolder().toPath();
        assertEquals(List.of(), Source.compile(List.of(new Source("A", source)), 8, classes));
        return ClassFile.readAll(classes);
    }
}
