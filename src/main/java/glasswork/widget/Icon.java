package glasswork.widget;

import glasswork.glass.Display;
import glasswork.glass.Widget;

/** A symbol that is dark, lit or blinking. */
public final class Icon extends Widget {
    private final int cell;

    /** The icon on a cell, which is a constant of a generated glass class or the result of {@code Glass.cell}. */
    public Icon(Display display, int cell) {
        super(display);
        // Throws if the glass lacks the cell.
        display.glass().seg(cell);
        this.cell = cell;
    }

    /** Lights or darkens the icon, and ends any blinking. */
    public void set(boolean lit) {
        synchronized (display()) {
            steady();
            display().set(cell, lit);
        }
    }

    /** Lights the icon, and blinks it. */
    @Override
    public void blink(int millis) {
        synchronized (display()) {
            super.blink(millis);
            display().set(cell, true);
        }
    }

    @Override
    protected void hide(boolean hidden) {
        display().hide(cell, hidden);
    }
}
