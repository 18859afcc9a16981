package glasswork.widget;

import glasswork.glass.Display;
import glasswork.glass.Glass;

/** Lights every cell for a while, as appliances do at power-on. The picture is kept, and may be drawn meanwhile. */
public final class LampTest extends Stepper {
    private final byte[] allLit;

    /** A lamp test of a whole glass. */
    public LampTest(Display display) {
        super(display);
        Glass glass = display.glass();
        allLit = new byte[glass.segs()];
        for (int cell = 0; cell < glass.cells(); cell++) {
            allLit[glass.seg(cell)] |= (byte) (1 << glass.com(cell));
        }
    }

    /** Lights every cell until this long after the next tick. */
    public void start(int millis) {
        synchronized (display()) {
            run(millis);
            display().cover(allLit);
        }
    }

    /** Brings the picture back early. */
    public void stop() {
        synchronized (display()) {
            if (halt()) {
                display().cover(null);
            }
        }
    }

    /** Whether every cell is still lit. */
    public boolean isRunning() {
        synchronized (display()) {
            return running();
        }
    }

    @Override
    void step() {
        stop();
    }
}
