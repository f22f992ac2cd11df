package org.swarf.web.gradebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.assessment.Points;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.grades.GradedWork;
import org.swarf.assessment.grades.GradingScheme;
import org.swarf.assessment.grades.SchemeWarnings;
import org.swarf.assessment.grades.Standing;
import org.swarf.assessment.grades.StandingTable;
import org.swarf.assessment.grades.WorkScore;
import org.swarf.course.Enrolment;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.SectionFilter;

/**
 * The gradebook of a course, ready to print. A large class has tens of thousands of cells, so every link and text is
 * worked out here, and the template evaluates only two expressions for each cell.
 *
 * @param headings the columns of work, category by category
 */
record GradebookView(
        GradingScheme scheme,
        List<Heading> headings,
        List<Row> rows,
        List<String> warnings,
        boolean hasSections,
        boolean hasPending,
        boolean hasNotSet,
        boolean hasDropped) {
    /**
     * The head of a column of work.
     *
     * @param waiting how many answers are ready for a marker
     */
    record Heading(GradedWork work, String link, List<String> notes, int waiting) {}

    /**
     * One student's line. It has getters for the same reason as {@link Cell}.
     *
     * @param namesake whether another has the same name, so that the ID must stay in sight with it
     * @param percents the percentage in each category
     */
    public record Row(
            Enrolment enrolment,
            Cell name,
            boolean namesake,
            List<Cell> cells,
            String total,
            Cell percent,
            String letter,
            List<String> percents) {
        public Cell getName() {
            return name;
        }

        public boolean isNamesake() {
            return namesake;
        }

        public String getStudentId() {
            return enrolment.studentId();
        }

        public String getSection() {
            return enrolment.section();
        }

        public List<Cell> getCells() {
            return cells;
        }

        public String getTotal() {
            return total;
        }

        public Cell getPercent() {
            return percent;
        }

        public String getLetter() {
            return letter;
        }

        public List<String> getPercents() {
            return percents;
        }
    }

    /**
     * A score with the link to where it comes from. It has getters because Thymeleaf reads a bean's property directly,
     * while it passes a method call to OGNL, which is much slower.
     */
    public record Cell(String link, String text) {
        public String getLink() {
            return link;
        }

        public String getText() {
            return text;
        }
    }

    static GradebookView of(StandingTable table, String course, SectionFilter filter) {
        GradingScheme scheme = table.scheme();
        List<Integer> order = IntStream.range(0, table.columns().size())
                .boxed()
                .sorted(Comparator.comparing(column ->
                        scheme.categories().indexOf(table.columns().get(column).category())))
                .toList();
        List<Heading> headings = order.stream()
                .map(column -> heading(table, column, course, filter))
                .toList();
        Map<String, Long> names = table.rows().stream()
                .collect(Collectors.groupingBy(row -> row.student().name(), Collectors.counting()));
        List<Row> rows = new ArrayList<>();
        for (Standing standing : table.rows()) {
            List<Cell> cells = IntStream.range(0, order.size())
                    .mapToObj(at -> cell(standing, standing.scores().get(order.get(at)), headings.get(at), course))
                    .toList();
            Gradebook.Row plain = table.assessments().rows().get(rows.size());
            rows.add(new Row(
                    standing.student(),
                    new Cell(
                            course + "/people/" + standing.student().id(),
                            standing.student().name()),
                    names.getOrDefault(standing.student().name(), 1L) > 1,
                    cells,
                    plain.isTotalPending() ? Gradebook.PENDING : ViewFormat.INSTANCE.number(plain.total()),
                    new Cell(
                            course + "/gradebook/students/" + standing.student().id() + "?unreleased",
                            percent(standing.percent(), standing.pending())),
                    standing.letter(),
                    scheme.isWeighted()
                            ? standing.categories().stream()
                                    .map(each -> percent(each.percent(), each.pending()))
                                    .toList()
                            : List.of()));
        }
        return new GradebookView(
                scheme,
                headings,
                rows,
                SchemeWarnings.of(scheme, table.columns()),
                table.rows().stream().anyMatch(row -> !row.student().section().isEmpty()),
                table.assessments().rows().stream().anyMatch(Gradebook.Row::isTotalPending),
                table.rows().stream()
                        .flatMap(row -> row.scores().stream())
                        .anyMatch(score -> score.status() == WorkScore.Status.NOT_SET),
                scheme.categories().stream().anyMatch(category -> category.dropLowest() > 0));
    }

    private static Heading heading(StandingTable table, int column, String course, SectionFilter filter) {
        GradedWork work = table.columns().get(column);
        List<WorkScore> scores =
                table.rows().stream().map(row -> row.scores().get(column)).toList();
        List<String> notes = new ArrayList<>();
        if (table.scheme().isWeighted()) {
            notes.add(work.category().name());
        }
        notes.add((work.extraCredit() ? "extra, of " : "of ") + Points.text(work.outOf()));
        if (table.scheme().columns().stream().anyMatch(typed -> typed.id() == work.id() && !typed.released())) {
            notes.add("not released");
        }
        long empty = scores.stream().filter(GradebookView::lacksMark).count();
        if (table.scheme().isUsed() && empty > 0 && scores.stream().anyMatch(WorkScore::isScored)) {
            notes.add(empty + " empty");
        }
        return new Heading(
                work,
                filter.keep(course
                        + (work.isTyped()
                                ? "/gradebook/columns/" + work.id()
                                : "/assessments/" + work.id() + "/results")),
                notes,
                scores.stream()
                        .map(WorkScore::entry)
                        .filter(Objects::nonNull)
                        .mapToInt(GradebookEntry::waiting)
                        .sum());
    }

    /** Whether only staff can give it a score. No deadline turns it into a 0, so it is easily overlooked. */
    private static boolean lacksMark(WorkScore score) {
        GradebookEntry entry = score.entry();
        return score.status() == WorkScore.Status.NO_SCORE
                && (entry == null || entry.state() == GradebookEntry.State.NOT_MARKED);
    }

    private static Cell cell(Standing standing, WorkScore score, Heading heading, String course) {
        GradebookEntry entry = score.entry();
        String text = switch (score.status()) {
            case EXCUSED -> Gradebook.EXCUSED;
            case NOT_SET -> "n/a";
            default ->
                entry == null
                        ? ViewFormat.INSTANCE.numberOrDash(score.points())
                        : ViewFormat.INSTANCE.gradebookCell(entry);
        };
        long student = standing.student().id();
        return new Cell(
                entry == null
                        ? heading.link + "#mark-" + student
                        : course + "/assessments/" + score.work().id() + "/students/" + student,
                score.work().category().dropLowest() > 0 && standing.isDropped(score) ? "(" + text + ")" : text);
    }

    private static String percent(OptionalDouble percent, boolean pending) {
        return pending ? Gradebook.PENDING : ViewFormat.INSTANCE.numberOrDash(percent);
    }
}
