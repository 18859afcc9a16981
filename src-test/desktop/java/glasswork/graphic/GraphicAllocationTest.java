package glasswork.graphic;

import glasswork.bus.GpioParallelBus;
import glasswork.bus.Pins;
import glasswork.bus.Selects;
import glasswork.glass.Glass;
import glasswork.glass.GlassBuilder;
import glasswork.testing.Allocations;
import glasswork.testing.Seeded;
import org.junit.Test;

public class GraphicAllocationTest {
    /** Pins of a panel that is always ready, and off. */
    private static final Pins READY = new Pins() {
        @Override
        public void set(int pin, boolean high) {}

        @Override
        public boolean read(int pin) {
            return pin == 5;
        }

        @Override
        public void waitNanos(int nanos) {}
    };

    private static Panel panel(boolean rwWired) {
        Panel panel = new Panel(new GpioParallelBus(READY, new Selects("1x,x1"), rwWired), Mounting.USUAL.upsideDown());
        panel.start();
        return panel;
    }

    @Test
    public void drawingFlushingAndHealingAllocateNothing() {
        Panel panel = panel(true);
        Canvas canvas = panel.canvas();
        Seeded random = new Seeded(4);
        Bitmap bitmap = Bitmap.of("#.", ".#");
        byte[] read = new byte[4];
        Allocations.assertNone(40, 150, i -> {
            Pictures.scribble(canvas, random);
            canvas.rectangle(i, 3, 9, 9, true);
            canvas.bitmap(i, 20, bitmap);
            canvas.stamp(i, 30, bitmap, false);
            canvas.text(i, 40, Pictures.TALL, "i?\u4e2d");
            if (i % 20 == 0) {
                panel.scroll(3);
                panel.heal();
                panel.driver().read(0, 0, 0, read, 4);
            }
            panel.flush();
        });
    }

    @Test
    public void widgetsAllocateNothing() {
        Panel panel = panel(false);
        Label label = new Label(panel, 0, 0, 20, SmallFont.FONT, Label.CENTER);
        Trend trend = new Trend(panel, 0, 10, 30, 10);
        label.blink(3);
        Allocations.assertNone(10, 300, i -> {
            label.show("a text that is longer than the label's buffer");
            label.show(i * 7L - 100, 1, "V");
            trend.add(i * i % 17);
            panel.tick(i);
        });
    }

    @Test
    public void aDrawnGlassAllocatesNothing() {
        Glass glass = new GlassBuilder()
                .add(0, 0, "1A")
                .add(0, 1, "1H")
                .add(0, 2, "1DP")
                .add(1, 0, "ON")
                .build();
        DrawnGlass drawn = new DrawnGlass(panel(false), GlassLayout.automatic(glass, 128, 64));
        int icon = glass.cell("ON");
        Allocations.assertNone(4, 200, i -> {
            drawn.setDigit(1, -(i % 2));
            drawn.set(icon, i % 2 == 0);
            drawn.tick(i);
        });
    }
}
