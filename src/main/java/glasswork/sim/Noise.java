package glasswork.sim;

/** What a memory holds at power-on: garbage, but the same garbage in every run. */
final class Noise {
    private int state = 1621;

    int nextByte() {
        state = state * 1664525 + 1013904223;
        return state >>> 24;
    }
}
