package glasswork.graphic;

import java.math.BigInteger;

/** A canvas that asks of every dot whether a shape covers it. */
final class NaiveCanvas {
    interface Shape {
        boolean covers(long x, long y);
    }

    final boolean[][] dots;
    Shape clip = (x, y) -> true;

    NaiveCanvas(int width, int height) {
        dots = new boolean[width][height];
    }

    static Shape box(long left, long top, long width, long height) {
        return (x, y) -> x >= left && x < left + width && y >= top && y < top + height;
    }

    static Shape outline(long left, long top, long width, long height) {
        Shape outer = box(left, top, width, height);
        Shape inner = box(left + 1, top + 1, width - 2, height - 2);
        return (x, y) -> outer.covers(x, y) && !inner.covers(x, y);
    }

    static Shape dotsOf(Bitmap bitmap, long left, long top) {
        Shape box = box(left, top, bitmap.width(), bitmap.height());
        return (x, y) -> box.covers(x, y) && bitmap.isLit((int) (x - left), (int) (y - top));
    }

    /** Along the longer axis, from its lower end, the nearest dot; a tie goes towards the far end. */
    static Shape line(long x0, long y0, long x1, long y1) {
        if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) {
            Shape turned = line(y0, x0, y1, x1);
            return (x, y) -> turned.covers(y, x);
        }
        if (x1 < x0) {
            return line(x1, y1, x0, y0);
        }
        BigInteger run = BigInteger.valueOf(Math.max(1, x1 - x0));
        BigInteger twiceRise = BigInteger.valueOf(2 * Math.abs(y1 - y0));
        return (x, y) -> {
            long moved = twiceRise
                    .multiply(BigInteger.valueOf(x - x0))
                    .add(run)
                    .divide(run.shiftLeft(1))
                    .longValue();
            return x >= x0 && x <= x1 && y == y0 + Long.signum(y1 - y0) * moved;
        };
    }

    void set(Shape shape, boolean lit) {
        paint(shape, (x, y) -> lit);
    }

    void invert(Shape shape) {
        paint(shape, (x, y) -> !dots[(int) x][(int) y]);
    }

    void bitmap(long left, long top, Bitmap bitmap) {
        paint(box(left, top, bitmap.width(), bitmap.height()), dotsOf(bitmap, left, top));
    }

    private void paint(Shape shape, Shape lit) {
        for (int x = 0; x < dots.length; x++) {
            for (int y = 0; y < dots[x].length; y++) {
                if (clip.covers(x, y) && shape.covers(x, y)) {
                    dots[x][y] = lit.covers(x, y);
                }
            }
        }
    }
}
