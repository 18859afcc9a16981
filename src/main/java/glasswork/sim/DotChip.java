package glasswork.sim;

/** One CS1671: 8 pages of 64 columns, its registers, and its busy time. */
final class DotChip {
    static final int SIZE = 64;

    private static final int STATUS_BUSY = 0x80;
    private static final int STATUS_OFF = 0x20;
    private static final int STATUS_RESET = 0x10;

    boolean on;
    int startLine;
    boolean mirrored;
    boolean dead;

    private final byte[] ram = new byte[SIZE * 8];

    /** A byte for each column, with a bit for each page that was written. */
    private final byte[] written = new byte[SIZE];

    private final Noise noise;
    private final Breaches breaches;
    private int page;
    private int column;
    private boolean pageSet;
    private boolean columnSet;
    private int outputRegister;
    private long busySince;

    DotChip(Noise noise, Breaches breaches) {
        this.noise = noise;
        this.breaches = breaches;
        reset();
    }

    void reset() {
        on = false;
        startLine = 0;
        page = 0;
        column = 0;
        pageSet = false;
        columnSet = false;
        busySince = Breaches.NEVER;
        outputRegister = noise.nextByte();
        for (int at = 0; at < ram.length; at++) {
            ram[at] = (byte) noise.nextByte();
            written[at % SIZE] = 0;
        }
    }

    /** What a read that starts now puts on the bus. */
    int output(long nanos, boolean isData, boolean inReset, int busyNanos) {
        if (isData) {
            return outputRegister;
        }
        return (nanos - busySince < busyNanos ? STATUS_BUSY : 0) | (on ? 0 : STATUS_OFF) | (inReset ? STATUS_RESET : 0);
    }

    /** In a recording, the real chip may have said that it is ready before the longest busy time was over. */
    void sawStatus(int status) {
        if ((status & STATUS_BUSY) == 0) {
            busySince = Breaches.NEVER;
        }
    }

    /** Any cycle but a status read. One that comes too early is reported, and still obeyed. */
    void operate(long roseNanos, long fellNanos, int busyNanos) {
        breaches.requireGap(Rule.BUSY, busySince, roseNanos, busyNanos);
        busySince = fellNanos;
    }

    void instruction(long nanos, int code) {
        if (code >> 1 == 0b0011111) {
            on = (code & 1) != 0;
        } else if (code >> 6 == 0b01) {
            column = code & 63;
            columnSet = true;
        } else if (code >> 3 == 0b10111) {
            page = code & 7;
            pageSet = true;
        } else if (code >> 6 == 0b11) {
            startLine = code & 63;
        } else {
            breaches.add(Rule.UNKNOWN_COMMAND, nanos, code, 0);
        }
    }

    void data(long nanos, boolean isRead, int value) {
        if (!pageSet || !columnSet) {
            breaches.add(Rule.UNSET_ADDRESS, nanos, 0, 0);
        }
        if (isRead) {
            outputRegister = get(page, column);
        } else {
            ram[page * SIZE + column] = (byte) value;
            written[column] |= (byte) (1 << page);
        }
        column = (column + 1) % SIZE;
    }

    int get(int atPage, int atColumn) {
        return ram[atPage * SIZE + atColumn] & 0xFF;
    }

    void flip(int atPage, int atColumn, int bit) {
        ram[atPage * SIZE + atColumn] ^= (byte) (1 << bit);
    }

    /** The bit behind a dot, through ADC and the start line. */
    boolean dot(int x, int y, boolean onlyIfWritten) {
        int atColumn = mirrored ? SIZE - 1 - x : x;
        int row = (y + startLine) % SIZE;
        boolean counts = !onlyIfWritten || (written[atColumn] >> row / 8 & 1) != 0;
        return counts && (get(row / 8, atColumn) >> row % 8 & 1) != 0;
    }
}
