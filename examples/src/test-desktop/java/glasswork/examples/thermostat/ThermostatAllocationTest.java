package glasswork.examples.thermostat;

import static org.junit.Assert.assertTrue;

import glasswork.glass.ThermostatGlass;
import glasswork.segment.Chip;
import glasswork.segment.SegmentDisplay;
import glasswork.service.ChipBeeper;
import glasswork.service.ChipWatchdog;
import glasswork.sim.SegmentBoard;
import glasswork.testing.Allocations;
import java.util.function.IntConsumer;
import org.junit.Test;

public class ThermostatAllocationTest {
    private static final int TICKS = 1000;

    @Test
    public void buttonsHeatingAndAHangAllocateNothing() {
        Allocations.bytes(0, TICKS, life(board()));
        SegmentBoard board = board();
        Allocations.assertNone(0, TICKS, life(board));
        assertTrue(board.model(0).isIrqLow());
    }

    private static SegmentBoard board() {
        return new SegmentBoard("HK1621", ThermostatGlass.GLASS);
    }

    private static IntConsumer life(SegmentBoard board) {
        SegmentDisplay lcd = new SegmentDisplay(Chip.HK1621, board.fastBus(), ThermostatGlass.GLASS);
        SimulatedRoom room = new SimulatedRoom();
        Thermostat thermostat = new Thermostat(lcd, new ChipBeeper(lcd), new ChipWatchdog(lcd, 2000), room);
        return tick -> {
            switch (tick) {
                case 0 -> thermostat.start();
                case 100 -> thermostat.pressUp();
                case 200 -> thermostat.pressFan();
                case 300 -> thermostat.pressHour();
                case 800 -> room.hang();
                default -> board.advanceMillis(thermostat.tick(board.nowMillis()));
            }
        };
    }
}
