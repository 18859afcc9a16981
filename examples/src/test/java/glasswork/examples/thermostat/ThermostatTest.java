package glasswork.examples.thermostat;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import glasswork.glass.ThermostatGlass;
import glasswork.segment.Chip;
import glasswork.segment.SegmentDisplay;
import glasswork.service.ChipBeeper;
import glasswork.service.ChipWatchdog;
import glasswork.sim.SegmentBoard;
import glasswork.sim.SegmentModel;
import org.junit.Before;
import org.junit.Test;

public class ThermostatTest {
    private final SegmentBoard board = new SegmentBoard("GA1621", ThermostatGlass.GLASS);
    private final SegmentModel chip = board.model(0);
    private final SegmentDisplay lcd = new SegmentDisplay(Chip.GA1621, board.fastBus(), ThermostatGlass.GLASS);
    private final FixedRoom room = new FixedRoom();
    private final Thermostat thermostat = new Thermostat(lcd, new ChipBeeper(lcd), new ChipWatchdog(lcd, 2000), room);

    @Before
    public void start() {
        thermostat.start();
    }

    @Test
    public void itStartsShowingAndArmedWithOneBeep() {
        board.assertText(1, 10, "---21.5 642");
        assertTrue(chip.isWatchdogArmed());
        run(200);
        board.assertText(1, 3, "21.5");
        for (String icon : new String[] {"CELSIUS", "SET", "PM", "COLON", "BATTERY", "BAT2", "FAN2"}) {
            board.assertLit(icon);
        }
        for (String icon : new String[] {"HEAT", "FAN", "FAN3", "BAT3", "ALARM"}) {
            board.assertDark(icon);
        }
        run(500);
        board.assertDark("COLON");
        run(10000);
        assertEquals(1, chip.tones());
        assertEquals(0, chip.irqFalls());
    }

    @Test
    public void theHeaterHasAFifthOfADegreeOfHysteresisEachWay() {
        assertHeating(2130, false);
        assertHeating(2129, true);
        assertHeating(2169, true);
        assertHeating(2170, false);
        assertHeating(2131, false);
    }

    @Test
    public void buttonsClickAndMoveTheSetPointWithinItsLimits() {
        run(200);
        thermostat.pressUp();
        run(1);
        board.assertText(4, 6, "22.0");
        assertEquals(2000, chip.toneHertz());
        for (int i = 0; i < 60; i++) {
            thermostat.pressDown();
        }
        run(1);
        board.assertText(4, 6, " 5.0");
        for (int i = 0; i < 60; i++) {
            thermostat.pressUp();
        }
        run(1);
        board.assertText(4, 6, "30.0");
    }

    @Test
    public void theFanButtonGoesRoundThreeSpeeds() {
        room.centidegrees = 1800;
        for (int speed : new int[] {3, 1, 2}) {
            thermostat.pressFan();
            run(600);
            assertEquals(speed, room.fanSpeed);
            board.assertLit("FAN" + speed);
        }
    }

    @Test
    public void theClockRunsAndCanBeSetThroughMidnight() {
        run(61000);
        board.assertText(7, 10, " 643");
        thermostat.pressMinute();
        for (int i = 0; i < 6; i++) {
            thermostat.pressHour();
        }
        run(59500);
        board.assertText(7, 10, "1244");
        board.assertDark("PM");
        for (int i = 0; i < 12; i++) {
            thermostat.pressHour();
        }
        run(1000);
        board.assertText(7, 10, "1245");
        board.assertLit("PM");
    }

    @Test
    public void frostSoundsTheAlarmUntilItHasPassed() {
        room.centidegrees = 299;
        run(1000);
        board.assertLit("ALARM");
        assertEquals(3, chip.tones());
        room.centidegrees = 300;
        run(5000);
        board.assertDark("ALARM");
        assertEquals(3, chip.tones());
    }

    @Test
    public void aLowBatteryBlinks() {
        room.batteryPercent = 10;
        run(700);
        board.assertLit("BATTERY");
        board.assertDark("BAT1");
        room.batteryPercent = 9;
        run(1000);
        board.assertDark("BATTERY");
        run(500);
        board.assertLit("BATTERY");
    }

    @Test
    public void aHungSensorTurnsTheHeaterOffForGoodBeforeTheBite() {
        assertHeating(1800, true);
        room.centidegrees = Thermostat.Room.NO_READING;
        while (room.heater && board.nowMillis() < 3500) {
            run(1);
        }
        assertFalse(room.heater);
        assertFalse(chip.isIrqLow());
        board.assertText(1, 3, "---");
        board.assertLit("ALARM");
        assertHeating(1800, false);
        run(60000);
        assertTrue(chip.isIrqLow());
        board.assertText(7, 10, " 643");
    }

    @Test
    public void itComesBackFromASurge() {
        run(100);
        chip.reset();
        run(1000);
        board.assertText(1, 10, "21.521.5 642");
        assertTrue(chip.isWatchdogArmed());
    }

    private void assertHeating(int centidegrees, boolean heating) {
        room.centidegrees = centidegrees;
        run(600);
        assertTrue(room.heater == heating);
        assertEquals(heating ? 2 : 0, room.fanSpeed);
        assertTrue(board.isLit("HEAT") == heating);
        assertTrue(board.isLit("FAN") == heating);
    }

    private void run(int millis) {
        long end = board.nowMillis() + millis;
        while (board.nowMillis() < end) {
            int sleep = thermostat.tick(board.nowMillis());
            board.advanceMillis(Math.max(0, Math.min(sleep, end - board.nowMillis())));
        }
    }

    private static final class FixedRoom implements Thermostat.Room {
        int centidegrees = 2147;
        int batteryPercent = 70;
        int fanSpeed;
        boolean heater;

        @Override
        public int centidegrees() {
            return centidegrees;
        }

        @Override
        public int batteryPercent() {
            return batteryPercent;
        }

        @Override
        public void drive(boolean on, int speed) {
            heater = on;
            fanSpeed = speed;
        }
    }
}
