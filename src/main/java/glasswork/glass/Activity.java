package glasswork.glass;

/**
 * Something that moves on with {@link Display#tick}: a blinking widget, a buzzer, a supervisor. It sees only elapsed
 * time, so the wrap of a counter is dealt with once, here. It runs with the display's monitor held.
 */
public abstract class Activity {
    private final Display display;

    Activity next;
    private int lastMillis;
    private boolean restarted;

    /** An activity that is not ticked until it calls {@link #restart}. */
    protected Activity(Display display) {
        this.display = display;
    }

    /** The display that ticks this activity, and whose monitor guards it. */
    protected final Display display() {
        return display;
    }

    /** Joins the display's tick if need be, and makes the next {@link #advance} count no time. */
    protected final void restart() {
        synchronized (display) {
            restarted = true;
            display.wake(this);
        }
    }

    /**
     * Moves on.
     *
     * @param elapsedMillis the time since the last call, or 0 if the clock went back
     * @return the milliseconds until the next call is needed, or {@link Display#IDLE}
     */
    protected abstract int advance(int elapsedMillis);

    final int tick(int nowMillis) {
        int elapsedMillis = restarted ? 0 : nowMillis - lastMillis;
        restarted = false;
        lastMillis = nowMillis;
        return advance(elapsedMillis < 0 ? 0 : elapsedMillis);
    }
}
