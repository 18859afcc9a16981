package firmware;

import glasswork.glass.Display;
import glasswork.widget.Digits;
import glasswork.widget.Icon;

/** Shows a temperature, and blinks HOT from 60 degrees Celsius. It knows no chip, so a test can give it any. */
public final class Thermometer {
    private static final int HOT_CENTIDEGREES = 6000;
    private static final int BLINK_MILLIS = 500;

    private final Display lcd;
    private final Digits reading;
    private final Icon celsius;
    private final Icon hot;

    /** Builds every widget now, so that nothing is allocated later. */
    public Thermometer(Display lcd) {
        this.lcd = lcd;
        reading = new Digits(lcd, 1, 3, 1);
        celsius = new Icon(lcd, ThermometerGlass.CELSIUS);
        hot = new Icon(lcd, ThermometerGlass.HOT);
    }

    /** Starts the chip, with dashes until the first reading. */
    public void start() {
        lcd.start();
        reading.show("---");
        celsius.set(true);
    }

    /** Takes a reading in hundredths of a degree. It appears at the next tick. */
    public void setTemperature(int centidegrees) {
        reading.show(centidegrees, 2);
        if (centidegrees >= HOT_CENTIDEGREES) {
            hot.blink(BLINK_MILLIS);
        } else {
            hot.set(false);
        }
    }

    /** Sends what has changed, and returns how many milliseconds the caller may sleep. */
    public int tick(long nowMillis) {
        return lcd.tick(nowMillis);
    }
}
