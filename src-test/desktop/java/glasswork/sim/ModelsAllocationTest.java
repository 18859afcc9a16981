package glasswork.sim;

import static org.junit.Assert.assertTrue;

import glasswork.bus.SerialBus;
import glasswork.bus.Supply;
import glasswork.glass.Glass;
import glasswork.testing.Allocations;
import glasswork.testing.Seeded;
import org.junit.Test;

/** Random traffic breaks nearly every rule, and neither that nor an injected fault may allocate or throw. */
public class ModelsAllocationTest {
    private final Seeded random = new Seeded(1621);
    private final Probe probe = (pin, high, nanos) -> {};

    @Test
    public void aSegmentBoardAllocatesNothing() {
        SegmentBoard board = new SegmentBoard("GA1621", Glass.grid(64, 4), 2, Supply.VOLTS_3);
        board.setProbe(probe);
        byte[] frame = new byte[8];
        Allocations.assertNone(500, 1500, step -> {
            for (int at = 0; at < frame.length; at++) {
                frame[at] = (byte) random.nextInt();
            }
            frame[0] |= (byte) 0x80;
            SerialBus bus = step % 8 == 0 ? board.bus() : board.fastBus();
            bus.write(step & 1, frame, 57);
            bus.read(step & 1, frame, 17);
            bus.modify(step & 1, frame, 17);
            rattle(board, SerialBus.CS + 2);
            SegmentModel chip = board.model(step & 1);
            chip.flipBit(step % 32, step % 4);
            chip.loseClock(step % 50);
            chip.setOscillatorError(step % 50);
            board.isLit(step % 64, step % 4);
        });
        assertTrue(board.breaches().toString(), board.breaches().kinds() >= 14);
    }

    @Test
    public void aDotBoardAllocatesNothing() {
        DotBoard board = new DotBoard("1xx,x1x,xx1", true);
        board.setProbe(probe);
        Allocations.assertNone(500, 1000, step -> {
            rattle(board, 15);
            board.model().flipBit(step % 3, step % 8, step % 64, step % 7);
            board.model().strayInstruction(step % 3, step % 256);
            board.pixel(step % 192, step % 64);
        });
        assertTrue(board.breaches().toString(), board.breaches().kinds() >= 12);
    }

    private void rattle(Board board, int pins) {
        for (int edge = 0; edge < 20; edge++) {
            board.set(random.nextInt(pins), random.nextBoolean());
            board.waitNanos(random.nextInt(100));
            if (edge % 4 == 0) {
                board.read(random.nextInt(2));
            }
        }
        board.advanceMillis(1);
        if (random.nextInt(50) == 0) {
            board.resetChips();
        }
    }
}
