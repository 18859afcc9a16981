package glasswork.widget;

/** Moves text through a field from right to left, over and over. To blink the text, blink the field. */
public final class Scroller extends Stepper {
    private final Digits field;
    private CharSequence text = "";

    /** The index of the character on the first digit; negative while the text comes in from the right. */
    private int position;

    /** A scroller that draws on this field while it runs. */
    public Scroller(Digits field) {
        super(field.owner());
        this.field = field;
    }

    /**
     * Shows the start of a text, and scrolls it unless it all fits.
     *
     * @param text read again at each step, and not copied
     * @param stepMillis the time between steps
     */
    public void start(CharSequence text, int stepMillis) {
        synchronized (display()) {
            run(stepMillis);
            this.text = text == null ? "" : text;
            position = 0;
            if (field.drawText(this.text, 0)) {
                halt();
            }
        }
    }

    /** Stops, and leaves the field as it is for the next thing shown on it. */
    public void stop() {
        synchronized (display()) {
            halt();
        }
    }

    @Override
    void step() {
        position++;
        boolean pointWentWithItsFigure = position > 0
                && position < text.length()
                && text.charAt(position) == '.'
                && text.charAt(position - 1) != '.'
                && display().glass().hasPoint(field.first);
        if (pointWentWithItsFigure) {
            position++;
        }
        if (position > text.length()) {
            position = field.first - field.last;
        }
        field.drawText(text, position);
    }
}
