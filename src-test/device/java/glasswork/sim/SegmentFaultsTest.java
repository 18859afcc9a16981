package glasswork.sim;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import glasswork.bus.SerialBus;
import glasswork.testing.Refusal;
import org.junit.Test;

/** The faults that a test can inject into a segment chip. */
public class SegmentFaultsTest {
    private final SerialHost host = new SerialHost("GA1621");
    private final SegmentModel chip = host.chip;

    @Test
    public void aResetForgetsModesAndRamAndTheOpenFrame() {
        host.frame("101 000000 1111").obey(0x01, 0x03, 0x29, 0x14, 0x09, 0xA0);
        host.set(SerialBus.CS, false);
        SerialHost.clock(host, "101 000001");
        chip.reset();
        host.frame("1111");
        host.assertRamBegins("---");
        assertFalse(chip.isRunning());
        assertEquals(0, chip.commons());
        assertEquals(SegmentModel.RC, chip.clockSource());
        assertEquals(31, chip.watchdogMillis());
        assertFalse(host.obey(0x01, 0x29).chip.isShowing());
        assertEquals(0, chip.toneHertz());
    }

    @Test
    public void aFlipChangesOneBitEitherWay() {
        host.frame("101 000001 1010");
        chip.flipBit(1, 3);
        chip.flipBit(1, 0);
        host.assertRamBegins("-C-");
    }

    @Test
    public void aLostClockShiftsTheRestOfItsFrameOnly() {
        chip.loseClock(9);
        host.frame("101 000000 1000 1000").frame("101 000001 1000");
        host.assertRamBegins("81-");
        host.assertOnly(Rule.UNFINISHED, 1, 3);
    }

    @Test
    public void anAddedClockLatchesItsBitTwice() {
        chip.addClock(9);
        host.frame("101 000000 1000");
        host.assertRamBegins("3-");
        host.assertOnly(Rule.UNFINISHED, 1, 1);
    }

    @Test
    public void aLaterClockFaultReplacesOneStillToCome() {
        chip.addClock(10);
        chip.loseClock(0);
        host.frame("0 101 000000 1000");
        host.assertRamBegins("1-");
        assertEquals("", chip.breaches().toString());
    }

    @Test
    public void aFaultOutsideTheChipIsRefused() {
        new Refusal() {
            @Override
            protected void call() {
                chip.flipBit(0, 4);
            }
        }.says("GA1621 has no bit 4");
        new Refusal() {
            @Override
            protected void call() {
                chip.loseClock(-1);
            }
        }.says("GA1621 has no clock -1");
        new Refusal() {
            @Override
            protected void call() {
                chip.strayCommand(256);
            }
        }.says("GA1621 has no command 256");
    }
}
