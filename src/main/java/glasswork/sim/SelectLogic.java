package glasswork.sim;

/** The gates by which a module turns its select lines into a set of chips. */
final class SelectLogic {
    private static final int MOST = 3;

    final int chips;
    final int lines;

    /** Three bits for each of the eight states of the lines. */
    private final int truthTable;

    SelectLogic(String words) {
        lines = (words + ",").indexOf(',');
        chips = (words.length() + 1) / (lines + 1);
        boolean wellFormed = lines >= 1 && lines <= MOST && chips <= MOST && chips * (lines + 1) == words.length() + 1;
        for (int at = 0; wellFormed && at < words.length(); at++) {
            wellFormed = (at % (lines + 1) == lines ? "," : "01xX").indexOf(words.charAt(at)) >= 0;
        }
        if (!wellFormed) {
            throw new IllegalArgumentException("select \"" + words + "\" is not 1 to 3 equally long words of 0, 1, x");
        }
        int table = 0;
        for (int levels = 0; levels < 1 << MOST; levels++) {
            for (int chip = 0; chip < chips; chip++) {
                table |= fits(words, chip, levels) ? 1 << levels * MOST + chip : 0;
            }
        }
        truthTable = table;
    }

    /** A bit for each chip that answers to the levels of CS1 to CS3. */
    int selected(int levels) {
        return truthTable >> (levels & 7) * MOST & 7;
    }

    private boolean fits(String words, int chip, int levels) {
        for (int line = 0; line < lines; line++) {
            if (words.charAt(chip * (lines + 1) + line) == ((levels >> line & 1) == 0 ? '1' : '0')) {
                return false;
            }
        }
        return true;
    }
}
