package glasswork.sim;

/** Hears what a segment chip makes of each frame. */
public interface FrameListener {
    /** CS fell. */
    void opened(long nanos);

    /** A whole command arrived, whether or not the part knows it. */
    void command(int code);

    /** A whole nibble arrived, even one past the end of RAM. */
    void wrote(int address, int nibble);

    /** The chip put out the last bit of a nibble. */
    void read(int address, int nibble);

    /** CS rose. */
    void closed(long nanos);
}
