package org.swarf.roster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.spreadsheet.CellGrid.Row;
import org.swarf.spreadsheet.UnreadableSheetException;

/**
 * A parsed class list: each row as it was understood, with notes on the columns used and the rows skipped.
 *
 * @param columns every column that is used or is not empty
 * @param firstRow the number of the row at which the students begin
 * @param fault why no row could be read with these columns; only a {@link #preview} can have one
 */
public record ClassList(
        List<Entry> entries, List<String> notes, List<ClassListColumn> columns, int firstRow, Optional<String> fault) {
    /**
     * One row of the list. The remark says what is wrong with it. For a valid row it is empty, unless another student
     * has the same name, or its section or extra time cannot be read.
     */
    public record Entry(int row, ListedStudent student, Status status, String remark, ListedDetails details) {
        public Entry(int row, ListedStudent student, Status status, String remark) {
            this(row, student, status, remark, ListedDetails.NONE);
        }

        private Entry withRemark(String another) {
            return new Entry(row, student, status, (remark + " " + another).strip(), details);
        }
    }

    public enum Status {
        OK,
        DUPLICATE,
        ERROR
    }

    public ClassList {
        entries = List.copyOf(entries);
        notes = List.copyOf(notes);
        columns = List.copyOf(columns);
    }

    /**
     * Reads a class list, identifying the columns by their header or, without one, by their contents.
     *
     * @throws UnreadableSheetException if no column of names is found
     */
    public static ClassList of(CellGrid grid) {
        return requireNames(preview(grid, Optional.empty()));
    }

    /** Like {@link #of}, but reads no sections or extra time, and so has no remark on those. */
    public static ClassList namesIn(CellGrid grid) {
        return requireNames(read(grid, detect(grid), List.of(), List.of()));
    }

    private static ClassList requireNames(ClassList list) {
        if (list.fault.isPresent()) {
            throw ClassListLayout.noNames();
        }
        return list;
    }

    /**
     * Like {@link #of}, but uses the chosen columns if there are any. If the columns give no students, the result has
     * the columns and a fault, so that the user can choose others.
     *
     * @throws UnreadableSheetException if the list is empty, or has one column and no names in it
     */
    public static ClassList preview(CellGrid grid, Optional<ColumnChoice> choice) {
        return preview(grid, choice, List.of());
    }

    /** The same, for a course that knows these names of sections. A list that names only one of them has sections too. */
    public static ClassList preview(CellGrid grid, Optional<ColumnChoice> choice, Collection<String> knownSections) {
        ClassListLayout found = detect(grid);
        if (choice.isPresent()) {
            return read(grid, found.with(choice.get()), knownSections, List.of());
        }
        DetailColumns details = new DetailColumns(found, knownSections);
        return read(grid, details.add(), knownSections, details.notes());
    }

    private static ClassListLayout detect(CellGrid grid) {
        if (grid.rows().isEmpty()) {
            throw new UnreadableSheetException("The list is empty. Give one student a row, with at least a name.");
        }
        return HeaderDetector.find(grid.rows()).orElseGet(() -> ColumnGuesser.guess(grid.rows()));
    }

    private static ClassList read(
            CellGrid grid, ClassListLayout layout, Collection<String> knownSections, List<String> columnNotes) {
        DetailReader details = new DetailReader(layout, knownSections);
        Optional<String> unreadable = layout.mapping().fault().or(details::fault);
        if (unreadable.isPresent()) {
            return new ClassList(List.of(), grid.notes(), layout.described(), layout.firstRow(), unreadable);
        }
        SkippedRows skipped = new SkippedRows(layout);
        DuplicateDetector duplicates = new DuplicateDetector();
        List<Entry> entries = new ArrayList<>();
        int partlyRead = 0;
        for (Row row : layout.body()) {
            if (!skipped.skip(row)) {
                ListedStudent student = layout.mapping().student(row);
                Entry entry = RowValidator.find(student, row, layout)
                        .map(why -> new Entry(row.number(), clipped(student), Status.ERROR, why))
                        .orElseGet(() -> duplicates.add(row.number(), student, details.read(row)));
                Optional<String> fault = details.faultIn(row).filter(why -> entry.status == Status.OK);
                partlyRead += fault.isPresent() ? 1 : 0;
                entries.add(fault.map(entry::withRemark).orElse(entry));
            }
        }
        List<String> notes = new ArrayList<>(grid.notes());
        notes.addAll(layout.notes());
        notes.addAll(columnNotes);
        notes.addAll(skipped.notes());
        if (partlyRead > 0) {
            notes.add("The extra time or the section cannot be read in " + partlyRead
                    + (partlyRead == 1 ? " row" : " rows")
                    + ". The student is listed, but that cell is ignored. See the remarks.");
        }
        if (entries.isEmpty()) {
            notes.add("The list has no students.");
        }
        return new ClassList(entries, notes, layout.described(), layout.firstRow(), Optional.empty());
    }

    /** Whether a column is taken for this. */
    public boolean has(ClassListColumn.Use use) {
        return columns.stream().anyMatch(column -> column.use() == use);
    }

    /** The students in the valid rows. No two of them share an ID or an e-mail address, ignoring letter case. */
    public List<ListedStudent> students() {
        return entries.stream()
                .filter(entry -> entry.status() == Status.OK)
                .map(Entry::student)
                .toList();
    }

    private static ListedStudent clipped(ListedStudent student) {
        return new ListedStudent(
                CellPatterns.clipped(student.id(), ListedStudent.MAX_ID_LENGTH),
                CellPatterns.clipped(student.name(), ListedStudent.MAX_NAME_LENGTH),
                CellPatterns.clipped(student.email(), ListedStudent.MAX_EMAIL_LENGTH));
    }
}
