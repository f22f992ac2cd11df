package org.swarf.roster;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.swarf.roster.ClassListColumn.Use;
import org.swarf.spreadsheet.CellGrid.Row;

/** Reads the {@link ListedDetails} of each row of a list. */
final class DetailReader {
    private final ColumnMapping mapping;
    private final int sectionColumn;
    private final int timeColumn;
    private final SectionCells sections;
    private final ExtraTimeCells times;

    DetailReader(ClassListLayout layout, Collection<String> knownSections) {
        List<Row> students = SkippedRows.studentsOf(layout);
        mapping = layout.mapping();
        sectionColumn = mapping.first(Use.SECTION);
        timeColumn = mapping.first(Use.EXTRA_TIME);
        sections = new SectionCells(CellPatterns.column(students, sectionColumn), knownSections);
        times = new ExtraTimeCells(layout.heading(timeColumn), CellPatterns.column(students, timeColumn));
    }

    /** The reason why the chosen column cannot be one of sections, if there is one. */
    Optional<String> fault() {
        int count = sections.all().size();
        return count > DetailColumns.MAX_SECTIONS
                ? Optional.of("Column " + CellPatterns.letter(sectionColumn) + " has " + count
                        + " different values, and a list may name " + DetailColumns.MAX_SECTIONS
                        + " sections. Choose another, or leave it out.")
                : Optional.empty();
    }

    Optional<String> faultIn(Row row) {
        return CellPatterns.at(row, sectionColumn).length() > SectionCells.MAX_CELL_LENGTH
                ? Optional.of("The section is longer than " + SectionCells.MAX_CELL_LENGTH + " characters.")
                : times.read(CellPatterns.at(row, timeColumn)).fault();
    }

    ListedDetails read(Row row) {
        return new ListedDetails(
                mapping.familyName(row),
                sections.read(CellPatterns.at(row, sectionColumn)),
                times.read(CellPatterns.at(row, timeColumn)).factor());
    }
}
