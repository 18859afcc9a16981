package glasswork.widget;

import static org.junit.Assert.assertEquals;

import glasswork.glass.Display;
import glasswork.glass.Dm8ba10Glass;
import glasswork.glass.Glyphs;
import glasswork.glass.Stroke;
import glasswork.segment.Chip;
import glasswork.testing.Glasses;
import glasswork.testing.Refusal;
import org.junit.Test;

public class TextTest {
    private final Bench bench = new Bench(Glasses.sevens(1, 4));
    private final Digits field = new Digits(bench.lcd, 1, 4, 0);
    private final Scroller scroller = new Scroller(field);

    private String scrolled(int steps) {
        StringBuilder frames = new StringBuilder();
        for (int step = 0; step <= steps; step++) {
            assertEquals(100, bench.lcd.tick(100 * step));
            frames.append(bench.board.text(1, 4)).append('|');
        }
        return frames.toString();
    }

    @Test
    public void textIsLeftAlignedAndReplacesANumber() {
        field.show(8888);
        field.show("Err");
        bench.lcd.flush();
        assertEquals("Err ", bench.board.text(1, 4));
    }

    @Test
    public void aFullStopJoinsTheCharacterBeforeIt() {
        field.show("1.2.3.4.");
        bench.assertReads("1.2.3.4.");
        field.show(".1..");
        assertEquals("1DP 2B 2C 2DP 3DP ", bench.lit());
    }

    @Test
    public void aFullStopWithNoPointTakesADigit() {
        Bench bare = new Bench("1B 1C 2D 3B 3C");
        new Digits(bare.lcd, 1, 3, 0).show("1.1");
        assertEquals("1B 1C 2D 3B 3C ", bare.lit());
    }

    @Test
    public void textThatDoesNotFitShowsDashes() {
        field.show("E1234");
        bench.assertReads("----");
        field.clear();
        field.show((String) null);
        bench.assertReads("----");
    }

    @Test
    public void aHalfDigitDoesNotPassOffAnotherFigureAsOne() {
        Bench half = new Bench("1B 1C " + Glasses.sevens(2, 2));
        for (String text : new String[] {"05", "95"}) {
            new Digits(half.lcd, 1, 2, 0).show(text);
            assertEquals("2G ", half.lit());
        }
    }

    @Test
    public void aStarburstGetsItsOwnLetters() {
        Bench star = new Bench(Dm8ba10Glass.GLASS, Chip.GS1622);
        Digits first = new Digits(star.lcd, 1, 1, 0);
        first.show("x");
        assertEquals(4 * 3, star.lit().length());
        star.board.assertLit("1N");
        first.showHex(0xD);
        star.lcd.flush();
        star.board.assertLit("1J");
    }

    @Test
    public void aFieldTakesAUsersGlyphs() {
        field.setGlyphs(Glyphs.STANDARD.with('\u2191', Stroke.A));
        field.show("\u2191");
        assertEquals("1A ", bench.lit());
    }

    @Test
    public void longTextScrollsOutAndComesBackFromTheRight() {
        scroller.start("12345", 100);
        assertEquals("1234|2345|345 |45  |5   |    |   1|  12| 123|1234|", scrolled(9));
    }

    @Test
    public void aPointScrollsWithItsFigure() {
        scroller.start("1.2345", 100);
        assertEquals("1.234|2345|345 |", scrolled(2));
        scroller.start("1..2345", 100);
        assertEquals("1. .23| .234|2345|", scrolled(2));
    }

    @Test
    public void textThatFitsStandsStill() {
        scroller.start("12.34", 100);
        assertEquals(Display.IDLE, bench.lcd.tick(0));
        bench.assertReads("12.34");
        scroller.start(null, 100);
        assertEquals("", bench.lit());
    }

    @Test
    public void aLateTickTakesOneStepAndASlightlyLateOneKeepsThePace() {
        scroller.start("1234567", 100);
        bench.lcd.tick(0);
        assertEquals(40, bench.lcd.tick(60));
        assertEquals(70, bench.lcd.tick(130));
        assertEquals(100, bench.lcd.tick(300));
        assertEquals(100, bench.lcd.tick(100000));
        bench.assertReads("4567");
    }

    @Test
    public void aStoppedScrollerLeavesTheFieldAlone() {
        scroller.start("12345", 1);
        bench.lcd.tick(0);
        scroller.stop();
        field.show(7);
        assertEquals(Display.IDLE, bench.lcd.tick(500));
        bench.assertReads("   7");
        new Refusal() {
            @Override
            protected void call() {
                scroller.start("12345", 0);
            }
        }.says("a step takes at least 1 ms");
    }
}
