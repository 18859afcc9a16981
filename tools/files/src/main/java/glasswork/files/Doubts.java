package glasswork.files;

import glasswork.glass.GlassBuilder;
import glasswork.glass.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names in a maker's table that could mean two things. They are taken as written, and the user is told. */
final class Doubts {
    private static final int NAMES_SHOWN = 6;
    private static final int INNER = Stroke.H | Stroke.J | Stroke.K | Stroke.L | Stroke.M | Stroke.N;
    private static final Pattern POINT = Pattern.compile("(?:P|DP|DOT)[ _-]?[0-9]*|[0-9]+(?:P|DOT|\\.)|\\.");
    private static final Pattern LETTERED = Pattern.compile("[0-9]{1,2}(?:[A-Z][0-9]?|[A-N]+)");

    private final List<Field> open;
    private final List<String> warnings = new ArrayList<>();

    private Doubts(List<Field> unsettled) {
        open = new ArrayList<>(unsettled);
    }

    /** One warning for each kind of doubt about the names that no rule has renamed, given all names of the glass. */
    static List<String> about(List<Field> unsettled, List<String> names) {
        Doubts doubts = new Doubts(unsettled);
        doubts.warn(
                Labels::mayBeEmptyMark,
                "an icon, but may mark an empty cell",
                "drop it with --rename=%1$s=, or name it with --rename=%1$s=NAME");
        doubts.warn(
                name -> Spelling.strokeFirst(name).isPresent(),
                "an icon, but may be a stroke",
                "say so with --stroke-first, or keep it with --rename %1$s=%1$s");
        doubts.warn(
                name -> POINT.matcher(name).matches(),
                "an icon, but may be a point",
                "name the digit before it, as in --rename %1$s=1DP, or keep it with --rename %1$s=%1$s");
        doubts.warn(
                name -> LETTERED.matcher(name).matches() && !Spelling.isStroke(name),
                "an icon, but may be a stroke in the maker's letters",
                "give its letter, as in --rename '#I=#J', or keep it with --rename %1$s=%1$s");
        doubts.warn(
                name -> isAlone(name, names),
                "the only stroke of a digit, but may be an icon",
                "say so with --rename %1$s=ICON_%1$s, or keep it with --rename %1$s=%1$s");
        doubts.warn(
                name -> (GlassBuilder.strokesOf(name) & INNER) != 0,
                "an inner stroke (H J K above, L M N below, from the left), but makers' letters differ",
                "change a letter as in --rename '#H=#DP', or keep it as in --rename '#H=#H'");
        return doubts.warnings;
    }

    private static boolean isAlone(String name, List<String> names) {
        int digit = GlassBuilder.digitOf(name);
        return digit != 0
                && name.matches("[0-9]+[A-Z]")
                && names.stream()
                                .filter(other -> GlassBuilder.digitOf(other) == digit)
                                .count()
                        == 1;
    }

    private void warn(Predicate<String> isDoubtful, String reading, String remedy) {
        List<Field> fields = open.stream()
                .filter(field -> isDoubtful.test(Labels.plain(field.text())))
                .toList();
        if (!fields.isEmpty()) {
            open.removeAll(fields);
            List<String> names = fields.stream().map(Field::quoted).distinct().toList();
            String others = names.stream().skip(1).limit(NAMES_SHOWN - 1).collect(Collectors.joining(", "));
            String more = names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "";
            String likewise = others.isEmpty() ? "" : " (likewise " + others + more + ")";
            Field first = fields.get(0);
            warnings.add(first.remark(
                    first.quoted() + " is read as " + reading + likewise + "; " + remedy.formatted(first.text())));
        }
    }
}
