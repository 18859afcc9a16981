package glasswork.graphic;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import org.junit.Test;

/** Users keep these tables in generated classes, so the literals here must open for good. */
public class TablesTest {
    /** "A" and "B", 9 tall, of one column each. */
    private static final String FONT = "\1\11\1\1" + "AB\0" + "\12\14\16" + "\1\1\2\0";

    private static String with(String table, int at, int value) {
        return table.substring(0, at) + (char) value + table.substring(at + 1);
    }

    private static void assertNoFont(String table) {
        try {
            fail("opened " + new Font(table));
        } catch (IllegalArgumentException e) {
            assertEquals("not a font table of version 1", e.getMessage());
        }
    }

    private static void assertNoPicture(String message, String... rows) {
        try {
            fail("made " + Bitmap.of(rows));
        } catch (IllegalArgumentException e) {
            assertEquals(message, e.getMessage());
        }
    }

    @Test
    public void aBitmapHasPagesWithTheTopRowInBitZero() {
        Bitmap bitmap = new Bitmap("\1\2\11" + "\1\200\0\1");
        assertEquals(2, bitmap.width());
        assertEquals(9, bitmap.height());
        for (int y = -1; y <= 16; y++) {
            for (int x = -1; x <= 2; x++) {
                assertTrue(bitmap.isLit(x, y) == (x == 0 && y == 0 || x == 1 && (y == 7 || y == 8)));
            }
        }
        assertEquals(
                bitmap.table(),
                Bitmap.of("#.", "..", "..", "..", "..", "..", "..", ".#", ".#").table());
    }

    @Test
    public void aDamagedBitmapIsRefused() {
        for (String table : new String[] {"", "\1\0\0", "\2\1\1\1", "\1\1\11\1", "\1\1\1\1\1"}) {
            try {
                fail("opened " + new Bitmap(table));
            } catch (IllegalArgumentException e) {
                assertEquals("not a bitmap table of version 1", e.getMessage());
            }
        }
    }

    @Test
    public void badRowsAreRefused() {
        assertNoPicture("a bitmap needs a dot");
        assertNoPicture("a bitmap needs a dot", "");
        assertNoPicture("bitmap row 1 is not 2 of # and .", "##", "###");
        assertNoPicture("bitmap row 0 is not 2 of # and .", "#x");
    }

    @Test
    public void aFontHasJustItsOwnCharacters() {
        String own = "ij\u4e2d\u6587\uffe5";
        for (int i = 0; i < own.length(); i++) {
            for (int near = own.charAt(i) - 1; near <= own.charAt(i) + 1; near++) {
                assertTrue(Pictures.TALL.has((char) near) == (own.indexOf(near) >= 0));
            }
        }
    }

    @Test
    public void widthCountsGlyphsSpacingAndBoxes() {
        assertEquals(10, Pictures.TALL.height());
        assertEquals(0, Pictures.TALL.width(""));
        assertEquals(3 + 2 + 5 + 4 + 3, Pictures.TALL.width("ij\u4e2d\u6587\uffe5"));
        assertEquals(8, Pictures.TALL.width("?"));
    }

    @Test
    public void aDamagedFontIsRefused() {
        assertEquals(4, new Font(FONT).width("AB"));
        for (int length = 0; length < FONT.length(); length++) {
            assertNoFont(FONT.substring(0, length));
        }
        int[] damage = {0, 2, 1, 0, 1, 65, 3, 0, 3, 4, 5, '@', 5, 'Z', 6, 1, 7, 12, 8, 8, 8, 11, 9, 16};
        for (int i = 0; i < damage.length; i += 2) {
            assertNoFont(with(FONT, damage[i], damage[i + 1]));
        }
        assertNoFont("\1\1\0\2" + "AA\0" + "AA\1" + "\15\15\15");
    }

    @Test
    public void fontsRunFromOneRowTo64() {
        assertEquals(1, new Font("\1\1\0\1" + "\0\0\0" + "\11\11").height());
        assertEquals(64, new Font("\1\100\0\1" + "AA\0" + "\11\11").height());
    }

    @Test
    public void theSmallFontHasADistinctGlyphForAsciiAndDegree() {
        long[] glyphs = new long[96];
        Canvas canvas = new Canvas(6, 8);
        for (int i = 0; i < glyphs.length; i++) {
            String text = String.valueOf((char) (i == 95 ? 0xB0 : ' ' + i));
            assertTrue(SmallFont.FONT.has(text.charAt(0)));
            assertEquals(6, SmallFont.FONT.width(text));
            canvas.text(0, 0, SmallFont.FONT, text);
            for (int dot = 0; dot < 48; dot++) {
                glyphs[i] |= canvas.isLit(dot / 8, dot % 8) ? 1L << dot : 0;
            }
            for (int other = 0; other < i; other++) {
                assertFalse(text, glyphs[other] == glyphs[i]);
            }
        }
    }
}
