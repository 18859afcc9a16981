package glasswork.files;

import glasswork.glass.GlassBuilder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which strokes are spelt. Each gives the library's name, or nothing if the text names no stroke. */
final class Spelling {
    private static final Pattern NUMBER_FIRST = Pattern.compile("0?([1-9][0-9]?)[ _-]?([A-Z].*)");
    private static final Pattern STROKE_FIRST = Pattern.compile("([A-Z]+)[ _-]?0?([1-9][0-9]?)");
    private static final Pattern JOINT = Pattern.compile(" ?[/,+&\u3001] ?| ");

    private Spelling() {}

    static boolean isStroke(String text) {
        return ofMakers(text).isPresent();
    }

    /** As the library spells it, in any letter case. */
    static Optional<String> exact(String text) {
        return Optional.of(Labels.plain(text)).filter(name -> GlassBuilder.digitOf(name) != 0);
    }

    /** Also {@code 01A} and {@code 1-A}, and the ties {@code 1B/1C}, {@code 1B/C} and {@code 1B,C}. */
    static Optional<String> ofMakers(String text) {
        Matcher name = NUMBER_FIRST.matcher(Labels.plain(text));
        if (exact(text).isPresent() || !name.matches()) {
            return exact(text);
        }
        String digit = name.group(1);
        String[] strokes = JOINT.split(name.group(2), -1);
        for (int i = 0; i < strokes.length; i++) {
            strokes[i] = strokes[i].startsWith(digit) ? strokes[i].substring(digit.length()) : strokes[i];
        }
        return exact(digit + String.join("+", strokes))
                .map(joined -> exact(joined.replace("+", "")).orElse(joined));
    }

    /** With the digit's number last: {@code A1}, {@code DP3}, {@code BC1}. */
    static Optional<String> strokeFirst(String text) {
        Matcher name = STROKE_FIRST.matcher(Labels.plain(text));
        return name.matches() ? exact(name.group(2) + name.group(1)) : Optional.empty();
    }
}
