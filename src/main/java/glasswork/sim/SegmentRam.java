package glasswork.sim;

/** The display memory of a segment chip, which also knows which of its nibbles were ever written. */
final class SegmentRam {
    private static final int WRITTEN = 16;

    private final byte[] nibbles;
    private final Noise noise = new Noise();

    SegmentRam(int addresses) {
        nibbles = new byte[addresses];
        powerOn();
    }

    void powerOn() {
        for (int address = 0; address < nibbles.length; address++) {
            nibbles[address] = (byte) (noise.nextByte() & 15);
        }
    }

    int size() {
        return nibbles.length;
    }

    int get(int address) {
        return nibbles[address] & 15;
    }

    boolean isWritten(int address) {
        return (nibbles[address] & WRITTEN) != 0;
    }

    void put(int address, int nibble) {
        nibbles[address] = (byte) (nibble | WRITTEN);
    }

    void flip(int address, int bit) {
        nibbles[address] ^= (byte) (1 << bit);
    }

    @Override
    public String toString() {
        char[] text = new char[nibbles.length];
        for (int address = 0; address < text.length; address++) {
            text[address] = isWritten(address) ? Hex.digit(nibbles[address]) : '-';
        }
        return new String(text);
    }
}
