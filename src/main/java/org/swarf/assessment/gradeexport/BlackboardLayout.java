package org.swarf.assessment.gradeexport;

import java.util.ArrayList;
import java.util.List;
import org.swarf.assessment.Points;
import org.swarf.course.Enrolment;
import org.swarf.course.FamilyNames;
import org.swarf.spreadsheet.ExportTable;

/** The file for Blackboard Learn's upload of grades. It matches students only by user name, and wants every cell quoted. */
record BlackboardLayout() implements LmsLayout {
    private static final String USERNAME = "Username";

    @Override
    public String name() {
        return "Blackboard";
    }

    @Override
    public List<MatchKey> keys() {
        return List.of(
                new MatchKey(USERNAME, MatchKey.Source.EMAIL_NAME),
                new MatchKey(USERNAME, MatchKey.Source.STUDENT_ID),
                new MatchKey(USERNAME, MatchKey.Source.EMAIL));
    }

    /** In a heading, a bar comes before the id of one of Blackboard's own columns. */
    @Override
    public String safeTitle(String title) {
        return title.replace('|', '/');
    }

    @Override
    public List<String> reservedTitles() {
        return List.of(
                "Last Name",
                "First Name",
                USERNAME,
                "Student ID",
                "Last Access",
                "Availability",
                "Total",
                "Weighted Total",
                LmsSheet.PERCENT,
                LmsSheet.LETTER);
    }

    @Override
    public byte[] file(LmsSheet sheet) {
        List<String> header = new ArrayList<>(List.of("Last Name", "First Name", USERNAME, "Student ID"));
        sheet.columns().forEach(column -> header.add(heading(column.title(), column.outOf(), "Score")));
        if (sheet.withGrade()) {
            header.add(heading(LmsSheet.PERCENT, 100, "Score"));
        }
        if (sheet.withLetter()) {
            header.add(heading(LmsSheet.LETTER, 0, "Text"));
        }
        List<List<Object>> rows = new ArrayList<>();
        for (LmsSheet.Row row : sheet.rows()) {
            Enrolment student = row.student();
            List<Object> cells = new ArrayList<>(List.of(
                    FamilyNames.of(student), FamilyNames.givenNamesOf(student), row.key(), student.studentId()));
            cells.addAll(sheet.pointsAndGrade(row, ""));
            rows.add(cells);
        }
        return new ExportTable(header, rows).quotedCsv();
    }

    private static String heading(String title, double outOf, String kind) {
        return title + " [Total Pts: " + Points.text(outOf) + " " + kind + "]";
    }
}
