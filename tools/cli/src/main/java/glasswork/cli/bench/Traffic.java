package glasswork.cli.bench;

import glasswork.cli.bench.Family.Rig;
import glasswork.sim.Board;
import glasswork.workloads.Firmware;
import java.util.Arrays;
import java.util.function.Function;

/** The clocks or strobes of a workload, counted at the pins of the chip models. */
record Traffic(long floor, long glasswork, long baseline) {
    static Traffic of(Workload workload) {
        return of(workload, workload.family::glasswork);
    }

    /** Runs a driver beside the baseline. A count stands only if they agree at each step and breach no rule. */
    static Traffic of(Workload workload, Function<Board, Firmware> driver) {
        Rig ours = workload.family.rig();
        Rig plain = workload.family.rig();
        Firmware glasswork = driver.apply(ours.board());
        Firmware baseline = workload.family.baseline(plain.board());
        workload.prepare.accept(glasswork);
        workload.prepare.accept(baseline);

        long oursBefore = ours.pulses().getAsLong();
        long plainBefore = plain.pulses().getAsLong();
        long floor = 0;
        int[] before = ours.ram().get();
        for (int i = 0; i < workload.steps; i++) {
            workload.step.accept(glasswork, i);
            workload.step.accept(baseline, i);
            int[] after = ours.ram().get();
            if (!Arrays.equals(after, plain.ram().get())) {
                throw new FailedMeasurement("the drivers show different things at step " + i + " of " + workload);
            }
            floor += workload.family.floor(before, after);
            before = after;
        }
        ours.board().assertNoBreach();
        plain.board().assertNoBreach();
        return new Traffic(
                floor, ours.pulses().getAsLong() - oursBefore, plain.pulses().getAsLong() - plainBefore);
    }
}
