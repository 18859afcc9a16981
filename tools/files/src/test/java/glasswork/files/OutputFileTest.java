package glasswork.files;

import static glasswork.files.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class OutputFileTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path file;

    @Before
    public void nameTheFile() {
        file = folder.getRoot().toPath().resolve("out.txt");
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> entries = Files.list(folder.getRoot().toPath())) {
            return entries.toList();
        }
    }

    @Test
    public void theFileAppearsWholeAtTheCommit() throws IOException {
        try (OutputFile out = new OutputFile(file)) {
            out.stream().write(new byte[200_000]);
            out.stream().flush();
            assertFalse(Files.exists(file));
            out.commit();
        }
        assertEquals(200_000, Files.size(file));
        assertEquals(List.of(file), entries());
    }

    @Test
    public void withoutACommitTheOlderFileStaysAndNothingElse() throws IOException {
        OutputFile.write(file, "older");
        try (OutputFile out = new OutputFile(file)) {
            out.stream().write(new byte[200_000]);
        }
        assertEquals("older", Files.readString(file));
        assertEquals(List.of(file), entries());
    }

    @Test
    public void aFailedCommitLeavesNoDraft() throws IOException {
        try (OutputFile out = new OutputFile(file)) {
            Files.createDirectories(file.resolve("in the way"));
            assertRefused(out::commit, "out.txt");
        }
        assertEquals(List.of(file), entries());
    }

    @Test
    public void aLinkIsWrittenThrough() throws IOException {
        assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("posix"));
        OutputFile.write(file, "older");
        Path link = Files.createSymbolicLink(file.resolveSibling("link"), file);
        OutputFile.write(link, "温度");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("温度", Files.readString(file));
    }

    @Test
    public void aPlaceThatCannotBeWrittenIsNamed() {
        assertRefused(() -> OutputFile.write(file.resolve("below"), ""), "below", "its folder does not exist");
        assertRefused(() -> OutputFile.write(folder.getRoot().toPath(), ""), "is a folder");
    }
}
