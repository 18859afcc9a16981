package glasswork.service;

/** The timer that a {@link Supervisor} feeds: a {@link ChipWatchdog}, or the MCU's own. */
public interface Watchdog {
    /** The nominal time from a feed to the bite, which never changes. The real time may be as short as half of it. */
    int timeoutMillis();

    /** Starts the time-out. If this throws, it is called again. */
    void arm();

    /** Starts the time-out afresh. */
    void feed();

    /** Stops the time-out. One that cannot be stopped throws {@link UnsupportedOperationException}. */
    void disarm();
}
