package glasswork.examples.thermostat;

import glasswork.glass.ThermostatGlass;
import glasswork.graphic.Bitmap;
import glasswork.graphic.GlassLayout;

/** The thermostat's glass as dots on a panel of 128 by 64. */
public final class ThermostatLayout {
    // spotless:off
    private static final Bitmap COLON = Bitmap.of(
            "##",
            "##",
            "..",
            "..",
            "..",
            "##",
            "##");

    private static final Bitmap PM = Bitmap.of(
            "###..#...#",
            "#..#.##.##",
            "###..#.#.#",
            "#....#...#",
            "#....#...#");

    private static final Bitmap CELSIUS = Bitmap.of(
            ".##...#####.",
            "#..#.#######",
            "#..#.##...##",
            ".##..##.....",
            ".....##.....",
            ".....##.....",
            ".....##.....",
            ".....##...##",
            ".....#######",
            "......#####.");

    private static final Bitmap SET = Bitmap.of(
            ".###.####.#####",
            "#....#......#..",
            ".##..###....#..",
            "...#.#......#..",
            "###..####...#..");

    private static final Bitmap FLAME = Bitmap.of(
            "....#....",
            "....##...",
            "...###...",
            "..####.#.",
            ".#####.##",
            ".########",
            "####.####",
            "###...###",
            "###...###",
            ".##...##.",
            "..##.##..");

    private static final Bitmap FAN = Bitmap.of(
            "...###.....",
            "...####....",
            "....###....",
            ".....#...##",
            ".##.....###",
            "####.#.####",
            "###.....##.",
            "##...#.....",
            "....###....",
            "....####...",
            ".....###...");

    private static final Bitmap BELL = Bitmap.of(
            ".....#.....",
            "...#####...",
            "..#######..",
            "..#######..",
            "..#######..",
            "..#######..",
            ".#########.",
            "###########",
            "...........",
            "....###....");

    private static final Bitmap BATTERY = Bitmap.of(
            "###############..",
            "#.............#..",
            "#.............###",
            "#.............###",
            "#.............###",
            "#.............###",
            "#.............###",
            "#.............#..",
            "###############..");
    // spotless:on

    private ThermostatLayout() {}

    /** Returns the layout, for a {@link glasswork.graphic.DrawnGlass}. */
    public static GlassLayout create() {
        return new GlassLayout(ThermostatGlass.GLASS)
                .digits(7, 8, 1, 1, 6, 11, 8)
                .icon(ThermostatGlass.COLON, 17, 3, COLON)
                .digits(9, 10, 21, 1, 6, 11, 8)
                .icon(ThermostatGlass.PM, 38, 7, PM)
                .icon(ThermostatGlass.ALARM, 94, 1, BELL)
                .icon(ThermostatGlass.BATTERY, 110, 2, BATTERY)
                .icon(ThermostatGlass.BAT1, 112, 4, bar(5))
                .icon(ThermostatGlass.BAT2, 116, 4, bar(5))
                .icon(ThermostatGlass.BAT3, 120, 4, bar(5))
                .digits(1, 2, 1, 19, 20, 44, 23)
                .digits(3, 3, 50, 19, 20, 44, 0)
                .icon(ThermostatGlass.CELSIUS, 73, 19, CELSIUS)
                .icon(ThermostatGlass.SET, 112, 19, SET)
                .digits(4, 5, 91, 27, 10, 18, 12)
                .digits(6, 6, 117, 27, 10, 18, 0)
                .icon(ThermostatGlass.HEAT, 87, 52, FLAME)
                .icon(ThermostatGlass.FAN, 102, 52, FAN)
                .icon(ThermostatGlass.FAN1, 116, 59, bar(4))
                .icon(ThermostatGlass.FAN2, 120, 56, bar(7))
                .icon(ThermostatGlass.FAN3, 124, 53, bar(10));
    }

    private static Bitmap bar(int height) {
        String[] rows = new String[height];
        for (int y = 0; y < height; y++) {
            rows[y] = "###";
        }
        return Bitmap.of(rows);
    }
}
