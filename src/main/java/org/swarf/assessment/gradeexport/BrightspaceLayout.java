package org.swarf.assessment.gradeexport;

import java.util.ArrayList;
import java.util.List;
import org.swarf.spreadsheet.ExportTable;

/**
 * The file for Brightspace, under Grades, Enter Grades, Import. It may hold nothing but a key and grades. As in
 * Brightspace's own files, a # stands before each key, which keeps it text in a spreadsheet, and ends each row.
 */
record BrightspaceLayout() implements LmsLayout {
    @Override
    public String name() {
        return "Brightspace";
    }

    @Override
    public List<MatchKey> keys() {
        return List.of(
                new MatchKey("OrgDefinedId", MatchKey.Source.STUDENT_ID),
                new MatchKey("Username", MatchKey.Source.EMAIL_NAME),
                new MatchKey("Username", MatchKey.Source.EMAIL),
                new MatchKey("Username", MatchKey.Source.STUDENT_ID));
    }

    @Override
    public boolean canCarry(String key) {
        return LmsLayout.super.canCarry("#" + key);
    }

    /** Brightspace's own headings describe a grade item between angle brackets. */
    @Override
    public String safeTitle(String title) {
        return title.replace('<', '(').replace('>', ')');
    }

    @Override
    public List<String> reservedTitles() {
        return List.of(LmsSheet.LETTER);
    }

    @Override
    public byte[] file(LmsSheet sheet) {
        List<String> header = new ArrayList<>(List.of(sheet.key().column()));
        sheet.columns().forEach(column -> header.add(column.title() + " Points Grade"));
        if (sheet.withLetter()) {
            header.add(LmsSheet.LETTER + " Text Grade");
        }
        if (sheet.withGrade()) {
            header.addAll(List.of("Adjusted Final Grade Numerator", "Adjusted Final Grade Denominator"));
        }
        header.add("End-of-Line Indicator");
        List<List<Object>> rows = new ArrayList<>();
        for (LmsSheet.Row row : sheet.rows()) {
            List<Object> cells = new ArrayList<>(List.of("#" + row.key()));
            cells.addAll(sheet.points(row, ""));
            if (sheet.withLetter()) {
                cells.add(row.standing().letter());
            }
            if (sheet.withGrade()) {
                cells.addAll(List.of(row.percent(), row.standing().percent().isPresent() ? 100 : ""));
            }
            cells.add("#");
            rows.add(cells);
        }
        return new ExportTable(header, rows).csvWithBareHashes();
    }
}
