package glasswork.sim;

import static org.junit.Assert.assertEquals;

import glasswork.bus.Pins;
import glasswork.bus.SerialBus;

/** An MCU on the pins of a bare segment model. It sends frames that are written out bit by bit. */
final class SerialHost implements Pins {
    final SegmentModel chip;
    long nanos;

    private final boolean[] levels = {true, true, true, true};

    SerialHost(String part) {
        this(new SegmentModel(part));
    }

    SerialHost(SegmentModel chip) {
        this.chip = chip;
    }

    /** A write clock for each 0 and 1 and a read clock for each r, all in time. Returns the bits that were read. */
    static String clock(Pins pins, String bits) {
        StringBuilder read = new StringBuilder();
        for (int at = 0; at < bits.length(); at++) {
            char bit = bits.charAt(at);
            if (bit == ' ') {
                continue;
            }
            int clock = bit == 'r' ? SerialBus.RD : SerialBus.WR;
            pins.waitNanos(10000);
            if (bit == 'r') {
                pins.read(SerialBus.DATA);
            }
            pins.set(clock, false);
            if (bit != 'r') {
                pins.set(SerialBus.DATA, bit == '1');
            }
            pins.waitNanos(10000);
            if (bit == 'r') {
                read.append(pins.read(SerialBus.DATA) ? '1' : '0');
            }
            pins.set(clock, true);
        }
        return read.toString();
    }

    static String frame(Pins pins, int chip, String bits) {
        pins.waitNanos(1000000);
        pins.set(SerialBus.CS + chip, false);
        String read = clock(pins, bits);
        pins.waitNanos(10000);
        pins.set(SerialBus.CS + chip, true);
        return read;
    }

    SerialHost frame(String bits) {
        frame(this, 0, bits);
        return this;
    }

    /** Has the chip obey commands in no time, so that a test knows to the nanosecond when its timers began. */
    SerialHost obey(int... codes) {
        for (int code : codes) {
            chip.strayCommand(code);
        }
        return this;
    }

    SerialHost pass(long time) {
        nanos += time;
        chip.input(nanos, levels[SerialBus.CS], levels[SerialBus.WR], levels[SerialBus.RD], levels[SerialBus.DATA]);
        return this;
    }

    void assertRamBegins(String nibbles) {
        assertEquals(nibbles, chip.ram().substring(0, nibbles.length()));
    }

    void assertOnly(Rule rule, int times, int worst) {
        Breaches breaches = chip.breaches();
        assertEquals(breaches.toString(), times, breaches.count());
        assertEquals(breaches.toString(), times, breaches.count(rule));
        assertEquals(worst, breaches.worst(rule));
    }

    @Override
    public void set(int pin, boolean high) {
        levels[pin] = high;
        pass(0);
    }

    @Override
    public boolean read(int pin) {
        return levels[pin];
    }

    @Override
    public void waitNanos(int wait) {
        pass(wait);
    }
}
