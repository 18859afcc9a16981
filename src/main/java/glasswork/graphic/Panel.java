package glasswork.graphic;

import glasswork.bus.ParallelBus;
import glasswork.glass.Display;
import glasswork.glass.Glass;

/**
 * A dot-matrix panel of one to three CS1671 chips. Draw on its {@link #canvas}; a flush or a tick sends the bytes that
 * changed. It is a display with no cells, so the healer and the supervisor run on its tick.
 */
public final class Panel extends Display {
    /** The table of a glass with no digits, cells, SEGs or commons. */
    private static final String NO_CELLS = "\1\0\0\0\0\0";

    /** A page at a time makes a round in 1.6 s, and takes 0.4 % of the bus's time. */
    private static final int HEAL_MILLIS = 200;

    private static final int LAST_ROW = DotDriver.ROWS - 1;
    private static final int LAST_PAGE = DotDriver.PAGES - 1;

    /** Each nibble with its bits in reverse order. */
    private static final String REVERSED = "\0\10\4\14\2\12\6\16\1\11\5\15\3\13\7\17";

    private final DotDriver driver;
    private final Mounting mounting;
    private final Canvas canvas;
    private final Raster raster;
    private final Shadow shadow;

    /** A chip's bytes of one page, where scrolling or the mounting makes them differ from the canvas's. */
    private final byte[] turned = new byte[DotDriver.COLUMNS];

    private boolean started;
    private boolean on = true;

    /** False while the bus is at work, so that after it has thrown the next flush sends everything. */
    private boolean trusted;

    private int startLine;
    private int sentStartLine;
    private int healPage;

    /** Makes a panel with the {@link Mounting#USUAL} mounting, as wide as the bus has chips. */
    public Panel(ParallelBus bus) {
        this(bus, Mounting.USUAL);
    }

    /**
     * Makes a panel with any mounting.
     *
     * @throws IllegalArgumentException if the mounting mirrors a chip that the bus lacks
     */
    public Panel(ParallelBus bus, Mounting mounting) {
        super(new Glass(NO_CELLS, ""));
        driver = new DotDriver(bus);
        if (mounting.mirroredChips > driver.allChips) {
            throw new IllegalArgumentException("a mirrored chip is not among the panel's " + driver.chips);
        }
        this.mounting = mounting;
        canvas = new Canvas(driver.chips * DotDriver.COLUMNS, mounting.rows);
        raster = canvas.raster;
        shadow = new Shadow(driver);
    }

    /** Returns the picture, as the person before the panel sees it. */
    public Canvas canvas() {
        return canvas;
    }

    /** Returns the driver, for reading status and RAM. Healing undoes whatever else is done through it. */
    public DotDriver driver() {
        return driver;
    }

    /**
     * Resets the chips, writes all their RAM, and only then turns the display on. Until then a flush sends nothing.
     *
     * @throws IllegalStateException if R/W is wired and a chip does not answer
     */
    @Override
    public synchronized void start() {
        started = false;
        on = true;
        synchronized (driver.bus) {
            driver.reset();
            // RST may not be wired to the MCU.
            driver.setOn(false);
            sendPicture(true);
            for (int chip = 0; driver.bus.canRead() && chip < driver.chips; chip++) {
                if ((driver.status(chip) & DotDriver.STATUS_OFF) == 0) {
                    throw new IllegalStateException("panel chip " + chip + " does not answer: check power and selects");
                }
            }
            driver.setOn(true);
        }
        started = true;
        trusted = true;
    }

    /** Darkens the whole canvas, and lifts its clip. */
    @Override
    public synchronized void clear() {
        canvas.unclip();
        canvas.clear();
    }

    /** Turns a started panel's display off, or on again, at once. The picture is kept, and drawing goes on. */
    public synchronized void setOn(boolean on) {
        this.on = on;
        if (started) {
            boolean wasTrusted = trusted;
            trusted = false;
            driver.setOn(on);
            trusted = wasTrusted;
        }
    }

    /**
     * Moves the picture up by some rows, or down for a negative number, and leaves dark rows behind. The chips' start
     * line moves with it, so the next flush sends only the rows that came into view.
     */
    public synchronized void scroll(int rows) {
        raster.shift(rows);
        startLine = startLine + (mounting.upsideDown ? -rows : rows) & LAST_ROW;
    }

    /** Sends the display's state, the start line and the next page again, in under a millisecond of bus time. */
    @Override
    public synchronized int heal() {
        if (started && trusted) {
            trusted = false;
            synchronized (driver.bus) {
                driver.forgetAddresses();
                shadow.doubtPage();
                shadow.send(healPage);
                driver.setStartLine(sentStartLine);
                driver.setOn(on);
            }
            healPage = healPage + 1 & LAST_PAGE;
            trusted = true;
        } else {
            flush();
        }
        return HEAL_MILLIS;
    }

    @Override
    protected void send(int fromSeg, int toSeg) {
        if (started && (raster.touchedPages != 0 || !trusted)) {
            boolean all = !trusted;
            trusted = false;
            synchronized (driver.bus) {
                sendPicture(all);
                if (all) {
                    driver.setOn(on);
                }
            }
            trusted = true;
        }
    }

    private void sendPicture(boolean all) {
        if (all) {
            raster.touchAll();
        }
        for (int page = 0; page < DotDriver.PAGES; page++) {
            // The topmost row of the canvas among the eight that this page of RAM shows.
            int row =
                    (mounting.upsideDown ? raster.height - 8 - 8 * page + startLine : 8 * page - startLine) & LAST_ROW;
            if ((raster.touchedPages & (1 << (row >> 3) | 1 << (row + 7 >> 3 & LAST_PAGE))) != 0) {
                for (int left = 0; left < raster.touchedRight; left += DotDriver.COLUMNS) {
                    compare(page, row, left);
                }
                if (all) {
                    shadow.doubtPage();
                }
                shadow.send(page);
            }
        }
        raster.touchedPages = 0;
        if (all || startLine != sentStartLine) {
            sentStartLine = startLine;
            driver.setStartLine(startLine);
        }
        driver.drain();
    }

    /** Tells the shadow what a page should hold, in the touched columns of the chip that shows those from left on. */
    private void compare(int page, int row, int left) {
        int from = Math.max(raster.touchedLeft - left, 0);
        int to = Math.min(raster.touchedRight - left, DotDriver.COLUMNS);
        int chip = mounting.upsideDown ? driver.chips - 1 - left / DotDriver.COLUMNS : left / DotDriver.COLUMNS;
        int flip = mounting.upsideDown == ((mounting.mirroredChips >> chip & 1) != 0) ? 0 : DotDriver.COLUMNS - 1;
        if (mounting.upsideDown || (row & 7) != 0 || row >= raster.height) {
            for (int column = from; column < to; column++) {
                turned[column] = (byte) ramByte(left + column, row);
            }
            shadow.want(chip, page, flip, turned, 0, from, to);
        } else {
            shadow.want(chip, page, flip, raster.bytes, (row >> 3) * raster.width + left, from, to);
        }
    }

    private int ramByte(int x, int row) {
        int dots = raster.byteAt(row >> 3, x);
        if ((row & 7) != 0) {
            dots = (dots | raster.byteAt((row >> 3) + 1 & LAST_PAGE, x) << 8) >> (row & 7) & 0xFF;
        }
        return mounting.upsideDown ? REVERSED.charAt(dots & 15) << 4 | REVERSED.charAt(dots >> 4) : dots;
    }
}
