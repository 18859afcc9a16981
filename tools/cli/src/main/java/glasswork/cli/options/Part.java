package glasswork.cli.options;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import picocli.CommandLine.TypeConversionException;

/** The parts that {@code --chip} takes. */
public enum Part {
    GA1621,
    HK1621,
    HT1621,
    AIP1621A,
    GS1622,
    GS1622_44,
    HT1622,
    CS1671,
    KS0108;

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
        return this == CS1671 || this == KS0108;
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
