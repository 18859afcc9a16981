package glasswork.sim;

/** Hears what a segment chip makes of each frame. Override the methods that you need. */
public abstract class FrameListener {
    /** A listener that passes over everything. */
    protected FrameListener() {}

    /** CS fell. */
    public void opened(long nanos) {}

    /** A whole command arrived, whether or not the part knows it. */
    public void command(int code) {}

    /** A whole nibble arrived, even one past the end of RAM. */
    public void wrote(int address, int nibble) {}

    /** The chip put out the last bit of a nibble. */
    public void read(int address, int nibble) {}

    /** CS rose. */
    public void closed(long nanos) {}
}
