package glasswork.widget;

import glasswork.glass.Display;
import glasswork.glass.Stroke;

/**
 * Hours and minutes on four digits and a colon. To blink the colon alone, or to show PM, use an {@link Icon} on that
 * cell.
 */
public final class Clock extends Field {
    private static final int NOON = 12;

    private final char colon;
    private boolean twelveHour;

    /** A 24-hour clock on four digits from {@code firstDigit}. The colon's cell may be an icon or a digit's point. */
    public Clock(Display display, int firstDigit, int colon) {
        super(display, firstDigit, firstDigit + 3);
        // Throws if the glass lacks the cell.
        display.glass().seg(colon);
        this.colon = (char) colon;
    }

    /** Whether times shown from now on run from 12:00 to 11:59, with no leading zero, in place of 00:00 to 23:59. */
    public void setTwelveHour(boolean twelveHour) {
        synchronized (display()) {
            this.twelveHour = twelveHour;
        }
    }

    /** Shows a time of day, with an hour from 0 to 23. One that is out of range appears as dashes. */
    public void show(int hour, int minute) {
        synchronized (display()) {
            boolean valid = hour >= 0 && hour < 2 * NOON && minute >= 0 && minute < 60;
            if (!valid || !draw(twelveHour ? (hour + NOON - 1) % NOON + 1 : hour, minute)) {
                overflow();
            }
            display().set(colon, true);
        }
    }

    @Override
    protected void hide(boolean hidden) {
        super.hide(hidden);
        display().hide(colon, hidden);
    }

    /** Clock glass often has a first digit that shows only 1 and 2, so a leading zero is left out where it must be. */
    private boolean draw(int hour, int minute) {
        blank(first, first);
        return (hour < 10 && twelveHour || figure(first, hour / 10) || hour < 10)
                && figure(first + 1, hour % 10)
                && figure(first + 2, minute / 10)
                && figure(first + 3, minute % 10);
    }

    private boolean figure(int digit, int figure) {
        return put(digit, Stroke.ofFigure(figure));
    }
}
