package glasswork.segment;

import glasswork.bus.SerialBus;

/** Notes frames as ones and zeros, with a bar after each. */
final class RecordingBus implements SerialBus {
    private final StringBuilder bits = new StringBuilder();

    /** The frames since the last call. */
    String take() {
        String taken = bits.toString();
        bits.setLength(0);
        return taken;
    }

    /** Bits as the datasheets group them, without the grouping. */
    static String bits(String grouped) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < grouped.length(); i++) {
            char c = grouped.charAt(i);
            if (c != ' ' && c != '-') {
                plain.append(c == 'X' ? '0' : c);
            }
        }
        return plain.toString();
    }

    @Override
    public int chips() {
        return 1;
    }

    @Override
    public boolean canRead() {
        return true;
    }

    @Override
    public void write(int chip, byte[] frame, int clocks) {
        for (int at = 0; at < clocks; at++) {
            bits.append(frame[at / 8] >> 7 - at % 8 & 1);
        }
        bits.append('|');
    }

    @Override
    public void read(int chip, byte[] frame, int clocks) {
        bits.append('r').append(clocks).append(':');
        write(chip, frame, HEADER_CLOCKS);
    }

    @Override
    public void modify(int chip, byte[] frame, int clocks) {
        bits.append("m:");
        write(chip, frame, clocks);
    }
}
