package glasswork.examples.thermostat;

import glasswork.glass.Activity;
import glasswork.glass.Display;
import glasswork.service.Beeper;
import glasswork.service.Buzzer;
import glasswork.service.Healer;
import glasswork.service.Supervisor;
import glasswork.service.Watchdog;

/**
 * The firmware of a room thermostat. Three supervised tasks read the sensors, switch the heater and draw. Call
 * {@link #start} once, then {@link #tick} in a loop that sleeps for as long as it says, or until a button is pressed.
 */
public final class Thermostat extends Activity implements Supervisor.Listener {
    private static final int SENSE_TASK = 0;
    private static final int CONTROL_TASK = 1;
    private static final int DRAW_TASK = 2;
    private static final int STEP_MILLIS = 500;
    private static final int DEADLINE_MILLIS = 4 * STEP_MILLIS;

    // Temperatures are in hundredths of a degree Celsius.
    private static final int LOWEST_SET_POINT = 500;
    private static final int HIGHEST_SET_POINT = 3000;
    private static final int SET_POINT_STEP = 50;
    private static final int HYSTERESIS = 20;
    private static final int FROST = 300;

    private static final int FAN_SPEEDS = 3;
    private static final int MINUTE_MILLIS = 60000;
    private static final int HOUR_MILLIS = 60 * MINUTE_MILLIS;
    private static final int DAY_MILLIS = 24 * HOUR_MILLIS;
    private static final String ALARM = "L100 R80 L100 R80 L100 R1500";

    private final Room room;
    private final Screen screen;
    private final Buzzer buzzer;
    private final Supervisor supervisor;
    private final Healer healer;

    private int temperature = Room.NO_READING;
    private int setPoint = 2150;
    private int fanSpeed = 2;
    private int millisOfDay = 18 * HOUR_MILLIS + 42 * MINUTE_MILLIS;
    private int untilStepMillis;
    private boolean heating;
    private boolean alarmed;

    /** The sensors and relays that a board supplies. No method may block. */
    public interface Room {
        /** What {@link #centidegrees} returns while it has nothing new. */
        int NO_READING = Integer.MIN_VALUE;

        /** The temperature in hundredths of a degree Celsius, or {@link #NO_READING}. */
        int centidegrees();

        /** The battery's charge, 0 to 100. */
        int batteryPercent();

        /** Switches the heater, and the fan to a speed from 0 (off) to 3. */
        void drive(boolean heater, int fanSpeed);
    }

    /** Firmware for a display of the {@code ThermostatGlass}. Nothing is sent yet. */
    public Thermostat(Display display, Beeper beeper, Watchdog watchdog, Room room) {
        super(display);
        this.room = room;
        screen = new Screen(display);
        buzzer = new Buzzer(display, beeper);
        supervisor = new Supervisor(display, watchdog, DEADLINE_MILLIS, DEADLINE_MILLIS, DEADLINE_MILLIS);
        healer = new Healer(display);
    }

    /** Turns the display on, arms the watchdog and beeps. */
    public void start() {
        synchronized (display()) {
            restart();
            draw();
            display().start();
            supervisor.setListener(this);
            supervisor.start();
            healer.start();
            buzzer.beep();
        }
    }

    /** Runs whatever is due, and returns how many milliseconds the caller may sleep. */
    public int tick(long nowMillis) {
        return display().tick(nowMillis);
    }

    /** Raises the set point by half a degree, up to 30. */
    public void pressUp() {
        synchronized (display()) {
            setPoint = Math.min(HIGHEST_SET_POINT, setPoint + SET_POINT_STEP);
            pressed();
        }
    }

    /** Lowers the set point by half a degree, down to 5. */
    public void pressDown() {
        synchronized (display()) {
            setPoint = Math.max(LOWEST_SET_POINT, setPoint - SET_POINT_STEP);
            pressed();
        }
    }

    /** Chooses the next of the fan's three speeds. The fan runs while the heater does. */
    public void pressFan() {
        synchronized (display()) {
            fanSpeed = fanSpeed % FAN_SPEEDS + 1;
            pressed();
        }
    }

    /** Sets the clock on by an hour. */
    public void pressHour() {
        synchronized (display()) {
            passTime(HOUR_MILLIS);
            pressed();
        }
    }

    /** Sets the clock on to the start of the next minute. */
    public void pressMinute() {
        synchronized (display()) {
            passTime(MINUTE_MILLIS - millisOfDay % MINUTE_MILLIS);
            pressed();
        }
    }

    /** Makes the room safe before the watchdog bites. A product would also save the task's number here. */
    @Override
    public void late(int task) {
        temperature = Room.NO_READING;
        control();
        draw();
    }

    @Override
    protected int advance(int elapsedMillis) {
        passTime(elapsedMillis);
        untilStepMillis -= elapsedMillis;
        if (untilStepMillis <= 0) {
            untilStepMillis = STEP_MILLIS;
            sense();
            control();
            draw();
        }
        return untilStepMillis;
    }

    private void sense() {
        int reading = room.centidegrees();
        if (reading != Room.NO_READING && supervisor.lateTask() == Supervisor.NONE) {
            temperature = reading;
            supervisor.checkIn(SENSE_TASK);
        }
    }

    private void control() {
        boolean known = temperature != Room.NO_READING;
        heating = known && temperature < (heating ? setPoint + HYSTERESIS : setPoint - HYSTERESIS);
        room.drive(heating, heating ? fanSpeed : 0);
        boolean alarm = known ? temperature < FROST : supervisor.lateTask() != Supervisor.NONE;
        if (alarm) {
            buzzer.repeat(ALARM, Buzzer.ALARM);
        } else if (alarmed) {
            buzzer.stop();
        }
        alarmed = alarm;
        supervisor.checkIn(CONTROL_TASK);
    }

    private void draw() {
        screen.showTemperatures(temperature, setPoint);
        screen.showTime(millisOfDay / HOUR_MILLIS, millisOfDay / MINUTE_MILLIS % 60);
        screen.showHeating(heating, fanSpeed);
        screen.showBattery(room.batteryPercent());
        screen.showAlarm(alarmed);
        supervisor.checkIn(DRAW_TASK);
    }

    private void pressed() {
        buzzer.click();
        draw();
    }

    private void passTime(int millis) {
        millisOfDay = (millisOfDay + millis % DAY_MILLIS) % DAY_MILLIS;
    }
}
