package glasswork.sim;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** Each limit of the parallel bus, met exactly and missed by a nanosecond. */
public class ParallelTimingTest {

    @Test
    public void eIsHighAndLowFor450Nanoseconds() {
        assertLeast(Rule.E_HIGH, 450, "E|e");
        assertLeast(Rule.E_LOW, 450, "E e|E");
    }

    @Test
    public void aCycleTakesAMicrosecondThoughItsHalvesNeedLess() {
        assertEquals("", play("E|e|E", 500).toString());
        assertEquals(
                "E cycle 998 ns, needs 1000 ns (at 1000998 ns, 1 in all)\n",
                play("E|e|E", 499).toString());
    }

    @Test
    public void everyAddressLineIsSetUpAndHeld() {
        for (String line : new String[] {"S", "W", "A", "B", "C"}) {
            assertLeast(Rule.ADDRESS_SETUP, 140, line + "|E");
            assertLeast(Rule.ADDRESS_HOLD, 10, "E e|" + line);
        }
    }

    @Test
    public void anAddressThatChangesWhileEIsHighIsNotHeldAtAll() {
        assertEquals(
                "address hold 0 ns, needs 10 ns (at 1020000 ns, 1 in all)\n",
                play("E S e", 0).toString());
    }

    @Test
    public void dataIsSetUpAndHeldAroundTheFallOfE() {
        assertLeast(Rule.DATA_SETUP, 200, "E d|e");
        assertLeast(Rule.DATA_HOLD, 10, "E e|d");
    }

    @Test
    public void aReadIsNotHeldToTheLimitsOfWrittenData() {
        assertEquals("", play("W E d|e|D", 1).toString());
    }

    @Test
    public void readDataIsValid320NanosecondsAfterERises() {
        assertLeast(Rule.READ_DELAY, 320, "A W E|? e");
    }

    @Test
    public void aResetPulseLastsAMicrosecond() {
        assertLeast(Rule.RESET_LOW, 1000, "r|R");
        assertEquals("", play("r|S", 1).toString());
    }

    @Test
    public void aChipIsBusyForTwelveMicroseconds() {
        assertLeast(Rule.BUSY, 12000, "A E e|E e");
    }

    private static void assertLeast(Rule rule, int nanos, String steps) {
        Wave.assertBoundary(rule, nanos, play(steps, nanos), play(steps, nanos - 1));
    }

    private static Breaches play(String steps, int gapNanos) {
        DotBoard board = new DotBoard("1");
        Wave.PARALLEL.play(board, steps, gapNanos);
        return board.breaches();
    }
}
