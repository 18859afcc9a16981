package glasswork.graphic;

/**
 * A picture that never changes. It lives in a string, which as a constant stays in flash.
 *
 * <p>Each char of the table is a number: the version 1, the width, the height, then the dots. These come in pages of
 * eight rows from the top, each page a byte for each column from the left, with the top row in bit 0.
 */
public final class Bitmap {
    static final int DOTS = 3;

    private static final int VERSION = 1;

    private final String table;

    /**
     * Opens a table, as {@code glasswork bitmap} writes it.
     *
     * @throws IllegalArgumentException if the table is damaged or of a later version
     */
    public Bitmap(String table) {
        this.table = table;
        if (table.length() <= DOTS
                || table.charAt(0) != VERSION
                || table.length() != DOTS + width() * Canvas.pages(height())) {
            throw new IllegalArgumentException("not a bitmap table of version 1");
        }
    }

    /**
     * Makes a bitmap on the heap from rows of text, in which {@code #} is lit and {@code .} is dark.
     *
     * @throws IllegalArgumentException if there are no dots, the rows differ in length, or another character occurs
     */
    public static Bitmap of(String... rows) {
        int width = rows.length == 0 ? 0 : rows[0].length();
        if (width == 0) {
            throw new IllegalArgumentException("a bitmap needs a dot");
        }
        char[] table = blankTable(width, rows.length);
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < width; x++) {
                int lit = rows[y].length() == width ? ".#".indexOf(rows[y].charAt(x)) : -1;
                if (lit < 0) {
                    throw new IllegalArgumentException("bitmap row " + y + " is not " + width + " of # and .");
                }
                table[DOTS + (y >> 3) * width + x] |= (char) (lit << (y & 7));
            }
        }
        return new Bitmap(new String(table));
    }

    /** Copies the top rows of a canvas. */
    static Bitmap copyOf(Canvas canvas, int height) {
        char[] table = blankTable(canvas.width(), height);
        for (int at = DOTS; at < table.length; at++) {
            table[at] = (char) (canvas.raster.bytes[at - DOTS] & 0xFF);
        }
        return new Bitmap(new String(table));
    }

    /** Returns the width in dots. */
    public int width() {
        return table.charAt(1);
    }

    /** Returns the height in dots. */
    public int height() {
        return table.charAt(2);
    }

    /** Returns whether a dot is lit. Those outside the bitmap are dark. */
    public boolean isLit(int x, int y) {
        return x >= 0
                && x < width()
                && y >= 0
                && y < height()
                && (table.charAt(DOTS + (y >> 3) * width() + x) >> (y & 7) & 1) != 0;
    }

    String table() {
        return table;
    }

    private static char[] blankTable(int width, int height) {
        char[] table = new char[DOTS + width * Canvas.pages(height)];
        table[0] = VERSION;
        table[1] = (char) width;
        table[2] = (char) height;
        return table;
    }
}
