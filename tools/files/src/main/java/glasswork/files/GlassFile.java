package glasswork.files;

import glasswork.glass.Glass;
import glasswork.glass.GlassBuilder;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/**
 * What was understood of a glass file or pin table.
 *
 * @param form how the file is laid out and wired, in words
 * @param cells by SEG, then COM
 * @param warnings one printable line for each thing that was passed over or could mean something else
 */
public record GlassFile(String form, List<Cell> cells, List<String> warnings) {
    /** A named crossing of the chip's lines. */
    public record Cell(int seg, int com, String name) {}

    /** Keeps copies of the lists. */
    public GlassFile {
        cells = List.copyOf(cells);
        warnings = List.copyOf(warnings);
    }

    /** The glass of these cells. */
    public Glass glass() {
        GlassBuilder builder = new GlassBuilder();
        cells.forEach(cell -> builder.add(cell.seg, cell.com, cell.name));
        return builder.build();
    }

    /** The cells in the plain form. */
    public String csv() {
        return cells.stream()
                .map(cell -> CSVFormat.RFC4180.format(cell.seg, cell.com, cell.name) + "\n")
                .collect(Collectors.joining("", "seg,com,name\n", ""));
    }
}
