package glasswork.sim;

import glasswork.bus.SerialBus;
import glasswork.bus.Supply;

/** Hands the bits of a frame to a chip's serial interface with no pins between them. */
final class FrameBus implements SerialBus {
    private static final int POWER_ON_NANOS = 1000000;
    private static final int FRAMING_NANOS = 5000;

    private final SegmentBoard board;
    private final int chips;
    private final int writeClockNanos;

    FrameBus(SegmentBoard board, int chips, int supply) {
        this.board = board;
        this.chips = chips;
        writeClockNanos = supply == Supply.VOLTS_5 ? 3340 : 6680;
    }

    @Override
    public int chips() {
        return chips;
    }

    @Override
    public boolean canRead() {
        return board.model(0).part.has(SegmentPart.RD_PIN);
    }

    @Override
    public void write(int chip, byte[] frame, int clocks) {
        close(open(chip, frame, clocks), clocks, 0);
    }

    @Override
    public void read(int chip, byte[] frame, int clocks) {
        SerialPort port = open(chip, frame, HEADER_CLOCKS);
        for (int at = HEADER_CLOCKS; at < clocks; at++) {
            readInto(port, frame, at);
        }
        close(port, clocks, clocks - HEADER_CLOCKS);
    }

    @Override
    public void modify(int chip, byte[] frame, int clocks) {
        SerialPort port = open(chip, frame, HEADER_CLOCKS);
        for (int at = HEADER_CLOCKS; at < clocks; at += 8) {
            int kept = 0;
            for (int i = 0; i < 4; i++) {
                boolean mask = bit(frame, at + i);
                kept |= readInto(port, frame, at + i) && mask ? 1 << i : 0;
            }
            for (int i = 0; i < 4; i++) {
                port.writeClock((kept >> i & 1) != 0 ^ bit(frame, at + 4 + i));
            }
        }
        close(port, clocks, (clocks - HEADER_CLOCKS) / 2);
    }

    private SerialPort open(int chip, byte[] frame, int writeClocks) {
        board.runTo(Math.max(board.nanos, POWER_ON_NANOS));
        SerialPort port = board.model(chip).port;
        port.open();
        for (int at = 0; at < writeClocks; at++) {
            port.writeClock(bit(frame, at));
        }
        return port;
    }

    private void close(SerialPort port, int clocks, int readClocks) {
        board.clocks += clocks;
        board.runTo(board.nanos + FRAMING_NANOS + (long) (clocks + readClocks) * writeClockNanos);
        port.close();
    }

    private static boolean readInto(SerialPort port, byte[] frame, int at) {
        port.readClock();
        boolean level = !port.driving || port.output;
        if (level != bit(frame, at)) {
            frame[at >> 3] ^= (byte) (0x80 >> (at & 7));
        }
        return level;
    }

    private static boolean bit(byte[] frame, int at) {
        return (frame[at >> 3] & 0x80 >> (at & 7)) != 0;
    }
}
