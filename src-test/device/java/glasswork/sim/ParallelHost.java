package glasswork.sim;

import glasswork.bus.ParallelBus;
import glasswork.bus.Pins;

/** An MCU that strobes a dot board's pins by the datasheet, and waits out the busy time unless told otherwise. */
final class ParallelHost {
    final DotBoard board;
    final DotModel model;

    /** From one strobe's end to the next one's start. */
    int pauseNanos = 12000;

    private final Pins pins;

    ParallelHost(String select) {
        board = new DotBoard(select);
        model = board.model();
        pins = board;
        select("1");
    }

    /** The levels of CS1 and up. */
    ParallelHost select(String levels) {
        for (int line = 0; line < levels.length(); line++) {
            pins.set(ParallelBus.CS1 + line, levels.charAt(line) == '1');
        }
        return this;
    }

    ParallelHost instruct(int... codes) {
        for (int code : codes) {
            strobe(false, code);
        }
        return this;
    }

    ParallelHost write(int... bytes) {
        for (int value : bytes) {
            strobe(true, value);
        }
        return this;
    }

    /** Display on, and zeros in all RAM. */
    ParallelHost clear() {
        for (int page = 0; page < 8; page++) {
            instruct(0xB8 + page, 0x40).write(new int[64]);
        }
        return instruct(0xB8, 0x3F);
    }

    int read() {
        return strobe(true, -1);
    }

    int status() {
        return strobe(false, -1);
    }

    private int strobe(boolean isData, int value) {
        boolean isRead = value < 0;
        pins.set(ParallelBus.RS, isData);
        pins.set(ParallelBus.RW, isRead);
        for (int bit = 0; bit < 8; bit++) {
            if (isRead) {
                pins.read(bit);
            } else {
                pins.set(bit, (value >> bit & 1) != 0);
            }
        }
        pins.waitNanos(pauseNanos - 10);
        pins.set(ParallelBus.E, true);
        pins.waitNanos(500);
        int read = 0;
        for (int bit = 0; isRead && bit < 8; bit++) {
            read |= pins.read(bit) ? 1 << bit : 0;
        }
        pins.set(ParallelBus.E, false);
        pins.waitNanos(10);
        return read;
    }
}
