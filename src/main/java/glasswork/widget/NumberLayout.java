package glasswork.widget;

import glasswork.glass.Display;
import glasswork.glass.Glyphs;
import glasswork.glass.Stroke;

/**
 * Lays a number out on a field, from the right. It works on the negated magnitude, which exists even for the most
 * negative value, and needs no buffer: an attempt that does not fit is drawn over by the next.
 */
final class NumberLayout {
    /** Past this, a scale makes every value zero, or too wide for any field. */
    private static final int FARTHEST_SCALE = 200;

    private NumberLayout() {}

    /** Draws {@code value / 10^scale} with as many decimals as fit, up to {@code decimals}, or the overflow mark. */
    static void draw(Field field, long value, int scale, int decimals, boolean zeroPad) {
        long negated = value < 0 ? value : -value;
        int nearScale = Math.max(-FARTHEST_SCALE, Math.min(scale, FARTHEST_SCALE));
        for (int places = Math.min(decimals, field.last - field.first); places >= 0; places--) {
            if (places == 0 || field.owner().glass().hasPoint(field.last - places)) {
                long rounded = rounded(negated, nearScale - places);
                int digit = figures(field, rounded, rounded == 0 ? 0 : places - nearScale, places);
                if (digit >= 0 && lead(field, digit, value < 0 && rounded != 0, zeroPad)) {
                    return;
                }
            }
        }
        field.overflow();
    }

    /** Draws the bits as an unsigned hexadecimal number, or the overflow mark. */
    static void drawHex(Field field, long bits, Glyphs glyphs, boolean zeroPad) {
        int digit = field.last;
        long rest = bits;
        do {
            int figure = (int) rest & 0xF;
            char character = (char) (figure < 10 ? '0' + figure : 'A' - 10 + figure);
            boolean starburst = figure >= 10 && field.owner().glass().isStarburst(digit);
            boolean drawn = starburst && field.put(digit, glyphs.strokes(character, true))
                    || field.put(digit, glyphs.strokes(character, false));
            if (!drawn) {
                field.overflow();
                return;
            }
            digit--;
            rest >>>= 4;
        } while (rest != 0);
        lead(field, digit, false, zeroPad);
    }

    /** Drops figures, rounding half away from zero. Only the last figure dropped decides. */
    private static long rounded(long negated, int dropped) {
        long kept = negated;
        int figure = 0;
        for (int i = 0; i < dropped && (kept != 0 || figure != 0); i++) {
            long tenth = tenth(kept);
            figure = (int) tenth * 10 - (int) kept;
            kept = tenth;
        }
        return figure >= 5 ? kept - 1 : kept;
    }

    /** Draws the figures, then this many zeros after them. Returns the digit to their left, or -1 if they do not fit. */
    private static int figures(Field field, long negated, int zeros, int places) {
        Display display = field.owner();
        int units = field.last - places;
        int firstZero = field.last - zeros + 1;
        int digit = field.last;
        long rest = negated;
        for (; rest != 0 || digit >= units; digit--) {
            int figure = 0;
            if (digit < firstZero) {
                long tenth = tenth(rest);
                figure = (int) tenth * 10 - (int) rest;
                rest = tenth;
            }
            int strokes = Stroke.ofFigure(figure);
            if (field.whole ? digit < field.first : !field.canShow(digit, strokes)) {
                return -1;
            }
            display.setDigit(digit, digit == units && places > 0 ? strokes | Stroke.DP : strokes);
        }
        return digit;
    }

    /** Draws the padding, the minus and the blanks, leftwards from a digit. Returns whether the minus fits. */
    private static boolean lead(Field field, int from, boolean negative, boolean zeroPad) {
        int digit = from;
        while (zeroPad
                && (!negative || field.canShow(digit - 1, Field.MINUS))
                && field.put(digit, Stroke.ofFigure(0))) {
            digit--;
        }
        if (negative && !field.put(digit--, Field.MINUS)) {
            return false;
        }
        field.blank(field.first, digit);
        return true;
    }

    /** A small MCU divides 32 bits in one instruction. For 64 it would link a routine of nearly a kilobyte. */
    private static long tenth(long negated) {
        return negated == (int) negated ? (int) negated / 10 : -wideTenth(-negated);
    }

    /** Long division of an unsigned number, 16 bits at a time. */
    private static long wideTenth(long magnitude) {
        long quotient = 0;
        int part = 0;
        for (int shift = 48; shift >= 0; shift -= 16) {
            part = part % 10 << 16 | (char) (magnitude >>> shift);
            quotient = quotient << 16 | part / 10;
        }
        return quotient;
    }
}
