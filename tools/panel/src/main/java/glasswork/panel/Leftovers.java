package glasswork.panel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Elements that artwork may not draw with, but that editors leave in a file: a filter once tried, a photo that was traced
 * and then hidden. They do no harm unless something refers to them.
 */
final class Leftovers {
    private static final Pattern REFERENCE =
            Pattern.compile("(?:^href:|url\\s*+\\(\\s*+['\"]?+)#([^\\s'\")]++)", Pattern.CASE_INSENSITIVE);

    private final Map<String, String> tagsById = new HashMap<>();
    private final Map<String, Integer> linesOfUse = new LinkedHashMap<>();

    void add(String tag, String id) {
        tagsById.put(id, tag);
    }

    /** Takes note of what a style sheet, or an attribute written as {@code name:value}, refers to. */
    void noteUses(String css, int line) {
        for (Matcher reference = REFERENCE.matcher(css); reference.find(); ) {
            linesOfUse.putIfAbsent(reference.group(1), line);
        }
    }

    void requireUnused(String file) {
        linesOfUse.forEach((id, line) -> {
            if (tagsById.containsKey(id)) {
                throw new BadArtwork(file, line, ArtworkRules.unsupported(tagsById.get(id)));
            }
        });
    }
}
