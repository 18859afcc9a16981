package glasswork.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalInt;

/** A picture that is redrawn in place. However the process ends, the cursor and the keyboard are given back. */
public final class LiveScreen implements AutoCloseable {
    private static final String ESC = "\u001b[";
    /** The alternate screen, no cursor, no wrapping. */
    private static final String TAKE = ESC + "?1049h" + ESC + "?25l" + ESC + "?7l";

    private static final String GIVE_BACK = ESC + "?7h" + ESC + "?25h" + ESC + "?1049l";

    private final PrintWriter out;
    private final Device device;
    private final Thread atExit = new Thread(this::giveBack, "restore the terminal");
    private List<String> drawn = List.of();
    private Screen drawnOn;
    private boolean closed;

    LiveScreen(PrintWriter out, Device device) {
        this.out = out;
        this.device = device;
        Runtime.getRuntime().addShutdownHook(atExit);
        device.takeKeyboard();
        out.print(TAKE);
        out.flush();
    }

    /** Shows these lines, sending only those that changed. Lines below the screen's end are left out. */
    public synchronized void draw(List<String> lines) {
        if (closed) {
            return;
        }
        Screen screen = device.screen();
        StringBuilder text = new StringBuilder();
        if (!screen.equals(drawnOn) || lines.size() != drawn.size()) {
            text.append(ESC + "2J");
            drawn = List.of();
        }
        for (int row = 0; row < Math.min(lines.size(), screen.rows()); row++) {
            if (drawn.isEmpty() || !lines.get(row).equals(drawn.get(row))) {
                text.append(ESC).append(row + 1).append(";1H" + ESC + "2K").append(lines.get(row));
            }
        }
        out.print(text);
        out.flush();
        drawn = List.copyOf(lines);
        drawnOn = screen;
    }

    /** The next key that was pressed, if any. */
    public OptionalInt key() {
        int key = device.key();
        return key == Device.NO_KEY ? OptionalInt.empty() : OptionalInt.of(key);
    }

    @Override
    public void close() {
        giveBack();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook has run or is running, and finds nothing left to do.
            return;
        }
    }

    private synchronized void giveBack() {
        if (!closed) {
            closed = true;
            out.print(GIVE_BACK);
            out.flush();
            device.releaseKeyboard();
        }
    }
}
