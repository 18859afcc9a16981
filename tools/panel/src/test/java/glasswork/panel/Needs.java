package glasswork.panel;

import static org.junit.Assume.assumeTrue;

/** Skips a test on a machine that lacks what it needs, unless the build requires every tool. */
final class Needs {
    private Needs() {}

    static void fonts() {
        tool("a font (package fonts-dejavu-core)", Fonts.arePresent());
    }

    static void tool(String what, boolean present) {
        if (!present && Boolean.getBoolean("glasswork.requireTools")) {
            throw new AssertionError("needs " + what);
        }
        assumeTrue("needs " + what, present);
    }
}
