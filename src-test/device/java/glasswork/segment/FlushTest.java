package glasswork.segment;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import glasswork.bus.GpioSerialBus;
import glasswork.bus.Supply;
import glasswork.glass.Glass;
import glasswork.glass.Stroke;
import glasswork.sim.SegmentBoard;
import glasswork.testing.BreakingPins;
import glasswork.testing.Glasses;
import glasswork.testing.Seeded;
import org.junit.Test;

public class FlushTest {
    /** The cheapest plan, by trying every frame from every address. */
    private static int cheapest(boolean[] changed) {
        int[] from = new int[changed.length + 1];
        for (int start = changed.length - 1; start >= 0; start--) {
            from[start] = changed[start] ? Integer.MAX_VALUE : from[start + 1];
            for (int end = start + 1; end <= changed.length; end++) {
                from[start] = Math.min(from[start], 9 + 4 * (end - start) + from[end]);
            }
        }
        return from[0];
    }

    private static void scribble(SegmentDisplay lcd, boolean[] lit, Seeded random) {
        for (int i = random.nextInt(1 + random.nextInt(40)); i > 0; i--) {
            int cell = random.nextInt(lit.length);
            lit[cell] = random.nextBoolean();
            lcd.set(cell, lit[cell]);
        }
    }

    private static void assertShows(boolean[] lit, Glass glass, SegmentBoard board) {
        for (int cell = 0; cell < lit.length; cell++) {
            assertTrue(board.isLit(glass.seg(cell), glass.com(cell)) == lit[cell]);
        }
    }

    private static void checkFloor(Chip chip, int chips) {
        Glass glass = Glass.grid(chips * chip.segs(), chip.commons());
        SegmentBoard board = new SegmentBoard(chip.name(), glass, chips, Supply.VOLTS_3);
        SegmentDisplay lcd = new SegmentDisplay(chip, board.bus(), glass);
        lcd.start();
        Seeded random = new Seeded(chips);
        boolean[] lit = new boolean[glass.cells()];
        for (int round = 0; round < 150; round++) {
            boolean[] before = lit.clone();
            scribble(lcd, lit, random);
            int least = 0;
            for (int first = 0; first < lit.length; first += lit.length / chips) {
                boolean[] changed = new boolean[chip.addresses()];
                for (int cell = 0; cell < lit.length / chips; cell++) {
                    changed[cell / 4] |= before[first + cell] != lit[first + cell];
                }
                least += cheapest(changed);
            }
            long clocks = board.clocks();
            lcd.flush();
            assertEquals(least, board.clocks() - clocks);
            assertShows(lit, glass, board);
        }
        board.assertNoBreach();
    }

    @Test
    public void aFlushOfA1621CostsTheFloor() {
        checkFloor(Chip.GA1621, 1);
    }

    @Test
    public void aFlushOfA1622CostsTheFloor() {
        checkFloor(Chip.GS1622, 1);
    }

    @Test
    public void aFlushOfSeveralChipsCostsTheFloor() {
        checkFloor(Chip.HT1621, 3);
        checkFloor(Chip.GS1622_44, 2);
    }

    @Test
    public void clearingAndDrawingTheSameAgainCostsNothing() {
        RecordingBus bus = new RecordingBus();
        SegmentDisplay lcd = new SegmentDisplay(Chip.GA1621, bus, Glasses.of(Glasses.sevens(1, 2)));
        lcd.setDigit(2, Stroke.ofFigure(4));
        lcd.start();
        bus.take();
        lcd.clear();
        lcd.setDigit(2, Stroke.ofFigure(4));
        lcd.flush();
        lcd.flush();
        assertEquals("", bus.take());
    }

    @Test
    public void aBusThatFailsInMidFlushLosesNothing() {
        Glass glass = Glass.grid(40, 4);
        SegmentBoard board = new SegmentBoard("GA1621", glass, 2, Supply.VOLTS_3);
        BreakingPins pins = new BreakingPins(board);
        SegmentDisplay lcd = new SegmentDisplay(Chip.GA1621, new GpioSerialBus(pins, Supply.VOLTS_3, 2, false), glass);
        lcd.start();
        Seeded random = new Seeded(3);
        boolean[] lit = new boolean[glass.cells()];
        int failures = 0;
        for (int round = 0; round < 300; round++) {
            boolean[] before = lit.clone();
            scribble(lcd, lit, random);
            pins.breakAfter(random.nextInt(150));
            try {
                lcd.flush();
            } catch (IllegalStateException broken) {
                failures++;
            }
            // Going back to the old picture is the hard case: the chip may hold part of the new one.
            if (random.nextBoolean()) {
                lit = before;
                for (int cell = 0; cell < lit.length; cell++) {
                    lcd.set(cell, lit[cell]);
                }
            }
            pins.breakAfter(-1);
            lcd.flush();
            assertShows(lit, glass, board);
        }
        assertTrue(failures > 100);
    }
}
