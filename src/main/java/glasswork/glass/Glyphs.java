package glasswork.glass;

/** The shapes of characters on digits: printable ASCII and the degree sign, and any that a user adds. */
public final class Glyphs {
    /** The library's own shapes. A character that has none appears as three bars. */
    public static final Glyphs STANDARD = new Glyphs("");

    private static final char DEGREE = '\u00B0';
    private static final int LETTERS = 26;

    /** Pairs of a character and its strokes, the latest first. */
    private final String added;

    private Glyphs(String added) {
        this.added = added;
    }

    /** These glyphs and one more, or one changed, given as {@link Stroke} bits without the point. This allocates. */
    public Glyphs with(char character, int strokes) {
        if (strokes < 0 || strokes >= Stroke.DP) {
            throw new IllegalArgumentException("a glyph has only the strokes A to N");
        }
        return new Glyphs("" + character + (char) strokes + added);
    }

    /** The {@link Stroke} bits of a character, for a digit of 14 or 16 segments or else for one of 7. */
    public int strokes(char character, boolean starburst) {
        for (int at = 0; at < added.length(); at += 2) {
            if (added.charAt(at) == character) {
                return added.charAt(at + 1);
            }
        }
        if (character != DEGREE && (character < ' ' || character > '~')) {
            return GlyphTables.NO_SHAPE;
        }
        int row = Math.min(character, '~' + 1);
        if (!starburst) {
            return GlyphTables.SEVEN.charAt(row - ' ');
        }
        if (row >= 'a') {
            row -= row <= 'z' ? 'a' - 'A' : LETTERS;
        }
        return GlyphTables.STARBURST.charAt(row - ' ');
    }
}
