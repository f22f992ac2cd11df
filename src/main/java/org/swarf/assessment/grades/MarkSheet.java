package org.swarf.assessment.grades;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.roster.ClassList;
import org.swarf.roster.ClassListColumn;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.spreadsheet.UnreadableSheetException;

/**
 * A file of marks. Its columns of IDs, addresses and names are found as those of a class list are.
 *
 * @param firstRow the number of the row at which the students begin
 */
public record MarkSheet(CellGrid grid, boolean workbook, List<ClassListColumn> columns, int firstRow) {
    /** Stands for a column that has not been chosen. */
    public static final int NO_COLUMN = -1;

    private static final Pattern MARK_HEADING =
            Pattern.compile("(?i)(marks?|points?|scores?|grades?|results?)( ?[(/].*)?");
    private static final Pattern LIKE_A_MARK = Pattern.compile("(?i)\\d{0,4}[.,]\\d+|\\d{1,4}|\\d.*/.*|ex(cused)?");

    /**
     * Reads a CSV or xlsx file.
     *
     * @throws UserException if it is neither, or cannot hold both students and marks
     */
    public static MarkSheet read(byte[] file) {
        try {
            CellGrid grid = CellGrid.read(file, Optional.empty());
            if (grid.rows().stream()
                    .noneMatch(row ->
                            row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1)) {
                throw UserException.invalid(
                        "The file needs at least two columns: the students’ IDs, addresses or names, and their marks.");
            }
            ClassList list = ClassList.preview(grid, Optional.empty());
            return new MarkSheet(grid, CellGrid.isWorkbook(file), list.columns(), list.firstRow());
        } catch (UnreadableSheetException e) {
            throw UserException.invalid(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the column that is headed with the title, or else the only one that may hold marks, or {@link #NO_COLUMN}. */
    public int guessMarks(String title) {
        Pattern titled = Pattern.compile("(?iu)" + Pattern.quote(title) + "( ?[(/].*)?");
        List<Predicate<ClassListColumn>> tests = List.of(
                column -> titled.matcher(column.heading()).matches(),
                column -> MARK_HEADING.matcher(column.heading()).matches(),
                column -> column.use() == ClassListColumn.Use.LEFT_OUT && holdsMarks(column.index()));
        return tests.stream()
                .map(test -> columns.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .map(found -> found.size() == 1 ? found.get(0).index() : NO_COLUMN)
                .orElse(NO_COLUMN);
    }

    private boolean holdsMarks(int column) {
        return grid.rows().stream()
                .anyMatch(row -> row.number() >= firstRow
                        && LIKE_A_MARK.matcher(cell(row, column)).matches());
    }

    /** Joins a row's cells in the columns of these uses. The column of marks is passed over, whatever it was taken for. */
    String text(CellGrid.Row row, int marks, ClassListColumn.Use... uses) {
        return Arrays.stream(uses)
                .flatMap(use -> columns.stream().filter(column -> column.use() == use && column.index() != marks))
                .map(column -> cell(row, column.index()))
                .filter(cell -> !cell.matches("[-._]?"))
                .collect(Collectors.joining(" "));
    }

    /** The number of cells that a row should have: the header's, or else the least that a row with a mark has. */
    int width(int marks) {
        return grid.rows().stream()
                .filter(row -> row.number() < firstRow && row.cells().size() > marks)
                .reduce((above, below) -> below)
                .map(header -> header.cells().size())
                .orElseGet(() -> grid.rows().stream()
                        .filter(row -> !cell(row, marks).isEmpty())
                        .mapToInt(row -> row.cells().size())
                        .min()
                        .orElse(0));
    }

    /** Whether a decimal comma seems to have cut a mark in two, in a file that commas divide. */
    boolean isSplit(CellGrid.Row row, int marks, int width) {
        return !workbook
                && row.cells().size() > width
                && cell(row, marks).matches("\\d+")
                && cell(row, marks + 1).matches("\\d+");
    }

    static String cell(CellGrid.Row row, int column) {
        return column >= 0 && column < row.cells().size() ? row.cells().get(column) : "";
    }
}
