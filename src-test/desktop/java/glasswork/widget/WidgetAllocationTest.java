package glasswork.widget;

import glasswork.segment.SegmentDisplay;
import glasswork.testing.Allocations;
import glasswork.testing.Glasses;
import org.junit.Test;

public class WidgetAllocationTest {
    @Test
    public void aHundredThousandUpdatesAllocateNothing() {
        Bench bench = new Bench(Glasses.sevens(1, 12) + "COLON HEAT B1 B2");
        SegmentDisplay lcd = bench.lcd;
        Digits number = new Digits(lcd, 1, 4, 1);
        Scroller scroller = new Scroller(new Digits(lcd, 5, 8, 0));
        Clock clock = new Clock(lcd, 9, bench.cell("COLON"));
        Icon heat = new Icon(lcd, bench.cell("HEAT"));
        Bar bar = new Bar(lcd, bench.cell("B1"), bench.cell("B2"));
        LampTest test = new LampTest(lcd);
        Walk walk = new Walk(lcd);
        Allocations.assertNone(1000, 100_000, i -> {
            switch (i % 500) {
                case 0 -> number.show(i / 7f);
                case 1 -> number.showHex(i);
                case 2 -> number.show("Err");
                case 3 -> clock.show(i % 24, i % 60);
                case 4 -> bar.show(i % 9, 8);
                case 5 -> heat.blink(1 + i % 70);
                case 6 -> scroller.start("HELLO 1.5", 90);
                case 7 -> test.start(2);
                case 11 -> walk.start(2);
                case 15 -> walk.stop();
                case 16 -> lcd.heal();
                default -> number.show(i / 8, 2);
            }
            lcd.tick(i);
        });
    }
}
