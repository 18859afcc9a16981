package glasswork.examples.graph;

import glasswork.glass.Activity;
import glasswork.graphic.Canvas;
import glasswork.graphic.Font;
import glasswork.graphic.Label;
import glasswork.graphic.Panel;
import glasswork.graphic.SmallFont;
import glasswork.graphic.Trend;
import glasswork.service.Healer;
import glasswork.service.Supervisor;
import glasswork.service.Watchdog;

/**
 * The firmware of a temperature recorder: the latest reading above a plot that scales itself. It fills a panel of any
 * size. Call {@link #start} once, then {@link #tick} in a loop that sleeps for as long as it says.
 */
public final class Graph extends Activity implements Supervisor.Listener {
    private static final int SAMPLE_TASK = 0;
    private static final int SAMPLE_MILLIS = 125;
    private static final int DEADLINE_MILLIS = 2000;
    private static final int BLINK_MILLIS = 500;

    private static final int READING_WIDTH = 47;
    private static final int SCALE_WIDTH = 29;
    private static final int AXIS_X = SCALE_WIDTH + 2;
    private static final int PLOT_TOP = 12;
    private static final int TICK_PITCH = 16;
    private static final String TITLE = "Boiler flow";

    private final Panel panel;
    private final Sensor sensor;
    private final Label reading;
    private final Label high;
    private final Label low;
    private final Trend trend;
    private final Supervisor supervisor;
    private final Healer healer;
    private int untilSampleMillis;

    /** The thermometer that a board supplies. */
    public interface Sensor {
        /** What {@link #decidegrees} returns while it has nothing new. */
        int NO_READING = Integer.MIN_VALUE;

        /** The temperature in tenths of a degree Celsius, or {@link #NO_READING}. It must not block. */
        int decidegrees();
    }

    /** Firmware for a panel, guarded by the MCU's own watchdog. Nothing is sent yet. */
    public Graph(Panel panel, Watchdog watchdog, Sensor sensor) {
        super(panel);
        this.panel = panel;
        this.sensor = sensor;
        Font font = SmallFont.FONT;
        int width = panel.canvas().width();
        int height = panel.canvas().height();
        reading = new Label(panel, width - READING_WIDTH, 0, READING_WIDTH, font, Label.RIGHT);
        high = new Label(panel, 0, PLOT_TOP, SCALE_WIDTH, font, Label.RIGHT);
        low = new Label(panel, 0, height - 2 - font.height(), SCALE_WIDTH, font, Label.RIGHT);
        trend = new Trend(panel, AXIS_X + 1, PLOT_TOP, width - AXIS_X - 1, height - PLOT_TOP - 3);
        supervisor = new Supervisor(panel, watchdog, DEADLINE_MILLIS);
        healer = new Healer(panel);
    }

    /** Turns the panel on and arms the watchdog. */
    public void start() {
        synchronized (panel) {
            restart();
            drawFrame(panel.canvas());
            panel.start();
            supervisor.setListener(this);
            supervisor.start();
            healer.start();
        }
    }

    /** Runs whatever is due, and returns how many milliseconds the caller may sleep. */
    public int tick(long nowMillis) {
        return panel.tick(nowMillis);
    }

    /** Starts the plot afresh. */
    public void pressClear() {
        synchronized (panel) {
            trend.clear();
            high.show("");
            low.show("");
        }
    }

    /** Takes the stale reading off the panel before the watchdog bites. */
    @Override
    public void late(int task) {
        reading.show("NO DATA");
        reading.blink(BLINK_MILLIS);
    }

    @Override
    protected int advance(int elapsedMillis) {
        untilSampleMillis -= elapsedMillis;
        if (untilSampleMillis <= 0) {
            untilSampleMillis = SAMPLE_MILLIS;
            sample();
        }
        return untilSampleMillis;
    }

    private void sample() {
        int decidegrees = sensor.decidegrees();
        if (decidegrees != Sensor.NO_READING && supervisor.lateTask() == Supervisor.NONE) {
            reading.show(decidegrees, 1, "\u00b0C");
            trend.add(decidegrees);
            high.show(trend.high(), 1, "");
            low.show(trend.low(), 1, "");
            supervisor.checkIn(SAMPLE_TASK);
        }
    }

    private static void drawFrame(Canvas canvas) {
        int right = canvas.width() - 1;
        int axisY = canvas.height() - 2;
        if (SmallFont.FONT.width(TITLE) + READING_WIDTH <= canvas.width()) {
            canvas.text(0, 0, SmallFont.FONT, TITLE);
        }
        canvas.line(0, PLOT_TOP - 3, right, PLOT_TOP - 3, true);
        canvas.line(AXIS_X, PLOT_TOP, AXIS_X, axisY, true);
        canvas.line(AXIS_X, axisY, right, axisY, true);
        for (int x = right; x >= AXIS_X; x -= TICK_PITCH) {
            canvas.pixel(x, axisY + 1, true);
        }
    }
}
