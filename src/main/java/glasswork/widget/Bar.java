package glasswork.widget;

import glasswork.glass.Display;
import glasswork.glass.Widget;

/** A bar graph: cells that light in order, as for a battery or a fan's speed. */
public final class Bar extends Widget {
    private final char[] cells;

    /** A bar of these cells, the first to light first. */
    public Bar(Display display, int... cells) {
        super(display);
        if (cells.length == 0) {
            throw new IllegalArgumentException("a bar needs a cell");
        }
        this.cells = new char[cells.length];
        for (int i = 0; i < cells.length; i++) {
            // Throws if the glass lacks the cell.
            display.glass().seg(cells[i]);
            this.cells[i] = (char) cells[i];
        }
    }

    /** Lights this many cells: none below 0, and all of them past the end. */
    public void show(int level) {
        synchronized (display()) {
            for (int i = 0; i < cells.length; i++) {
                display().set(cells[i], i < level);
            }
        }
    }

    /** Lights the share {@code value / max} of the cells, to the nearest cell; none if {@code max} is not positive. */
    public void show(int value, int max) {
        int level = 0;
        while (max > 0 && level < cells.length && 2L * value * cells.length >= (2L * level + 1) * max) {
            level++;
        }
        show(level);
    }

    @Override
    protected void hide(boolean hidden) {
        for (char cell : cells) {
            display().hide(cell, hidden);
        }
    }
}
