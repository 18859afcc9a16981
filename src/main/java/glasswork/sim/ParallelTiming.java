package glasswork.sim;

import glasswork.bus.ParallelBus;

/** Holds the edges of the parallel bus against the CS1671's limits. Levels have a bit for each pin. */
final class ParallelTiming {
    static final int DB = 0xFF << ParallelBus.DB0;
    static final int E = 1 << ParallelBus.E;
    static final int RS = 1 << ParallelBus.RS;
    static final int RW = 1 << ParallelBus.RW;
    static final int RST = 1 << ParallelBus.RST;
    static final int READ_DELAY_NANOS = 320;

    private static final int ADDRESS = RS | RW | 7 << ParallelBus.CS1;
    private static final int E_WIDTH_NANOS = 450;
    private static final int E_CYCLE_NANOS = 1000;
    private static final int ADDRESS_SETUP_NANOS = 140;
    private static final int DATA_SETUP_NANOS = 200;
    private static final int HOLD_NANOS = 10;
    private static final int RESET_NANOS = 1000;

    long rose = Breaches.NEVER;

    private final Breaches breaches;
    private long fell = Breaches.NEVER;
    private long latched = Breaches.NEVER;
    private long addressed = Breaches.NEVER;
    private long driven = Breaches.NEVER;
    private long resetFell = Breaches.NEVER;

    ParallelTiming(Breaches breaches) {
        this.breaches = breaches;
    }

    void change(long nanos, int before, int after) {
        int edges = before ^ after;
        if ((edges & before & E) != 0) {
            breaches.requireGap(Rule.E_HIGH, rose, nanos, E_WIDTH_NANOS);
            fell = nanos;
            if ((before & RW) == 0) {
                breaches.requireGap(Rule.DATA_SETUP, driven, nanos, DATA_SETUP_NANOS);
                latched = nanos;
            }
        }
        if ((edges & ADDRESS) != 0) {
            breaches.requireGap(Rule.ADDRESS_HOLD, (before & E) != 0 ? nanos : fell, nanos, HOLD_NANOS);
            addressed = nanos;
        }
        if ((edges & DB) != 0) {
            breaches.requireGap(Rule.DATA_HOLD, latched, nanos, HOLD_NANOS);
            driven = nanos;
        }
        if ((edges & after & E) != 0) {
            breaches.requireGap(Rule.E_LOW, fell, nanos, E_WIDTH_NANOS);
            breaches.requireGap(Rule.E_CYCLE, rose, nanos, E_CYCLE_NANOS);
            breaches.requireGap(Rule.ADDRESS_SETUP, addressed, nanos, ADDRESS_SETUP_NANOS);
            rose = nanos;
        }
        if ((edges & before & RST) != 0) {
            resetFell = nanos;
        } else if ((edges & RST) != 0) {
            breaches.requireGap(Rule.RESET_LOW, resetFell, nanos, RESET_NANOS);
        }
    }
}
