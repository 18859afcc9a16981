package glasswork.checks;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Java source held in memory. It may declare any types, and sees the test's class path. */
final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String name, String text) {
        super(URI.create("memory:/" + name + ".java"), Kind.SOURCE);
        this.text = text;
    }

    /** Compiles into a folder, and returns the errors, each as "line: message". */
    static List<String> compile(List<Source> sources, int release, Path folder) {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        task(sources, diagnostics, "--release", Integer.toString(release), "-d", folder.toString())
                .call();
        return errors(diagnostics);
    }

    boolean parses() throws IOException {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        task(List.of(this), diagnostics, "-source", "17").parse();
        return errors(diagnostics).isEmpty();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
    }

    private static JavacTask task(
            List<Source> sources, DiagnosticCollector<JavaFileObject> diagnostics, String... options) {
        return (JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostics, List.of(options), null, sources);
    }

    private static List<String> errors(DiagnosticCollector<JavaFileObject> diagnostics) {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> error.getLineNumber() + ": " + error.getMessage(Locale.ROOT))
                .toList();
    }
}
