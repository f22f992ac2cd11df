package org.swarf.assessment.gradebook;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.Points;
import org.swarf.assessment.Question;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.ReleasePolicy;
import org.swarf.course.Course;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.spreadsheet.ExportTable;
import org.swarf.storage.Database;

/** Works out the points of a class on its published assessments. */
public record Gradebook(Database database, Clock clock, EnrolmentService enrolments) {
    /** What a page or a file has in place of points that wait for a marker. */
    public static final String PENDING = "pending";

    public record Column(Assessment assessment, double outOf) {}

    public record Row(Enrolment enrolment, List<GradebookEntry> entries) {
        /** The sum of the entries that have points, so it is not the whole total while any is pending. */
        public double total() {
            return entries.stream()
                    .mapToDouble(entry -> entry.points().orElse(0))
                    .sum();
        }

        public boolean isTotalPending() {
            return entries.stream().anyMatch(GradebookEntry::isPending);
        }

        public boolean isPercentPending() {
            return entries.stream().anyMatch(entry -> entry.waiting() > 0);
        }

        /** The student's percentage over the assessments that have ended for them, once those are marked. */
        public OptionalDouble percent() {
            List<GradebookEntry> ended =
                    entries.stream().filter(GradebookEntry::isFinal).toList();
            double outOf = ended.stream().mapToDouble(GradebookEntry::outOf).sum();
            return outOf == 0 || isPercentPending()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Points.percent(new Row(enrolment, ended).total() / outOf, 2));
        }
    }

    public record Table(List<Column> columns, List<Row> rows) {
        /** The gradebook as a spreadsheet. A cell is empty where there is nothing to count yet. */
        public ExportTable forExport() {
            List<String> header = new ArrayList<>(List.of("Student ID", "Name", "E-mail"));
            columns.forEach(column -> header.add(column.assessment.title() + " (" + Points.text(column.outOf) + ")"));
            header.addAll(List.of("Total", "Per cent of ended work"));
            return new ExportTable(header, rows.stream().map(Table::cells).toList());
        }

        private static List<Object> cells(Row row) {
            List<Object> cells =
                    new ArrayList<>(List.of(row.enrolment.studentId(), row.enrolment.name(), row.enrolment.email()));
            row.entries.forEach(entry -> cells.add(entry.isPending() ? PENDING : cell(entry.points())));
            cells.add(row.isTotalPending() ? PENDING : Points.rounded(row.total()));
            cells.add(row.isPercentPending() ? PENDING : cell(row.percent()));
            return cells;
        }

        private static Object cell(OptionalDouble points) {
            return points.isPresent() ? Points.rounded(points.getAsDouble()) : "";
        }
    }

    public Table of(Course course) {
        List<Enrolment> students = enrolments.students(course);
        return database.read(handle -> {
            List<Column> columns = new ArrayList<>();
            List<Row> rows = students.stream()
                    .map(enrolment -> new Row(enrolment, new ArrayList<>()))
                    .toList();
            for (Assessment assessment : new AssessmentDao(handle).inCourse(course.id())) {
                if (assessment.published()) {
                    columns.add(new Column(assessment, outOf(handle, assessment)));
                    List<GradebookEntry> entries = of(assessment, students);
                    for (int i = 0; i < rows.size(); i++) {
                        rows.get(i).entries.add(entries.get(i));
                    }
                }
            }
            return new Table(columns, rows);
        });
    }

    /**
     * Returns an entry for each student, in order. It is for staff, because it includes marks that are not released.
     */
    public List<GradebookEntry> of(Assessment assessment, List<Enrolment> students) {
        Instant now = clock.instant();
        return database.read(handle -> {
            AssessmentDao dao = new AssessmentDao(handle);
            AttemptDao attemptDao = new AttemptDao(handle);
            List<Attempt> found = students.size() == 1
                    ? attemptDao.find(assessment.id(), students.get(0).id()).stream()
                            .toList()
                    : attemptDao.all(assessment.id());
            Map<Long, Attempt> attempts =
                    found.stream().collect(Collectors.toMap(Attempt::enrolmentId, Function.identity()));
            Map<Long, TimeExtension> extensions = dao.extensions(assessment.id());
            Map<Long, Double> overrides = dao.totalOverrides(assessment.id());
            double outOf = outOf(handle, assessment);
            return students.stream()
                    .map(enrolment -> GradebookEntry.of(
                            new Schedule(
                                    assessment, enrolment, extensions.getOrDefault(enrolment.id(), TimeExtension.NONE)),
                            attempts.get(enrolment.id()),
                            overrides.get(enrolment.id()),
                            outOf,
                            now))
                    .toList();
        });
    }

    /** Counts the answers that are ready for a marker, by the id of each assessment that has any. */
    public Map<Long, Integer> waitingIn(Course course, List<Assessment> assessments) {
        Set<Long> ids = database.read(handle -> new MarkingDao(handle).assessmentsWithUnmarked(course.id()));
        Map<Long, Integer> counts = new HashMap<>();
        for (Assessment assessment : assessments) {
            if (ids.contains(assessment.id())) {
                counts.put(
                        assessment.id(),
                        of(assessment, enrolments.students(course)).stream()
                                .mapToInt(GradebookEntry::waiting)
                                .sum());
            }
        }
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    /** Returns the entry that a student would have with this attempt, which need not be stored. */
    public static GradebookEntry entryWith(Handle handle, Schedule schedule, Attempt attempt, Instant now) {
        Assessment assessment = schedule.assessment();
        Double override =
                new AssessmentDao(handle).totalOverrides(assessment.id()).get(attempt.enrolmentId());
        return GradebookEntry.of(schedule, attempt, override, outOf(handle, assessment), now);
    }

    /** Returns one student's entry for staff, like {@link #of(Assessment, List)}. */
    public GradebookEntry of(Assessment assessment, Enrolment student) {
        return of(assessment, List.of(student)).get(0);
    }

    public GradebookEntry ownEntry(Assessment assessment, Enrolment enrolment) {
        return asSeenByStudents(assessment, List.of(enrolment)).get(0);
    }

    /** Returns the entries as the students may see them, which is without an exam's points until they are released. */
    public List<GradebookEntry> asSeenByStudents(Assessment assessment, List<Enrolment> students) {
        List<GradebookEntry> entries = of(assessment, students);
        if (!assessment.isExam()) {
            return entries;
        }
        boolean released = database.read(
                handle -> ReleasePolicy.isReleased(handle, assessment, TimeExtension.NONE, clock.instant()));
        return entries.stream()
                .map(entry -> entry.state() != GradebookEntry.State.UNDER_WAY
                                && (released || entry.schedule().isPreview())
                        ? entry
                        : entry.withoutPoints())
                .toList();
    }

    private static double outOf(Handle handle, Assessment assessment) {
        return Question.totalOf(new AssessmentDao(handle).questions(assessment.id()));
    }
}
