package glasswork.graphic;

import glasswork.glass.Display;
import glasswork.glass.Glass;

/**
 * A segment glass painted on a dot-matrix panel, so that firmware written for cells and digits runs on it unchanged.
 * Starting, flushing and healing it do the same to the panel. The dots that no cell covers are free to draw on.
 */
public final class DrawnGlass extends Display {
    private final Panel panel;
    private final GlassLayout layout;
    private final DrawnDigit pen;

    /** What the canvas shows: a byte for each SEG, a bit for each COM. */
    private final byte[] painted;

    /**
     * Paints a layout's glass on a panel. Finish the layout first.
     *
     * @throws IllegalArgumentException if a cell has no place, or lies outside the panel
     */
    public DrawnGlass(Panel panel, GlassLayout layout) {
        super(layout.glass);
        layout.checkFits(panel.canvas());
        this.panel = panel;
        this.layout = layout;
        pen = new DrawnDigit(panel.canvas());
        painted = new byte[layout.glass.segs()];
    }

    @Override
    public synchronized void start() {
        synchronized (panel) {
            paint();
            panel.start();
        }
    }

    @Override
    public int heal() {
        return panel.heal();
    }

    @Override
    protected void send(int fromSeg, int toSeg) {
        synchronized (panel) {
            if (fromSeg < toSeg) {
                paint();
            }
            panel.flush();
        }
    }

    private void paint() {
        Glass glass = glass();
        for (int cell = 0; cell < glass.cells(); cell++) {
            int seg = glass.seg(cell);
            if (((painted[seg] ^ litCommons(seg)) >> glass.com(cell) & 1) != 0) {
                painted[seg] ^= (byte) (1 << glass.com(cell));
                repaint(cell);
            }
        }
    }

    private void repaint(int cell) {
        boolean lit = isPainted(cell);
        layout.paint(panel.canvas(), pen, cell, lit);
        // Darkening takes the dots that the cell shared with its lit neighbours too.
        for (int other = 0; !lit && other < glass().cells(); other++) {
            if (isPainted(other) && layout.overlap(cell, other)) {
                layout.paint(panel.canvas(), pen, other, true);
            }
        }
    }

    private boolean isPainted(int cell) {
        return (painted[glass().seg(cell)] >> glass().com(cell) & 1) != 0;
    }
}
