package glasswork.sim;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** All 256 codes against each datasheet's table, written here as the code at which each name begins. */
public class CommandTableTest {
    private static final String BASICS = "00=SYS DIS;01=SYS EN;02=LCD OFF;03=LCD ON;";
    private static final String TIMERS = "04=TIMER DIS;05=WDT DIS;06=TIMER EN;07=WDT EN;";
    private static final String BIAS = "20=BIAS 1/2 2 COM;21=BIAS 1/3 2 COM;22=BIAS 1/2 2 COM;23=BIAS 1/3 2 COM;"
            + "24=BIAS 1/2 3 COM;25=BIAS 1/3 3 COM;26=BIAS 1/2 3 COM;27=BIAS 1/3 3 COM;"
            + "28=BIAS 1/2 4 COM;29=BIAS 1/3 4 COM;2a=BIAS 1/2 4 COM;2b=BIAS 1/3 4 COM;2c=-;";
    private static final String IRQ = "80=IRQ DIS;88=IRQ EN;90=IRQ DIS;98=IRQ EN;";
    private static final String RATES_A0 = "a0=F1;a1=F2;a2=F4;a3=F8;a4=F16;a5=F32;a6=F64;a7=F128;";
    private static final String RATES_A8 = "a8=F1;a9=F2;aa=F4;ab=F8;ac=F16;ad=F32;ae=F64;af=F128;";
    private static final String MODES = "e0=TEST;e1=-;e3=NORMAL;e4=-;";

    @Test
    public void the1621sShareOneTable() {
        String expected = BASICS + TIMERS + "08=TONE OFF;09=TONE ON;0a=-;0c=CLR TIMER;0e=CLR WDT;10=-;"
                + "14=XTAL 32K;18=RC 256K;1c=EXT 256K;" + BIAS + "40=TONE 4K;60=TONE 2K;" + IRQ + RATES_A0 + RATES_A8
                + RATES_A0.replace('a', 'b')
                + "b8=F1;b9=F2;ba=F4;bb=F8;bc=F16;bd=F32;be=F64;bf=F128;c0=-;" + MODES;
        assertEquals(expected, table("GA1621"));
        assertEquals(expected, table("HK1621"));
        assertEquals(expected, table("HT1621"));
    }

    @Test
    public void theAip1621aHasNoTimersAndOneClock() {
        assertEquals(
                BASICS + "04=-;08=TONE OFF;09=TONE ON;0a=-;18=RC 256K;1c=-;" + BIAS + "40=TONE 4K;60=TONE 2K;80=-;"
                        + MODES,
                table("AiP1621A"));
    }

    @Test
    public void the1622sLackToneOnCrystalAndBiasAndIgnoreFewerBits() {
        String expected =
                BASICS + TIMERS + "08=TONE OFF;09=-;0d=CLR TIMER;0e=-;0f=CLR WDT;10=-;18=RC 32K;1c=EXT 32K;20=-;"
                        + "40=TONE 4K;60=TONE 2K;70=-;" + IRQ + RATES_A0 + "a8=-;" + RATES_A0.replace('a', 'b')
                        + "b8=-;" + MODES;
        assertEquals(expected, table("GS1622"));
        assertEquals(expected, table("GS1622-44"));
        assertEquals(expected, table("HT1622"));
    }

    private static String table(String part) {
        SegmentModel chip = new SegmentModel(part);
        StringBuilder table = new StringBuilder();
        String previous = "";
        for (int code = 0; code < 256; code++) {
            String name = chip.commandName(code) == null ? "-" : chip.commandName(code);
            if (!name.equals(previous)) {
                table.append(Integer.toHexString(256 + code).substring(1))
                        .append('=')
                        .append(name)
                        .append(';');
            }
            previous = name;
        }
        return table.toString();
    }
}
