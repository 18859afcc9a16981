package glasswork.glass;

/** The strokes of a digit, as bits to combine. A digit of 7 or 14 segments lights both halves of a pair as one. */
public final class Stroke {
    /** Top, left half. */
    public static final int A1 = 1;
    /** Top, right half. */
    public static final int A2 = 1 << 1;
    /** Upper right. */
    public static final int B = 1 << 2;
    /** Lower right. */
    public static final int C = 1 << 3;
    /** Bottom, left half. */
    public static final int D1 = 1 << 4;
    /** Bottom, right half. */
    public static final int D2 = 1 << 5;
    /** Lower left. */
    public static final int E = 1 << 6;
    /** Upper left. */
    public static final int F = 1 << 7;
    /** Middle, left half. */
    public static final int G1 = 1 << 8;
    /** Middle, right half. */
    public static final int G2 = 1 << 9;
    /** Upper left diagonal. */
    public static final int H = 1 << 10;
    /** Upper upright. */
    public static final int J = 1 << 11;
    /** Upper right diagonal. */
    public static final int K = 1 << 12;
    /** Lower left diagonal. */
    public static final int L = 1 << 13;
    /** Lower upright. */
    public static final int M = 1 << 14;
    /** Lower right diagonal. */
    public static final int N = 1 << 15;
    /** The point after the digit. */
    public static final int DP = 1 << 16;
    /** The whole top. */
    public static final int A = A1 | A2;
    /** The whole bottom. */
    public static final int D = D1 | D2;
    /** The whole middle, which is also the minus. */
    public static final int G = G1 | G2;

    private Stroke() {}

    /** The strokes of a figure from 0 to 9, which are the same on every kind of digit. */
    public static int ofFigure(int figure) {
        return GlyphTables.FIGURES.charAt(figure);
    }
}
