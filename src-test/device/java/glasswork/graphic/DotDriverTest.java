package glasswork.graphic;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.fail;

import glasswork.sim.CycleListener;
import glasswork.sim.DotBoard;
import org.junit.Test;

public class DotDriverTest {
    private final StringBuilder writes = new StringBuilder();
    private DotBoard board;

    /** Notes each write as the set of chips, "i" or "d" for instruction or data, and the byte. */
    private DotDriver driver(String select, boolean rwWired) {
        board = new DotBoard(select, rwWired);
        board.model().setListener(new CycleListener() {
            @Override
            public void cycle(long nanos, int chips, boolean isData, boolean isRead, int value) {
                if (!isRead) {
                    writes.append(chips)
                            .append(isData ? 'd' : 'i')
                            .append(Integer.toHexString(value))
                            .append(' ');
                }
            }
        });
        return new DotDriver(board.bus());
    }

    private void assertWrites(String expected) {
        assertEquals(expected, writes.toString().trim());
        writes.setLength(0);
        board.assertNoBreach();
    }

    private static void assertRunRefused(DotDriver driver, String message, int chip, int page, int column, int count) {
        for (int reading = 0; reading < 2; reading++) {
            try {
                if (reading == 1) {
                    driver.read(chip, page, column, new byte[4], count);
                } else {
                    driver.write(chip, page, column, new byte[4], count);
                }
                fail(message);
            } catch (IllegalArgumentException e) {
                assertEquals(message, e.getMessage());
            }
        }
    }

    @Test
    public void instructionsAreTheDatasheetsBytes() {
        DotDriver driver = driver("1x,x1", false);
        driver.setOn(true);
        driver.setOn(false);
        driver.setStartLine(0);
        driver.setStartLine(63);
        driver.write(1, 7, 62, new byte[] {1, (byte) 0x80, 9}, 2);
        assertWrites("3i3f 3i3e 3ic0 3iff 2ibf 2i7e 2d1 2d80");
    }

    @Test
    public void chipsBehindADecoderAreInstructedInTurn() {
        driver("00,01,10", false).setOn(true);
        assertWrites("1i3f 2i3f 4i3f");
    }

    @Test
    public void anAddressIsSetOnlyWhenItIsWrongOrUnknown() {
        DotDriver driver = driver("1", false);
        byte[] one = {5};
        driver.write(0, 0, 0, one, 1);
        driver.write(0, 0, 1, one, 1);
        driver.write(0, 0, 63, one, 1);
        driver.write(0, 1, 0, one, 1);
        assertWrites("1ib8 1i40 1d5 1d5 1i7f 1d5 1ib9 1d5");
        driver.setOn(true);
        driver.reset();
        assertFalse(board.model().isOn(0));
        driver.write(0, 1, 1, one, 1);
        assertWrites("1i3f 1ib9 1i41 1d5");
    }

    @Test
    public void readingSkipsTheDummyByteAndWritingCanFollow() {
        DotDriver driver = driver("0,1", true);
        byte[] bytes = new byte[64];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (5 * i + 1);
        }
        driver.write(1, 3, 0, bytes, 64);
        byte[] read = new byte[64];
        driver.read(1, 3, 0, read, 64);
        for (int i = 0; i < bytes.length; i++) {
            assertEquals(bytes[i], read[i]);
        }
        driver.read(1, 3, 10, read, 1);
        driver.read(1, 3, 20, read, 0);
        assertEquals(51, read[0]);
        driver.write(1, 3, 10, bytes, 1);
        assertEquals(1, board.model().ram(1, 3, 10));
        board.assertNoBreach();
    }

    @Test
    public void statusTellsOffAndBusy() {
        DotDriver driver = driver("1", true);
        assertEquals(DotDriver.STATUS_OFF, driver.status(0));
        driver.setOn(true);
        assertEquals(DotDriver.STATUS_BUSY, driver.status(0));
    }

    @Test
    public void runsOutsideRamAreRefused() {
        DotDriver driver = driver("1x,x1", true);
        assertRunRefused(driver, "chip 2 is not in 0..1", 2, 0, 0, 1);
        assertRunRefused(driver, "page 8 is not in 0..7", 0, 8, 0, 1);
        assertRunRefused(driver, "column -1 is not in 0..63", 0, 0, -1, 1);
        assertRunRefused(driver, "count 3 is not in 0..2", 0, 0, 62, 3);
        assertRunRefused(driver, "count 5 is not in 0..4", 0, 0, 0, 5);
        assertWrites("");
    }

    @Test(expected = IllegalArgumentException.class)
    public void startLine64IsRefused() {
        driver("1", false).setStartLine(64);
    }

    @Test
    public void theAddressIsSetAgainAfterTheBusHasFailed() {
        board = new DotBoard("1");
        FaultyBus bus = new FaultyBus(board.bus());
        DotDriver driver = new DotDriver(bus);
        bus.cyclesLeft = 2;
        try {
            driver.write(0, 3, 10, new byte[] {1}, 1);
            fail();
        } catch (IllegalStateException e) {
            driver.write(0, 3, 11, new byte[] {2}, 1);
        }
        assertEquals(2, board.model().ram(0, 3, 11));
    }
}
