package glasswork.panel;

import static org.junit.Assume.assumeTrue;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/** Skips a test on a machine that lacks what it needs, unless the build requires every tool. */
final class Needs {
    private Needs() {}

    static void fonts() {
        boolean present;
        try {
            present = new Font(Font.SANS_SERIF, Font.PLAIN, 12)
                            .getStringBounds("A", new FontRenderContext(null, false, false))
                            .getWidth()
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            present = false;
        }
        tool("a font (package fonts-dejavu-core)", present);
    }

    static void tool(String what, boolean present) {
        if (!present && Boolean.getBoolean("glasswork.requireTools")) {
            throw new AssertionError("needs " + what);
        }
        assumeTrue("needs " + what, present);
    }
}
