package glasswork.sim;

import glasswork.glass.Stroke;

/** Draws a digit in ASCII, for the message of a failed assertion. */
final class DigitArt {
    static final int ROWS = 5;
    private static final int COLUMNS = 7;

    private static final String INK = " - -   " + "|\\|/|  " + " - -   " + "|/|\\|  " + " - - . ";
    private static final int[] STROKES = {
        Stroke.A1, Stroke.A2, Stroke.F, Stroke.H, Stroke.J, Stroke.K, Stroke.B, Stroke.G1, Stroke.G2, Stroke.E,
        Stroke.L, Stroke.M, Stroke.N, Stroke.C, Stroke.D1, Stroke.D2, Stroke.DP
    };

    private DigitArt() {}

    static void append(StringBuilder text, int row, int strokes) {
        int stroke = 0;
        for (int at = 0; at < (row + 1) * COLUMNS; at++) {
            char ink = INK.charAt(at);
            boolean lit = ink != ' ' && (strokes & STROKES[stroke++]) != 0;
            if (at >= row * COLUMNS) {
                text.append(lit ? ink : ' ');
            }
        }
    }
}
