package glasswork.sim;

import glasswork.bus.Pins;

/**
 * A simulated board: chips behind the pins of an MCU, on a virtual clock. Pin calls take no time, the hardest case
 * for a driver; only waits and {@link #advanceMillis} move the clock.
 */
public abstract class Board implements Pins {
    static final long NANOS_PER_MILLI = 1000000;

    final Breaches breaches = new Breaches();
    long nanos;
    Probe probe;

    Board() {}

    /** The time since power-on. */
    public final long nowNanos() {
        return nanos;
    }

    /** The time since power-on, rounded down. */
    public final long nowMillis() {
        return nanos / NANOS_PER_MILLI;
    }

    /** Lets time pass, once a frame that another thread has begun on the board's bus is over. */
    public final void advanceMillis(long millis) {
        synchronized (busMonitor()) {
            if (millis < 0 || millis > (-Breaches.NEVER - 1 - nanos) / NANOS_PER_MILLI) {
                throw new IllegalArgumentException("cannot advance by " + millis + " ms");
            }
            runTo(nanos + millis * NANOS_PER_MILLI);
        }
    }

    @Override
    public final void waitNanos(int wait) {
        runTo(nanos + Math.max(0, wait));
    }

    /** What traffic has done wrong, on any chip. */
    public final Breaches breaches() {
        return breaches;
    }

    /** Fails with a line for each kind of breach, if there was any. */
    public final void assertNoBreach() {
        breaches.assertNone();
    }

    /** Tells a probe the present level of every wire, and from then on each change. Null takes the probe off. */
    public abstract void setProbe(Probe probe);

    /** The name of a wire that the probe reports, as a VCD should call it. */
    public abstract String wireName(int pin);

    /** Fault: every chip falls back to its power-on state, with new garbage in RAM. */
    public abstract void resetChips();

    abstract Object busMonitor();

    abstract void runTo(long later);

    /** Reports the wires whose bits are set in a mask. */
    final void tell(int wires, int levels) {
        for (int pin = 0; probe != null && wires >> pin != 0; pin++) {
            if ((wires >> pin & 1) != 0) {
                probe.changed(pin, (levels >> pin & 1) != 0, nanos);
            }
        }
    }

    static void requireWire(int pin, int wires) {
        if (pin < 0 || pin >= wires) {
            throw new IllegalArgumentException("the board has no pin " + pin);
        }
    }
}
