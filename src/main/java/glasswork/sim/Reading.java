package glasswork.sim;

import glasswork.glass.Glass;
import glasswork.glass.Glyphs;
import glasswork.glass.Stroke;

/** Reads a glass as a person would: what its digits say, and which icons are lit. It always looks afresh. */
public final class Reading {
    /** Each figure and its strokes on seven segments, with the usual variants of 6, 7 and 9. */
    private static final String FIGURES =
            "0ABCDEF 1BC 2ABDEG 3ABCDG 4BCFG 5ACDFG 6ACDEFG 7ABC 7ABCF 8ABCDEFG 9ABCDFG 9ABCFG 6CDEFG -G ";

    private static final int[] OUTER = {Stroke.A, Stroke.B, Stroke.C, Stroke.D, Stroke.E, Stroke.F, Stroke.G};

    /** Of characters that look alike, the earlier is read. */
    private static final String STARBURST_ORDER =
            "0123456789-ABCDEFGHIJKLMNOPQRSTUVWXYZ\u00B0_=+*/\\%<>()[]{}'\"`^|$#&@!?,;:~";

    private static final String SEVEN_ORDER = "AbCcdEFGHhiJLnoPqrtUuy\u00B0_=" + STARBURST_ORDER;

    private final Glass glass;
    private final LitCells cells;

    /** A glass and the state of its cells. */
    public Reading(Glass glass, LitCells cells) {
        this.glass = glass;
        this.cells = cells;
    }

    /** Whether the cells of a name are all lit. */
    public boolean isLit(String name) {
        return all(name, true);
    }

    /** A run of digits, with a space for a blank, {@code .} for a point and {@code ?} for a shape that is unknown. */
    public String text(int firstDigit, int lastDigit) {
        if (firstDigit > lastDigit) {
            throw new IllegalArgumentException("digits " + firstDigit + " to " + lastDigit + " run backwards");
        }
        StringBuilder text = new StringBuilder();
        for (int digit = firstDigit; digit <= lastDigit; digit++) {
            int strokes = strokes(digit);
            text.append(character(digit, strokes & ~Stroke.DP)).append((strokes & Stroke.DP) != 0 ? "." : "");
        }
        return text.toString();
    }

    /**
     * Fails, with a picture of the glass, unless a run of digits reads as expected. Blanks count. Characters that look
     * alike, such as {@code 5} and {@code S} on seven segments, pass for each other.
     */
    public void assertText(int firstDigit, int lastDigit, String expected) {
        if (!says(firstDigit, lastDigit, expected)) {
            throw failure("digits " + firstDigit + " to " + lastDigit + " read \"" + text(firstDigit, lastDigit)
                    + "\", not \"" + expected + "\"");
        }
    }

    /** Fails, with a picture of the glass, unless the cells of a name are all lit. */
    public void assertLit(String name) {
        if (!all(name, true)) {
            throw failure(name + " is dark");
        }
    }

    /** Fails, with a picture of the glass, unless the cells of a name are all dark. */
    public void assertDark(String name) {
        if (!all(name, false)) {
            throw failure(name + " is lit");
        }
    }

    /** The digits drawn in ASCII, then the names of the lit icons. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < DigitArt.ROWS && glass.digits() > 0; row++) {
            for (int digit = 1; digit <= glass.digits(); digit++) {
                DigitArt.append(text, row, glass.digitStrokes(digit) == 0 ? 0 : strokes(digit));
            }
            text.append('\n');
        }
        text.append("lit icons:");
        for (int cell = 0; cell < glass.cells(); cell++) {
            if (glass.strokes(cell) == 0 && isCellLit(cell)) {
                text.append(' ').append(glass.name(cell));
            }
        }
        return text.append('\n').toString();
    }

    private boolean says(int firstDigit, int lastDigit, String expected) {
        int at = 0;
        for (int digit = firstDigit; digit <= lastDigit; digit++) {
            int strokes = strokes(digit);
            int shape = strokes & ~Stroke.DP;
            if (at == expected.length()) {
                return false;
            }
            char wanted = expected.charAt(at++);
            if (wanted != character(digit, shape) && (shape == 0 || shape != onGlass(digit, wanted))) {
                return false;
            }
            boolean point = at < expected.length() && expected.charAt(at) == '.';
            if (point != (shape != strokes)) {
                return false;
            }
            at += point ? 1 : 0;
        }
        return at == expected.length() && at > 0;
    }

    private int strokes(int digit) {
        if (glass.digitStrokes(digit) == 0) {
            throw new IllegalArgumentException("the glass has no digit " + digit);
        }
        int strokes = 0;
        for (int cell = 0; cell < glass.cells(); cell++) {
            if (isCellLit(cell) && glass.digit(cell) == digit) {
                strokes |= glass.strokes(cell);
            }
        }
        return strokes;
    }

    private char character(int digit, int shape) {
        if (shape == 0) {
            return ' ';
        }
        boolean starburst = glass.isStarburst(digit);
        String order = starburst ? STARBURST_ORDER : SEVEN_ORDER;
        char found = starburst ? '?' : figure(shape);
        for (int at = 0; found == '?' && at < order.length(); at++) {
            char candidate = order.charAt(at);
            if (onGlass(digit, candidate) == shape) {
                found = candidate;
            }
        }
        return found == '?' ? figure(shape) : found;
    }

    private static char figure(int shape) {
        for (int at = 0; at < FIGURES.length(); at++) {
            char figure = FIGURES.charAt(at);
            int strokes = 0;
            while (FIGURES.charAt(++at) != ' ') {
                strokes |= OUTER[FIGURES.charAt(at) - 'A'];
            }
            if (strokes == shape) {
                return figure;
            }
        }
        return '?';
    }

    /** A character's strokes, widened by the ties of a starburst digit; 0 if the digit lacks some of them. */
    private int onGlass(int digit, char character) {
        boolean starburst = glass.isStarburst(digit);
        int glyph = Glyphs.STANDARD.strokes(character, starburst);
        if (!starburst) {
            // Seven-segment figures are read by the table above alone, so that a wrong glyph cannot pass.
            return Character.isDigit(character) ? 0 : glyph;
        }
        int lit = 0;
        for (int cell = 0; cell < glass.cells(); cell++) {
            if ((glass.strokes(cell) & glyph) != 0 && glass.digit(cell) == digit) {
                lit |= glass.strokes(cell);
            }
        }
        return (lit & glyph) == glyph ? lit : 0;
    }

    private boolean all(String name, boolean lit) {
        for (int cell = glass.cell(name); cell < glass.cells(); cell++) {
            if (isCellLit(cell) != lit && glass.name(cell).equals(name)) {
                return false;
            }
        }
        return true;
    }

    private boolean isCellLit(int cell) {
        return cells.isLit(glass.seg(cell), glass.com(cell));
    }

    private AssertionError failure(String what) {
        return new AssertionError(what + "\n" + this);
    }
}
