package glasswork.testing;

/** Repeatable random numbers (xorshift) that are the same on a JVM and on the target. */
public final class Seeded {
    private int state;

    public Seeded(int seed) {
        state = seed * 0x9E3779B1 | 1;
    }

    public int nextInt() {
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        return state;
    }

    /** From 0 to {@code bound - 1}. */
    public int nextInt(int bound) {
        return (nextInt() >>> 1) % bound;
    }

    public long nextLong() {
        return (long) nextInt() << 32 | nextInt() & 0xFFFFFFFFL;
    }

    public boolean nextBoolean() {
        return nextInt() < 0;
    }
}
