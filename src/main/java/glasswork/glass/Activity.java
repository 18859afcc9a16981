package glasswork.glass;

/**
 * Something that moves on with {@link Display#tick}: a blinking widget, a buzzer, a supervisor. It sees only elapsed
 * time, so the wrap of a counter is dealt with once, here. It runs with the display's monitor held.
 *
 * <p>A tick passes over an activity until the time that it asked for has come, unless it was woken.
 */
public abstract class Activity {
    private static final int RUNNING = 0;
    private static final int WOKEN = -1;
    private static final int RESTARTED = -2;

    private final Display display;

    Activity next;
    private int lastMillis;

    /** What the last advance returned, or one of the states above, in which the next is due at once. */
    private int sleepMillis;

    /** An activity that is not ticked until it calls {@link #restart}. */
    protected Activity(Display display) {
        this.display = display;
    }

    /** The display that ticks this activity, and whose monitor guards it. */
    protected final Display display() {
        return display;
    }

    /** Joins the display's tick if need be, and has the next tick call {@link #advance} with no time elapsed. */
    protected final void restart() {
        synchronized (display) {
            sleepMillis = RESTARTED;
            display.join(this);
        }
    }

    /** Has the next tick call {@link #advance}, however long this activity had asked to sleep. */
    protected final void wake() {
        synchronized (display) {
            if (sleepMillis != RESTARTED) {
                sleepMillis = WOKEN;
            }
        }
    }

    /**
     * Moves on. If this throws, the next tick calls it again.
     *
     * @param elapsedMillis the time since the last call, or 0 if the clock went back
     * @return the milliseconds until the next call is needed, or {@link Display#IDLE}
     */
    protected abstract int advance(int elapsedMillis);

    final int tick(int nowMillis) {
        int elapsedMillis = nowMillis - lastMillis;
        if (elapsedMillis >= 0 && elapsedMillis < sleepMillis) {
            return sleepMillis == Display.IDLE ? Display.IDLE : sleepMillis - elapsedMillis;
        }
        boolean counts = elapsedMillis >= 0 && sleepMillis != RESTARTED;
        sleepMillis = RUNNING;
        lastMillis = nowMillis;
        int asked = advance(counts ? elapsedMillis : 0);
        if (sleepMillis == RUNNING) {
            sleepMillis = Math.max(asked, 0);
        }
        return asked;
    }
}
