package glasswork.service;

import glasswork.segment.Command;
import glasswork.segment.SegmentDisplay;
import glasswork.segment.SegmentDriver;

/** The buzzer pins of a display's first chip, which sound at 2 or 4 kHz. They stay silent while it is powered down. */
public final class ChipBeeper implements Beeper {
    private static final int MIDWAY_HERTZ = (Tune.LOW_HERTZ + Tune.HIGH_HERTZ) / 2;
    private static final String LOW_ON = "" + (char) Command.TONE_2K + (char) Command.TONE_ON;
    private static final String HIGH_ON = "" + (char) Command.TONE_4K + (char) Command.TONE_ON;

    private final SegmentDisplay display;
    private final SegmentDriver driver;

    /** Throws if the part has no buzzer. */
    public ChipBeeper(SegmentDisplay display) {
        this.display = display;
        this.driver = display.driver(0);
        driver.require(Command.TONE_2K, "a buzzer");
    }

    /** Sounds the nearer of the two pitches. */
    @Override
    public void sound(int hertz) {
        boolean high = hertz > MIDWAY_HERTZ;
        synchronized (display) {
            if (hertz <= 0 || driver.inForce(Command.SYS_DIS)) {
                driver.send(Command.TONE_OFF);
            } else if (driver.chip().takes(Command.TONE_ON)) {
                driver.send(high ? HIGH_ON : LOW_ON);
            } else {
                driver.send(high ? Command.TONE_4K : Command.TONE_2K);
            }
        }
    }
}
