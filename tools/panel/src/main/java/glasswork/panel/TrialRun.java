package glasswork.panel;

import java.util.List;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Has the renderer judge the values in artwork at once, so that no later frame fails. */
final class TrialRun {
    private static final int PIXELS = 32;

    private TrialRun() {}

    static void check(String file, Element root) {
        List<Element> elements = Svg.subtree(root);
        int sound = 0;
        int faulty = elements.size();
        if (draws(root, faulty)) {
            return;
        }
        // The renderer knows no lines, so halve the file until one element is left.
        while (faulty - sound > 1) {
            int middle = (sound + faulty) >>> 1;
            if (draws(root, middle)) {
                sound = middle;
            } else {
                faulty = middle;
            }
        }
        Element culprit = elements.get(sound);
        throw new BadArtwork(
                file,
                ArtworkReader.lineOf(culprit),
                "<" + culprit.getLocalName() + "> cannot be drawn: one of its values is not valid SVG");
    }

    private static boolean draws(Element root, int firstElements) {
        Document document = Svg.newDocument();
        List<Element> copies = Svg.subtree((Element) document.appendChild(document.importNode(root, true)));
        for (Element copy : copies.subList(firstElements, copies.size())) {
            copy.getParentNode().removeChild(copy);
        }
        byte[] svg = Svg.bytes(document);
        try {
            // Without a font, text is no fault of the file's, and the frame can still be saved as SVG.
            if (!Renderer.needsFonts(svg) || Fonts.arePresent()) {
                Renderer.paint(svg, PIXELS, PIXELS);
            }
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }
}
