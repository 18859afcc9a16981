package glasswork.service;

import org.junit.Test;

public class ThirtyDaysTest {
    @Test
    public void nothingSticksAcrossWrapsAndJumpsOfTheClock() {
        LongRun run = new LongRun();
        for (int hour = 0; hour < 30 * 24; hour++) {
            run.runHour(hour);
        }
        run.assertAlive(" 43200");
    }
}
