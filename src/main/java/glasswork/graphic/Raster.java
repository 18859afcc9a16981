package glasswork.graphic;

/**
 * The bytes behind a canvas, in the chips' own order: pages of eight rows, the top row in bit 0. It clips every change,
 * makes it a byte at a time, and notes where changes were made.
 */
final class Raster {
    /* How a source byte is applied: as (dots & ~cleared) ^ flipped, each part chosen by a bit. */
    static final int DARKEN = 1;
    static final int INVERT = 2;
    static final int LIGHT = DARKEN | INVERT;
    static final int COPY = 4 | INVERT;

    final int width;
    final int height;
    final byte[] bytes;

    /** The clip. Its right and bottom lie just outside it. */
    int left;

    int top;
    int right;
    int bottom;

    /** The pages drawn on, a bit each, and the columns drawn on in any of them. */
    int touchedPages;

    int touchedLeft;
    int touchedRight;

    Raster(int width, int height) {
        this.width = width;
        this.height = height;
        bytes = new byte[width * (height >> 3)];
        clip(0, 0, width, height);
    }

    void clip(int x, int y, int columns, int rows) {
        left = within(x, 0, width);
        top = within(y, 0, height);
        right = within((long) x + columns, left, width);
        bottom = within((long) y + rows, top, height);
    }

    /** A page's byte in a column; dark below the last page. */
    int byteAt(int page, int x) {
        int at = page * width + x;
        return at < bytes.length ? bytes[at] & 0xFF : 0;
    }

    /** Applies a solid block. */
    void block(long x, long y, long columns, long rows, int mode) {
        int from = within(x, left, right);
        int to = within(x + columns, from, right);
        int upper = within(y, top, bottom);
        int lower = within(y + rows, upper, bottom);
        for (int page = upper >> 3; from < to && upper < lower && page << 3 < lower; page++) {
            int mask = mask(page, upper, lower);
            int kept = (mode & DARKEN) == 0 ? -1 : ~mask;
            int flipped = (mode & INVERT) == 0 ? 0 : mask;
            for (int at = page * width + from; at < page * width + to; at++) {
                bytes[at] = (byte) (bytes[at] & kept ^ flipped);
            }
            touch(page, from, to);
        }
    }

    /** Applies the dots of a bitmap or a glyph, which begin at {@code start} in a table. */
    void image(int x, int y, String table, int start, int columns, int rows, int mode) {
        int from = within(x, left, right);
        int to = within((long) x + columns, from, right);
        int upper = within(y, top, bottom);
        int lower = within((long) y + rows, upper, bottom);
        for (int page = upper >> 3; from < to && upper < lower && page << 3 < lower; page++) {
            int mask = mask(page, upper, lower);
            int row = (page << 3) - y;
            int shift = row & 7;
            boolean straddles = shift != 0 && row - shift + 8 < rows;
            int source = start + (row >> 3) * columns + from - x;
            for (int at = page * width + from; at < page * width + to; at++, source++) {
                int above = row < 0 ? 0 : table.charAt(source);
                int below = straddles ? table.charAt(source + columns) : 0;
                int dots = (above | below << 8) >> shift & mask;
                bytes[at] = (byte) (bytes[at] & ~(mode == COPY ? mask : dots) ^ (mode == DARKEN ? 0 : dots));
            }
            touch(page, from, to);
        }
    }

    /** Moves all rows up, or down for a negative count, whatever the clip. The rows left behind are dark. */
    void shift(int rows) {
        int pages = height >> 3;
        for (int x = 0; x < width; x++) {
            long column = 0;
            for (int page = 0; page < pages; page++) {
                column |= (long) byteAt(page, x) << (page << 3);
            }
            if (rows <= -height || rows >= height) {
                column = 0;
            } else {
                column = rows < 0 ? column << -rows : column >>> rows;
            }
            for (int page = 0; page < pages; page++) {
                bytes[page * width + x] = (byte) (column >>> (page << 3));
            }
        }
        touchAll();
    }

    void touchAll() {
        touchedPages = 0xFF;
        touchedLeft = 0;
        touchedRight = width;
    }

    private void touch(int page, int from, int to) {
        touchedLeft = touchedPages == 0 ? from : Math.min(touchedLeft, from);
        touchedRight = touchedPages == 0 ? to : Math.max(touchedRight, to);
        touchedPages |= 1 << page;
    }

    /** The bits of a page that lie in the rows from {@code upper} to just above {@code lower}. */
    private static int mask(int page, int upper, int lower) {
        int first = Math.max(upper - (page << 3), 0);
        int end = Math.min(lower - (page << 3), 8);
        return (1 << end) - (1 << first);
    }

    private static int within(long value, int least, int most) {
        return value < least ? least : value > most ? most : (int) value;
    }
}
