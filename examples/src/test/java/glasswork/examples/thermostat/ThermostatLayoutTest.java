package glasswork.examples.thermostat;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import glasswork.glass.Glass;
import glasswork.glass.ThermostatGlass;
import glasswork.graphic.DrawnGlass;
import glasswork.graphic.Panel;
import glasswork.sim.DotBoard;
import glasswork.widget.Digits;
import org.junit.Test;

public class ThermostatLayoutTest {
    private final DotBoard board = new DotBoard("1x,x1");
    private final Panel panel = new Panel(board.bus());
    private final DrawnGlass lcd = new DrawnGlass(panel, ThermostatLayout.create());

    private int litDots() {
        lcd.flush();
        int dots = 0;
        for (int dot = 0; dot < 128 * 64; dot++) {
            dots += panel.canvas().isLit(dot % 128, dot / 128) ? 1 : 0;
        }
        return dots;
    }

    @Test
    public void noIconTouchesADigitOrAnotherIcon() {
        Glass glass = ThermostatGlass.GLASS;
        for (int digit = 1; digit <= glass.digits(); digit++) {
            lcd.setDigit(digit, -1);
        }
        int apart = litDots();
        for (int cell = 0; cell < glass.cells(); cell++) {
            if (glass.digit(cell) == 0) {
                lcd.clear();
                lcd.set(cell, true);
                int dots = litDots();
                assertTrue(glass.name(cell), dots > 0);
                apart += dots;
            }
        }
        for (int cell = 0; cell < glass.cells(); cell++) {
            lcd.set(cell, true);
        }
        assertEquals(apart, litDots());
    }

    @Test
    public void theClockStandsAtTheTopLeft() {
        new Digits(lcd, 7, 8, 0).show(17);
        lcd.set(ThermostatGlass.COLON, true);
        lcd.start();
        board.assertPicture(6, 1, "#..######....", "#.......#....", "#.......#..##", "#.......#..##");
    }
}
