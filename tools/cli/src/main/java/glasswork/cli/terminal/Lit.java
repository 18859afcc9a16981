package glasswork.cli.terminal;

/** Tells which places of a display are lit. */
@FunctionalInterface
public interface Lit {
    /** Whether the cell at this SEG and COM, or the dot at this x and y, is lit. */
    boolean at(int segOrX, int comOrY);
}
