package glasswork.graphic;

import glasswork.bus.ParallelBus;
import glasswork.bus.Selects;

/** A bus with the faults of a real board. */
final class FaultyBus implements ParallelBus {
    /** How many more cycles get through before one call throws; negative for no fault. */
    int cyclesLeft = -1;

    boolean ignoresReset;

    /** The chip whose status reads as all zeros. */
    int silentChip = -1;

    private final ParallelBus bus;

    FaultyBus(ParallelBus bus) {
        this.bus = bus;
    }

    @Override
    public Selects selects() {
        return bus.selects();
    }

    @Override
    public boolean canRead() {
        return bus.canRead();
    }

    @Override
    public void reset() {
        if (!ignoresReset) {
            bus.reset();
        }
    }

    @Override
    public void write(short[] cycles, int count) {
        boolean fails = cyclesLeft >= 0 && cyclesLeft < count;
        bus.write(cycles, fails ? cyclesLeft : count);
        cyclesLeft = Math.max(-1, cyclesLeft - count);
        if (fails) {
            throw new IllegalStateException("bus");
        }
    }

    @Override
    public int status(int chip) {
        return chip == silentChip ? 0 : bus.status(chip);
    }

    @Override
    public void read(int chip, byte[] into, int offset, int count) {
        bus.read(chip, into, offset, count);
    }
}
