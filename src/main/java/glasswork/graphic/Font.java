package glasswork.graphic;

/**
 * Glyphs of one height and any widths, for any set of characters. A font lives in a string, which as a constant stays
 * in flash. A character that it lacks is drawn as a hollow box.
 *
 * <p>Each char of the table is a number: the version 1; the height; the dark columns after each glyph; the number of
 * ranges; for each range of consecutive characters, in rising order, its first, its last and the index of its first
 * glyph; for each glyph the place in the table where its dots begin, and then the table's length; the dots of each
 * glyph, laid out as in a {@link Bitmap}.
 */
public final class Font {
    static final int MISSING = -1;

    private static final int VERSION = 1;
    private static final int RANGES = 4;
    private static final int RANGE_SIZE = 3;
    private static final int TALLEST = 64;

    final String table;
    final int height;
    final int spacing;
    final int pages;

    private final int places;

    /** Most text lies in the first range, so that one is found without a search. */
    private final int first;

    private final int last;

    /**
     * Opens a table, as {@code glasswork font} writes it.
     *
     * @throws IllegalArgumentException if the table is damaged or of a later version
     */
    public Font(String table) {
        require(table.length() > RANGES + RANGE_SIZE && table.charAt(0) == VERSION);
        this.table = table;
        height = table.charAt(1);
        spacing = table.charAt(2);
        pages = Canvas.pages(height);
        places = RANGES + RANGE_SIZE * table.charAt(3);
        first = table.charAt(RANGES);
        last = table.charAt(RANGES + 1);
        require(height >= 1 && height <= TALLEST && places > RANGES && places < table.length());
        checkPlaces(countGlyphs());
    }

    /** Returns the height of a line in dots. */
    public int height() {
        return height;
    }

    /** Returns whether the font has a glyph for a character. */
    public boolean has(char character) {
        return find(character) != MISSING;
    }

    /** Returns the columns that a text takes, with the spacing after each character. */
    public int width(CharSequence text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            int glyph = find(text.charAt(i));
            width += spacing + (glyph == MISSING ? boxWidth() : columns(table.charAt(glyph + 1) - table.charAt(glyph)));
        }
        return width;
    }

    /** The columns of a glyph of so many bytes. Most fonts are one page tall, and a Cortex-M0 cannot divide. */
    int columns(int bytes) {
        return pages == 1 ? bytes : bytes / pages;
    }

    /** The columns of the hollow box, of which the last is dark. */
    int boxWidth() {
        return height / 2 + 1;
    }

    /** Where in the table the place of a character's dots stands, or MISSING. */
    int find(char character) {
        if (character >= first && character <= last) {
            return places + character - first;
        }
        int low = 1;
        int high = table.charAt(3) - 1;
        while (low <= high) {
            int middle = (low + high) >> 1;
            int range = RANGES + RANGE_SIZE * middle;
            if (character < table.charAt(range)) {
                high = middle - 1;
            } else if (character > table.charAt(range + 1)) {
                low = middle + 1;
            } else {
                return places + table.charAt(range + 2) + character - table.charAt(range);
            }
        }
        return MISSING;
    }

    private int countGlyphs() {
        int glyphs = 0;
        int previous = -1;
        for (int range = RANGES; range < places; range += RANGE_SIZE) {
            int from = table.charAt(range);
            int to = table.charAt(range + 1);
            require(from > previous && to >= from && table.charAt(range + 2) == glyphs);
            glyphs += to - from + 1;
            previous = to;
        }
        return glyphs;
    }

    private void checkPlaces(int glyphs) {
        int end = places + glyphs;
        require(end < table.length() && table.charAt(places) == end + 1 && table.charAt(end) == table.length());
        for (int place = places; place < end; place++) {
            int size = table.charAt(place + 1) - table.charAt(place);
            require(size >= 0 && size % pages == 0);
        }
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("not a font table of version 1");
        }
    }
}
