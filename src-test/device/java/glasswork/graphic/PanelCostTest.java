package glasswork.graphic;

import static glasswork.graphic.Pictures.assertOnModule;
import static glasswork.graphic.Pictures.strobesOfFlush;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import glasswork.sim.DotBoard;
import glasswork.testing.Seeded;
import org.junit.Test;

/** The bounds on 128 x 64, in strobes and in the board's virtual time. */
public class PanelCostTest {
    private final DotBoard board = new DotBoard("1x,x1");
    private final Panel panel = Pictures.started(board);
    private final Canvas canvas = panel.canvas();

    private void assertFlushTakesAtMost(int strobes) {
        long before = board.nowNanos();
        long taken = strobesOfFlush(panel, board);
        assertTrue(taken + " strobes", taken <= strobes);
        assertTrue(board.nowNanos() - before + " ns", board.nowNanos() - before <= 6800000);
        assertOnModule(canvas, board, false);
        board.assertNoBreach();
    }

    @Test
    public void aPictureDrawnAgainCostsNothing() {
        canvas.text(50, 3, SmallFont.FONT, "again");
        panel.flush();
        canvas.clear();
        canvas.text(50, 3, SmallFont.FONT, "again");
        assertEquals(0, strobesOfFlush(panel, board));
    }

    @Test
    public void aByteCostsItsStrobeAndTheAddressesThatAreWrong() {
        canvas.pixel(70, 20, true);
        assertEquals(3, strobesOfFlush(panel, board));
        canvas.pixel(71, 20, true);
        assertEquals(1, strobesOfFlush(panel, board));
        canvas.pixel(90, 20, true);
        assertEquals(2, strobesOfFlush(panel, board));
    }

    @Test
    public void aFullFrameWritesToTheChipsInTurn() {
        Pictures.noise(canvas, new Seeded(1));
        panel.flush();
        canvas.invert(0, 0, 128, 64);
        assertFlushTakesAtMost(1042);
    }

    @Test
    public void aClearWritesToBothChipsAtOnce() {
        Pictures.noise(canvas, new Seeded(2));
        panel.flush();
        panel.clear();
        assertFlushTakesAtMost(530);
    }

    @Test
    public void aClearOfChipsThatAreOutOfStepIsNoDearer() {
        for (int x = 0; x < 64; x++) {
            canvas.fill(x % 3 == 0 ? x : 64 + x, 0, 1, 64, true);
        }
        panel.flush();
        panel.clear();
        assertFlushTakesAtMost(530);
    }

    @Test
    public void tenMinutesOfAClockTakeAtMost4200Strobes() {
        StringBuilder time = new StringBuilder("12:00:00");
        long before = board.strobes();
        for (int second = 0; second < 600; second++) {
            time.setCharAt(4, (char) ('0' + second / 60));
            time.setCharAt(6, (char) ('0' + second % 60 / 10));
            time.setCharAt(7, (char) ('0' + second % 10));
            canvas.text(40, 24, SmallFont.FONT, time);
            panel.flush();
        }
        assertTrue(board.strobes() - before + " strobes", board.strobes() - before <= 4200);
        assertOnModule(canvas, board, false);
    }
}
