package glasswork.cli.decode;

import com.google.gson.stream.JsonWriter;
import glasswork.bus.ParallelBus;
import glasswork.cli.terminal.Terminal;
import glasswork.sim.Breaches;
import glasswork.sim.DotModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plays the wires of a dot-matrix module into its model. */
final class ParallelDecoder implements Decoder {
    private final DotModel model;
    private final String select;
    private final CycleLog log;
    private int levels;

    ParallelDecoder(String select, Listing listing) {
        this.select = select;
        model = new DotModel(select);
        log = listing.isWanted() ? new CycleLog(listing) : null;
        model.setListener(log);
    }

    @Override
    public List<Pin> pins() {
        List<Pin> pins = new ArrayList<>();
        pins.add(new Pin("E", ParallelBus.E, true, false, List.of("EN", "ENABLE")));
        pins.add(new Pin("RS", ParallelBus.RS, true, false, List.of("DI", "DC", "CD", "A0")));
        pins.add(new Pin("RW", ParallelBus.RW, false, false, List.of("RNW", "WR")));
        pins.add(new Pin("RST", ParallelBus.RST, false, true, List.of("RESET", "RES")));
        for (int line = 0; line < 3; line++) {
            List<String> aliases = List.of("CS" + (char) ('A' + line), "CSEL" + (line + 1));
            pins.add(new Pin("CS" + (line + 1), ParallelBus.CS1 + line, usesLine(line), false, aliases));
        }
        for (int bit = 0; bit < 8; bit++) {
            pins.add(new Pin("DB" + bit, ParallelBus.DB0 + bit, true, true, List.of("D" + bit, "DATA" + bit)));
        }
        return pins;
    }

    @Override
    public int clockPin() {
        return ParallelBus.E;
    }

    @Override
    public int finestLimitNanos() {
        return 140;
    }

    @Override
    public void begin(int first) {
        levels = first;
        model.assume(first);
    }

    @Override
    public void change(long nanos, int next) {
        model.input(nanos, next);
        if (log != null && ((levels ^ next) >> ParallelBus.RST & 1) != 0) {
            log.event(nanos, (next >> ParallelBus.RST & 1) == 0 ? "reset begins" : "reset ends");
        }
        levels = next;
    }

    @Override
    public List<String> end() {
        if (log != null) {
            log.flush();
        }
        if (model.strobes() == 0) {
            return List.of("E never pulses, so there is no cycle. Check which channel is which pin.");
        }
        if ((levels >> ParallelBus.RST & 1) == 0) {
            return List.of("The capture ends in reset. If RST was not connected, give --pin RST=high.");
        }
        return IntStream.range(0, model.chips()).allMatch(model::isOn)
                ? List.of()
                : List.of("The capture does not leave every chip's display on; RAM is given all the same.");
    }

    @Override
    public Breaches breaches() {
        return model.breaches();
    }

    @Override
    public void print(Terminal terminal) {
        String chips = IntStream.range(0, model.chips())
                .mapToObj(chip -> "chip " + (chip + 1) + (model.isOn(chip) ? " on" : " not on") + ", start line "
                        + model.startLine(chip))
                .collect(Collectors.joining("; "));
        terminal.out().println("Panel after " + Listing.count(model.strobes(), "strobe") + ": " + chips);
        terminal.printDots(model.width(), model.height(), model::isSet);
    }

    @Override
    public void write(JsonWriter json) throws IOException {
        json.name("pixels").beginArray();
        for (int y = 0; y < model.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < model.width(); x++) {
                row.append(model.isSet(x, y) ? '1' : '0');
            }
            json.value(row.toString());
        }
        json.endArray();
    }

    private boolean usesLine(int line) {
        return Arrays.stream(select.split(",")).anyMatch(word -> line < word.length() && word.charAt(line) != 'x');
    }
}
