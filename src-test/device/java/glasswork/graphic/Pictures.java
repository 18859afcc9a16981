package glasswork.graphic;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.fail;

import glasswork.sim.DotBoard;
import glasswork.testing.Seeded;

/** Pictures for tests to draw and to compare. */
final class Pictures {
    /** A proportional font, 10 tall with a spacing of 2: "i" is 1 wide, "j" 0, U+4E2D 3, U+6587 2 and U+FFE5 1. */
    static final Font TALL = new Font("\1\12\2\4" + "ij\0" + "\u4e2d\u4e2d\2" + "\u6587\u6587\3" + "\uffe5\uffe5\4"
            + "\26\30\30\36\42\44" + "\375\3" + "\70\377\70\0\3\0" + "\1\2\2\1" + "\0\2");

    private Pictures() {}

    /** Compares the top left corner with some rows; all other dots must be dark. */
    static void assertShows(Canvas canvas, String... rows) {
        StringBuilder expected = new StringBuilder();
        StringBuilder found = new StringBuilder();
        for (int y = 0; y < canvas.height(); y++) {
            for (int x = 0; x < canvas.width(); x++) {
                if (y < rows.length && x < rows[y].length()) {
                    expected.append(x == 0 ? "\n" : "").append(rows[y].charAt(x));
                    found.append(x == 0 ? "\n" : "").append(canvas.isLit(x, y) ? '#' : '.');
                } else if (canvas.isLit(x, y)) {
                    fail("a stray dot at " + x + ", " + y);
                }
            }
        }
        assertEquals(expected.toString(), found.toString());
    }

    static void assertSame(Canvas expected, Canvas found) {
        for (int y = 0; y < expected.height(); y++) {
            for (int x = 0; x < expected.width(); x++) {
                if (expected.isLit(x, y) != found.isLit(x, y)) {
                    fail("the pictures differ at " + x + ", " + y);
                }
            }
        }
    }

    static void assertOnModule(Canvas canvas, DotBoard board, boolean upsideDown) {
        for (int y = 0; y < board.height(); y++) {
            for (int x = 0; x < board.width(); x++) {
                boolean lit =
                        upsideDown ? canvas.isLit(board.width() - 1 - x, board.height() - 1 - y) : canvas.isLit(x, y);
                if (lit != board.pixel(x, y)) {
                    fail("the module differs from the canvas at " + x + ", " + y);
                }
            }
        }
    }

    static void noise(Canvas canvas, Seeded random) {
        for (int y = 0; y < canvas.height(); y++) {
            for (int x = 0; x < canvas.width(); x++) {
                canvas.pixel(x, y, random.nextBoolean());
            }
        }
    }

    static void scribble(Canvas canvas, Seeded random) {
        int x = random.nextInt(canvas.width() + 20) - 10;
        int y = random.nextInt(canvas.height() + 20) - 10;
        int kind = random.nextInt(4);
        if (kind == 0) {
            canvas.invert(x, y, random.nextInt(150), random.nextInt(30));
        } else if (kind == 1) {
            canvas.line(x, y, random.nextInt(canvas.width()), random.nextInt(canvas.height()), true);
        } else if (kind == 2) {
            canvas.text(x, y, SmallFont.FONT, "Glasswork");
        } else {
            canvas.pixel(x, y, !canvas.isLit(x, y));
        }
    }

    static Panel started(DotBoard board) {
        Panel panel = new Panel(board.bus());
        panel.start();
        return panel;
    }

    static long strobesOfFlush(Panel panel, DotBoard board) {
        long before = board.strobes();
        panel.flush();
        return board.strobes() - before;
    }
}
