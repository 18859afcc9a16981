package glasswork.sim;

import glasswork.bus.GpioSerialBus;
import glasswork.bus.SerialBus;
import glasswork.bus.Supply;
import glasswork.glass.Glass;

/**
 * A segment glass on one or more chips that share a serial bus. Chip 1 drives the SEGs after those of chip 0, and so
 * on. Traffic is held to the envelope that suits every maker's part, since clones are sold under each other's names.
 */
public final class SegmentBoard extends Board implements LitCells {
    /** The IRQ wire of chip 0, for a probe or for {@link #read}. Chip n has {@code IRQ + n}. */
    public static final int IRQ = 16;

    /** The buzzer of chip 0, for a probe: high while a tone sounds. Chip n has {@code BZ + n}. */
    public static final int BZ = 24;

    private static final int DATA_BIT = 1 << SerialBus.DATA;

    private final SegmentModel[] models;
    private final SegmentPart part;
    private final Reading reading;
    private final SerialBus bus;
    private final SerialBus fastBus;
    private final int wires;

    /** A bit for each wire. All have pull-ups. */
    private int levels = -1;

    private boolean hostDrives;
    private boolean hostData;
    private boolean contending;
    long clocks;

    /** One chip at 3 V, with RD wired if the part has it. */
    public SegmentBoard(String part, Glass glass) {
        this(part, glass, 1, Supply.VOLTS_3);
    }

    /** Several chips of one part, at a constant of {@link Supply}. */
    public SegmentBoard(String part, Glass glass, int chips, int supply) {
        this.part = SegmentPart.named(part);
        if (chips < 1 || chips > SerialBus.MAX_CHIPS) {
            throw new IllegalArgumentException("a board has 1 to 8 chips, not " + chips);
        }
        if (glass.segs() > chips * this.part.segs || glass.commons() > this.part.commons()) {
            throw new IllegalArgumentException("a glass of " + glass.segs() + " SEG by " + glass.commons()
                    + " COM does not fit " + chips + " " + this.part.name);
        }
        models = new SegmentModel[chips];
        for (int chip = 0; chip < chips; chip++) {
            models[chip] = new SegmentModel(this.part, supply, true, breaches);
        }
        wires = SerialBus.CS + chips;
        reading = new Reading(glass, this);
        bus = new GpioSerialBus(this, supply, chips, this.part.has(SegmentPart.RD_PIN));
        fastBus = new FrameBus(this, chips, supply);
    }

    /** A bit-banged bus on this board's pins. For other wiring, give the board to a bus of your own. */
    public SerialBus bus() {
        return bus;
    }

    /**
     * A bus that hands frames straight to the chips, for runs of many simulated days. Frames take as long as on the
     * pins, but there are no edges: timing is not judged, and a probe sees only IRQ and BZ. It is for one thread.
     */
    public SerialBus fastBus() {
        return fastBus;
    }

    /** A chip, counted from 0. */
    public SegmentModel model(int chip) {
        if (chip < 0 || chip >= models.length) {
            throw new IllegalArgumentException("the board has no chip " + chip);
        }
        return models[chip];
    }

    /** The pulses of WR and RD so far while a chip was selected. */
    public long clocks() {
        return clocks;
    }

    /** The glass as a person would read it. */
    public Reading reading() {
        return reading;
    }

    @Override
    public boolean isLit(int seg, int com) {
        return model(seg / part.segs).isLit(seg % part.segs, com);
    }

    /** Whether the cells of a name are all lit. */
    public boolean isLit(String name) {
        return reading.isLit(name);
    }

    /** See {@link Reading#text}. */
    public String text(int firstDigit, int lastDigit) {
        return reading.text(firstDigit, lastDigit);
    }

    /** See {@link Reading#assertText}. */
    public void assertText(int firstDigit, int lastDigit, String expected) {
        reading.assertText(firstDigit, lastDigit, expected);
    }

    /** See {@link Reading#assertLit}. */
    public void assertLit(String name) {
        reading.assertLit(name);
    }

    /** See {@link Reading#assertDark}. */
    public void assertDark(String name) {
        reading.assertDark(name);
    }

    @Override
    public void setProbe(Probe probe) {
        this.probe = probe;
        tell((1 << wires) - 1, levels);
        for (int chip = 0; chip < models.length; chip++) {
            models[chip].modes.setProbe(probe, chip);
        }
    }

    @Override
    public String wireName(int pin) {
        int first = pin >= BZ ? BZ : pin >= IRQ ? IRQ : SerialBus.CS;
        requireWire(pin, first + models.length);
        if (pin < SerialBus.CS) {
            return pin == SerialBus.WR ? "WR" : pin == SerialBus.RD ? "RD" : "DATA";
        }
        String name = first == BZ ? "BZ" : first == IRQ ? "IRQ" : "CS";
        return pin == first ? name : name + "_" + (pin - first);
    }

    @Override
    public void resetChips() {
        for (SegmentModel model : models) {
            model.reset();
        }
        settleData();
    }

    @Override
    public void set(int pin, boolean high) {
        requireWire(pin, wires);
        if (pin == SerialBus.DATA) {
            hostDrives = true;
            hostData = high;
        } else if (high != isHigh(pin)) {
            boolean selected = levels >> SerialBus.CS != -1;
            clocks += high && pin < SerialBus.CS && selected ? 1 : 0;
            toggle(1 << pin);
        }
        settleData();
    }

    @Override
    public boolean read(int pin) {
        if (pin >= IRQ && pin < IRQ + models.length) {
            return !models[pin - IRQ].isIrqLow();
        }
        requireWire(pin, wires);
        if (pin != SerialBus.DATA) {
            set(pin, true);
            return true;
        }
        hostDrives = false;
        settleData();
        for (SegmentModel model : models) {
            if (model.port.driving) {
                model.timing.sampled(nanos);
            }
        }
        return isHigh(pin);
    }

    /** The glass, drawn in ASCII. */
    @Override
    public String toString() {
        return reading.toString();
    }

    @Override
    Object busMonitor() {
        return bus;
    }

    @Override
    void runTo(long later) {
        // With a probe on, the chips step together so that it hears their edges in order.
        do {
            nanos = later;
            for (int chip = 0; probe != null && chip < models.length; chip++) {
                nanos = Math.min(nanos, models[chip].modes.nextEventNanos);
            }
            for (SegmentModel model : models) {
                model.modes.advanceTo(nanos);
            }
        } while (nanos < later);
    }

    private void settleData() {
        boolean data = !hostDrives || hostData;
        int drivers = 0;
        for (SegmentModel model : models) {
            if (model.port.driving) {
                data &= model.port.output;
                drivers++;
            }
        }
        // A host that turns the line round after a read clock has ended simply takes it over.
        boolean takenOver = hostDrives && isHigh(SerialBus.RD);
        boolean contention = !takenOver && drivers + (hostDrives ? 1 : 0) > 1;
        if (contention && !contending) {
            breaches.add(Rule.CONTENTION, nanos, 0, 0);
        }
        contending = contention;
        if ((takenOver ? hostData : data) != isHigh(SerialBus.DATA)) {
            toggle(DATA_BIT);
        }
    }

    private void toggle(int wire) {
        levels ^= wire;
        tell(wire, levels);
        boolean wr = isHigh(SerialBus.WR);
        boolean rd = isHigh(SerialBus.RD);
        boolean data = isHigh(SerialBus.DATA);
        for (int chip = 0; chip < models.length; chip++) {
            models[chip].input(nanos, isHigh(SerialBus.CS + chip), wr, rd, data);
        }
    }

    private boolean isHigh(int pin) {
        return (levels >> pin & 1) != 0;
    }
}
