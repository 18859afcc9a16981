package glasswork.examples.thermostat;

/** A small room that warms under its heater and cools without it, a little at each reading. Every run is the same. */
public final class SimulatedRoom implements Thermostat.Room {
    private static final int OUTSIDE_CENTIDEGREES = 400;
    private static final int BATTERY_READINGS_PER_PERCENT = 200000;

    private int centidegrees = 2080;
    private int charge = 80 * BATTERY_READINGS_PER_PERCENT;
    private int warming;
    private volatile boolean hung;

    /** A room at 20.8 degrees. */
    public SimulatedRoom() {
        // The fields say it all.
    }

    /** Makes the sensor give no further reading, which hangs the task that waits for one. */
    public void hang() {
        hung = true;
    }

    @Override
    public int centidegrees() {
        if (hung) {
            return NO_READING;
        }
        centidegrees = Math.max(OUTSIDE_CENTIDEGREES, centidegrees + warming - 1);
        charge = Math.max(0, charge - 1);
        return centidegrees;
    }

    @Override
    public int batteryPercent() {
        return charge / BATTERY_READINGS_PER_PERCENT;
    }

    @Override
    public void drive(boolean heater, int fanSpeed) {
        warming = heater ? 1 + fanSpeed : 0;
    }
}
