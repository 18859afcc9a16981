package glasswork.sim;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.junit.Test;

/** The oscillator, the LCD drive and the buzzer. */
public class SegmentModesTest {
    private static final int SYS_DIS = 0x00;
    private static final int SYS_EN = 0x01;
    private static final int LCD_OFF = 0x02;
    private static final int LCD_ON = 0x03;
    private static final int TONE_OFF = 0x08;
    private static final int TONE_ON = 0x09;
    private static final int TONE_4K = 0x40;
    private static final int TONE_2K = 0x60;

    private final SerialHost host = new SerialHost("GA1621");
    private final SegmentModel chip = host.chip;

    @Test
    public void atPowerOnEverythingIsOff() {
        assertFalse(chip.isRunning());
        assertFalse(chip.isShowing());
        assertFalse(chip.isIrqLow());
        assertEquals(SegmentModel.RC, chip.clockSource());
        assertEquals(0, chip.toneHertz());
        assertEquals(0, chip.bias());
        assertEquals(0, chip.commons());
        assertEquals(31, chip.watchdogMillis());
    }

    @Test
    public void a1621ShowsOnlyWithOscillatorBiasAndLcdOn() {
        assertFalse(new SerialHost("GA1621").obey(SYS_EN, LCD_ON).chip.isShowing());
        assertFalse(new SerialHost("GA1621").obey(SYS_EN, 0x29).chip.isShowing());
        assertFalse(new SerialHost("GA1621").obey(0x29, LCD_ON).chip.isShowing());
        assertTrue(host.obey(LCD_ON, 0x29, SYS_EN).chip.isShowing());
        assertFalse(host.obey(LCD_OFF).chip.isShowing());
    }

    @Test
    public void a1622HasItsBiasAndCommonsBuiltIn() {
        SegmentModel wide = new SerialHost("HT1622").obey(SYS_EN, LCD_ON).chip;
        assertTrue(wide.isShowing());
        assertEquals(4, wide.bias());
        assertEquals(8, wide.commons());
    }

    @Test
    public void aCommonThatIsNotDrivenStaysDark() {
        host.frame("101 000000 1011");
        assertFalse(chip.isLit(0, 0));
        host.obey(SYS_EN, LCD_ON, 0x24);
        assertEquals(2, chip.bias());
        assertEquals(3, chip.commons());
        assertFalse(chip.isLit(0, 1));
        assertTrue(chip.isLit(0, 2));
        assertFalse(chip.isLit(0, 3));
        assertTrue(chip.isSet(0, 3));
        host.obey(0x29);
        assertEquals(3, chip.bias());
        assertTrue(chip.isLit(0, 3));
    }

    @Test
    public void ramThatWasNeverWrittenShowsAsTheSameGarbageInEachRun() {
        SegmentModel twin = new SegmentModel("GA1621");
        host.obey(SYS_EN, LCD_ON, 0x29);
        int lit = 0;
        for (int seg = 0; seg < 32; seg++) {
            lit += chip.isLit(seg, 0) ? 1 : 0;
            assertFalse(chip.isSet(seg, 0));
            assertEquals(twin.nibble(seg), chip.nibble(seg));
        }
        assertTrue(lit + " of 32 lit", lit > 8 && lit < 24);
    }

    @Test
    public void sysDisStopsTheBiasGeneratorTooButKeepsRam() {
        host.frame("101 000000 1000").obey(SYS_EN, 0x29, LCD_ON, SYS_DIS);
        assertFalse(chip.isRunning());
        assertFalse(host.obey(SYS_EN).chip.isShowing());
        assertTrue(host.obey(LCD_ON).chip.isLit(0, 0));
    }

    @Test
    public void anExternalClockDefeatsSysDis() {
        assertEquals(SegmentModel.EXTERNAL, host.obey(0x1C).chip.clockSource());
        assertTrue(host.obey(SYS_EN, 0x29, LCD_ON, SYS_DIS).chip.isShowing());
        assertEquals(SegmentModel.CRYSTAL, host.obey(0x14).chip.clockSource());
        assertFalse(host.obey(SYS_DIS).chip.isRunning());
        assertEquals(SegmentModel.RC, host.obey(0x18).chip.clockSource());
    }

    @Test
    public void testModeIsABreachAndHidesTheGlassUntilNormal() {
        assertFalse(host.obey(SYS_EN, 0x29, LCD_ON, 0xE0).chip.isShowing());
        assertTrue(host.obey(0xE3, 0xE3).chip.isShowing());
        host.assertOnly(Rule.TEST_MODE, 1, 0);
    }

    @Test
    public void onAGa1621ThePitchSelectsAndToneOnStarts() {
        assertEquals(0, host.obey(SYS_EN, TONE_4K).chip.toneHertz());
        assertEquals(4000, host.obey(TONE_ON).chip.toneHertz());
        assertEquals(2000, host.obey(TONE_2K).chip.toneHertz());
        assertEquals(0, host.obey(TONE_OFF).chip.toneHertz());
        assertEquals(1, chip.tones());
        assertEquals(2, host.obey(TONE_ON, TONE_ON).chip.tones());
        assertEquals(0, new SerialHost("AiP1621A").obey(SYS_EN, TONE_2K).chip.toneHertz());
    }

    @Test
    public void onAnHk1621AndA1622ThePitchStartsTheTone() {
        assertEquals(4000, new SerialHost("HK1621").obey(SYS_EN, TONE_4K).chip.toneHertz());
        assertEquals(2000, new SerialHost("GS1622").obey(SYS_EN, TONE_2K).chip.toneHertz());
    }

    @Test
    public void aToneNeedsTheOscillatorAndThePins() {
        assertEquals(0, host.obey(TONE_ON).chip.toneHertz());
        assertEquals(2000, host.obey(SYS_EN).chip.toneHertz());
        assertEquals(0, host.obey(SYS_DIS).chip.toneHertz());
        assertEquals(0, new SerialHost("GS1622-44").obey(SYS_EN, TONE_2K).chip.toneHertz());
    }
}
