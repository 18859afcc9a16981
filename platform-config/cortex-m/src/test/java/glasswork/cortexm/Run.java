package glasswork.cortexm;

import static org.junit.Assert.fail;
import static org.junit.Assume.assumeTrue;

import glasswork.cortexm.image.Image;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One call of the command. It skips the test if the cross tools are missing. */
record Run(int status, String out, String err) {
    static Run of(Path images, Object... arguments) {
        Image.missingTool().ifPresent(missing -> {
            assumeTrue(missing, Boolean.getBoolean("glasswork.requireTools"));
            fail(missing);
        });
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.command()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.concat(Stream.of("--out", images), Stream.of(arguments))
                        .map(Object::toString)
                        .toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }
}
