package glasswork.widget;

import glasswork.glass.Display;
import glasswork.glass.Stroke;
import glasswork.glass.Widget;

/** A widget on a run of digits. */
abstract class Field extends Widget {
    static final int MINUS = Stroke.G;

    final byte first;
    final byte last;

    Field(Display display, int first, int last) {
        super(display);
        if (last < first) {
            throw new IllegalArgumentException("the last digit is before the first");
        }
        for (int digit = first; digit <= last; digit++) {
            if ((display.glass().digitStrokes(digit) & ~Stroke.DP) == 0) {
                throw new IllegalArgumentException("the glass has no digit " + digit);
            }
        }
        this.first = (byte) first;
        this.last = (byte) last;
    }

    @Override
    protected void hide(boolean hidden) {
        for (int digit = first; digit <= last; digit++) {
            display().hideDigit(digit, hidden);
        }
    }

    final Display owner() {
        return display();
    }

    /** Draws strokes on a digit, and returns true, if the field has that digit and the digit can show just those. */
    final boolean put(int digit, int strokes, boolean point) {
        if (!canShow(digit, strokes)) {
            return false;
        }
        display().setDigit(digit, point ? strokes | Stroke.DP : strokes);
        return true;
    }

    final boolean canShow(int digit, int strokes) {
        return digit >= first && display().glass().canShow(digit, strokes);
    }

    final void blank(int from, int to) {
        for (int digit = from; digit <= to; digit++) {
            display().setDigit(digit, 0);
        }
    }

    /** A dash on every digit that has one. */
    final void overflow() {
        for (int digit = first; digit <= last; digit++) {
            display().setDigit(digit, canShow(digit, MINUS) ? MINUS : 0);
        }
    }
}
