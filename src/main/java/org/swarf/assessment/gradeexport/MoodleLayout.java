package org.swarf.assessment.gradeexport;

import java.util.ArrayList;
import java.util.List;
import org.swarf.spreadsheet.ExportTable;

/** The file for Moodle, under Grades, Import, CSV file. The teacher maps each column, and an empty cell is no grade. */
record MoodleLayout() implements LmsLayout {
    @Override
    public String name() {
        return "Moodle";
    }

    @Override
    public List<MatchKey> keys() {
        return List.of(
                new MatchKey("ID number", MatchKey.Source.STUDENT_ID),
                new MatchKey("Email address", MatchKey.Source.EMAIL),
                new MatchKey("Username", MatchKey.Source.EMAIL_NAME),
                new MatchKey("Username", MatchKey.Source.STUDENT_ID));
    }

    @Override
    public String safeTitle(String title) {
        return title;
    }

    @Override
    public List<String> reservedTitles() {
        return List.of(
                "ID number",
                "Email address",
                "Username",
                "Name",
                "Last downloaded from this course",
                LmsSheet.PERCENT,
                LmsSheet.LETTER);
    }

    @Override
    public byte[] file(LmsSheet sheet) {
        List<String> header = new ArrayList<>(List.of(sheet.key().column(), "Name"));
        sheet.columns().forEach(column -> header.add(column.title()));
        if (sheet.withGrade()) {
            header.add(LmsSheet.PERCENT);
        }
        if (sheet.withLetter()) {
            header.add(LmsSheet.LETTER);
        }
        List<List<Object>> rows = new ArrayList<>();
        for (LmsSheet.Row row : sheet.rows()) {
            List<Object> cells =
                    new ArrayList<>(List.of(row.key(), row.student().name()));
            cells.addAll(sheet.pointsAndGrade(row, ""));
            rows.add(cells);
        }
        return new ExportTable(header, rows).csv();
    }
}
