package glasswork.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The tree under test. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("glasswork.root"));

    private Checkout() {}

    /** The files below a folder whose names end in {@code suffix}, in order. */
    static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
        }
    }

    /** Fails with one finding to a line, if there is any. */
    static void assertNone(List<String> findings) {
        if (!findings.isEmpty()) {
            throw new AssertionError(findings.size() + " found:\n" + String.join("\n", findings));
        }
    }
}
