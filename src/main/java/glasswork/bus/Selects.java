package glasswork.bus;

/**
 * How a dot-matrix module selects its chips. A scheme has one word for each chip from the left, and in each word one
 * level for each of the lines CS1, CS2 and CS3: {@code 0}, {@code 1}, or {@code x} for either. So {@code "1x,x1"} is
 * two chips with an active-high line each, {@code "0,1"} two chips on one line, and {@code "00,01,10"} three chips
 * behind a decoder.
 */
public final class Selects {
    private static final int MOST = 3;
    private static final int REACHED = 8;

    private final int chips;
    private final int lines;
    private final int table;

    /**
     * Reads a scheme.
     *
     * @throws IllegalArgumentException if it is malformed, or has a chip that cannot be selected alone
     */
    public Selects(String scheme) {
        int comma = scheme.indexOf(',');
        lines = comma < 0 ? scheme.length() : comma;
        chips = (scheme.length() + 1) / (lines + 1);
        if (!isWellFormed(scheme)) {
            throw refusal(scheme, "needs 1 to 3 equally long words of 1 to 3 levels 0, 1 or x, as in 1x,x1");
        }
        int found = 0;
        for (int levels = 0; levels < 1 << lines; levels++) {
            int shift = 4 * selected(scheme, levels);
            if ((found >> shift & REACHED) == 0) {
                found |= (REACHED | levels) << shift;
            }
        }
        table = found;
        for (int chip = 0; chip < chips; chip++) {
            if (!reaches(1 << chip)) {
                throw refusal(scheme, "cannot select chip " + chip + " alone");
            }
        }
    }

    /** Returns the number of chips, 1 to 3. */
    public int chips() {
        return chips;
    }

    /** Returns the number of select lines, 1 to 3. */
    public int lines() {
        return lines;
    }

    /** Returns whether some levels select just this set of chips, in which bit 0 is the leftmost chip. */
    public boolean reaches(int chipSet) {
        return chipSet > 0 && chipSet < 1 << chips && (table >> 4 * chipSet & REACHED) != 0;
    }

    /** The levels, CS1 in bit 0, for a set of chips that the lines reach. */
    int levels(int chipSet) {
        return table >> 4 * chipSet & REACHED - 1;
    }

    /** The scheme in one word for natives: nibble n holds the levels for the set n, plus 8 if that set is reached. */
    int table() {
        return table;
    }

    private boolean isWellFormed(String scheme) {
        boolean good = lines >= 1 && lines <= MOST && chips <= MOST && chips * (lines + 1) == scheme.length() + 1;
        for (int at = 0; good && at < scheme.length(); at++) {
            String allowed = at % (lines + 1) == lines ? "," : "01xX";
            good = allowed.indexOf(scheme.charAt(at)) >= 0;
        }
        return good;
    }

    private int selected(String scheme, int levels) {
        int chipSet = (1 << chips) - 1;
        for (int chip = 0; chip < chips; chip++) {
            for (int line = 0; line < lines; line++) {
                char opposite = (levels >> line & 1) == 0 ? '1' : '0';
                if (scheme.charAt(chip * (lines + 1) + line) == opposite) {
                    chipSet &= ~(1 << chip);
                }
            }
        }
        return chipSet;
    }

    private static IllegalArgumentException refusal(String scheme, String cause) {
        return new IllegalArgumentException("select scheme \"" + scheme + "\" " + cause);
    }
}
