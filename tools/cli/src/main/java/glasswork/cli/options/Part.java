package glasswork.cli.options;

import glasswork.segment.Chip;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import picocli.CommandLine.TypeConversionException;

/** The parts that {@code --chip} takes. */
public enum Part {
    GA1621(Chip.GA1621),
    HK1621(Chip.HK1621),
    HT1621(Chip.HT1621),
    AIP1621A(Chip.AIP1621A),
    GS1622(Chip.GS1622),
    GS1622_44(Chip.GS1622_44),
    HT1622(Chip.HT1622),
    CS1671(null),
    KS0108(null);

    private final transient Chip chip;

    Part(Chip chip) {
        this.chip = chip;
    }

    /** The part of this name, in any letter case. */
    public static Part named(String name) {
        for (Part part : values()) {
            if (part.toString().equalsIgnoreCase(name.strip().replace('_', '-'))) {
                return part;
            }
        }
        throw new TypeConversionException(
                "there is no part '" + name + "'; the parts are " + String.join(", ", new Names()));
    }

    /** Whether the part drives dots over the parallel bus, rather than segments over the serial one. */
    public boolean isDotMatrix() {
        return chip == null;
    }

    /** The driver's description of a segment part. */
    public Chip chip() {
        if (isDotMatrix()) {
            throw new IllegalStateException(this + " drives no segments");
        }
        return chip;
    }

    /** The name as the command line spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Every part's name, for help texts. */
    public static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(values()).map(Part::toString).iterator();
        }
    }
}
