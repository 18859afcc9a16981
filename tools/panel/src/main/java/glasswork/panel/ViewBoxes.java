package glasswork.panel;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** The extent of a drawing, from the viewBox of its {@code <svg>} element or else from its width and height. */
final class ViewBoxes {
    private static final String NUMBER = Geometry.NUMBER;
    private static final String GAP = "[\\s,]++";
    private static final Pattern BOX =
            Pattern.compile(NUMBER + GAP + NUMBER + GAP + "(" + NUMBER + ")" + GAP + "(" + NUMBER + ")");
    private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ")\\s*+(|px|in|cm|mm|pt|pc)");
    private static final List<String> UNITS = Arrays.asList("", "px", "in", "cm", "mm", "pt", "pc");
    private static final double[] UNITS_PER_INCH = {96, 96, 1, 2.54, 25.4, 72, 6};
    private static final double SMALLEST = 1e-2;
    private static final double LARGEST = 1e7;

    private ViewBoxes() {}

    /** Leaves the element with a sound viewBox. */
    static void ensure(String file, Element svg) {
        if (!svg.hasAttribute("viewBox")) {
            double width = pixels(svg.getAttribute("width"));
            double height = pixels(svg.getAttribute("height"));
            if (isSound(width) && isSound(height)) {
                svg.setAttribute("viewBox", "0 0 " + Svg.number(width) + " " + Svg.number(height));
            }
        }
        if (Double.isNaN(aspect(svg))) {
            throw new BadArtwork(
                    file,
                    ArtworkReader.lineOf(svg),
                    "<svg> needs a viewBox, or a width and a height, from 0.01 to 10,000,000 units");
        }
    }

    /** Width over height, or NaN if there is no sound viewBox. */
    static double aspect(Element svg) {
        Matcher box = BOX.matcher(svg.getAttribute("viewBox").trim());
        if (!box.matches()) {
            return Double.NaN;
        }
        double width = Double.parseDouble(box.group(1));
        double height = Double.parseDouble(box.group(2));
        return isSound(width) && isSound(height) ? width / height : Double.NaN;
    }

    private static double pixels(String length) {
        Matcher parts = LENGTH.matcher(length.trim());
        return parts.matches()
                ? Double.parseDouble(parts.group(1)) * 96 / UNITS_PER_INCH[UNITS.indexOf(parts.group(2))]
                : Double.NaN;
    }

    private static boolean isSound(double size) {
        return size >= SMALLEST && size <= LARGEST;
    }
}
