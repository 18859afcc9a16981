package glasswork.panel;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The grammar of outlines and transforms. JSVG cannot be left to judge them: it silently draws part of a broken one, and
 * never returns from a number that follows Z.
 */
final class Geometry {
    static final String NUMBER = "[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+";

    private static final String GAP = "[\\s,]*+";
    private static final String N = NUMBER + GAP;
    private static final String FLAG = "[01]" + GAP;

    private static final Pattern FIRST_MOVE = Pattern.compile("\\s*+(?:[Mm]|$)");
    private static final Pattern COMMAND = Pattern.compile(
            GAP + "(?:[HV]" + sets(N) + "|[MLT]" + sets(N + N) + "|[SQ]" + sets(N + N + N + N) + "|C"
                    + sets(N + N + N + N + N + N) + "|A" + sets(N + N + N + FLAG + FLAG + N + N) + "|Z)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern POINT = Pattern.compile(GAP + N + N);
    private static final Pattern TRANSFORM = Pattern.compile(GAP + "(?:none|" + call("matrix", "{6}") + "|"
            + call("translate|scale", "{1,2}") + "|" + call("rotate", "{3}") + "|" + call("rotate|skewX|skewY", "")
            + ")");

    private Geometry() {}

    private static String sets(String arguments) {
        return "\\s*+(?:" + arguments + ")++";
    }

    private static String call(String names, String count) {
        return "(?:" + names + ")\\s*+\\(\\s*+(?:" + N + ")" + count + "\\)";
    }

    /** The value from where it stops being valid, or null if it is sound or of another attribute. */
    static String brokenPart(String attribute, String value) {
        switch (attribute) {
            case "d":
            case "path":
                return FIRST_MOVE.matcher(value).lookingAt() ? after(COMMAND, value) : value.trim();
            case "points":
                return after(POINT, value);
            case "transform":
            case "gradientTransform":
                return after(TRANSFORM, value);
            default:
                return null;
        }
    }

    private static String after(Pattern repeated, String value) {
        Matcher next = repeated.matcher(value);
        int end = 0;
        while (next.region(end, value.length()).lookingAt()) {
            end = next.end();
        }
        String rest = value.substring(end).trim();
        return rest.isEmpty() ? null : rest;
    }
}
