package glasswork.widget;

import static org.junit.Assert.assertEquals;

import glasswork.glass.Pdc6x1Glass;
import glasswork.segment.Chip;
import glasswork.segment.SegmentDisplay;
import glasswork.sim.SegmentBoard;
import glasswork.testing.Glasses;
import glasswork.testing.Seeded;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.junit.Test;

/** What the simulated glass reads, against the rule for numbers worked out with BigDecimal. */
public class NumbersPropertyTest {
    private final Seeded random = new Seeded(11);

    private static String expected(BigDecimal value, int digits, int decimals, int points, boolean zeroPad) {
        for (int places = decimals; places >= 0; places--) {
            BigDecimal rounded = value.setScale(places, RoundingMode.HALF_UP);
            String sign = rounded.signum() < 0 ? "-" : "";
            String figures = rounded.abs().toPlainString();
            int spare = digits - sign.length() - figures.replace(".", "").length();
            if (spare >= 0 && (places == 0 || (points >> digits - places & 1) != 0)) {
                return zeroPad ? sign + "0".repeat(spare) + figures : " ".repeat(spare) + sign + figures;
            }
        }
        return "-".repeat(digits);
    }

    private long nearACarry() {
        long value = 0;
        for (int i = random.nextInt(19); i > 0; i--) {
            value = value * 10 + "0014559999".charAt(random.nextInt(10)) - '0';
        }
        return random.nextBoolean() ? value : -value;
    }

    private BigDecimal showSomething(Digits field) {
        int kind = random.nextInt(5);
        long value = kind == 0 ? random.nextLong() >> random.nextInt(64) : nearACarry();
        int scale = random.nextInt(24) - 3;
        if (kind < 2) {
            field.show(value, scale);
            return BigDecimal.valueOf(value, scale);
        }
        double real = BigDecimal.valueOf(value, scale).doubleValue();
        real = kind == 2
                ? real
                : kind == 3 ? (float) real : Math.scalb((double) random.nextInt(), random.nextInt(140) - 100);
        field.show(real);
        return new BigDecimal(real);
    }

    @Test
    public void everyNumberFollowsTheRule() {
        for (int round = 0; round < 300; round++) {
            int digits = 1 + random.nextInt(17);
            int decimals = random.nextInt(Math.min(18, digits + 2));
            int points = random.nextInt() | random.nextInt();
            String names = " " + Glasses.sevens(1, digits);
            for (int digit = 1; digit <= digits; digit++) {
                names = (points >> digit & 1) != 0 ? names : names.replace(" " + digit + "DP ", " ");
            }
            Bench bench = new Bench(names.trim());
            Digits field = new Digits(bench.lcd, 1, digits, decimals);
            for (int i = 0; i < 200; i++) {
                boolean zeroPad = random.nextBoolean();
                field.setZeroPad(zeroPad);
                BigDecimal value = showSomething(field);
                bench.lcd.flush();
                assertEquals(
                        value.toString(),
                        expected(value, digits, decimals, points, zeroPad),
                        bench.board.text(1, digits));
            }
        }
    }

    @Test
    public void countingToTenThousandCostsTheFloor() {
        SegmentBoard board = new SegmentBoard("GA1621", Pdc6x1Glass.GLASS);
        SegmentDisplay lcd = new SegmentDisplay(Chip.GA1621, board.bus(), Pdc6x1Glass.GLASS);
        Digits field = new Digits(lcd, 1, 6, 0);
        lcd.start();
        long before = board.clocks();
        for (int value = 0; value <= 9999; value++) {
            field.show(value);
            lcd.flush();
        }
        assertEquals(162_848, board.clocks() - before);
    }
}
