package org.swarf.convert;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.quantity.WrittenUnit;

/** Finds what the table of a statement says about a number in one of its cells. */
final class TableHeadings {
    private static final Pattern UNIT = Pattern.compile("(?:[(\\[]|, | in )([^()\\[\\],]+)[)\\]]?$");

    private TableHeadings() {}

    /** The heading of the number's column or row, whichever names a quantity. Empty outside a table. */
    static Optional<String> of(String text, PastedNumber number) {
        int lineStart = text.lastIndexOf('\n', number.start()) + 1;
        int tableStart =
                text.lastIndexOf("\n\n", number.start()) < 0 ? 0 : text.lastIndexOf("\n\n", number.start()) + 2;
        if (!text.startsWith("|", lineStart) || !text.startsWith("|", tableStart)) {
            return Optional.empty();
        }
        String[] row = text.substring(lineStart, number.start()).split("\\|", -1);
        String[] header =
                text.substring(tableStart).lines().findFirst().orElse("").split("\\|", -1);
        List<String> headings = Stream.of(
                        row.length <= header.length ? header[row.length - 1] : "", row.length > 2 ? row[1] : "")
                .map(String::strip)
                .filter(heading -> heading.matches("\\p{L}.*"))
                .toList();
        return headings.stream()
                .filter(heading -> UNIT.matcher(heading).find()
                        || !QuantityTerm.mentionsIn(heading, term -> true).isEmpty())
                .findFirst()
                .or(() -> headings.stream().reduce((column, first) -> first));
    }

    /** Gives a bare number the unit of a heading such as "Speed (m/min)". */
    static PastedNumber withUnit(PastedNumber number, String heading) {
        Matcher unit = UNIT.matcher(heading);
        return number.hasUnit() || !unit.find()
                ? number
                : WrittenUnit.read(unit.group(1))
                        .map(found -> number.in(unit.group(1), found))
                        .orElse(number);
    }
}
