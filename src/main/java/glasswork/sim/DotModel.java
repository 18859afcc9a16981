package glasswork.sim;

import glasswork.bus.ParallelBus;

/**
 * A dot-matrix module of one to three CS1671 or KS0108 chips, as seen from its pins. It takes levels with their times,
 * notes each breach of timing or protocol, and goes on decoding. It starts at time 0, off, with garbage in RAM.
 *
 * <p>Levels are a bit for each pin number of {@link ParallelBus}. Chips count from 0, left to right.
 */
public final class DotModel {
    private static final int SIZE = DotChip.SIZE;

    final ParallelTiming timing;
    final SelectLogic select;

    /** The byte that the chips put out during a read, or -1. */
    int output = -1;

    private final DotChip[] chips;
    private final Breaches breaches;
    private int levels = ParallelTiming.RST;
    private boolean inCycle;
    private long nanos;
    private long strobes;
    private int busyNanos = 12000;
    private int rows = SIZE;
    private CycleListener listener;

    /** A module with a word of select levels for each chip, such as {@code 1x,x1}. */
    public DotModel(String select) {
        this(select, new Breaches());
    }

    DotModel(String select, Breaches breaches) {
        this.select = new SelectLogic(select);
        this.breaches = breaches;
        timing = new ParallelTiming(breaches);
        chips = new DotChip[this.select.chips];
        Noise noise = new Noise();
        for (int chip = 0; chip < chips.length; chip++) {
            chips[chip] = new DotChip(noise, breaches);
        }
    }

    /** An instruction in the datasheet's words, such as {@code page 3}; null if there is no such instruction. */
    public static String instructionName(int code) {
        if (code == 0x3E || code == 0x3F) {
            return code == 0x3F ? "display on" : "display off";
        }
        if (code >> 3 == 0b10111) {
            return "page " + (code & 7);
        }
        return code >> 6 == 1 ? "column " + (code & 63) : code >> 6 == 3 ? "start line " + (code & 63) : null;
    }

    /** Takes levels as they stand, with no edge: the start of a recording. A strobe already begun is ignored. */
    public void assume(int levels) {
        this.levels = levels;
        inCycle = false;
        output = -1;
    }

    /** Takes the levels of the pins from a time on. A fall of E latches the levels that stood before the call. */
    public void input(long nanos, int levels) {
        if (nanos < this.nanos) {
            throw new IllegalArgumentException("time goes back from " + this.nanos + " to " + nanos + " ns");
        }
        int before = this.levels;
        this.nanos = nanos;
        this.levels = levels;
        timing.change(nanos, before, levels);
        if (inCycle && (levels & ParallelTiming.E) == 0) {
            inCycle = false;
            output = -1;
            endCycle(before);
        }
        if ((before & ~levels & ParallelTiming.RST) != 0) {
            reset();
        }
        if ((levels & ~before & ParallelTiming.E) != 0) {
            inCycle = true;
            if ((levels & ParallelTiming.RW) != 0) {
                beginRead();
            }
        }
    }

    /** Tells a listener, or none, of each further strobe. */
    public void setListener(CycleListener listener) {
        this.listener = listener;
    }

    /** What traffic has done wrong. */
    public Breaches breaches() {
        return breaches;
    }

    /** The number of chips. */
    public int chips() {
        return chips.length;
    }

    /** The columns of dots: 64 for each chip. */
    public int width() {
        return SIZE * chips.length;
    }

    /** The rows of dots, which the duty sets. */
    public int height() {
        return rows;
    }

    /** Whether a person would see a dot: its chip is on, and its bit, garbage included, is 1. */
    public boolean pixel(int x, int y) {
        return dot(x, y, false) && isOn(x / SIZE);
    }

    /** Whether a dot's bit was written as 1, whether or not its chip is on. */
    public boolean isSet(int x, int y) {
        return dot(x, y, true);
    }

    /** A byte of a chip's RAM, garbage included. */
    public int ram(int chip, int page, int column) {
        return chip(chip).get(checked("page", page, 8), checked("column", column, SIZE));
    }

    /** Whether a chip's display is on. */
    public boolean isOn(int chip) {
        return chip(chip).on && !chip(chip).dead;
    }

    /** The RAM row that a chip shows at the top. */
    public int startLine(int chip) {
        return chip(chip).startLine;
    }

    /** The pulses of E so far, status reads included. */
    public long strobes() {
        return strobes;
    }

    /** Wires a chip's ADC pin low, so that its column 0 is on the right. */
    public void setMirrored(int chip, boolean mirrored) {
        chip(chip).mirrored = mirrored;
    }

    /** Sets the rows that the row driver scans, 32 to 64. It is 64 at first. */
    public void setDuty(int rows) {
        if (rows < SIZE / 2 || rows > SIZE) {
            throw new IllegalArgumentException("duty 1/" + rows + " is not in 1/32..1/64");
        }
        this.rows = rows;
    }

    /** Sets how long each operation takes. At first it is 12000, the longest at the usual clock of 250 kHz. */
    public void setBusyNanos(int busyNanos) {
        this.busyNanos = checked("busy time", busyNanos, Integer.MAX_VALUE);
    }

    /** Fault: a chip shows nothing, obeys nothing and drives nothing, so that it reads as busy for ever. */
    public void setDead(int chip, boolean dead) {
        chip(chip).dead = dead;
    }

    /** Fault: every chip falls back to its power-on state, with new garbage in RAM. */
    public void reset() {
        for (DotChip chip : chips) {
            chip.reset();
        }
    }

    /** Fault: one chip falls back to its power-on state. */
    public void reset(int chip) {
        chip(chip).reset();
    }

    /** Fault: one bit of RAM changes. */
    public void flipBit(int chip, int page, int column, int bit) {
        chip(chip).flip(checked("page", page, 8), checked("column", column, SIZE), checked("bit", bit, 8));
    }

    /** Fault: a chip obeys an instruction that nobody sent. */
    public void strayInstruction(int chip, int code) {
        chip(chip).instruction(nanos, checked("instruction", code, 256));
    }

    private void beginRead() {
        boolean isData = (levels & ParallelTiming.RS) != 0;
        boolean inReset = (levels & ParallelTiming.RST) == 0;
        int selected = select.selected(levels >> ParallelBus.CS1);
        int drivers = 0;
        for (int chip = 0; chip < chips.length; chip++) {
            if (answers(chip, selected)) {
                output &= chips[chip].output(nanos, isData, inReset, busyNanos);
                drivers++;
            }
        }
        if (drivers > 1) {
            breaches.add(Rule.CONTENTION, nanos, 0, 0);
        }
    }

    private void endCycle(int latched) {
        boolean isData = (latched & ParallelTiming.RS) != 0;
        boolean isRead = (latched & ParallelTiming.RW) != 0;
        int value = (latched & ParallelTiming.DB) >> ParallelBus.DB0;
        int selected = select.selected(latched >> ParallelBus.CS1);
        strobes++;
        if (listener != null) {
            listener.cycle(nanos, selected, isData, isRead, value);
        }
        for (int index = 0; index < chips.length; index++) {
            DotChip chip = chips[index];
            if (!answers(index, selected)) {
                continue;
            }
            if (isRead && !isData) {
                chip.sawStatus(value);
            } else if ((latched & ParallelTiming.RST) == 0) {
                breaches.add(Rule.IN_RESET, nanos, 0, 0);
            } else {
                chip.operate(timing.rose, nanos, busyNanos);
                if (isData) {
                    chip.data(nanos, isRead, value);
                } else {
                    chip.instruction(nanos, value);
                }
            }
        }
    }

    private boolean answers(int chip, int selected) {
        return (selected >> chip & 1) != 0 && !chips[chip].dead;
    }

    private boolean dot(int x, int y, boolean onlyIfWritten) {
        return chips[checked("x", x, width()) / SIZE].dot(x % SIZE, checked("y", y, rows), onlyIfWritten);
    }

    private DotChip chip(int chip) {
        return chips[checked("chip", chip, chips.length)];
    }

    private static int checked(String what, int value, int count) {
        if (value < 0 || value >= count) {
            throw new IllegalArgumentException("the panel has no " + what + " " + value);
        }
        return value;
    }
}
