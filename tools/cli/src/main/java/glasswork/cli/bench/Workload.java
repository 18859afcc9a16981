package glasswork.cli.bench;

import static glasswork.workloads.Firmware.CLOCK;
import static glasswork.workloads.Firmware.FLUSH;
import static glasswork.workloads.Firmware.ICON;
import static glasswork.workloads.Firmware.INVERT;
import static glasswork.workloads.Firmware.NUMBER;

import glasswork.workloads.Firmware;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** The jobs that drivers are compared on. Each step ends in a flush. */
enum Workload {
    W1("count 0 to 9999", Family.SEGMENTS, 10_000, firmware -> {}, (firmware, i) -> firmware.perform(NUMBER, i)),
    W2("toggle an icon 100 times", Family.SEGMENTS, 100, Workload::showValue, (firmware, i) -> {
        firmware.perform(ICON, i + 1);
    }),
    W3("the same value 100 times", Family.SEGMENTS, 100, Workload::showValue, (firmware, i) -> showValue(firmware)),
    // The halves are made to differ first, so that no byte can go to both chips at once.
    W4("a full frame", Family.DOTS, 1, firmware -> draw(firmware, INVERT, 64), (firmware, i) -> {
        draw(firmware, INVERT, 128);
    }),
    W5("a clock for 600 s", Family.DOTS, 600, firmware -> {}, (firmware, i) -> draw(firmware, CLOCK, 12 * 3600 + i));

    final Family family;
    final int steps;
    final Consumer<Firmware> prepare;
    final ObjIntConsumer<Firmware> step;
    private final String job;

    Workload(String job, Family family, int steps, Consumer<Firmware> prepare, ObjIntConsumer<Firmware> step) {
        this.job = job;
        this.family = family;
        this.steps = steps;
        this.prepare = prepare;
        this.step = step;
    }

    String title() {
        return name() + ": " + job;
    }

    void runSteps(Firmware firmware) {
        for (int i = 0; i < steps; i++) {
            step.accept(firmware, i);
        }
    }

    private static void showValue(Firmware firmware) {
        firmware.perform(NUMBER, 1234);
    }

    private static void draw(Firmware firmware, int action, int argument) {
        firmware.perform(action, argument);
        firmware.perform(FLUSH, 0);
    }
}
