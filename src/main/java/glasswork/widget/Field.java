package glasswork.widget;

import glasswork.glass.Display;
import glasswork.glass.Stroke;
import glasswork.glass.Widget;

/** A widget on a run of digits. */
abstract class Field extends Widget {
    static final int MINUS = Stroke.G;

    final byte first;
    final byte last;

    /** Whether every digit can show every figure, as most can, so that none need be asked again. */
    final boolean whole;

    Field(Display display, int first, int last) {
        super(display);
        if (last < first) {
            throw new IllegalArgumentException("the last digit is before the first");
        }
        boolean everyFigure = true;
        for (int digit = first; digit <= last; digit++) {
            if ((display.glass().digitStrokes(digit) & ~Stroke.DP) == 0) {
                throw new IllegalArgumentException("the glass has no digit " + digit);
            }
            for (int figure = 0; figure < 10; figure++) {
                everyFigure &= display.glass().canShow(digit, Stroke.ofFigure(figure));
            }
        }
        this.whole = everyFigure;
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
    final boolean put(int digit, int strokes) {
        if (!canShow(digit, strokes)) {
            return false;
        }
        display().setDigit(digit, strokes);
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
