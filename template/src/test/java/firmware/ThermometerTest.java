package firmware;

import glasswork.segment.Chip;
import glasswork.segment.SegmentDisplay;
import glasswork.sim.SegmentBoard;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Runs the firmware on a simulated GA1621, and reads the glass from the chip's side of the pins. */
public class ThermometerTest {
    private final SegmentBoard board = new SegmentBoard("GA1621", ThermometerGlass.GLASS);
    private final Thermometer firmware =
            new Thermometer(new SegmentDisplay(Chip.GA1621, board.bus(), ThermometerGlass.GLASS));

    @Before
    public void powerOn() {
        firmware.start();
        tickAfter(0);
    }

    @After
    public void theChipsTimingWasKept() {
        board.assertNoBreach();
    }

    @Test
    public void dashesStandUntilTheFirstReading() {
        board.assertText(1, 3, "---");
        board.assertDark("HOT");
    }

    @Test
    public void aReadingIsRoundedToATenth() {
        firmware.setTemperature(2147);
        tickAfter(0);
        board.assertText(1, 3, "21.5");
        board.assertLit("CELSIUS");
        board.assertDark("HOT");
    }

    @Test
    public void hotBlinksFromSixtyDegrees() {
        firmware.setTemperature(6000);
        tickAfter(0);
        board.assertLit("HOT");
        tickAfter(500);
        board.assertDark("HOT");
        tickAfter(500);
        board.assertLit("HOT");
    }

    private void tickAfter(int millis) {
        board.advanceMillis(millis);
        firmware.tick(board.nowMillis());
    }
}
