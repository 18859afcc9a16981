package glasswork.glass;

/**
 * A glass of 48 cells on SEG0 to SEG11 and COM0 to COM3.
 *
 * <p>Written by {@code glasswork glass}. Do not edit it; change its source:
 * pdc-6x1.csv
 */
public final class Pdc6x1Glass {
    // spotless:off
    /** The map of the cells, and their names. */
    public static final Glass GLASS = new Glass(
              "\1\6\60\14\4\u4000\u4007\u500E\u5016\u501E\u4026\55\121\10\122\4\123\3\130\60\131\100\132\u0300\133"
            + "\200\101\10\102\4\103\3\110\60\111\100\112\u0300\113\200\u1020\0\61\10\62\4\63\3\70\60\71\100\72"
            + "\u0300\73\200\u1010\0\41\10\42\4\43\3\50\60\51\100\52\u0300\53\200\u1000\0\21\10\22\4\23\3\30\60\31"
            + "\100\32\u0300\33\200\1\10\2\4\3\3\10\60\11\100\12\u0300\13\200\60\0\100\0\120\0",
              "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\nBAT1\n"
            + "BAT2\nBAT3\n");
    // spotless:on

    /** The icon BAT1 at SEG6 COM0. */
    public static final int BAT1 = 45;

    /** The icon BAT2 at SEG8 COM0. */
    public static final int BAT2 = 46;

    /** The icon BAT3 at SEG10 COM0. */
    public static final int BAT3 = 47;

    private Pdc6x1Glass() {}
}
