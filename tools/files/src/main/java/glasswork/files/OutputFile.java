package glasswork.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/**
 * A file that is whole or absent. The bytes go to a draft beside it, which {@link #commit()} moves into place. Closing
 * without a commit, or the end of the program, removes the draft and leaves an older file as it was.
 */
public final class OutputFile implements AutoCloseable {
    private final Path file;
    private final Path target;
    private final Path draft;
    private final OutputStream stream;

    /** Starts the file, so that a place that cannot be written is reported before any work is done. */
    public OutputFile(Path file) {
        this.file = file;
        if (Files.isDirectory(file)) {
            throw new BadInput(file, "is a folder, not a file");
        }
        try {
            target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
            if (!Files.isDirectory(target.resolveSibling("."))) {
                throw new BadInput(file, "its folder does not exist");
            }
            // A pipe or a device cannot be replaced, so it is written directly.
            boolean direct = Files.exists(file) && !Files.isRegularFile(file);
            draft = direct ? null : target.resolveSibling(".glasswork-" + UUID.randomUUID() + ".part");
            stream = new BufferedOutputStream(direct ? Files.newOutputStream(file) : create(draft), 1 << 16);
        } catch (IOException e) {
            throw new BadInput(file, e);
        }
    }

    private static OutputStream create(Path draft) throws IOException {
        draft.toFile().deleteOnExit();
        return Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    }

    /** Writes a whole file of UTF-8 text. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    /** Writes a whole file. */
    public static void write(Path file, byte[] bytes) {
        try (OutputFile out = new OutputFile(file)) {
            out.stream.write(bytes);
            out.commit();
        } catch (IOException e) {
            throw new BadInput(file, e);
        }
    }

    /** Where the content goes. It is buffered. Flush any writer around it before the commit. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts the finished file in place. */
    public void commit() {
        try {
            stream.close();
            if (draft != null) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new BadInput(file, e);
        }
    }

    @Override
    public void close() {
        try {
            try {
                stream.close();
            } finally {
                if (draft != null) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            throw new BadInput(file, e);
        }
    }
}
