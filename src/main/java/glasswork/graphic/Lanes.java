package glasswork.graphic;

/** A byte for each of a panel's three chips, in one int from its low end, so that all are dealt with at once. */
final class Lanes {
    /** Times a byte, this gives that byte in every lane. */
    static final int EACH = 0x010101;

    private Lanes() {}

    /** The set of chips whose lane holds a value. */
    static int holding(int lanes, int value) {
        int differences = lanes ^ value * EACH;
        return ((differences & 0xFF) == 0 ? 1 : 0)
                | ((differences & 0xFF00) == 0 ? 2 : 0)
                | ((differences & 0xFF0000) == 0 ? 4 : 0);
    }

    /** A 1 in the lane of each chip of a set. */
    static int ones(int chipSet) {
        return (chipSet | chipSet << 7 | chipSet << 14) & EACH;
    }

    /** The lanes with a value in those of a set of chips. */
    static int with(int lanes, int chipSet, int value) {
        int ones = ones(chipSet);
        return lanes & ~(ones * 0xFF) | ones * value;
    }
}
