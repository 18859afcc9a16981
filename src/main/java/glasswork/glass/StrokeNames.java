package glasswork.glass;

/** Reads and writes the names of digits' cells: {@code 3A}, {@code 10G2}, {@code 2DP}, {@code 1BC}, {@code 1J+M}. */
final class StrokeNames {
    /** Two characters for each bit of {@link Stroke}, from the lowest. */
    private static final String SINGLES = "A1A2B C D1D2E F G1G2H J K L M N DP";

    private static final int OUTER = Stroke.H - 1;
    private static final int MAX_FIGURES = 2;

    private StrokeNames() {}

    /** The strokes that a name stands for, or 0 for an icon. */
    static int strokes(String name) {
        int at = figures(name);
        if (at == 0 || at > MAX_FIGURES || name.charAt(0) == '0') {
            return 0;
        }
        int all = 0;
        int count = 0;
        boolean runTogether = false;
        while (at < name.length()) {
            if (count > 0 && name.charAt(at) == '+') {
                at++;
            } else if (count > 0) {
                runTogether = true;
            }
            int stroke = match(name, at, 2);
            at += 2;
            if (stroke == 0) {
                stroke = match(name, at - 2, 1);
                at--;
            }
            if (stroke == 0 || (all & stroke) != 0) {
                return 0;
            }
            all |= stroke;
            count++;
        }
        // Words such as 1KM stay icons: only the outer strokes tie without a plus.
        return runTogether && (all & ~OUTER) != 0 ? 0 : all;
    }

    /** The digit that a name belongs to, or 0 for an icon. */
    static int digit(String name) {
        return strokes(name) == 0 ? 0 : Integer.parseInt(name.substring(0, figures(name)));
    }

    /** The usual name of one stroke or one pair. For a tie it is that of the first stroke alone. */
    static String usualName(int digit, int strokes) {
        int bit = 0;
        while ((strokes >> bit & 1) == 0) {
            bit++;
        }
        boolean isPair = strokes == Stroke.A || strokes == Stroke.D || strokes == Stroke.G;
        boolean oneLetter = isPair || SINGLES.charAt(2 * bit + 1) == ' ';
        return digit + SINGLES.substring(2 * bit, 2 * bit + (oneLetter ? 1 : 2));
    }

    private static int figures(String name) {
        int count = 0;
        while (count < name.length() && name.charAt(count) >= '0' && name.charAt(count) <= '9') {
            count++;
        }
        return count;
    }

    /** All strokes whose names start with these characters, so that a bare A, D or G gives its pair. */
    private static int match(String name, int at, int length) {
        int strokes = 0;
        for (int i = 0; i < SINGLES.length() && at + length <= name.length(); i += 2) {
            boolean same = SINGLES.charAt(i) == upper(name.charAt(at));
            if (length == 2) {
                same &= SINGLES.charAt(i + 1) != ' ' && SINGLES.charAt(i + 1) == upper(name.charAt(at + 1));
            }
            strokes |= same ? 1 << i / 2 : 0;
        }
        return length == 1 ? strokes & ~Stroke.DP : strokes;
    }

    private static int upper(char letter) {
        return letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
    }
}
