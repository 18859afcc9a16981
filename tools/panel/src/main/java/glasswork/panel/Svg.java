package glasswork.panel;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Builds SVG as a DOM, and writes it out. */
final class Svg {
    static final String NAMESPACE = "http://www.w3.org/2000/svg";
    static final String XLINK = "http://www.w3.org/1999/xlink";

    private static final Pattern NO_DISPLAY = Pattern.compile("(?:^|;)\\s*+display\\s*+:\\s*+none");

    private Svg() {}

    static Document newDocument() {
        try {
            return DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Appends an element. Its attributes come as a name, then a string or a number, and so on. */
    static Element add(Node parent, String tag, Object... attributes) {
        Document document = parent instanceof Document ? (Document) parent : parent.getOwnerDocument();
        Element element = document.createElementNS(NAMESPACE, tag);
        set(element, attributes);
        parent.appendChild(element);
        return element;
    }

    static void set(Element element, Object... attributes) {
        for (int i = 0; i + 1 < attributes.length; i += 2) {
            String name = (String) attributes[i];
            Object value = attributes[i + 1];
            String text = value instanceof Number ? number(((Number) value).doubleValue()) : (String) value;
            if ("href".equals(name)) {
                // SVG 1.1 editors know only the XLink form.
                element.setAttributeNS(XLINK, "xlink:href", text);
            } else {
                element.setAttribute(name, text);
            }
        }
    }

    static String href(Element element) {
        return element.getAttributeNS(XLINK, "href");
    }

    /** Whether these attributes, either of which may be null, hide an element as editors hide a layer. */
    static boolean hides(String display, String style) {
        return "none".equals(display)
                || style != null && NO_DISPLAY.matcher(style).find();
    }

    /** Whether a node, or anything around it, is hidden. */
    static boolean isHidden(Node node) {
        if (!(node instanceof Element)) {
            return false;
        }
        Element element = (Element) node;
        return hides(element.getAttribute("display"), element.getAttribute("style")) || isHidden(node.getParentNode());
    }

    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element) {
                children.add((Element) node);
            }
        }
        return children;
    }

    /** The element and all below it, in the order of the file. */
    static List<Element> subtree(Element root) {
        List<Element> all = new ArrayList<>();
        all.add(root);
        for (Element child : children(root)) {
            all.addAll(subtree(child));
        }
        return all;
    }

    /** At most three decimals, in any locale. */
    static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Replaces what XML cannot hold and what a terminal would obey. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
    }

    static byte[] bytes(Document document) {
        try {
            Transformer writer = TransformerFactory.newInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.ENCODING, "UTF-8");
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            writer.transform(new DOMSource(document), new StreamResult(out));
            out.write('\n');
            return out.toByteArray();
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
    }
}
