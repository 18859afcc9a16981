package glasswork.graphic;

import static glasswork.graphic.Pictures.assertOnModule;
import static glasswork.graphic.Pictures.started;
import static glasswork.graphic.Pictures.strobesOfFlush;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import glasswork.sim.CycleListener;
import glasswork.sim.DotBoard;
import org.junit.Test;

public class PanelTest {
    private final DotBoard board = new DotBoard("1x,x1");

    @Test
    public void nothingIsSentBeforeStart() {
        Panel panel = new Panel(board.bus());
        panel.canvas().pixel(1, 0, true);
        panel.setOn(false);
        panel.heal();
        assertEquals(0, board.strobes());
        panel.start();
        board.assertPicture(".#");
        assertEquals(0, strobesOfFlush(panel, board));
    }

    @Test
    public void startResetsAndKeepsTheDisplayOffWhileItWritesRam() {
        Panel panel = started(board);
        final int[] dataWrites = new int[1];
        board.model().setListener(new CycleListener() {
            @Override
            public void cycle(long nanos, int chips, boolean isData, boolean isRead, int value) {
                assertFalse(board.model().isOn(0) || board.model().isOn(1));
                dataWrites[0] += isData ? 1 : 0;
            }
        });
        panel.start();
        assertEquals(512, dataWrites[0]);
        board.assertPicture(".");
        board.assertNoBreach();
    }

    @Test
    public void startCopesWithoutRstOnChipsThatRanOn() {
        FaultyBus bus = new FaultyBus(board.bus());
        bus.ignoresReset = true;
        DotDriver earlier = new DotDriver(board.bus());
        earlier.setOn(true);
        earlier.setStartLine(9);
        board.model().setListener(new CycleListener() {
            @Override
            public void cycle(long nanos, int chips, boolean isData, boolean isRead, int value) {
                assertFalse(isData && board.model().isOn(0));
            }
        });
        Panel panel = new Panel(bus);
        panel.canvas().pixel(0, 0, true);
        panel.start();
        board.assertPicture("#");
    }

    @Test
    public void dataLinesStuckLowAreReportedAtStart() {
        FaultyBus bus = new FaultyBus(new DotBoard("1x,x1", true).bus());
        bus.silentChip = 1;
        try {
            new Panel(bus).start();
            fail();
        } catch (IllegalStateException e) {
            assertEquals("panel chip 1 does not answer: check power and selects", e.getMessage());
        }
    }

    @Test
    public void theDriverReadsBackWhatWasFlushed() {
        Panel panel = started(new DotBoard("1x,x1", true));
        panel.canvas().fill(70, 9, 1, 2, true);
        panel.flush();
        byte[] read = new byte[1];
        panel.driver().read(1, 1, 6, read, 1);
        assertEquals(6, read[0]);
    }

    @Test
    public void thePictureOutlastsTurningOff() {
        Panel panel = started(board);
        panel.setOn(false);
        assertFalse(board.model().isOn(0));
        assertEquals(0, strobesOfFlush(panel, board));
        panel.canvas().pixel(0, 0, true);
        panel.tick(0);
        panel.heal();
        board.assertPicture(".");
        panel.setOn(true);
        board.assertPicture("#");
    }

    @Test
    public void clearIgnoresTheClip() {
        Panel panel = started(board);
        panel.canvas().pixel(9, 9, true);
        panel.canvas().clip(0, 0, 1, 1);
        panel.clear();
        assertFalse(panel.canvas().isLit(9, 9));
    }

    @Test
    public void scrollingMovesThePictureByTheStartLineAlone() {
        for (int turned = 0; turned < 2; turned++) {
            Panel panel = new Panel(board.bus(), turned == 1 ? Mounting.USUAL.upsideDown() : Mounting.USUAL);
            panel.canvas().fill(0, 20, 2, 1, true);
            panel.start();
            panel.scroll(19);
            assertEquals(1, strobesOfFlush(panel, board));
            Pictures.assertShows(panel.canvas(), "..", "##");
            panel.scroll(-2);
            assertEquals(1, strobesOfFlush(panel, board));
            Pictures.assertShows(panel.canvas(), "..", "..", "..", "##");
            assertEquals(turned == 1 ? 47 : 17, board.model().startLine(1));
            assertOnModule(panel.canvas(), board, turned == 1);
        }
    }

    @Test
    public void rowsScrolledOutNeverComeBack() {
        Panel panel = started(board);
        for (int rows : new int[] {64, -64, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
            panel.canvas().fill(0, 0, 1, 64, true);
            panel.scroll(rows);
            panel.flush();
            board.assertPicture(".");
        }
        panel.canvas().fill(0, 0, 1, 64, true);
        panel.scroll(63);
        panel.flush();
        board.assertPicture("#");
    }

    @Test
    public void impossibleMountingsAreRefused() {
        for (int rows : new int[] {24, 33, 72}) {
            try {
                fail("took " + Mounting.USUAL.withRows(rows));
            } catch (IllegalArgumentException e) {
                assertEquals("a CS1671 drives 32, 40, 48, 56 or 64 rows, not " + rows, e.getMessage());
            }
        }
        for (int chip : new int[] {-1, 2, 3}) {
            try {
                fail("took " + new Panel(board.bus(), Mounting.USUAL.withMirroredChip(chip)));
            } catch (IllegalArgumentException e) {
                String expected =
                        chip == 2 ? "a mirrored chip is not among the panel's 2" : "a panel has no chip " + chip;
                assertEquals(expected, e.getMessage());
            }
        }
    }

    @Test
    public void eachMountingShowsTheCanvas() {
        board.model().setDuty(32);
        board.model().setMirrored(0, true);
        board.model().setMirrored(1, true);
        Mounting mounting =
                Mounting.USUAL.withRows(64).upsideDown().withMirroredChip(0).withRows(32);
        Panel panel = new Panel(board.bus(), mounting.withMirroredChip(1));
        panel.start();
        panel.canvas().bitmap(125, 30, Bitmap.of("..#", "###"));
        panel.flush();
        board.assertPicture("###", "#..");
        assertTrue(panel.canvas().width() == 128 && panel.canvas().height() == 32);
    }

    @Test
    public void afterAScrollEveryRowReachesThePageThatHoldsIt() {
        Panel panel = started(board);
        panel.scroll(3);
        panel.flush();
        for (int y = 0; y < 64; y++) {
            panel.canvas().pixel(y, y, true);
            panel.flush();
            board.assertPicture(y, y, "#");
        }
    }
}
