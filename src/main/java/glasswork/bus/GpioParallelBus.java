package glasswork.bus;

/**
 * A parallel bus bit-banged over {@link Pins}. It counts only its own waits as time, so it keeps the chips' timing on
 * any CPU. Each chip is busy by itself, and a cycle waits only for the chips that it addresses.
 */
public final class GpioParallelBus implements ParallelBus {
    /** E is low for the set-up and the hold, so a cycle takes the 1000 ns that it must. */
    private static final int SETUP_NANOS = 500;

    private static final int HIGH_NANOS = 450;
    private static final int HOLD_NANOS = 50;
    private static final int RESET_NANOS = 1000;

    /** A poll takes a microsecond or more, so a chip gets at least a millisecond. */
    private static final int MOST_POLLS = 1000;

    private static final int BUSY_OR_IN_RESET = 0x90;

    private final Pins pins;
    private final Selects selects;
    private final boolean rwWired;
    private final int busyNanos;
    private final int[] busyNanosLeft;

    /** False at first and after a call that threw, when E may be high and a chip busy. */
    private boolean atRest;

    /** Makes a bus for a module with the usual clock. With R/W wired it polls; else tie R/W low. */
    public GpioParallelBus(Pins pins, Selects selects, boolean rwWired) {
        this(pins, selects, rwWired, USUAL_BUSY_NANOS);
    }

    /**
     * Makes a bus for a module with any clock.
     *
     * @param busyNanos three periods of the chips' clock, at most {@link #LONGEST_BUSY_NANOS}
     */
    public GpioParallelBus(Pins pins, Selects selects, boolean rwWired, int busyNanos) {
        ParallelRules.checkBusyNanos(busyNanos);
        this.pins = pins;
        this.selects = selects;
        this.rwWired = rwWired;
        this.busyNanos = busyNanos;
        busyNanosLeft = new int[selects.chips()];
    }

    @Override
    public Selects selects() {
        return selects;
    }

    @Override
    public boolean canRead() {
        return rwWired;
    }

    @Override
    public void reset() {
        begin();
        pins.set(RST, false);
        pins.waitNanos(RESET_NANOS);
        pins.set(RST, true);
        pins.waitNanos(busyNanos);
        atRest = true;
    }

    @Override
    public void write(short[] cycles, int count) {
        ParallelRules.checkWrite(selects, cycles, count);
        begin();
        for (int i = 0; i < count; i++) {
            writeCycle(cycles[i]);
        }
        pause(longestBusy(-1));
        atRest = true;
    }

    @Override
    public int status(int chip) {
        ParallelRules.checkRead(this, chip);
        begin();
        int status = readCycle(chip, false);
        atRest = true;
        return status;
    }

    @Override
    public void read(int chip, byte[] into, int offset, int count) {
        ParallelRules.checkRead(this, chip);
        ParallelRules.checkRun(into.length, offset, count);
        begin();
        for (int i = 0; i < count; i++) {
            poll(chip);
            into[offset + i] = (byte) readCycle(chip, true);
        }
        atRest = true;
    }

    private void begin() {
        if (!atRest) {
            pins.waitNanos(HIGH_NANOS);
            pins.set(E, false);
            pause(busyNanos);
        }
        atRest = false;
    }

    private void writeCycle(int cycle) {
        int chipSet = cycle >> CHIPS_SHIFT;
        for (int chip = 0; rwWired && chip < busyNanosLeft.length; chip++) {
            if ((chipSet >> chip & 1) != 0) {
                poll(chip);
            }
        }
        address(chipSet, (cycle & DATA_CYCLE) != 0, false);
        for (int bit = 0; bit < 8; bit++) {
            pins.set(DB0 + bit, (cycle >> bit & 1) != 0);
        }
        pause(Math.max(SETUP_NANOS, longestBusy(chipSet)));
        pins.set(E, true);
        pause(HIGH_NANOS);
        pins.set(E, false);
        for (int chip = 0; !rwWired && chip < busyNanosLeft.length; chip++) {
            if ((chipSet >> chip & 1) != 0) {
                busyNanosLeft[chip] = busyNanos;
            }
        }
        pause(HOLD_NANOS);
    }

    private void poll(int chip) {
        for (int polls = 0; polls < MOST_POLLS; polls++) {
            if ((readCycle(chip, false) & BUSY_OR_IN_RESET) == 0) {
                return;
            }
        }
        throw ParallelRules.neverReady(chip);
    }

    private int readCycle(int chip, boolean data) {
        // Reading turns the data pins into inputs before the chip drives them.
        sample();
        address(1 << chip, data, true);
        pins.waitNanos(SETUP_NANOS);
        pins.set(E, true);
        pins.waitNanos(HIGH_NANOS);
        int value = sample();
        pins.set(E, false);
        pins.waitNanos(HOLD_NANOS);
        return value;
    }

    private int sample() {
        int value = 0;
        for (int bit = 0; bit < 8; bit++) {
            value |= pins.read(DB0 + bit) ? 1 << bit : 0;
        }
        return value;
    }

    private void address(int chipSet, boolean data, boolean read) {
        int levels = selects.levels(chipSet);
        for (int line = 0; line < selects.lines(); line++) {
            pins.set(CS1 + line, (levels >> line & 1) != 0);
        }
        pins.set(RS, data);
        if (rwWired) {
            pins.set(RW, read);
        }
    }

    private int longestBusy(int chipSet) {
        int nanos = 0;
        for (int chip = 0; chip < busyNanosLeft.length; chip++) {
            if ((chipSet >> chip & 1) != 0) {
                nanos = Math.max(nanos, busyNanosLeft[chip]);
            }
        }
        return nanos;
    }

    private void pause(int nanos) {
        pins.waitNanos(nanos);
        for (int chip = 0; chip < busyNanosLeft.length; chip++) {
            busyNanosLeft[chip] = Math.max(0, busyNanosLeft[chip] - nanos);
        }
    }
}
