package glasswork.service;

import glasswork.glass.Activity;
import glasswork.glass.Display;
import glasswork.segment.Command;
import glasswork.segment.SegmentDisplay;
import glasswork.segment.SegmentDriver;

/** Powers all chips of a display down and up. The picture is kept, and drawing may go on while the glass is dark. */
public final class Power extends Activity {
    /** The tone is ended too, or it would sound again on waking. */
    private static final String DARKEN = "" + (char) Command.TONE_OFF + (char) Command.LCD_OFF;

    private static final String DOWN = DARKEN + (char) Command.SYS_DIS;
    private static final String UP = "" + (char) Command.SYS_EN + (char) Command.LCD_ON;

    // SYS DIS does nothing under an external clock, so such a chip sleeps on its RC oscillator.
    private static final String DOWN_FROM_EXTERNAL = DARKEN + (char) Command.RC + (char) Command.SYS_DIS;
    private static final String UP_TO_EXTERNAL = (char) Command.EXT + UP;

    private final SegmentDisplay chips;

    /** A bit for each chip that was taken off its external clock. */
    private int external;

    private boolean down;
    private boolean unsent;

    /** The power switch of a display. */
    public Power(SegmentDisplay display) {
        super(display);
        this.chips = display;
    }

    /**
     * Ends any tone, darkens the glass and stops the oscillators, at once. Throws {@link IllegalStateException} while a
     * chip's watchdog is armed, since it would stop counting.
     */
    public void down() {
        synchronized (chips) {
            if (isAnyArmed()) {
                throw new Refusal("power-down would stop the armed watchdog");
            }
            request(true);
        }
    }

    /** Shows the picture again at once, with whatever was drawn meanwhile. */
    public void up() {
        synchronized (chips) {
            request(false);
        }
    }

    /** Whether the display is powered down, or not yet started. */
    public boolean isDown() {
        return chips.driver(0).inForce(Command.SYS_DIS);
    }

    @Override
    protected int advance(int elapsedMillis) {
        if (unsent) {
            send();
        }
        return Display.IDLE;
    }

    private void request(boolean wanted) {
        down = wanted;
        unsent = true;
        restart();
        send();
    }

    private void send() {
        if (!down) {
            // So that no stale picture shows.
            chips.flush();
        }
        for (int chip = 0; chip < chips.chips(); chip++) {
            SegmentDriver driver = chips.driver(chip);
            external |= driver.inForce(Command.EXT) ? 1 << chip : 0;
            if ((external >> chip & 1) != 0) {
                driver.send(down ? DOWN_FROM_EXTERNAL : UP_TO_EXTERNAL);
            } else {
                driver.send(down ? DOWN : UP);
            }
            // A wave that stops while low would draw current through IRQ's pull-up all through the sleep.
            if (driver.inForce(Command.TIMER_EN)) {
                driver.send(down ? Command.IRQ_DIS : Command.IRQ_EN);
            }
        }
        external = down ? external : 0;
        unsent = false;
    }

    private boolean isAnyArmed() {
        for (int chip = 0; chip < chips.chips(); chip++) {
            if (chips.driver(chip).inForce(Command.WDT_EN)) {
                return true;
            }
        }
        return false;
    }
}
