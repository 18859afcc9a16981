package glasswork.glass;

/**
 * Makes a {@link Glass} from named cells. A digit's number (1 to 99) and a stroke, in any letter case, name that stroke:
 * {@code 3A}, {@code 10G2}, {@code 2DP}. Strokes tied to one cell are {@code 1BC}, or {@code 1J+M} if one is an inner
 * stroke. Any other name is an icon.
 *
 * <p>Building takes several KB for a moment, so firmware is better served by a generated class.
 */
public final class GlassBuilder {
    private static final int INNER = Stroke.H | Stroke.J | Stroke.K | Stroke.L | Stroke.M | Stroke.N;
    private static final int SEVEN = Stroke.H - 1;
    private static final int ICON_RANK = 100;

    /** The cells in the order of the table: by digit, then icons, with those of one name together. */
    private Cell first;

    private int cells;
    private int digits;
    private int segs;
    private int commons;

    /** Starts with no cell. */
    public GlassBuilder() {
        // Nothing to set up.
    }

    /** The digit that a name belongs to, or 0 for an icon. */
    public static int digitOf(String name) {
        return StrokeNames.digit(name);
    }

    /** The {@link Stroke} bits that a name stands for, or 0 for an icon. */
    public static int strokesOf(String name) {
        return StrokeNames.strokes(name);
    }

    /** Names the cell at a SEG (0 to 255) and a COM (0 to 7). Throws if that cell has another name. */
    public GlassBuilder add(int seg, int com, String name) {
        Cell cell = new Cell(seg, com, name);
        Cell before = null;
        for (Cell other = first; other != null; other = other.next) {
            if (other.place == cell.place) {
                if (other.name.equals(name)) {
                    return this;
                }
                throw new IllegalArgumentException(
                        "SEG" + seg + " COM" + com + " has two names, " + other.name + " and " + name);
            }
            boolean besideItsName = before != null && before.name.equals(name);
            if (other.name.equals(name) || !besideItsName && other.rank() <= cell.rank()) {
                before = other;
            }
        }
        if (before == null) {
            cell.next = first;
            first = cell;
        } else {
            cell.next = before.next;
            before.next = cell;
        }
        cells++;
        digits = Math.max(digits, cell.digit);
        segs = Math.max(segs, seg + 1);
        commons = Math.max(commons, com + 1);
        return this;
    }

    /** The glass of the cells so far. */
    public Glass build() {
        StringBuilder table = new StringBuilder();
        table.append((char) Glass.FORMAT).append((char) digits).append((char) cells);
        table.append((char) segs).append((char) commons);
        for (int digit = 1; digit <= digits + 1; digit++) {
            table.append(describe(digit));
        }
        StringBuilder names = new StringBuilder();
        for (Cell cell = first; cell != null; cell = cell.next) {
            int more = cell.next != null && cell.next.name.equals(cell.name) ? Glass.SAME_NAME_NEXT : 0;
            table.append((char) (cell.place | cell.strokes >> Glass.LOW_STROKE_BITS << Glass.PLACE_BITS | more));
            table.append((char) (cell.strokes & (1 << Glass.LOW_STROKE_BITS) - 1));
            boolean usual = cell.digit != 0 && cell.name.equals(StrokeNames.usualName(cell.digit, cell.strokes));
            names.append(usual ? "" : cell.name).append('\n');
        }
        return new Glass(table.toString(), names.toString());
    }

    /** A digit's first cell and its flags. */
    private char describe(int digit) {
        int start = 0;
        int all = 0;
        boolean tied = false;
        for (Cell cell = first; cell != null; cell = cell.next) {
            if (cell.rank() < Math.min(digit, ICON_RANK)) {
                start++;
            } else if (cell.digit == digit) {
                all |= cell.strokes;
                tied |= (cell.strokes & SEVEN) != 0 && !isOneStroke(cell.strokes);
            }
        }
        return (char) (start
                | ((all & Stroke.DP) != 0 ? Glass.HAS_POINT : 0)
                | ((all & INNER) != 0 ? Glass.STARBURST : 0)
                | ((all & SEVEN) == SEVEN && !tied ? Glass.WHOLE : 0));
    }

    private static boolean isOneStroke(int strokes) {
        return (strokes & strokes - 1) == 0 || strokes == Stroke.A || strokes == Stroke.D || strokes == Stroke.G;
    }

    private static final class Cell {
        final int place;
        final String name;
        final int digit;
        final int strokes;
        Cell next;

        Cell(int seg, int com, String name) {
            if (seg < 0 || seg >= Glass.MAX_SEGS) {
                throw new IllegalArgumentException("SEG " + seg + " is not in 0 to 255");
            }
            if (com < 0 || com >= Glass.MAX_COMMONS) {
                throw new IllegalArgumentException("COM " + com + " is not in 0 to 7");
            }
            if (name.isEmpty() || name.indexOf('\n') >= 0) {
                throw new IllegalArgumentException("SEG" + seg + " COM" + com + " needs a name of one line");
            }
            this.place = seg * Glass.MAX_COMMONS + com;
            this.name = name;
            this.digit = StrokeNames.digit(name);
            this.strokes = StrokeNames.strokes(name);
        }

        int rank() {
            return digit == 0 ? ICON_RANK : digit;
        }
    }
}
