package glasswork.glass;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import glasswork.testing.Glasses;
import glasswork.testing.Refusal;
import org.junit.Test;

public class GlyphsTest {
    private static final int BARS = Stroke.A | Stroke.G | Stroke.D;
    private final Glyphs glyphs = Glyphs.STANDARD;

    @Test
    public void theTablesAreInStepWithAscii() {
        for (boolean starburst : new boolean[] {false, true}) {
            assertEquals(0, glyphs.strokes(' ', starburst));
            assertEquals(Stroke.G, glyphs.strokes('-', starburst));
            assertEquals(Stroke.B | Stroke.C, glyphs.strokes('1', starburst));
            assertEquals(Stroke.D | Stroke.E | Stroke.F, glyphs.strokes('L', starburst));
            assertEquals(Stroke.A, glyphs.strokes('~', starburst));
            assertEquals(Stroke.A | Stroke.B | Stroke.F | Stroke.G, glyphs.strokes('\u00B0', starburst));
            assertEquals(BARS, glyphs.strokes('\u007F', starburst));
            assertEquals(BARS, glyphs.strokes('\u001F', starburst));
        }
    }

    @Test
    public void starburstLettersAndFiguresAllDiffer() {
        String all = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
        for (int i = 0; i < all.length(); i++) {
            for (int j = 0; j < i; j++) {
                assertNotEquals(glyphs.strokes(all.charAt(i), true), glyphs.strokes(all.charAt(j), true));
            }
        }
    }

    @Test
    public void smallLettersAreCapitalsOnlyOnAStarburst() {
        assertEquals(glyphs.strokes('A', true), glyphs.strokes('a', true));
        assertEquals(Stroke.A | Stroke.K | Stroke.L | Stroke.D, glyphs.strokes('z', true));
        assertEquals(Stroke.C | Stroke.D | Stroke.E | Stroke.G, glyphs.strokes('o', false));
    }

    @Test
    public void sevenSegmentGlyphsHaveWholeOuterStrokesOnly() {
        Glass seven = Glasses.of(Glasses.sevens(1, 1));
        for (char c = ' '; c <= '~'; c++) {
            assertEquals(0, glyphs.strokes(c, false) & ~seven.digitStrokes(1));
        }
    }

    @Test
    public void usersAddAndReplaceGlyphs() {
        Glyphs mine = glyphs.with('\u03A9', Stroke.N).with('A', Stroke.B).with('A', 0);
        assertEquals(Stroke.N, mine.strokes('\u03A9', false));
        assertEquals(0, mine.strokes('A', true));
        assertEquals(Stroke.G, mine.strokes('-', true));
        assertEquals(BARS, glyphs.strokes('\u03A9', false));
        new Refusal() {
            @Override
            protected void call() {
                glyphs.with('x', Stroke.DP);
            }
        }.says("a glyph has only the strokes A to N");
        new Refusal() {
            @Override
            protected void call() {
                glyphs.with('x', -1);
            }
        }.says("a glyph has only the strokes A to N");
    }
}
