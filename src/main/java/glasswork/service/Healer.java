package glasswork.service;

import glasswork.glass.Activity;
import glasswork.glass.Display;

/**
 * Brings a display back after a surge, by calling {@link Display#heal} at the pace that the display asks for: all of it
 * about once a second. A tick heals one slice at most, however late it is.
 */
public final class Healer extends Activity {
    private int leftMillis;
    private boolean running;

    /** A healer that is not yet running. */
    public Healer(Display display) {
        super(display);
    }

    /** Heals from the next tick on. */
    public void start() {
        synchronized (display()) {
            if (!running) {
                running = true;
                leftMillis = 0;
                restart();
            }
        }
    }

    /** Stops healing, so that the MCU can sleep for longer. */
    public void stop() {
        synchronized (display()) {
            running = false;
            wake();
        }
    }

    @Override
    protected int advance(int elapsedMillis) {
        if (!running) {
            return Display.IDLE;
        }
        leftMillis = Math.max(0, leftMillis - elapsedMillis);
        if (leftMillis == 0) {
            leftMillis = display().heal();
        }
        return leftMillis;
    }
}
