package glasswork.sim;

import static org.junit.Assert.assertEquals;

import glasswork.bus.Pins;

/**
 * Edges written as text. Each pin has a letter: a capital sets it high and a small letter low, and {@code ?} reads the
 * first data line. Steps lie far apart, except that a step after {@code |} follows by the gap under test.
 */
final class Wave {
    static final int STEP_NANOS = 20000;

    /** WR, DATA, RD and CS. */
    static final Wave SERIAL = new Wave("wdrc");

    /** DB0, then E, RS, R/W, RST and the three selects. */
    static final Wave PARALLEL = new Wave("d-------eswrabc");

    private final String letters;

    private Wave(String letters) {
        this.letters = letters;
    }

    void play(Pins pins, String steps, int gapNanos) {
        int wait = 1000000;
        for (int at = 0; at < steps.length(); at++) {
            char step = steps.charAt(at);
            if (step == '|') {
                wait = gapNanos;
            } else if (step != ' ') {
                pins.waitNanos(wait);
                wait = STEP_NANOS;
                if (step == '?') {
                    pins.read(letters.indexOf('d'));
                } else {
                    pins.set(letters.indexOf(Character.toLowerCase(step)), Character.isUpperCase(step));
                }
            }
        }
    }

    /** Asserts that a rule held in one run, and was missed once, by a nanosecond, in the other. */
    static void assertBoundary(Rule rule, int limit, Breaches atLimit, Breaches justShort) {
        assertEquals(atLimit.toString(), 0, atLimit.count(rule));
        assertEquals(justShort.toString(), atLimit.count() + 1, justShort.count());
        assertEquals(rule + " worst", limit - 1, justShort.worst(rule));
        assertEquals(rule + " limit", limit, justShort.limit(rule));
    }
}
