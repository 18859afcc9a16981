package glasswork.panel;

import java.util.HashMap;
import java.util.Map;
import org.w3c.dom.Element;

/** Bounds what artwork costs to draw once every {@code <use>} has been replaced by its copy. */
final class Copies {
    static final int MAX_DRAWN = 20_000;

    private final String file;
    private final Map<String, Element> byId = new HashMap<>();
    private int drawn;
    private long outlineChars;

    private Copies(String file) {
        this.file = file;
    }

    static void check(String file, Element root) {
        Copies copies = new Copies(file);
        for (Element element : Svg.subtree(root)) {
            copies.byId.putIfAbsent("#" + element.getAttribute("id").trim(), element);
        }
        copies.visit(root, 1);
    }

    private void visit(Element element, int depth) {
        outlineChars += element.getAttribute("d").length()
                + element.getAttribute("points").length()
                + ("text".equals(element.getLocalName())
                        ? element.getTextContent().length()
                        : 0);
        if (++drawn > MAX_DRAWN || outlineChars > ArtworkReader.MAX_KEPT_CHARS) {
            throw refusal(
                    element,
                    "its <use> copies pass the limit of " + MAX_DRAWN + " elements or "
                            + (ArtworkReader.MAX_KEPT_CHARS >> 20) + " MiB of outlines");
        }
        if (depth > ArtworkReader.MAX_DEPTH) {
            throw refusal(element, "references form a loop, or nest deeper than " + ArtworkReader.MAX_DEPTH);
        }
        String href = Svg.href(element);
        if (!href.isEmpty()) {
            Element original = byId.get(href);
            if (original == null) {
                throw refusal(element, "it refers to " + href + ", but no element has that id");
            }
            visit(original, depth + 1);
        }
        for (Element child : Svg.children(element)) {
            visit(child, depth + 1);
        }
    }

    private BadArtwork refusal(Element element, String cause) {
        return new BadArtwork(file, ArtworkReader.lineOf(element), cause);
    }
}
