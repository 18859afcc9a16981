package glasswork.service;

/** An MCU's watchdog, which counts its calls and can be made to throw from the next one. */
final class CountingWatchdog implements Watchdog {
    int arms;
    int feeds;
    boolean armed;
    RuntimeException failure;

    private final int timeoutMillis;

    CountingWatchdog(int timeoutMillis) {
        this.timeoutMillis = timeoutMillis;
    }

    @Override
    public int timeoutMillis() {
        return timeoutMillis;
    }

    @Override
    public void arm() {
        failIfAsked();
        arms++;
        armed = true;
    }

    @Override
    public void feed() {
        failIfAsked();
        feeds++;
    }

    @Override
    public void disarm() {
        failIfAsked();
        armed = false;
    }

    private void failIfAsked() {
        RuntimeException thrown = failure;
        failure = null;
        if (thrown != null) {
            throw thrown;
        }
    }
}
