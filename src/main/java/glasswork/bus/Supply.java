package glasswork.bus;

/** The supply voltage of a segment chip, which sets how fast its serial bus may run. */
public final class Supply {
    /** Any supply. WR runs at 150 kHz. */
    public static final int VOLTS_3 = 3;

    /** A supply and logic levels of 5 V. WR runs at 300 kHz. */
    public static final int VOLTS_5 = 5;

    private Supply() {}

    /** The least time that WR stays high or low. RD needs twice that. */
    static int halfPeriodNanos(int supply) {
        if (supply != VOLTS_3 && supply != VOLTS_5) {
            throw new IllegalArgumentException("supply must be 3 or 5 volts");
        }
        return supply == VOLTS_3 ? 3340 : 1670;
    }
}
