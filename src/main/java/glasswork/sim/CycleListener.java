package glasswork.sim;

/** Hears each strobe of the parallel bus. */
public interface CycleListener {
    /**
     * E fell.
     *
     * @param chips a bit for each selected chip, the leftmost in bit 0
     * @param value the byte on the bus
     */
    void cycle(long nanos, int chips, boolean isData, boolean isRead, int value);
}
