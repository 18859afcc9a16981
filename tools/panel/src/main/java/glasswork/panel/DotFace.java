package glasswork.panel;

import java.util.BitSet;
import org.w3c.dom.Element;

/** A dot-matrix panel with a yellow-green backlight. A run of dots is one dashed line, which keeps the SVG small. */
final class DotFace extends Face {
    private static final int MAX_DOTS = 512;
    private static final int PITCH = 6;
    private static final int DOT = 5;
    private static final int MARGIN = 34;

    private final int columns;
    private final int rows;
    private final Element litDots;

    private DotFace(Element glass, int columns, int rows) {
        super(new Bezel(glass, extent(columns), extent(rows)));
        this.columns = columns;
        this.rows = rows;
        Svg.set(glass, "viewBox", "0 0 " + extent(columns) + " " + extent(rows));
        Svg.add(glass, "rect", "width", extent(columns), "height", extent(rows), "fill", "#b9dc3c", "opacity", 0.6);
        Element dots = Svg.add(glass, "g", "fill", "none", "stroke", "#14231c", "stroke-width", DOT);
        Svg.set(dots, "stroke-dasharray", DOT + " " + (PITCH - DOT));
        BitSet all = new BitSet();
        all.set(0, columns * rows);
        Svg.add(dots, "path", "d", runs(all), "opacity", Bezel.UNLIT_OPACITY);
        litDots = Svg.add(dots, "path");
    }

    static Face create(int columns, int rows) {
        if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > MAX_DOTS) {
            throw new IllegalArgumentException(
                    "a panel has 1 to " + MAX_DOTS + " dots each way, not " + columns + " x " + rows);
        }
        return new DotFace(Svg.add(Svg.newDocument(), "svg"), columns, rows);
    }

    private static int extent(int dots) {
        return dots * PITCH + 2 * MARGIN;
    }

    @Override
    BitSet sample(Lit lit) {
        BitSet dots = new BitSet(columns * rows);
        for (int dot = 0; dot < columns * rows; dot++) {
            dots.set(dot, lit.at(dot % columns, dot / columns));
        }
        return dots;
    }

    @Override
    void light(BitSet dots) {
        litDots.setAttribute("d", runs(dots));
    }

    private String runs(BitSet dots) {
        StringBuilder path = new StringBuilder("M0 0");
        int start = dots.nextSetBit(0);
        while (start >= 0) {
            int row = start / columns;
            int end = Math.min(dots.nextClearBit(start), (row + 1) * columns);
            path.append('M').append(MARGIN + start % columns * PITCH);
            path.append(' ').append(MARGIN + row * PITCH + DOT / 2.0);
            path.append('h').append((end - start - 1) * PITCH + DOT);
            start = dots.nextSetBit(end);
        }
        return path.toString();
    }
}
