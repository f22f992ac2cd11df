package org.swarf.roster;

import static org.swarf.roster.ColumnMapping.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.roster.ClassListColumn.Use;
import org.swarf.spreadsheet.CellGrid.Row;
import org.swarf.spreadsheet.UnreadableSheetException;

/**
 * The structure of a class list: title rows, an optional header, and a body whose rows may be students.
 *
 * @param explanation a sentence or two for the user on how the columns were identified
 */
record ClassListLayout(
        List<Row> titles, Optional<Row> header, List<Row> body, ColumnMapping mapping, String explanation) {
    private static final int UNUSED_NAMED = 8;
    private static final int MAX_EXAMPLE_LENGTH = 40;

    static UnreadableSheetException noNames() {
        return new UnreadableSheetException("No column of names was found. Put a header above the students, such as"
                + " \"Student ID\", \"Name\" and \"Email\", or \"First name\" and \"Last name\".");
    }

    /** The same rows with the instructor's choice applied. The header is kept if it is above the chosen first row. */
    ClassListLayout with(ColumnChoice choice) {
        Optional<Row> kept = header.filter(row -> row.number() < choice.firstRow());
        List<Row> rows = Stream.of(
                        titles,
                        kept.isPresent() ? List.<Row>of() : header.stream().toList(),
                        body)
                .flatMap(List::stream)
                .toList();
        return new ClassListLayout(
                rows.stream().filter(row -> row.number() < choice.firstRow()).toList(),
                kept,
                rows.stream().filter(row -> row.number() >= choice.firstRow()).toList(),
                new ColumnMapping(choice.uses()),
                "The columns are as you chose them.");
    }

    int firstRow() {
        return body.isEmpty()
                ? Stream.concat(titles.stream(), header.stream())
                                .mapToInt(Row::number)
                                .max()
                                .orElse(0)
                        + 1
                : body.get(0).number();
    }

    /** Every column that is used or is not empty. */
    List<ClassListColumn> described() {
        int width = Stream.concat(header.stream(), Stream.concat(titles.stream(), body.stream()))
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        List<Row> students = body.stream()
                .filter(row -> !CellPatterns.at(row, mapping.id()).isEmpty()
                        || !CellPatterns.at(row, mapping.email()).isEmpty())
                .limit(1)
                .toList();
        return IntStream.range(0, width)
                .mapToObj(column -> new ClassListColumn(
                        column,
                        CellPatterns.clipped(heading(column), MAX_EXAMPLE_LENGTH),
                        example(students, column),
                        mapping.use(column)))
                .filter(column ->
                        column.use() != Use.LEFT_OUT || !column.example().isEmpty())
                .toList();
    }

    /**
     * Notes for the user: how each column is used, which are left out, and whether half of each name may be missing.
     */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(explanation + " Names are from "
                + mapping.names().stream().map(this::label).collect(Collectors.joining(" then ")) + ". "
                + source("IDs", mapping.id()) + " " + source("E-mail addresses", mapping.email()));
        mapping.taken(Use.SECTION).forEach(column -> notes.add(source("Sections", column)));
        mapping.taken(Use.EXTRA_TIME).forEach(column -> notes.add("Extra time is from " + label(column) + "."));
        List<String> unused = described().stream()
                .filter(column -> column.use() == Use.LEFT_OUT)
                .map(column -> label(column.index()))
                .toList();
        if (!unused.isEmpty()) {
            notes.add("Not used: " + unused.stream().limit(UNUSED_NAMED).collect(Collectors.joining(", "))
                    + (unused.size() > UNUSED_NAMED ? " and " + (unused.size() - UNUSED_NAMED) + " more." : "."));
        }
        boolean given = isFilled(Use.GIVEN_NAME);
        boolean family = isFilled(Use.FAMILY_NAME);
        if (given != family && mapping.taken(Use.FULL_NAME).isEmpty()) {
            notes.add("Half of each name may be missing: no " + (given ? "family" : "given") + " names are taken.");
        }
        return notes;
    }

    private boolean isFilled(Use use) {
        return mapping.taken(use).stream()
                .anyMatch(column -> !CellPatterns.column(body, column).isEmpty());
    }

    private String example(List<Row> preferred, int column) {
        return Stream.concat(preferred.stream(), body.stream())
                .map(row -> CellPatterns.at(row, column))
                .filter(cell -> !cell.isEmpty() && !cell.equalsIgnoreCase(heading(column)))
                .map(cell -> CellPatterns.clipped(cell, MAX_EXAMPLE_LENGTH))
                .findFirst()
                .orElse("");
    }

    private String source(String what, int column) {
        return what + (column == NONE ? " are not taken from any column." : " are from " + label(column) + ".");
    }

    String heading(int column) {
        return header.map(row -> CellPatterns.at(row, column)).orElse("");
    }

    String label(int column) {
        return heading(column).isEmpty()
                ? "column " + CellPatterns.letter(column)
                : CellPatterns.quoted(heading(column));
    }
}
