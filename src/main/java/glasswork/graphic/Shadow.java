package glasswork.graphic;

/**
 * What the chips' RAM holds, and the cheap way to change it a page at a time. The chips go through a page side by side,
 * so that one takes a byte while the other is busy, and they take a byte together where they want the same.
 */
final class Shadow {
    private final DotDriver driver;
    private final byte[] ram;

    /** For each column of the page in hand, the set of chips that lack their byte. */
    private final byte[] lacking = new byte[DotDriver.COLUMNS];

    private int chipsLacking;

    Shadow(DotDriver driver) {
        this.driver = driver;
        ram = new byte[driver.chips * DotDriver.PAGES * DotDriver.COLUMNS];
    }

    /**
     * Notes what some of a chip's bytes should be.
     *
     * @param flip 0, or 63 to take the columns from the right
     * @param start where in the array the first column's byte would be
     */
    void want(int chip, int page, int flip, byte[] wanted, int start, int from, int to) {
        byte[] held = ram;
        int first = index(chip, page, 0);
        for (int at = from; at < to; at++) {
            int column = at ^ flip;
            byte value = wanted[start + at];
            if (held[first + column] != value) {
                held[first + column] = value;
                lacking[column] |= (byte) (1 << chip);
                chipsLacking |= 1 << chip;
            }
        }
    }

    /** Has the next send write the whole page, whatever the chips are thought to hold. */
    void doubtPage() {
        chipsLacking = driver.allChips;
        for (int column = 0; column < lacking.length; column++) {
            lacking[column] = (byte) chipsLacking;
        }
    }

    /** Queues what the chips lack of the page. */
    void send(int page) {
        int active = chipsLacking;
        chipsLacking = 0;
        byte[] columns = lacking;
        for (int column = 0; active != 0 && column < DotDriver.COLUMNS; column++) {
            int needy = columns[column];
            if (needy != 0) {
                columns[column] = 0;
                sendColumn(page, column, needy, active);
            }
        }
    }

    private void sendColumn(int page, int column, int needy, int active) {
        int values = 0;
        for (int chip = driver.chips - 1; chip >= 0; chip--) {
            values = values << 8 | ram[index(chip, page, column)] & 0xFF;
        }
        int waiting = active & driver.seek(needy, active, page, column);
        for (int chip = 0; (needy & waiting) != 0; chip++) {
            if (((needy & waiting) >> chip & 1) != 0) {
                int value = values >> 8 * chip & 0xFF;
                int alike = waiting & Lanes.holding(values, value);
                waiting &= ~driver.put(needy & alike, alike, value);
            }
        }
    }

    private static int index(int chip, int page, int column) {
        return (chip * DotDriver.PAGES + page) * DotDriver.COLUMNS + column;
    }
}
