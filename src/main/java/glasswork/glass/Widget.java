package glasswork.glass;

/** A group of cells that can blink. Blinking hides what is drawn without changing it, so drawing may go on. */
public abstract class Widget extends Activity {
    private static final int LONGEST_PHASE_MILLIS = 30000;

    /** How long each of the shown and hidden phases lasts, or 0 while steady. */
    private char phaseMillis;

    /** The time into the cycle of both phases. */
    private char cycleMillis;

    /** A widget that is steady. */
    protected Widget(Display display) {
        super(display);
    }

    /**
     * Shows the widget for this long, hides it for as long, and so on from the next tick. Asking again for the same pace
     * changes nothing, so a loop may call this every time round.
     *
     * @param millis 1 to 30,000
     */
    public void blink(int millis) {
        if (millis < 1 || millis > LONGEST_PHASE_MILLIS) {
            throw new IllegalArgumentException("blink takes 1 to 30000 ms");
        }
        synchronized (display()) {
            if (millis != phaseMillis) {
                steady();
                phaseMillis = (char) millis;
                restart();
            }
        }
    }

    /** Stops blinking, and shows what is drawn. */
    public final void steady() {
        synchronized (display()) {
            if (phaseMillis != 0) {
                phaseMillis = 0;
                cycleMillis = 0;
                wake();
                hide(false);
            }
        }
    }

    @Override
    protected final int advance(int elapsedMillis) {
        if (phaseMillis == 0) {
            return Display.IDLE;
        }
        int cycle = 2 * phaseMillis;
        boolean wasHidden = cycleMillis >= phaseMillis;
        cycleMillis = (char) ((cycleMillis + elapsedMillis % cycle) % cycle);
        boolean hidden = cycleMillis >= phaseMillis;
        if (hidden != wasHidden) {
            hide(hidden);
        }
        return (hidden ? cycle : phaseMillis) - cycleMillis;
    }

    /** Hides all that the widget draws, or shows it again. The display's monitor is held. */
    protected abstract void hide(boolean hidden);
}
