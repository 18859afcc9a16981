package glasswork.examples.meter;

/** A household whose oven and kettle overload the supply for a few seconds of each minute. Every run is the same. */
public final class SimulatedMains implements Meter.Mains {
    private static final int SAMPLES_PER_SECOND = 1000 / Meter.STEP_MILLIS;
    private static final int SAMPLES_PER_MINUTE = 60 * SAMPLES_PER_SECOND;
    private static final int BASE_WATTS = 340;
    private static final int OVEN_WATTS = 1800;
    private static final int KETTLE_WATTS = 2200;
    private static final int OPEN_DECIVOLTS = 2330;
    private static final int WATTS_PER_DECIVOLT = 60;

    private int sample;
    private int watts;
    private volatile boolean hung;

    /** A household at the start of its minute. */
    public SimulatedMains() {
        // The fields say it all.
    }

    /** Makes the metering chip give no further measurement, which hangs the task that waits for one. */
    public void hang() {
        hung = true;
    }

    @Override
    public boolean sample() {
        if (hung) {
            return false;
        }
        int second = sample / SAMPLES_PER_SECOND;
        watts = BASE_WATTS + sample % 5 * 2;
        watts += second >= 10 && second < 40 ? OVEN_WATTS : 0;
        watts += second >= 36 && second < 52 ? KETTLE_WATTS : 0;
        sample = (sample + 1) % SAMPLES_PER_MINUTE;
        return true;
    }

    @Override
    public int joules() {
        return watts / SAMPLES_PER_SECOND;
    }

    @Override
    public int watts() {
        return watts;
    }

    @Override
    public int decivolts() {
        return OPEN_DECIVOLTS - watts / WATTS_PER_DECIVOLT;
    }

    @Override
    public long savedWattHours() {
        return 482716;
    }
}
