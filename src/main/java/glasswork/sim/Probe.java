package glasswork.sim;

/** Watches the wires of a board, as a logic analyser would. */
public interface Probe {
    /** A wire took a level. Times never go back. */
    void changed(int pin, boolean high, long nanos);
}
