package org.swarf.assessment.grades;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.swarf.assessment.Points;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.spreadsheet.ExportTable;

/**
 * The whole gradebook of some students.
 *
 * @param columns the published assessments by due date, and then the typed columns
 * @param assessments the same students' assessments alone, with their plain sums
 */
public record StandingTable(
        GradingScheme scheme, List<GradedWork> columns, List<Standing> rows, Gradebook.Table assessments) {
    /** The gradebook as a spreadsheet: the assessments and their sums, and after them whatever else the course uses. */
    public ExportTable forExport() {
        ExportTable plain = assessments.forExport();
        boolean sections =
                rows.stream().anyMatch(row -> !row.student().section().isEmpty());
        List<String> header = new ArrayList<>(plain.header());
        if (sections) {
            header.add("Section");
        }
        scheme.columns().forEach(column -> header.add(column.title() + " (" + Points.text(column.outOf()) + ")"));
        scheme.categories().forEach(category -> header.add(category.name() + " per cent"));
        if (scheme.isUsed()) {
            header.add("Course per cent");
        }
        if (!scheme.letters().isEmpty()) {
            header.add("Letter");
        }
        List<List<Object>> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<Object> cells = new ArrayList<>(plain.rows().get(i));
            if (sections) {
                cells.add(rows.get(i).student().section());
            }
            addGrades(cells, rows.get(i));
            lines.add(cells);
        }
        return new ExportTable(header, lines);
    }

    private void addGrades(List<Object> cells, Standing row) {
        row.scores().stream()
                .filter(score -> score.work().isTyped())
                .forEach(score -> cells.add(
                        score.status() == WorkScore.Status.EXCUSED ? Gradebook.EXCUSED : cell(score.points(), false)));
        if (scheme.isWeighted()) {
            row.categories().forEach(category -> cells.add(cell(category.percent(), category.pending())));
        }
        if (scheme.isUsed()) {
            cells.add(cell(row.percent(), row.pending()));
        }
        if (!scheme.letters().isEmpty()) {
            cells.add(row.pending() ? Gradebook.PENDING : row.letter());
        }
    }

    private static Object cell(OptionalDouble number, boolean pending) {
        return pending ? Gradebook.PENDING : number.isPresent() ? number.getAsDouble() : "";
    }
}
