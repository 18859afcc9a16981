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

    /** Notes what a byte should be. The address counts the columns of all chips from the left. */
    void want(int page, int address, int value) {
        int chip = address / DotDriver.COLUMNS;
        int column = address % DotDriver.COLUMNS;
        int at = index(chip, page, column);
        if (ram[at] != (byte) value) {
            ram[at] = (byte) value;
            lacking[column] |= (byte) (1 << chip);
            chipsLacking |= 1 << chip;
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
        for (int column = 0; active != 0 && column < lacking.length; column++) {
            int needy = lacking[column];
            if (needy != 0) {
                lacking[column] = 0;
                driver.seek(needy, active, page, column);
                sendColumn(page, column, needy, active);
            }
        }
    }

    private void sendColumn(int page, int column, int needy, int active) {
        int left = needy;
        for (int chip = 0; left != 0; chip++) {
            if ((left >> chip & 1) != 0) {
                byte value = ram[index(chip, page, column)];
                int alike = 0;
                for (int other = 0; other < driver.chips; other++) {
                    if (ram[index(other, page, column)] == value && driver.isAt(other, page, column)) {
                        alike |= 1 << other;
                    }
                }
                driver.put(left & alike, active & alike, value);
                left &= ~alike;
            }
        }
    }

    private static int index(int chip, int page, int column) {
        return (chip * DotDriver.PAGES + page) * DotDriver.COLUMNS + column;
    }
}
