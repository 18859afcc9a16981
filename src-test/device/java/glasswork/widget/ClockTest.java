package glasswork.widget;

import static org.junit.Assert.assertEquals;

import glasswork.testing.Glasses;
import glasswork.testing.Refusal;
import org.junit.Test;

public class ClockTest {
    private Bench bench = new Bench(Glasses.sevens(1, 4) + "COLON");
    private Clock clock = new Clock(bench.lcd, 1, bench.cell("COLON"));

    private void assertTime(String expected, int hour, int minute) {
        clock.show(hour, minute);
        bench.lcd.flush();
        assertEquals(expected, bench.board.text(1, 4));
        bench.board.assertLit("COLON");
    }

    @Test
    public void midnightKeepsItsZerosAndItsColon() {
        assertTime("0000", 0, 0);
        assertTime("0905", 9, 5);
        assertTime("2359", 23, 59);
    }

    @Test
    public void twelveHoursRunFromTwelveToEleven() {
        clock.setTwelveHour(true);
        assertTime("1207", 0, 7);
        assertTime(" 900", 9, 0);
        assertTime("1000", 10, 0);
        assertTime("1230", 12, 30);
        assertTime(" 159", 13, 59);
    }

    @Test
    public void aTimeOutOfRangeShowsDashes() {
        assertTime("----", 24, 0);
        assertTime("----", -1, 0);
        assertTime("----", 0, 60);
        assertTime("----", 0, -1);
    }

    @Test
    public void aHalfDigitDropsTheZeroAndCannotShowTwenty() {
        bench = new Bench("1BC " + Glasses.sevens(2, 4) + "COLON");
        clock = new Clock(bench.lcd, 1, bench.cell("COLON"));
        assertTime("1945", 19, 45);
        assertTime(" 945", 9, 45);
        assertTime(" ---", 20, 0);
    }

    @Test
    public void aDigitsPointCanBeTheColon() {
        clock = new Clock(bench.lcd, 1, bench.cell("2DP"));
        clock.show(8, 15);
        clock.show(8, 15);
        bench.assertReads("08.15");
    }

    @Test
    public void theColonBlinksWithTheDigits() {
        clock.show(1, 1);
        clock.blink(10);
        bench.lcd.tick(0);
        bench.lcd.tick(10);
        assertEquals("", bench.lit());
        new Refusal() {
            @Override
            protected void call() {
                new Clock(bench.lcd, 1, 99);
            }
        }.says("the glass has no cell 99");
    }

    @Test
    public void aTenThatTheFirstDigitCannotShowIsNotTakenForMidnight() {
        bench = new Bench("1G " + Glasses.sevens(2, 4) + "COLON");
        clock = new Clock(bench.lcd, 1, bench.cell("COLON"));
        assertTime("----", 10, 0);
    }
}
