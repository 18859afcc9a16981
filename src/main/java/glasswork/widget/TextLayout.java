package glasswork.widget;

import glasswork.glass.Glass;
import glasswork.glass.Glyphs;
import glasswork.glass.Stroke;

/** Lays text out on a field, from the left. A full stop joins the character before it wherever that digit has a point. */
final class TextLayout {
    private TextLayout() {}

    /**
     * Draws as much text as fits. A figure that its digit cannot show is left blank, since it might read as another.
     *
     * @param from the index of the first character; below 0, that many blanks come first
     * @return whether all the rest of the text was drawn
     */
    static boolean draw(Field field, CharSequence text, int from, Glyphs glyphs) {
        Glass glass = field.owner().glass();
        boolean whole = true;
        int at = from;
        for (int digit = field.first; digit <= field.last; digit++) {
            char character = at >= 0 && at < text.length() ? text.charAt(at) : ' ';
            int strokes = glyphs.strokes(character, glass.isStarburst(digit));
            if (character >= '0' && character <= '9' && !glass.canShow(digit, strokes)) {
                strokes = 0;
                whole = false;
            }
            at++;
            if (glass.hasPoint(digit) && character == '.') {
                strokes = Stroke.DP;
            } else if (glass.hasPoint(digit) && at > 0 && at < text.length() && text.charAt(at) == '.') {
                strokes |= Stroke.DP;
                at++;
            }
            field.owner().setDigit(digit, strokes);
        }
        return whole && at >= text.length();
    }
}
