package glasswork.sim;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import glasswork.testing.Refusal;
import org.junit.Test;

/** The time base, the watchdog and the IRQ pin that they share. */
public class TimersTest {
    private static final int SYS_DIS = 0x00;
    private static final int SYS_EN = 0x01;
    private static final int TIMER_DIS = 0x04;
    private static final int WDT_DIS = 0x05;
    private static final int TIMER_EN = 0x06;
    private static final int WDT_EN = 0x07;
    private static final int CLR_TIMER = 0x0D;
    private static final int CLR_WDT = 0x0F;
    private static final int IRQ_DIS = 0x80;
    private static final int IRQ_EN = 0x88;
    private static final int F1 = 0xA0;
    private static final long SECOND = 1000000000L;

    @Test
    public void theTimeBaseIsASquareWaveAtEachRate() {
        for (int n = 0; n < 8; n++) {
            SerialHost host = timeBase("GA1621").obey(F1 + n);
            assertEquals(1 << n, host.chip.timeBaseHertz());
            assertFallsAfter(SECOND / 2 >> n, host);
            assertTrue(host.pass((SECOND / 2 >> n) - 1).chip.isIrqLow());
            assertFalse(host.pass(1).chip.isIrqLow());
            assertEquals(1, host.chip.irqFalls());
        }
    }

    @Test
    public void aYearInOneStepCountsEveryFall() {
        long seconds = 365 * 86400L;
        SerialHost host = timeBase("GS1622").obey(F1 + 7).pass(SECOND / 256);
        assertTrue(host.pass(seconds * SECOND).chip.isIrqLow());
        assertEquals(128 * seconds + 1, host.chip.irqFalls());
    }

    @Test
    public void clrTimerRestartsThePeriodAndFeedsNothing() {
        SerialHost host = timeBase("GA1621").pass(SECOND * 3 / 4).obey(CLR_TIMER);
        assertFallsAfter(SECOND / 2, host);
        assertEquals(0, host.chip.feeds());
    }

    @Test
    public void theTimeBaseNeedsOscillatorTimerAndIrq() {
        for (int off : new int[] {SYS_DIS, TIMER_DIS, IRQ_DIS}) {
            SegmentModel chip = timeBase("GA1621").obey(off).pass(9 * SECOND).chip;
            assertEquals(0, chip.timeBaseHertz());
            assertEquals(0, chip.irqFalls());
        }
    }

    @Test
    public void theSheetsDisagreeOnWhetherWdtDisStopsTheTimeBase() {
        assertEquals(0, timeBase("GA1621").obey(WDT_DIS).chip.timeBaseHertz());
        assertEquals(1, timeBase("HK1621").obey(WDT_DIS).chip.timeBaseHertz());
        assertEquals(1, timeBase("GS1622").obey(WDT_DIS).chip.timeBaseHertz());
    }

    @Test
    public void theWatchdogBitesAfterFourPeriodsAtEachRate() {
        for (int n = 0; n < 8; n++) {
            SerialHost host = watchdog("GS1622").obey(F1 + n);
            assertTrue(host.chip.isWatchdogArmed());
            assertEquals(4000 >> n, host.chip.watchdogMillis());
            assertFallsAfter(4 * SECOND >> n, host);
        }
    }

    @Test
    public void irqStaysLowUntilClrWdtOrIrqDis() {
        SerialHost host = watchdog("GA1621").pass(3600 * SECOND);
        assertTrue(host.obey(CLR_TIMER).chip.isIrqLow());
        assertEquals(1, host.chip.irqFalls());
        assertFalse(host.obey(IRQ_DIS).chip.isIrqLow());
        assertTrue(host.obey(IRQ_EN).chip.isIrqLow());
        assertFalse(host.obey(CLR_WDT).chip.isIrqLow());
    }

    @Test
    public void onA1621ClrWdtGivesAWholeTimeOut() {
        SerialHost host = watchdog("GA1621").pass(SECOND * 39 / 10).obey(CLR_WDT);
        assertFallsAfter(4 * SECOND, host);
        assertEquals(1, host.chip.feeds());
    }

    @Test
    public void onA1622ItTakesBothClears() {
        assertFallsAfter(
                SECOND * 31 / 10, watchdog("GS1622").pass(SECOND * 39 / 10).obey(CLR_WDT));
        assertFallsAfter(SECOND, watchdog("GS1622").pass(SECOND * 39 / 10).obey(CLR_TIMER));
        assertFallsAfter(4 * SECOND, watchdog("GS1622").pass(SECOND * 39 / 10).obey(CLR_TIMER, CLR_WDT));
    }

    @Test
    public void theWatchdogCountsWhileItIsOffThePin() {
        for (int off : new int[] {WDT_DIS, IRQ_DIS}) {
            SerialHost host = watchdog("GA1621").obey(off).pass(5 * SECOND);
            assertFalse(host.chip.isWatchdogArmed());
            assertEquals(0, host.chip.irqFalls());
            assertTrue(host.obey(WDT_EN, IRQ_EN).chip.isIrqLow());
        }
    }

    @Test
    public void sysDisHoldsTheCount() {
        SerialHost host = watchdog("GA1621").pass(SECOND).obey(SYS_DIS).pass(60 * SECOND);
        assertFalse(host.chip.isWatchdogArmed());
        assertFallsAfter(3 * SECOND, host.obey(SYS_EN));
    }

    @Test
    public void timerEnTakesTheWatchdogOffThePinOfA1621Only() {
        assertEquals(
                0,
                watchdog("GA1621")
                        .obey(TIMER_EN, TIMER_DIS)
                        .pass(5 * SECOND)
                        .chip
                        .irqFalls());
        assertFallsAfter(4 * SECOND, watchdog("GS1622").obey(TIMER_EN, TIMER_DIS));
        assertFallsAfter(4 * SECOND, watchdog("GA1621").obey(TIMER_DIS));
    }

    @Test
    public void withBothOnThePinTheWaveRunsUntilTheBite() {
        SegmentModel chip = timeBase("GA1621").obey(WDT_EN).pass(60 * SECOND).chip;
        assertFalse(chip.isWatchdogArmed());
        assertTrue(chip.isIrqLow());
        assertEquals(4, chip.irqFalls());
    }

    @Test
    public void aLooseOscillatorScalesWhatIsLeftOfTheTimeOut() {
        SerialHost fast = watchdog("GS1622");
        fast.chip.setOscillatorError(200);
        assertFallsAfter(1333333334, fast);
        SerialHost slow = watchdog("GS1622").pass(SECOND * 13 / 4);
        slow.chip.setOscillatorError(-90);
        assertFallsAfter(SECOND * 30 / 4, slow);
        assertEquals(4000, slow.chip.watchdogMillis());
    }

    @Test
    public void aCrystalIsNotLoose() {
        SerialHost host = watchdog("GA1621").obey(0x14);
        host.chip.setOscillatorError(25);
        assertFallsAfter(4 * SECOND, host);
    }

    @Test
    public void anOscillatorErrorHasBounds() {
        new Refusal() {
            @Override
            protected void call() {
                new SegmentModel("GA1621").setOscillatorError(-91);
            }
        }.says("oscillator error -91 % is not in -90..200");
        new Refusal() {
            @Override
            protected void call() {
                new SegmentModel("GA1621").setOscillatorError(201);
            }
        }.says("oscillator error 201 % is not in -90..200");
    }

    @Test
    public void aResetReleasesIrqAndClearsTheCount() {
        SerialHost host = watchdog("GA1621").pass(SECOND * 43 / 10);
        host.chip.reset();
        assertFalse(host.chip.isIrqLow());
        assertFallsAfter(SECOND / 32, host.obey(SYS_EN, WDT_EN, IRQ_EN));
    }

    private static SerialHost timeBase(String part) {
        return new SerialHost(part).obey(SYS_EN, F1, TIMER_EN, IRQ_EN);
    }

    private static SerialHost watchdog(String part) {
        return new SerialHost(part).obey(SYS_EN, F1, WDT_EN, IRQ_EN);
    }

    private static void assertFallsAfter(long nanos, SerialHost host) {
        long falls = host.chip.irqFalls();
        assertFalse("low early", host.pass(nanos - 1).chip.isIrqLow());
        assertTrue("not low in time", host.pass(1).chip.isIrqLow());
        assertEquals(falls + 1, host.chip.irqFalls());
    }
}
