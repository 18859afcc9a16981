package glasswork.sim;

/** Where a {@link Reading} looks: a board, a model, or any other record of which cells are lit. */
public interface LitCells {
    /** Whether the cell at a SEG and a COM is lit. */
    boolean isLit(int seg, int com);
}
