package glasswork.widget;

import glasswork.glass.Display;
import glasswork.glass.Glyphs;

/**
 * A field of digits that shows a number or a short text.
 *
 * <p>A number is right-aligned and rounded half away from zero. It has the field's decimals if they fit and the glass has
 * a point there, and otherwise fewer. If nothing fits, every digit shows a dash. No value ever throws.
 */
public final class Digits extends Field {
    private static final int MOST_DECIMALS = 17;

    private final byte decimals;
    private boolean zeroPad;

    /** Null for the standard glyphs, so that firmware which shows no text links none. */
    private Glyphs glyphs;

    /**
     * A field on a display.
     *
     * @param display where it is
     * @param first its leftmost digit, counted from 1
     * @param last its rightmost digit
     * @param decimals the most decimals to show, 0 to 17
     */
    public Digits(Display display, int first, int last, int decimals) {
        super(display, first, last);
        if (decimals < 0 || decimals > MOST_DECIMALS) {
            throw new IllegalArgumentException("a field has 0 to 17 decimals");
        }
        this.decimals = (byte) decimals;
    }

    /** Whether numbers shown from now on are padded with zeros in place of blanks. */
    public void setZeroPad(boolean zeroPad) {
        synchronized (display()) {
            this.zeroPad = zeroPad;
        }
    }

    /** The shapes for text and hexadecimal shown from now on. Decimal numbers keep the standard figures. */
    public void setGlyphs(Glyphs glyphs) {
        synchronized (display()) {
            this.glyphs = glyphs;
        }
    }

    /** Shows a whole number. */
    public void show(long value) {
        show(value, 0);
    }

    /** Shows {@code value / 10^scale}: 2147 with a scale of 2 is 21.47. */
    public void show(long value, int scale) {
        synchronized (display()) {
            NumberLayout.draw(this, value, scale, decimals, zeroPad);
        }
    }

    /**
     * Shows the exact value of a float or a double, so 2.675f, which is 2.67499995..., appears as 2.67. NaN, infinity
     * and magnitudes from 2^63 appear as dashes. Decimals past the 17th significant figure may be left off.
     */
    public void show(double value) {
        synchronized (display()) {
            FloatLayout.draw(this, Double.doubleToLongBits(value), decimals, zeroPad);
        }
    }

    /**
     * Shows text, left-aligned. A full stop lights the point of the digit before it where there is one. Text that is too
     * long appears as dashes, since "Err 12" cut from "Err 123" would mislead; a {@link Scroller} shows it all.
     */
    public void show(CharSequence text) {
        synchronized (display()) {
            if (text == null || !drawText(text, 0)) {
                overflow();
            }
        }
    }

    /** Shows 32 bits as an unsigned hexadecimal number. */
    public void showHex(int bits) {
        showHex(bits & 0xFFFFFFFFL);
    }

    /** Shows 64 bits as an unsigned hexadecimal number. */
    public void showHex(long bits) {
        synchronized (display()) {
            NumberLayout.drawHex(this, bits, glyphs(), zeroPad);
        }
    }

    /** Blanks the field. */
    public void clear() {
        synchronized (display()) {
            blank(first, last);
        }
    }

    boolean drawText(CharSequence text, int from) {
        return TextLayout.draw(this, text, from, glyphs());
    }

    private Glyphs glyphs() {
        return glyphs == null ? Glyphs.STANDARD : glyphs;
    }
}
