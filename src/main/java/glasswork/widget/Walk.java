package glasswork.widget;

import glasswork.glass.Display;

/**
 * Lights one cell at a time, by SEG and then by COM, so that a person can note which is which. For a glass that is not
 * known, run it on a display of {@code Glass.grid}. The picture is kept, and comes back at {@link #stop}.
 */
public final class Walk extends Stepper {
    private static final int STOPPED = -1;

    private final byte[] oneLit;
    private int seg = STOPPED;
    private int com = STOPPED;

    /** A walk over every crossing of the glass's SEGs and commons, named or not. */
    public Walk(Display display) {
        super(display);
        if (display.glass().cells() == 0) {
            throw new IllegalArgumentException("the glass has no cell to walk");
        }
        oneLit = new byte[display.glass().segs()];
    }

    /** Lights SEG0 COM0, and moves on at this pace, starting over after the last cell. */
    public void start(int stepMillis) {
        synchronized (display()) {
            run(stepMillis);
            light(0, 0);
        }
    }

    /** Lights the next cell and stays there, for a walk that a key drives. The first call lights SEG0 COM0. */
    public void next() {
        synchronized (display()) {
            halt();
            step();
        }
    }

    /** Ends the walk. */
    public void stop() {
        synchronized (display()) {
            halt();
            if (seg != STOPPED) {
                oneLit[seg] = 0;
                seg = STOPPED;
                com = STOPPED;
                display().cover(null);
            }
        }
    }

    /** The SEG that is lit, or -1. */
    public int seg() {
        synchronized (display()) {
            return seg;
        }
    }

    /** The COM that is lit, or -1. */
    public int com() {
        synchronized (display()) {
            return com;
        }
    }

    @Override
    void step() {
        if (seg != STOPPED && com + 1 < display().glass().commons()) {
            light(seg, com + 1);
        } else {
            light((seg + 1) % oneLit.length, 0);
        }
    }

    private void light(int newSeg, int newCom) {
        oneLit[Math.max(seg, 0)] = 0;
        seg = newSeg;
        com = newCom;
        oneLit[seg] = (byte) (1 << com);
        display().cover(oneLit);
    }
}
