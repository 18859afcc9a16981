package glasswork.cortexm.device;

/** Java's casts of floating point to long, which C leaves undefined out of range. */
public final class Arithmetic {
    private Arithmetic() {}

    /** The cast of a float. */
    public static long toLong(float value) {
        return value >= 0x1p63f ? Long.MAX_VALUE : value > -0x1p63f ? (long) value : value < 0 ? Long.MIN_VALUE : 0;
    }

    /** The cast of a double. */
    public static long toLong(double value) {
        return value >= 0x1p63 ? Long.MAX_VALUE : value > -0x1p63 ? (long) value : value < 0 ? Long.MIN_VALUE : 0;
    }
}
