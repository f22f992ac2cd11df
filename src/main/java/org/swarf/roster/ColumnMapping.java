package org.swarf.roster;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.roster.ClassListColumn.Use;
import org.swarf.spreadsheet.CellGrid.Row;

/** Maps each column to its use, and reads a student from a row. Columns are counted from 0. */
final class ColumnMapping {
    static final int NONE = -1;

    private static final Pattern ADDRESS = Pattern.compile("(?i)#?(?:[^<>@]*+<)?(?:mailto:)?([^<>]*?)[>;,]{0,2}");

    /** Matches the placeholder for the missing half of a name, for a student who has only one name. */
    private static final Pattern NO_NAME = Pattern.compile("[-._]?");

    /** Matches "Ruiz, Ana" but not "Ana Ruiz, Jr.". */
    private static final Pattern FAMILY_NAME_FIRST =
            Pattern.compile("([^,]++), *+(?!(?:(?i:[js]n?r|ph\\.?d|esq)\\.?|II|III|IV)$).+");

    private final Map<Integer, Use> uses = new HashMap<>();
    private final List<Integer> names;
    private final int id;
    private final int email;

    ColumnMapping(Map<Integer, Use> uses) {
        this.uses.putAll(uses);
        names = uses.keySet().stream()
                .filter(column -> use(column).isName())
                .sorted(Comparator.comparing(this::use).thenComparing(Comparator.naturalOrder()))
                .toList();
        id = first(Use.ID);
        email = first(Use.EMAIL);
    }

    /** Creates a mapping. Any of the columns may be {@link #NONE}. */
    static ColumnMapping of(int id, Map<Integer, Use> names, int email) {
        Map<Integer, Use> uses = new HashMap<>(names);
        uses.put(id, Use.ID);
        uses.put(email, Use.EMAIL);
        uses.remove(NONE);
        return new ColumnMapping(uses);
    }

    /** This mapping with one more column, which may be {@link #NONE}. */
    ColumnMapping with(int column, Use use) {
        Map<Integer, Use> more = new HashMap<>(uses);
        more.put(column, use);
        more.remove(NONE);
        return new ColumnMapping(more);
    }

    int first(Use use) {
        return taken(use).stream().findFirst().orElse(NONE);
    }

    int id() {
        return id;
    }

    int email() {
        return email;
    }

    /** The name columns, in the order in which their cells are joined. */
    List<Integer> names() {
        return names;
    }

    Use use(int column) {
        return uses.getOrDefault(column, Use.LEFT_OUT);
    }

    List<Integer> taken(Use use) {
        return uses.keySet().stream()
                .filter(column -> use(column) == use)
                .sorted()
                .toList();
    }

    /** The reason why no student can be read with this mapping, if there is one. */
    Optional<String> fault() {
        if (taken(Use.ID).size() > 1 || taken(Use.EMAIL).size() > 1) {
            return Optional.of("Only one column can hold the " + (taken(Use.ID).size() > 1 ? "IDs" : "e-mail addresses")
                    + ". Leave the other out.");
        }
        if (taken(Use.SECTION).size() > 1 || taken(Use.EXTRA_TIME).size() > 1) {
            return Optional.of("Only one column can hold the "
                    + (taken(Use.SECTION).size() > 1 ? "sections" : "extra time") + ". Leave the other out.");
        }
        return names.isEmpty() ? Optional.of("No column is taken for the names. Choose one.") : Optional.empty();
    }

    ListedStudent student(Row row) {
        String name = names.stream()
                .map(column -> CellPatterns.at(row, column))
                .filter(part -> !NO_NAME.matcher(part).matches())
                .collect(Collectors.joining(" "));
        // An apostrophe in front is how people tell Excel to keep the zeros.
        String written = value(row, id).replaceFirst("^'", "");
        return new ListedStudent(
                RowValidator.isErrorValue(written) ? written : StudentIds.plain(written),
                name,
                address(value(row, email)));
    }

    /** The family name from its own columns, or from a full name such as "Ruiz, Ana". It is empty if the row marks none. */
    String familyName(Row row) {
        List<Integer> columns = taken(Use.FAMILY_NAME);
        if (!columns.isEmpty()) {
            return columns.stream()
                    .map(column -> CellPatterns.at(row, column))
                    .filter(part -> !NO_NAME.matcher(part).matches())
                    .collect(Collectors.joining(" "));
        }
        Matcher inverted = FAMILY_NAME_FIRST.matcher(CellPatterns.at(row, first(Use.FULL_NAME)));
        return inverted.matches() ? inverted.group(1).strip() : "";
    }

    private static String value(Row row, int column) {
        String cell = CellPatterns.at(row, column);
        return CellPatterns.isPlaceholder(cell) ? "" : cell;
    }

    private static String address(String cell) {
        Matcher wrapped = ADDRESS.matcher(cell);
        return wrapped.matches() && !RowValidator.isErrorValue(cell) ? wrapped.group(1) : cell;
    }
}
