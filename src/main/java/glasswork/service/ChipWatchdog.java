package glasswork.service;

import glasswork.segment.Command;
import glasswork.segment.SegmentDisplay;
import glasswork.segment.SegmentDriver;

/**
 * The watchdog of a display's first chip. When it bites, IRQ falls and stays low until the restarted MCU starts the
 * display, so it must not be wired straight to a reset pin.
 */
public final class ChipWatchdog implements Watchdog {
    private static final int LONGEST_MILLIS = 4000;
    private static final String PREPARE =
            "" + (char) Command.SYS_EN + (char) Command.IRQ_DIS + (char) Command.TIMER_DIS;
    private static final String FEED = "" + (char) Command.CLR_TIMER + (char) Command.CLR_WDT;
    private static final String CONNECT = FEED + (char) Command.WDT_EN + (char) Command.IRQ_EN;

    private final SegmentDisplay display;
    private final SegmentDriver driver;
    private final byte rate;

    /**
     * A watchdog that is not yet armed. Throws if the part has none.
     *
     * @param display whose first chip it is
     * @param timeoutMillis 4000, 2000, 1000, 500, 250, 125, 62 or 31
     */
    public ChipWatchdog(SegmentDisplay display, int timeoutMillis) {
        this.display = display;
        this.driver = display.driver(0);
        driver.require(Command.WDT_EN, "a watchdog");
        this.rate = rateOf(timeoutMillis);
    }

    @Override
    public int timeoutMillis() {
        return LONGEST_MILLIS >> rate;
    }

    /** Throws {@link IllegalStateException} while the time base runs, or the chip is powered down or not started. */
    @Override
    public void arm() {
        synchronized (display) {
            Divider.requireFree(driver, Command.TIMER_EN);
            driver.send(PREPARE);
            driver.send(Command.F1 + rate);
            driver.send(CONNECT);
        }
    }

    /** Does nothing unless armed, since the clears would disturb the time base. */
    @Override
    public void feed() {
        synchronized (display) {
            if (driver.inForce(Command.WDT_EN)) {
                driver.send(FEED);
            }
        }
    }

    @Override
    public void disarm() {
        synchronized (display) {
            Divider.release(driver, Command.TIMER_EN);
        }
    }

    private static byte rateOf(int timeoutMillis) {
        for (byte rate = 0; rate < Divider.RATES; rate++) {
            if (LONGEST_MILLIS >> rate == timeoutMillis) {
                return rate;
            }
        }
        throw new IllegalArgumentException("time-outs are 4000, 2000, 1000, 500, 250, 125, 62, 31 ms");
    }
}
