package glasswork.glass;

/**
 * A glass of 86 cells on SEG0 to SEG21 and COM0 to COM3.
 *
 * <p>Written by {@code glasswork glass}. Do not edit it; change its source:
 * thermostat.csv
 */
public final class ThermostatGlass {
    // spotless:off
    /** The map of the cells, and their names. */
    public static final Glass GLASS = new Glass(
              "\1\12\126\26\4\u4000\u5007\u400F\u4016\u501D\u4025\u402C\u4033\u403A\u4041\110\0\200\1\u0300\2\100\3"
            + "\60\10\3\11\4\12\10\20\200\21\u0300\22\100\23\60\30\3\31\4\32\10\u101B\0\40\200\41\u0300\42\100\43"
            + "\60\50\3\51\4\52\10\60\200\61\u0300\62\100\63\60\70\3\71\4\72\10\100\200\101\u0300\102\100\103\60"
            + "\110\3\111\4\112\10\u104B\0\120\200\121\u0300\122\100\123\60\130\3\131\4\132\10\140\200\141\u0300"
            + "\142\100\143\60\150\3\151\4\152\10\160\200\161\u0300\162\100\163\60\170\3\171\4\172\10\200\200\201"
            + "\u0300\202\100\203\60\210\3\211\4\212\10\220\200\221\u0300\222\100\223\60\230\3\231\4\232\10\13\0\53"
            + "\0\73\0\133\0\173\0\233\0\240\0\241\0\242\0\243\0\250\0\251\0\252\0\253\0",
              "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n"
            + "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\nHEAT\nCELSIUS\nSET\nALARM\nCOLON\nPM\nFAN\nFAN1\nFAN2\n"
            + "FAN3\nBATTERY\nBAT1\nBAT2\nBAT3\n");
    // spotless:on

    /** The icon HEAT at SEG1 COM3. */
    public static final int HEAT = 72;

    /** The icon CELSIUS at SEG5 COM3. */
    public static final int CELSIUS = 73;

    /** The icon SET at SEG7 COM3. */
    public static final int SET = 74;

    /** The icon ALARM at SEG11 COM3. */
    public static final int ALARM = 75;

    /** The icon COLON at SEG15 COM3. */
    public static final int COLON = 76;

    /** The icon PM at SEG19 COM3. */
    public static final int PM = 77;

    /** The icon FAN at SEG20 COM0. */
    public static final int FAN = 78;

    /** The icon FAN1 at SEG20 COM1. */
    public static final int FAN1 = 79;

    /** The icon FAN2 at SEG20 COM2. */
    public static final int FAN2 = 80;

    /** The icon FAN3 at SEG20 COM3. */
    public static final int FAN3 = 81;

    /** The icon BATTERY at SEG21 COM0. */
    public static final int BATTERY = 82;

    /** The icon BAT1 at SEG21 COM1. */
    public static final int BAT1 = 83;

    /** The icon BAT2 at SEG21 COM2. */
    public static final int BAT2 = 84;

    /** The icon BAT3 at SEG21 COM3. */
    public static final int BAT3 = 85;

    private ThermostatGlass() {}
}
