package glasswork.cli.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The tables that need only Java: traffic on the bus, and the heap. */
final class DesktopTables {
    private DesktopTables() {}

    static List<Table> measure() {
        return List.of(
                traffic("Clocks on the serial bus", Family.SEGMENTS),
                traffic("Strobes on the parallel bus", Family.DOTS),
                heap(AllocationMeter.measure()));
    }

    private static Table traffic(String name, Family family) {
        List<Workload> workloads = Stream.of(Workload.values())
                .filter(workload -> workload.family == family)
                .toList();
        List<Traffic> traffic = workloads.stream().map(Traffic::of).toList();
        Table table = new Table(name);
        table.add(row("Driver", workloads.stream().map(Workload::title)));
        table.add(row("The floor", traffic.stream().map(Traffic::floor)));
        table.add(row("Glasswork", traffic.stream().map(Traffic::glasswork)));
        table.add(row("The baseline", traffic.stream().map(Traffic::baseline)));
        for (Peer peer : Peer.ALL) {
            if (peer.family() == family) {
                table.add(row(
                        peer.name() + " (quoted)", Arrays.stream(peer.pulses()).boxed()));
            }
        }
        return table;
    }

    private static Table heap(List<Long> allocated) {
        Table table = new Table("Bytes of heap");
        table.add(List.of("Workload", "Allocated after start-up", "Held", "Held by the baseline"));
        for (Workload workload : Workload.values()) {
            table.add(List.of(
                    workload.title(),
                    allocated.get(workload.ordinal()),
                    HeldHeap.bytes(workload.family.glasswork(new OpenPins())),
                    HeldHeap.bytes(workload.family.baseline(new OpenPins()))));
        }
        return table;
    }

    private static List<Object> row(String label, Stream<?> cells) {
        return Stream.concat(Stream.of(label), cells).toList();
    }
}
