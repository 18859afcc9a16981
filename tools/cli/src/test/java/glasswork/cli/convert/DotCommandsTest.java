package glasswork.cli.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import glasswork.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class DotCommandsTest {
    private static final Path SMALL = Path.of(System.getProperty("glasswork.root"), "resources/fonts/small.bdf");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void charactersComeFromEveryOptionTogether() throws IOException {
        Path words = Files.writeString(folder.newFile().toPath(), "°C\r\n", ISO_8859_1);
        String out = Run.of(
                        "font",
                        SMALL,
                        "--chars",
                        "-",
                        "--range",
                        "30-39,2E",
                        "--chars-from",
                        words,
                        "--encoding",
                        "latin1")
                .assertOk();
        assertTrue(out, out.startsWith(SMALL + ": 14 characters, 8 dots high\n"));
        assertEquals("two lines of text", 1 + 2 * 8, out.lines().count());
    }

    @Test
    public void aFontsClassStandsAloneOnStandardOutput() {
        String out = Run.of("font", SMALL, "--chars", "1", "--java", "a.One").assertOk();
        assertTrue(out, out.startsWith("package a;") && out.endsWith("private One() {}\n}\n"));
        Run.of("font", SMALL, "--chars", "温").assertRefused("no glyph for \"温\"");
    }

    @Test
    public void anImageIsShownAndSavedInverted() throws IOException {
        Path image = Files.writeString(folder.newFile().toPath(), "P1 2 2 1000");
        Run run = Run.of("bitmap", image, "--invert", "--java", "Logo", "--out", folder.getRoot());
        assertEquals(image + ": 2 x 2 dots\n.#\n##\n", run.assertOk());
        assertTrue(Files.readString(image.resolveSibling("Logo.java")).contains("\"\\1\\2\\2\\2\\3\""));
    }
}
