package glasswork.widget;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import glasswork.glass.Display;
import glasswork.segment.Chip;
import glasswork.segment.SegmentDisplay;
import glasswork.testing.Glasses;
import glasswork.testing.Refusal;
import org.junit.Test;

public class IconsTest {
    private final Bench bench = new Bench("1B 1C HEAT B1 B2 B3");
    private final Icon heat = new Icon(bench.lcd, bench.cell("HEAT"));
    private final Bar bar = new Bar(bench.lcd, bench.cell("B1"), bench.cell("B2"), bench.cell("B3"));

    private void assertAt(long now, String lit, int sleepMillis) {
        assertEquals(sleepMillis, bench.lcd.tick(now));
        assertEquals(lit, bench.lit());
    }

    private void assertShare(String lit, int value, int max) {
        bar.show(value, max);
        assertEquals(lit, bench.lit());
    }

    @Test
    public void anIconBlinksFromTheNextTickAndSaysHowLongToSleep() {
        heat.blink(500);
        assertAt(1000, "HEAT ", 500);
        assertAt(1499, "HEAT ", 1);
        assertAt(1500, "", 500);
        assertAt(2100, "HEAT ", 400);
        assertAt(9700, "", 300);
    }

    @Test
    public void askingAgainKeepsThePhaseAndANewPaceStartsOver() {
        heat.blink(500);
        bench.lcd.tick(0);
        heat.blink(500);
        assertAt(600, "", 400);
        heat.blink(30000);
        assertAt(700, "HEAT ", 30000);
        assertAt(60699, "", 1);
    }

    @Test
    public void blinkingGoesOnAcrossAWrap() {
        heat.blink(1);
        assertAt(Integer.MAX_VALUE, "HEAT ", 1);
        assertAt(Integer.MIN_VALUE, "", 1);
    }

    @Test
    public void settingAnIconEndsItsBlinking() {
        heat.blink(10);
        bench.lcd.tick(0);
        assertAt(10, "", 10);
        heat.set(true);
        assertAt(11, "HEAT ", Display.IDLE);
        heat.set(false);
        assertAt(20, "", Display.IDLE);
    }

    @Test
    public void whatIsDrawnWhileHiddenAppearsAfterwards() {
        Digits digit = new Digits(bench.lcd, 1, 1, 0);
        digit.blink(10);
        bar.blink(10);
        bench.lcd.tick(0);
        bench.lcd.tick(10);
        digit.show(1);
        bar.show(1);
        assertAt(15, "", 5);
        digit.steady();
        assertAt(16, "1B 1C ", 4);
        assertAt(20, "1B 1C B1 ", 10);
    }

    @Test
    public void aBarClampsItsLevel() {
        bar.show(9);
        assertEquals("B1 B2 B3 ", bench.lit());
        bar.show(2);
        assertEquals("B1 B2 ", bench.lit());
        bar.show(-1);
        assertEquals("", bench.lit());
    }

    @Test
    public void aBarShowsAShareToTheNearestCell() {
        assertShare("", 16, 100);
        assertShare("B1 ", 17, 100);
        assertShare("B1 B2 ", 50, 100);
        assertShare("B1 B2 B3 ", Integer.MAX_VALUE, Integer.MAX_VALUE);
        assertShare("", Integer.MIN_VALUE, 5);
        assertShare("", 5, 0);
    }

    @Test
    public void aLampTestLightsEverythingAndGivesThePictureBack() {
        LampTest test = new LampTest(bench.lcd);
        test.start(800);
        heat.set(true);
        assertAt(50, "1B 1C HEAT B1 B2 B3 ", 800);
        assertTrue(test.isRunning());
        assertFalse(bench.board.isLit(1, 3));
        assertAt(850, "HEAT ", Display.IDLE);
        assertFalse(test.isRunning());
    }

    @Test
    public void aWalkVisitsEveryCrossingAndStartsOver() {
        Walk walk = new Walk(bench.lcd);
        heat.set(true);
        walk.start(10);
        StringBuilder seen = new StringBuilder();
        for (int step = 0; step <= 8; step++) {
            bench.lcd.tick(10 * step);
            seen.append(walk.seg()).append(walk.com()).append('=').append(bench.lit());
        }
        assertEquals("00=1B 01=1C 02=HEAT 03=B1 10=B2 11=B3 12=13=00=1B ", seen.toString());
        walk.stop();
        assertAt(100, "HEAT ", Display.IDLE);
        assertEquals(-1, walk.seg());
    }

    @Test
    public void aKeyCanDriveTheWalk() {
        Walk walk = new Walk(bench.lcd);
        walk.stop();
        walk.start(10);
        for (int i = 0; i < 4; i++) {
            walk.next();
        }
        new LampTest(bench.lcd).stop();
        assertAt(0, "B2 ", Display.IDLE);
        walk.stop();
        walk.next();
        assertAt(1000, "1B ", Display.IDLE);
    }

    @Test
    public void wrongSetUpsAreRefused() {
        new Refusal() {
            @Override
            protected void call() {
                new Icon(bench.lcd, 6);
            }
        }.says("the glass has no cell 6");
        new Refusal() {
            @Override
            protected void call() {
                new Bar(bench.lcd, 2, -1);
            }
        }.says("the glass has no cell -1");
        new Refusal() {
            @Override
            protected void call() {
                new Bar(bench.lcd);
            }
        }.says("a bar needs a cell");
        new Refusal() {
            @Override
            protected void call() {
                heat.blink(0);
            }
        }.says("blink takes 1 to 30000 ms");
        new Refusal() {
            @Override
            protected void call() {
                heat.blink(30001);
            }
        }.says("blink takes 1 to 30000 ms");
        new Refusal() {
            @Override
            protected void call() {
                new Walk(new SegmentDisplay(Chip.GA1621, bench.board.bus(), Glasses.of("")));
            }
        }.says("the glass has no cell to walk");
    }

    @Test
    public void aLampTestThatWasStoppedAsksForNoMoreTicks() {
        LampTest test = new LampTest(bench.lcd);
        test.start(800);
        bench.lcd.tick(0);
        test.stop();
        assertAt(1, "", Display.IDLE);
    }
}
