package glasswork.bus;

import glasswork.panel.FrontPanel;
import glasswork.panel.Picture;
import glasswork.sim.Breaches;
import java.util.function.Consumer;

/** Keeps a front panel in step with one board, until the user closes it. The board runs on without it. */
final class MockWindow implements Runnable {
    private static final int FRAME_MILLIS = 30;

    private final MockBoard mock;
    private final int port;
    private final Consumer<String> console;

    MockWindow(MockBoard mock, int port, Consumer<String> console) {
        this.mock = mock;
        this.port = port;
        this.console = console;
    }

    @Override
    public void run() {
        try (FrontPanel panel = new FrontPanel("Glasswork: " + mock.part() + " on port " + port)) {
            panel.control("Reset the chip", mock.board()::resetChips);
            Picture first;
            synchronized (mock) {
                first = mock.picture();
            }
            panel.open(first);
            while (panel.isOpen()) {
                synchronized (mock) {
                    mock.catchUp();
                    panel.update(mock.picture(), mock.takeToneHertz(), mock.isIrqLow(), status());
                }
                Thread.sleep(FRAME_MILLIS);
            }
        } catch (IllegalStateException e) {
            console.accept(e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private String status() {
        Breaches breaches = mock.board().breaches();
        String found =
                breaches.count() == 0 ? "no breach" : breaches.toString().trim().replace("\n", "; ");
        return mock.board().nowMillis() / 1000 + " s, " + found;
    }
}
