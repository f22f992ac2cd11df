package org.swarf.assessment.gradeexport;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.swarf.assessment.Points;
import org.swarf.assessment.grades.GradedWork;
import org.swarf.assessment.grades.Standing;
import org.swarf.assessment.grades.StandingTable;
import org.swarf.assessment.grades.WorkScore;
import org.swarf.course.Enrolment;
import org.swarf.spreadsheet.ExportTable;

/**
 * What goes into the file for an LMS, before it is laid out.
 *
 * @param columns the chosen work, in the gradebook's order
 * @param rows the students who can be matched
 * @param leftOut those who cannot. An LMS would refuse the file for their rows, or give their marks to someone else.
 * @param withGrade whether the course's percentage is included
 * @param withLetter whether its letter is
 */
public record LmsSheet(
        MatchKey key,
        List<Column> columns,
        List<Row> rows,
        List<LeftOut> leftOut,
        boolean withGrade,
        boolean withLetter) {
    static final String PERCENT = "Course per cent";
    static final String LETTER = "Course letter";

    /** A column of the gradebook, by its place there and with the title that it has in the file. */
    public record Column(int place, GradedWork work, String title) {
        double outOf() {
            return Points.rounded(work.outOf());
        }
    }

    public record Row(String key, Standing standing) {
        Enrolment student() {
            return standing.student();
        }

        Object percent() {
            return standing.percent().isPresent() ? standing.percent().getAsDouble() : "";
        }
    }

    /** {@code why} follows the student's name. */
    public record LeftOut(Enrolment student, String why) {}

    /** A title does not depend on which columns are chosen, so that a column keeps it from one file to the next. */
    public static LmsSheet of(
            LmsLayout layout, MatchKey key, StandingTable table, Predicate<GradedWork> chosen, boolean withGrade) {
        Set<String> taken =
                layout.reservedTitles().stream().map(LmsSheet::folded).collect(Collectors.toCollection(HashSet::new));
        List<Column> columns = new ArrayList<>();
        for (GradedWork work : table.columns()) {
            String safe = ExportTable.inCsv(layout.safeTitle(work.title()));
            String title = safe;
            for (int repeat = 2; !taken.add(folded(title)); repeat++) {
                title = safe + " - " + repeat;
            }
            columns.add(new Column(columns.size(), work, title));
        }
        Map<String, Long> uses = table.rows().stream()
                .collect(Collectors.groupingBy(standing -> folded(key.of(standing.student())), Collectors.counting()));
        List<Row> rows = new ArrayList<>();
        List<LeftOut> leftOut = new ArrayList<>();
        for (Standing standing : table.rows()) {
            String value = key.of(standing.student());
            if (value.isEmpty()) {
                leftOut.add(new LeftOut(standing.student(), "has none"));
            } else if (uses.getOrDefault(folded(value), 0L) > 1) {
                leftOut.add(new LeftOut(standing.student(), "shares “" + value + "” with another student"));
            } else if (!layout.canCarry(value)) {
                leftOut.add(new LeftOut(
                        standing.student(),
                        "has “" + value + "”, which would be read as a formula or as another number"));
            } else {
                rows.add(new Row(value, standing));
            }
        }
        return new LmsSheet(
                key,
                columns.stream().filter(column -> chosen.test(column.work)).toList(),
                rows,
                leftOut,
                withGrade,
                withGrade && !table.scheme().letters().isEmpty());
    }

    /**
     * A student's points in each column. Work that is pending, not set or not begun has an empty cell, and so has a
     * homework that is still open and has earned nothing yet.
     */
    List<Object> points(Row row, String excused) {
        return columns.stream()
                .<Object>map(column -> {
                    WorkScore score = row.standing.scores().get(column.place);
                    double points = Points.rounded(score.points().orElse(0));
                    if (score.status() == WorkScore.Status.EXCUSED) {
                        return excused;
                    }
                    return score.isScored() || points > 0 ? points : "";
                })
                .toList();
    }

    /** A student's {@linkplain #points points}, followed by their grade and their letter if the file has those. */
    List<Object> pointsAndGrade(Row row, String excused) {
        List<Object> cells = new ArrayList<>(points(row, excused));
        if (withGrade) {
            cells.add(row.percent());
        }
        if (withLetter) {
            cells.add(row.standing.letter());
        }
        return cells;
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
