package glasswork.examples.thermostat;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class SimulatedRoomTest {
    private final SimulatedRoom room = new SimulatedRoom();

    @Test
    public void itWarmsWithTheFanAndCoolsToTheOutside() {
        assertEquals(80, room.batteryPercent());
        room.drive(true, 3);
        assertEquals(2083, room.centidegrees());
        room.drive(false, 0);
        assertEquals(2082, room.centidegrees());
        for (int i = 0; i < 2000; i++) {
            room.centidegrees();
        }
        assertEquals(400, room.centidegrees());
        assertEquals(79, room.batteryPercent());
    }

    @Test
    public void aHungSensorGivesNoReading() {
        room.hang();
        assertEquals(Thermostat.Room.NO_READING, room.centidegrees());
    }
}
