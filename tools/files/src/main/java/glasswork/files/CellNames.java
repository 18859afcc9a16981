package glasswork.files;

import glasswork.files.Table.Crossing;
import glasswork.glass.GlassBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Turns the names in a file into those of the glass: renamed, spelt the library's way, digits from the left. */
final class CellNames {
    private static final int LIMIT_LENGTH = 64;
    private static final int LIMIT_DIGITS = 99;

    private final Table table;
    private final TableOptions options;
    private final List<Integer> digitOrder;

    CellNames(Path file, Table table, TableOptions options) {
        this.table = table;
        this.options = options;
        List<Field> written = table.crossings().stream().map(Crossing::name).toList();
        options.renames().checkUsed(file, written.stream().map(Field::text).toList());
        List<Integer> digits = written.stream()
                .map(field -> GlassBuilder.digitOf(spelt(field)))
                .filter(digit -> digit != 0)
                .distinct()
                .sorted()
                .toList();
        digitOrder = Wiring.order(file, "--digit-order", options.digits(), digits, "digits");
        if (digitOrder.size() > LIMIT_DIGITS) {
            throw new BadInput("--digit-order is longer than the limit of " + LIMIT_DIGITS + " digits");
        }
    }

    /** The name on the glass, which is empty if the user has dropped the cell. */
    String of(Field field) {
        String name = spelt(field);
        if (name.codePointCount(0, name.length()) > LIMIT_LENGTH) {
            throw field.fault(Printable.quoted(name) + " is longer than the limit of " + LIMIT_LENGTH + " characters");
        }
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw field.fault(Printable.quoted(name) + " holds a control character");
        }
        int digit = GlassBuilder.digitOf(name);
        if (digit == 0 || options.digits() == null) {
            return name;
        }
        if (!digitOrder.contains(digit)) {
            throw field.fault("--digit-order lacks " + digit + ", which has the cell " + field.quoted());
        }
        return digitOrder.indexOf(digit)
                + 1
                + name.substring(Integer.toString(digit).length());
    }

    /** Warnings about the names that the user has not settled. */
    List<String> doubts() {
        List<Field> written = table.crossings().stream().map(Crossing::name).toList();
        List<Field> unsettled =
                written.stream().filter(field -> chosen(field).isEmpty()).toList();
        return table.isPlain()
                ? List.of()
                : Doubts.about(unsettled, written.stream().map(this::spelt).toList());
    }

    private String spelt(Field field) {
        String text = field.text();
        return chosen(field)
                .or(() -> table.isPlain() ? Spelling.exact(text) : Spelling.ofMakers(text))
                .orElse(text);
    }

    private Optional<String> chosen(Field field) {
        return options.renames()
                .apply(field.text())
                .map(name -> Spelling.exact(name).orElse(name))
                .or(() -> options.strokeFirst() ? Spelling.strokeFirst(field.text()) : Optional.empty());
    }
}
