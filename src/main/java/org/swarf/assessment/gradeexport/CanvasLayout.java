package org.swarf.assessment.gradeexport;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.course.Enrolment;
import org.swarf.spreadsheet.ExportTable;

/** The file for Canvas, under Grades, Import. Canvas knows its first columns by their order. */
record CanvasLayout() implements LmsLayout {
    private static final String USER_ID = "SIS User ID";
    private static final String LOGIN_ID = "SIS Login ID";
    private static final String POINTS_POSSIBLE = "Points Possible";

    /** Canvas skips every column whose title contains one of these. */
    private static final Pattern TOTAL = Pattern.compile("(Current|Final|Override) (?=Score|Points|Grade|Status)");

    /** Canvas takes this for the id of one of its own assignments. */
    private static final Pattern ASSIGNMENT_ID = Pattern.compile("(?<=\\s)\\((\\d+)\\)$");

    /** Canvas rewrites every cell that looks like a number, and only a plain decimal comes through unchanged. */
    private static final Pattern REWRITTEN = Pattern.compile("(?![0-9]+(\\.[0-9]+)?$)-?[0-9.,]+%?");

    @Override
    public String name() {
        return "Canvas";
    }

    @Override
    public List<MatchKey> keys() {
        return List.of(
                new MatchKey(USER_ID, MatchKey.Source.STUDENT_ID),
                new MatchKey(LOGIN_ID, MatchKey.Source.EMAIL),
                new MatchKey(LOGIN_ID, MatchKey.Source.EMAIL_NAME),
                new MatchKey(LOGIN_ID, MatchKey.Source.STUDENT_ID));
    }

    @Override
    public boolean canCarry(String key) {
        return LmsLayout.super.canCarry(key) && !REWRITTEN.matcher(key).matches();
    }

    @Override
    public String safeTitle(String title) {
        String safe =
                ASSIGNMENT_ID.matcher(TOTAL.matcher(title).replaceAll("$1-")).replaceAll("[$1]");
        return REWRITTEN.matcher(safe).matches() ? "No. " + safe : safe;
    }

    @Override
    public List<String> reservedTitles() {
        return List.of(
                "Student",
                "LastName",
                "FirstName",
                "ID",
                USER_ID,
                LOGIN_ID,
                "Section",
                "Integration ID",
                "Root Account");
    }

    /** The column ID stays empty, because it is for Canvas's own number of a user. */
    @Override
    public byte[] file(LmsSheet sheet) {
        List<String> header = new ArrayList<>(List.of("Student", "ID", USER_ID, LOGIN_ID, "Section"));
        List<Object> possible = new ArrayList<>(List.of(POINTS_POSSIBLE, "", "", "", ""));
        for (LmsSheet.Column column : sheet.columns()) {
            header.add(column.title());
            possible.add(column.outOf());
        }
        if (sheet.withGrade()) {
            header.add("Override Score");
            possible.add("");
        }
        if (sheet.withLetter()) {
            header.add("Final Grade");
            possible.add("(read only)");
        }
        Map<String, Long> names = Stream.concat(
                        sheet.rows().stream().map(LmsSheet.Row::student),
                        sheet.leftOut().stream().map(LmsSheet.LeftOut::student))
                .collect(Collectors.groupingBy(Enrolment::name, Collectors.counting()));
        List<List<Object>> rows = new ArrayList<>(List.of(possible));
        for (LmsSheet.Row row : sheet.rows()) {
            boolean byUserId = sheet.key().column().equals(USER_ID);
            List<Object> cells = new ArrayList<>(List.of(
                    nameIn(row, names),
                    "",
                    byUserId ? row.key() : "",
                    byUserId ? "" : row.key(),
                    row.student().section()));
            cells.addAll(sheet.pointsAndGrade(row, "EX"));
            rows.add(cells);
        }
        return new ExportTable(header, rows).csv();
    }

    /**
     * If the key finds no one, Canvas takes the first student of that name, so a name that two students have gets the key
     * after it. A name must not pass for the row of points either.
     */
    private static String nameIn(LmsSheet.Row row, Map<String, Long> uses) {
        String name = row.student().name();
        return (uses.getOrDefault(name, 0L) > 1 ? name + " (" + row.key() + ")" : name)
                .replace(POINTS_POSSIBLE, "Points-Possible");
    }
}
