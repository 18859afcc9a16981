package glasswork.bus;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.fail;

import org.junit.Test;

public class SelectsTest {
    /** For each set of chips from 1 up, the levels as a digit with CS1 in bit 0, or a dash. */
    private static void assertLevels(String scheme, int lines, String expected) {
        Selects selects = new Selects(scheme);
        StringBuilder found = new StringBuilder();
        for (int set = 1; set < 1 << selects.chips(); set++) {
            found.append(selects.reaches(set) ? (char) ('0' + selects.levels(set)) : '-');
        }
        assertEquals(expected, found.toString());
        assertEquals(lines, selects.lines());
    }

    private static void assertRefused(String scheme, String cause) {
        try {
            fail("took " + scheme + " as chips: " + new Selects(scheme).chips());
        } catch (IllegalArgumentException e) {
            assertEquals("select scheme \"" + scheme + "\" " + cause, e.getMessage());
        }
    }

    @Test
    public void aLineForEachChipReachesEverySet() {
        assertLevels("1", 1, "1");
        assertLevels("x", 1, "0");
        assertLevels("1x,X1", 2, "123");
        assertLevels("0x,x0", 2, "210");
        assertLevels("0xx,x0x,xx0", 3, "6543210");
    }

    @Test
    public void aSharedLineOrADecoderReachesOneChipAtATime() {
        assertLevels("0,1", 1, "01-");
        assertLevels("00,01,10", 2, "02-1---");
    }

    @Test
    public void noSetOutsideThePanelIsReached() {
        Selects selects = new Selects("1x,x1");
        assertFalse(selects.reaches(0));
        assertFalse(selects.reaches(-7));
        assertFalse(selects.reaches(4));
        assertFalse(new Selects("0xx,x0x,xx0").reaches(8));
    }

    @Test
    public void theTableHasANibbleForEachSet() {
        assertEquals(0xBA98, new Selects("1x,x1").table());
    }

    @Test
    public void malformedSchemesAreRefused() {
        String[] schemes = {"", ",", "1,", ",1", "1x,1", "1,x1", "1,0,1", "1x, x1", "12", "1xxx", "00,01,10,11", "0,1;0"
        };
        for (String scheme : schemes) {
            assertRefused(
                    scheme,
                    scheme.equals("1,0,1")
                            ? "cannot select chip 0 alone"
                            : "needs 1 to 3 equally long words of 1 to 3 levels 0, 1 or x, as in 1x,x1");
        }
    }

    @Test
    public void aChipThatNeverStandsAloneIsRefused() {
        assertRefused("x,1", "cannot select chip 1 alone");
    }
}
