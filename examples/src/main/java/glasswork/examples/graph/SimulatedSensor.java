package glasswork.examples.graph;

/** The water of a boiler whose burner cycles, with a little noise. Every run is the same. */
public final class SimulatedSensor implements Graph.Sensor {
    // Temperatures are in thousandths of a degree Celsius.
    private static final int FLAME = 90000;
    private static final int ROOM = 20000;
    private static final int BURNER_ON_BELOW = 48000;
    private static final int BURNER_OFF_ABOVE = 62000;

    private int water = 41000;
    private int heading = ROOM;
    private int noise = 1;
    private boolean burning = true;
    private volatile boolean hung;

    /** Water at 41 degrees, with the burner just lit. */
    public SimulatedSensor() {
        // The fields say it all.
    }

    /** Makes the sensor give no further reading, which hangs the task that waits for one. */
    public void hang() {
        hung = true;
    }

    @Override
    public int decidegrees() {
        if (hung) {
            return NO_READING;
        }
        burning = water < (burning ? BURNER_OFF_ABOVE : BURNER_ON_BELOW);
        heading += ((burning ? FLAME : ROOM) - heading) / 3;
        water += (heading - water) / (heading > water ? 24 : 48);
        noise = noise * 75 % 65537;
        return water / 100 + noise % 3 - 1;
    }
}
