package glasswork.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A fault in a user's file or option. The message is one line, complete, and safe to print at a terminal. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault that belongs to no file. */
    public BadInput(String cause) {
        super(Printable.of(cause));
    }

    /** A fault of a file as a whole. */
    public BadInput(Path file, String cause) {
        this(file + ": " + cause);
    }

    /** A fault at a line, counted from 1. */
    public BadInput(Path file, long line, String cause) {
        this(file + ", line " + line + ": " + cause);
    }

    /** A file that the system could not read or write. */
    public BadInput(Path file, IOException failure) {
        this(file, reason(failure));
        initCause(failure);
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "input or output failed" : reason;
    }
}
