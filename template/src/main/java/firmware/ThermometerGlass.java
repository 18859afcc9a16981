package firmware;

import glasswork.glass.Glass;

/**
 * A glass of 24 cells on SEG0 to SEG5 and COM0 to COM3.
 *
 * <p>Written by {@code glasswork glass}. Do not edit it; change its source:
 * thermometer.csv
 */
public final class ThermometerGlass {
    // spotless:off
    /** The map of the cells, and their names. */
    public static final Glass GLASS = new Glass(
              "\1\3\30\6\4\u4000\u5007\u400F\26\0\200\1\u0300\2\100\3\60\10\3\11\4\12\10\20\200\21\u0300\22\100\23"
            + "\60\30\3\31\4\32\10\u101B\0\40\200\41\u0300\42\100\43\60\50\3\51\4\52\10\13\0\53\0",
              "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\nHOT\nCELSIUS\n");
    // spotless:on

    /** The icon HOT at SEG1 COM3. */
    public static final int HOT = 22;

    /** The icon CELSIUS at SEG5 COM3. */
    public static final int CELSIUS = 23;

    private ThermometerGlass() {}
}
