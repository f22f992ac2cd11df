package org.swarf.roster;

import static org.swarf.roster.ColumnMapping.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.roster.ClassListColumn.Use;
import org.swarf.spreadsheet.CellGrid.Row;

/** Guesses the columns of a class list that has no header from their contents. */
final class ColumnGuesser {
    private static final int AUTOLAB_COLUMNS = 11;
    private static final Pattern BULLET = Pattern.compile("^(\\d{1,3}[.)]|\\d{1,2}|[-*•]) ");
    private static final Pattern THREE_DIGITS = Pattern.compile("(\\D*+\\d){3}");
    private static final Pattern RECIPIENT = Pattern.compile("[^<>@]*+<[^<>]++>");

    private ColumnGuesser() {}

    static ClassListLayout guess(List<Row> rows) {
        if (rows.stream().allMatch(row -> CellPatterns.filled(row).size() == 1 || isRecipients(row))) {
            return lines(rows);
        }
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Row> full =
                rows.stream().filter(row -> CellPatterns.filled(row).size() > 1).toList();
        List<List<String>> cells = IntStream.range(0, width)
                .mapToObj(column -> CellPatterns.column(full, column))
                .toList();
        if (isAutolab(full)) {
            ColumnMapping mapping = ColumnMapping.of(NONE, Map.of(2, Use.FAMILY_NAME, 3, Use.GIVEN_NAME), 1);
            return belowTitles(rows, mapping, "The columns are those of an Autolab roster.");
        }
        int email = holding(cells, CellPatterns::looksLikeEmail).findFirst().orElse(NONE);
        int id = IntStream.range(0, width)
                .filter(column -> CellPatterns.mostly(cells.get(column), CellPatterns::looksLikeId)
                        && IdColumnDetector.fits(full, column))
                .boxed()
                .min(Comparator.comparing(column -> !CellPatterns.mostly(cells.get(column), cell -> cell.length() > 3)))
                .orElse(NONE);
        ColumnMapping mapping = ColumnMapping.of(id, names(cells), email);
        String explanation = "No header was recognised, so the columns were told by what they hold.";
        if (!isUnknownHeader(full.get(0), mapping, cells)) {
            return belowTitles(rows, mapping, explanation);
        }
        int at = rows.indexOf(full.get(0));
        return new ClassListLayout(
                rows.subList(0, at),
                Optional.of(full.get(0)),
                rows.subList(at + 1, rows.size()),
                mapping,
                explanation + " Row " + full.get(0).number() + " is taken for a header.");
    }

    /**
     * Whether the rows are an Autolab roster. Its columns are semester, e-mail address, family name, given name,
     * school, major, year, grading policy, course, lecture and section.
     */
    static boolean isAutolab(List<Row> rows) {
        List<Row> students = rows.stream()
                .filter(row -> CellPatterns.looksLikeEmail(CellPatterns.at(row, 1)))
                .toList();
        List<String> semesters =
                CellPatterns.column(students, 0).stream().distinct().toList();
        return students.size() * 2 >= rows.size()
                && students.stream().allMatch(row -> row.cells().size() >= AUTOLAB_COLUMNS)
                && CellPatterns.column(students, AUTOLAB_COLUMNS).isEmpty()
                && semesters.size() <= 1
                && semesters.stream().noneMatch(cell -> cell.matches(".*\\d{5}.*"))
                && CellPatterns.column(students, 2).stream().noneMatch(CellPatterns::looksLikeId)
                && CellPatterns.mostly(CellPatterns.column(students, 3), CellPatterns::looksLikeName);
    }

    /**
     * The layout that starts below any title rows. A title has one cell, which is not a student's name, ID or address.
     */
    private static ClassListLayout belowTitles(List<Row> rows, ColumnMapping mapping, String explanation) {
        int titles = (int) rows.stream()
                .takeWhile(row -> CellPatterns.filled(row).size() == 1
                        && mapping.student(row).name().isEmpty()
                        && CellPatterns.filled(row).stream()
                                .noneMatch(cell -> CellPatterns.looksLikeId(cell) || CellPatterns.looksLikeEmail(cell)))
                .count();
        return new ClassListLayout(
                rows.subList(0, titles), Optional.empty(), rows.subList(titles, rows.size()), mapping, explanation);
    }

    private static Map<Integer, Use> names(List<List<String>> cells) {
        List<Integer> nameColumns = holding(cells, CellPatterns::looksLikeName)
                .filter(column -> !CellPatterns.mostly(cells.get(column), cell -> cell.matches("[A-Z][-+]?")))
                .toList();
        int first = nameColumns.stream()
                .min(Comparator.comparing(column -> !CellPatterns.varied(cells.get(column))))
                .orElse(NONE);
        boolean halves = first != NONE
                && nameColumns.contains(first + 1)
                && CellPatterns.mostly(cells.get(first), cell -> !cell.contains(" "))
                && !CellPatterns.mostly(
                        cells.get(first + 1), cell -> KnownHeading.find(cell).isPresent());
        return halves ? Map.of(first, Use.GIVEN_NAME, first + 1, Use.FAMILY_NAME) : Map.of(first, Use.FULL_NAME);
    }

    private static Stream<Integer> holding(List<List<String>> cells, Predicate<String> kind) {
        return IntStream.range(0, cells.size())
                .filter(column -> CellPatterns.mostly(cells.get(column), kind))
                .boxed();
    }

    /**
     * Whether the row is a header with unknown headings. A header has words above the IDs and addresses or, in a list
     * with neither, above any other numbers.
     */
    private static boolean isUnknownHeader(Row row, ColumnMapping mapping, List<List<String>> cells) {
        Stream<Integer> indicators = mapping.id() == NONE && mapping.email() == NONE
                ? holding(cells, CellPatterns::looksLikeId)
                : Stream.of(mapping.id(), mapping.email()).filter(column -> column != NONE);
        List<String> above =
                indicators.map(column -> CellPatterns.at(row, column)).toList();
        return !above.isEmpty() && above.stream().allMatch(CellPatterns::looksLikeName);
    }

    private static boolean isRecipients(Row row) {
        return CellPatterns.filled(row).stream()
                .allMatch(cell -> RECIPIENT.matcher(cell).matches());
    }

    /** Splits single-cell lines such as "00123 Ada Sample ada@example.edu", or an e-mail's recipients, into columns. */
    private static ClassListLayout lines(List<Row> rows) {
        List<Row> body = rows.stream()
                .flatMap(row -> CellPatterns.filled(row).stream().map(cell -> new Row(row.number(), parts(cell))))
                .toList();
        if (!CellPatterns.mostly(CellPatterns.column(body, 1), CellPatterns::looksLikeName)) {
            throw ClassListLayout.noNames();
        }
        ColumnMapping mapping = ColumnMapping.of(
                CellPatterns.column(body, 0).isEmpty() ? NONE : 0,
                Map.of(1, Use.FULL_NAME),
                CellPatterns.column(body, 2).isEmpty() ? NONE : 2);
        String note = "There is no header, so each line was read as a name, with any id or e-mail address beside it,"
                + " and parted into columns.";
        return new ClassListLayout(List.of(), Optional.empty(), body, mapping, note);
    }

    private static List<String> parts(String line) {
        if (SkippedRows.isCaption(line)) {
            return List.of("", line, "");
        }
        Matcher bullet = BULLET.matcher(line.replace("<", " <"));
        List<String> words =
                new ArrayList<>(List.of(bullet.replaceFirst("").strip().split(" +", -1)));
        String email =
                words.stream().filter(CellPatterns::looksLikeEmail).findFirst().orElse("");
        words.remove(email);
        String id = words.isEmpty()
                ? ""
                : Stream.of(words.get(0), words.get(words.size() - 1))
                        .filter(word -> CellPatterns.looksLikeId(bare(word))
                                && THREE_DIGITS.matcher(word).lookingAt())
                        .findFirst()
                        .orElse("");
        words.remove(id);
        words.removeIf(word -> word.matches("[-–—]"));
        return List.of(bare(id), String.join(" ", words), bare(email));
    }

    private static String bare(String word) {
        return word.replaceAll("^\\(|\\)$", "");
    }
}
