package glasswork.bus;

/** The GPIO that a bit-banged bus needs from a board. Pins are numbered by the constants of the bus. */
public interface Pins {
    /** Makes a pin an output, and drives it to its true electrical level. */
    void set(int pin, boolean high);

    /** Makes a pin an input until the next {@link #set}, and returns its level. Write-only wiring never calls this. */
    boolean read(int pin);

    /** Returns after at least this time. A wait that is too long only slows the bus. */
    void waitNanos(int nanos);
}
