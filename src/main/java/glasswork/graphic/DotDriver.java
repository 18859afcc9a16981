package glasswork.graphic;

import glasswork.bus.ParallelBus;
import glasswork.bus.Selects;

/**
 * The instructions of the CS1671 and the KS0108, for the one to three chips of a panel. It follows each chip's page and
 * column, and sets them only where they are wrong. Any thread may call it.
 */
public final class DotDriver {
    /** The columns of one chip. */
    public static final int COLUMNS = 64;

    /** The pages of one chip, each of eight rows. */
    public static final int PAGES = 8;

    /** The status bit of a chip that is still at work. */
    public static final int STATUS_BUSY = 0x80;

    /** The status bit of a chip whose display is off. */
    public static final int STATUS_OFF = 0x20;

    /** The status bit of a chip that is in reset. */
    public static final int STATUS_RESET = 0x10;

    static final int ROWS = 8 * PAGES;

    private static final int DISPLAY_OFF = 0x3E;
    private static final int DISPLAY_ON = 0x3F;
    private static final int SET_COLUMN = 0x40;
    private static final int SET_PAGE = 0xB8;
    private static final int SET_START_LINE = 0xC0;
    private static final int UNKNOWN = -1;

    final ParallelBus bus;
    final int chips;
    final int allChips;

    private final Selects selects;
    private final byte[] pages;
    private final byte[] columns;
    private final short[] queue = new short[ParallelBus.MAX_CYCLES];
    private int queued;

    /** Makes a driver that assumes nothing about the chips. */
    public DotDriver(ParallelBus bus) {
        this.bus = bus;
        selects = bus.selects();
        chips = selects.chips();
        allChips = (1 << chips) - 1;
        pages = new byte[chips];
        columns = new byte[chips];
        forgetAddresses();
    }

    /** Resets every chip, which turns its display off and zeroes its start line. */
    public void reset() {
        synchronized (bus) {
            forgetAddresses();
            bus.reset();
        }
    }

    /** Turns every chip's display on or off. RAM is kept. */
    public void setOn(boolean on) {
        instructAll(on ? DISPLAY_ON : DISPLAY_OFF);
    }

    /** Chooses the row of RAM, 0 to 63, that every chip shows at the top. */
    public void setStartLine(int line) {
        require("start line", line, ROWS);
        instructAll(SET_START_LINE + line);
    }

    /**
     * Reads a chip's status byte.
     *
     * @throws UnsupportedOperationException if R/W is not wired
     */
    public int status(int chip) {
        synchronized (bus) {
            return bus.status(chip);
        }
    }

    /** Writes a run of bytes, which must end within its page, to a chip's RAM. */
    public void write(int chip, int page, int column, byte[] bytes, int count) {
        checkRun(chip, page, column, bytes, count);
        synchronized (bus) {
            for (int i = 0; i < count; i++) {
                seek(1 << chip, 0, page, column + i);
                put(1 << chip, 0, bytes[i]);
            }
            drain();
        }
    }

    /**
     * Reads a run of bytes, which must end within its page, from a chip's RAM. The dummy read is dealt with here.
     *
     * @throws UnsupportedOperationException if R/W is not wired
     */
    public void read(int chip, int page, int column, byte[] into, int count) {
        checkRun(chip, page, column, into, count);
        if (count == 0) {
            return;
        }
        synchronized (bus) {
            seek(1 << chip, 0, page, column);
            drain();
            forgetAddresses();
            bus.read(chip, into, 0, 1);
            bus.read(chip, into, 0, count);
        }
    }

    /*
     * The rest queues cycles, with the bus's monitor held until drain. "needy" is the set of chips that must take a
     * cycle. "riders" may take it too, where that costs nothing, so that they stay in step for the next one.
     */

    void seek(int needy, int riders, int page, int column) {
        move(pages, SET_PAGE, page, needy, riders);
        move(columns, SET_COLUMN, column, needy, riders);
    }

    /** Writes a byte. Riders must be at the place where they should hold it. */
    void put(int needy, int riders, byte value) {
        int reached = send(needy, riders, ParallelBus.DATA_CYCLE | value & 0xFF);
        for (int chip = 0; chip < chips; chip++) {
            if ((reached >> chip & 1) != 0) {
                columns[chip] = (byte) (columns[chip] + 1 & COLUMNS - 1);
            }
        }
    }

    boolean isAt(int chip, int page, int column) {
        return pages[chip] == page && columns[chip] == column;
    }

    void drain() {
        int count = queued;
        queued = 0;
        boolean sent = count == 0;
        try {
            if (!sent) {
                bus.write(queue, count);
                sent = true;
            }
        } finally {
            if (!sent) {
                forgetAddresses();
            }
        }
    }

    void forgetAddresses() {
        for (int chip = 0; chip < chips; chip++) {
            pages[chip] = UNKNOWN;
            columns[chip] = UNKNOWN;
        }
    }

    private void instructAll(int instruction) {
        synchronized (bus) {
            send(allChips, 0, instruction);
            drain();
        }
    }

    private void move(byte[] registers, int instruction, int value, int needy, int riders) {
        int astray = 0;
        for (int chip = 0; chip < chips; chip++) {
            astray |= registers[chip] == value ? 0 : needy & 1 << chip;
        }
        int reached = astray == 0 ? 0 : send(astray, riders, instruction + value);
        for (int chip = 0; reached >> chip != 0; chip++) {
            if ((reached >> chip & 1) != 0) {
                registers[chip] = (byte) value;
            }
        }
    }

    /** Returns the chips that took the cycle. */
    private int send(int needy, int riders, int cycle) {
        int together = selects.reaches(needy | riders) ? needy | riders : needy;
        if (selects.reaches(together)) {
            enqueue(together, cycle);
        } else {
            for (int chipSet = 1; chipSet <= needy; chipSet <<= 1) {
                if ((needy & chipSet) != 0) {
                    enqueue(chipSet, cycle);
                }
            }
        }
        return together;
    }

    private void enqueue(int chipSet, int cycle) {
        queue[queued++] = (short) (chipSet << ParallelBus.CHIPS_SHIFT | cycle);
        if (queued == queue.length) {
            drain();
        }
    }

    private void checkRun(int chip, int page, int column, byte[] bytes, int count) {
        require("chip", chip, chips);
        require("page", page, PAGES);
        require("column", column, COLUMNS);
        require("count", count, Math.min(COLUMNS - column, bytes.length) + 1);
    }

    private static void require(String what, int value, int limit) {
        if (value < 0 || value >= limit) {
            throw new IllegalArgumentException(what + " " + value + " is not in 0.." + (limit - 1));
        }
    }
}
