package glasswork.service;

/** Reads the steps of a {@link Buzzer} pattern in place. A step is known by the index of its letter. */
final class Tune {
    static final int LOW_HERTZ = 2000;
    static final int HIGH_HERTZ = 4000;
    private static final int LONGEST_STEP_MILLIS = 60000;

    private Tune() {}

    /** Throws unless the whole pattern is well formed. */
    static void check(String pattern) {
        int step = 0;
        do {
            int millis = millis(pattern, step);
            if (millis < 1 || millis > LONGEST_STEP_MILLIS || "LHR".indexOf(pattern.charAt(step)) < 0) {
                throw new IllegalArgumentException("a step is L, H or R and 1 to 60000 ms: " + pattern.substring(step));
            }
            step = next(pattern, step);
        } while (step < pattern.length());
    }

    /** A step's pitch, or 0 for a rest. */
    static int hertz(String pattern, int step) {
        char letter = pattern.charAt(step);
        return letter == 'L' ? LOW_HERTZ : letter == 'H' ? HIGH_HERTZ : 0;
    }

    /** A step's length; out of range if it is malformed. */
    static int millis(String pattern, int step) {
        int millis = 0;
        for (int at = step + 1; at < pattern.length() && pattern.charAt(at) != ' '; at++) {
            int figure = pattern.charAt(at) - '0';
            if (figure < 0 || figure > 9 || millis > LONGEST_STEP_MILLIS / 10) {
                return 0;
            }
            millis = 10 * millis + figure;
        }
        return millis;
    }

    /** The step after this one, or the pattern's length. */
    static int next(String pattern, int step) {
        int space = pattern.indexOf(' ', step);
        return space < 0 ? pattern.length() : space + 1;
    }
}
