package glasswork.examples.thermostat;

import glasswork.glass.Display;
import glasswork.glass.ThermostatGlass;
import glasswork.widget.Bar;
import glasswork.widget.Clock;
import glasswork.widget.Digits;
import glasswork.widget.Icon;

/** Where the thermostat's values stand on its glass. Drawing the same again costs nothing on the bus. */
final class Screen {
    private static final int BLINK_MILLIS = 500;
    private static final int LOW_BATTERY_PERCENT = 10;

    private final Display display;
    private final Digits room;
    private final Digits setPoint;
    private final Clock clock;
    private final Icon colon;
    private final Icon batteryCase;
    private final Bar battery;
    private final Bar fan;

    Screen(Display display) {
        this.display = display;
        room = new Digits(display, 1, 3, 1);
        setPoint = new Digits(display, 4, 6, 1);
        clock = new Clock(display, 7, ThermostatGlass.COLON);
        clock.setTwelveHour(true);
        colon = new Icon(display, ThermostatGlass.COLON);
        batteryCase = new Icon(display, ThermostatGlass.BATTERY);
        battery = new Bar(display, ThermostatGlass.BAT1, ThermostatGlass.BAT2, ThermostatGlass.BAT3);
        fan = new Bar(display, ThermostatGlass.FAN1, ThermostatGlass.FAN2, ThermostatGlass.FAN3);
        display.set(ThermostatGlass.CELSIUS, true);
        display.set(ThermostatGlass.SET, true);
    }

    /** A missing reading is far too wide for its field, and so appears as dashes. */
    void showTemperatures(int roomCentidegrees, int setCentidegrees) {
        room.show(roomCentidegrees, 2);
        setPoint.show(setCentidegrees, 2);
    }

    void showTime(int hour, int minute) {
        clock.show(hour, minute);
        colon.blink(BLINK_MILLIS);
        display.set(ThermostatGlass.PM, hour >= 12);
    }

    void showHeating(boolean heating, int fanSpeed) {
        display.set(ThermostatGlass.HEAT, heating);
        display.set(ThermostatGlass.FAN, heating);
        fan.show(fanSpeed);
    }

    void showBattery(int percent) {
        battery.show(percent, 100);
        if (percent < LOW_BATTERY_PERCENT) {
            batteryCase.blink(BLINK_MILLIS);
        } else {
            batteryCase.set(true);
        }
    }

    void showAlarm(boolean alarmed) {
        display.set(ThermostatGlass.ALARM, alarmed);
    }
}
