package glasswork.widget;

import static org.junit.Assert.assertEquals;

import glasswork.testing.Glasses;
import glasswork.testing.Refusal;
import org.junit.Test;

public class NumbersTest {
    private Bench bench;
    private Digits field;

    private void field(String names, int decimals) {
        bench = new Bench(names);
        field = new Digits(bench.lcd, 1, bench.lcd.glass().digits(), decimals);
    }

    private void field(int digits, int decimals) {
        field(Glasses.sevens(1, digits), decimals);
    }

    private void assertShows(String expected, long value, int scale) {
        field.show(value, scale);
        bench.lcd.flush();
        assertEquals(expected, bench.board.text(1, bench.lcd.glass().digits()));
    }

    private void assertShows(String expected, double value) {
        field.show(value);
        bench.lcd.flush();
        assertEquals(expected, bench.board.text(1, bench.lcd.glass().digits()));
    }

    @Test
    public void halvesRoundAwayFromZero() {
        field(4, 1);
        assertShows(" 21.5", 2145, 2);
        assertShows(" 21.4", 214499, 4);
        assertShows("-21.5", -2145, 2);
    }

    @Test
    public void fractionsKeepTheirZeros() {
        field(5, 3);
        assertShows(" 0.007", 7, 3);
        assertShows(" 3.000", 3, 0);
        assertShows(" 0.000", 0, -9);
        assertShows("-0.020", -2, 2);
    }

    @Test
    public void zeroHasNoMinus() {
        field(3, 1);
        assertShows(" 0.0", -49, 3);
        assertShows("-0.1", -50, 3);
        assertShows(" 0.0", -0.0);
    }

    @Test
    public void decimalsAreDroppedBeforeGivingUp() {
        field(3, 2);
        assertShows("10.0", 9995, 3);
        assertShows("123", 12345, 2);
        assertShows("-99", -9949, 2);
        assertShows("---", -9950, 2);
        assertShows("---", 9995, 1);
    }

    @Test
    public void eachTryRoundsTheFullValue() {
        field(2, 3);
        assertShows("23", 23495, 3);
    }

    @Test
    public void aDecimalNeedsItsPointOnTheGlass() {
        field(Glasses.sevens(1, 1) + "2A 2B 2C 2D 2E 2F 2G " + Glasses.sevens(3, 3), 2);
        assertShows("1.25", 125, 2);
        assertShows(" 13", 125, 1);
    }

    @Test
    public void minusStandsBeforeZeroPadding() {
        field(5, 1);
        field.setZeroPad(true);
        assertShows("-004.2", -42, 1);
        assertShows("0004.2", 42, 1);
        assertShows("-123.4", -1234, 1);
    }

    @Test
    public void theExtremesOfLongAreExact() {
        field(20, 0);
        assertShows("-9223372036854775808", Long.MIN_VALUE, 0);
        assertShows(" 9223372036854775807", Long.MAX_VALUE, 0);
        assertShows("         -2147483649", Integer.MIN_VALUE - 1L, 0);
        assertShows("                  -1", Long.MIN_VALUE, 19);
        assertShows("                   0", Long.MIN_VALUE, 20);
    }

    @Test
    public void anyScaleIsTaken() {
        field(4, 1);
        assertShows("1200", 12, -2);
        assertShows("  0.0", Long.MAX_VALUE, Integer.MAX_VALUE);
        assertShows("----", 1, Integer.MIN_VALUE);
        field.show(7);
        bench.assertReads("  7.0");
    }

    @Test
    public void aFloatShowsItsExactValue() {
        field(6, 2);
        assertShows("   2.67", 2.675f);
        assertShows("  -0.13", -0.125f);
        assertShows("123457", 123456.5);
        assertShows("   0.00", Double.MIN_VALUE);
    }

    @Test
    public void badReadingsShowDashes() {
        field(3, 1);
        for (double bad : new double[] {
            Double.NaN, Double.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, -Double.MAX_VALUE, 1e19, 999.5
        }) {
            field.show(1);
            assertShows("---", bad);
        }
    }

    @Test
    public void aWideFieldShowsAWholeDoubleInFull() {
        field(20, 1);
        assertShows("4611686018427387904.0", 4611686018427387904.0);
        assertShows("--------------------", 9223372036854775808.0);
    }

    @Test
    public void aHalfDigitShowsOnlyAOne() {
        field("1B 1C " + Glasses.sevens(2, 3), 1);
        assertShows("19.9", 199, 1);
        assertShows(" 20", 200, 1);
        assertShows(" --", 200, 0);
        assertShows(" -5", -5, 0);
        assertShows(" --", -15, 0);
        field.setZeroPad(true);
        assertShows(" 0.5", 5, 1);
    }

    @Test
    public void paddingStopsWhereTheMinusStillFits() {
        field("1B 1C " + Glasses.sevens(2, 4), 0);
        field.setZeroPad(true);
        assertShows(" -05", -5, 0);
    }

    @Test
    public void hexadecimalIsUnsigned() {
        field(9, 2);
        field.showHex(0xBEEF09A);
        bench.assertReads("  bEEF09A");
        field.showHex(-1);
        bench.assertReads(" FFFFFFFF");
        field.showHex(-1L);
        bench.assertReads("---------");
        field.setZeroPad(true);
        field.showHex(0);
        bench.assertReads("000000000");
    }

    @Test
    public void digitsLeaveTheIconsInTheirNibblesAlone() {
        bench = new Bench("1A 1B 1C X 1D 1E 1F 1G");
        field = new Digits(bench.lcd, 1, 1, 0);
        bench.lcd.set(bench.cell("X"), true);
        field.show(1);
        assertEquals("1B 1C X ", bench.lit());
        field.clear();
        assertEquals("X ", bench.lit());
    }

    @Test
    public void aWrongSetUpThrowsAtConstruction() {
        bench = new Bench(Glasses.sevens(1, 1) + "2DP " + Glasses.sevens(3, 3));
        new Digits(bench.lcd, 3, 3, 17).show(0);
        new Refusal() {
            @Override
            protected void call() {
                new Digits(bench.lcd, 1, 3, 0);
            }
        }.says("the glass has no digit 2");
        new Refusal() {
            @Override
            protected void call() {
                new Digits(bench.lcd, 3, 4, 0);
            }
        }.says("the glass has no digit 4");
        new Refusal() {
            @Override
            protected void call() {
                new Digits(bench.lcd, 0, 1, 0);
            }
        }.says("the glass has no digit 0");
        new Refusal() {
            @Override
            protected void call() {
                new Digits(bench.lcd, 3, 1, 0);
            }
        }.says("the last digit is before the first");
        new Refusal() {
            @Override
            protected void call() {
                new Digits(bench.lcd, 1, 1, -1);
            }
        }.says("a field has 0 to 17 decimals");
        new Refusal() {
            @Override
            protected void call() {
                new Digits(bench.lcd, 1, 1, 18);
            }
        }.says("a field has 0 to 17 decimals");
    }
}
