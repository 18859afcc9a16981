package glasswork.cli.convert;

import static org.junit.Assert.assertEquals;

import glasswork.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The commands of the manual's walk-through give what the page shows. The manual's own check runs its Java. */
public class WalkThroughTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void eachCommandGivesWhatThePageShows() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("glasswork.root"), "docs/from-table-to-test.md"));
        Path project = folder.getRoot().toPath();
        Path glass = folder.newFolder("glass").toPath();
        Files.writeString(glass.resolve("pins.csv"), between(page, "```csv\n", "```"));
        List<Run> runs = new ArrayList<>();
        for (String line :
                page.lines().filter(text -> text.startsWith("glasswork ")).toList()) {
            String[] call = line.split(" > ");
            Run run = Run.of(Stream.of(call[0].split(" "))
                    .skip(1)
                    .map(word -> word.contains("/") ? project.resolve(word) : word)
                    .toArray());
            run.assertOk();
            runs.add(run);
            if (call.length > 1) {
                Files.writeString(project.resolve(call[1]), run.out());
            }
        }
        String printed = runs.get(0).err() + runs.get(0).out();
        assertEquals(
                between(page, "```text\n", "```"),
                printed.replace(glass.resolve("pins.csv").toString(), "glass/pins.csv"));
        assertEquals(
                between(page, "<!-- java\n", "-->"),
                Files.readString(project.resolve("src/main/java/firmware/HygrometerGlass.java")));
    }

    private static String between(String page, String start, String end) {
        int from = page.indexOf(start) + start.length();
        return page.substring(from, page.indexOf(end, from));
    }
}
