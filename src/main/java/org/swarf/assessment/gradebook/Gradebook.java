package org.swarf.assessment.gradebook;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.Points;
import org.swarf.assessment.Question;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.attempt.ReleasePolicy;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.spreadsheet.ExportTable;
import org.swarf.storage.Database;

/** Works out the points of a class on its published assessments. */
public record Gradebook(Database database, Clock clock, EnrolmentService enrolments) {
    /** What a page or a file has in place of points that wait for a marker. */
    public static final String PENDING = "pending";

    /** What a page or a file has in place of the points of excused work. */
    public static final String EXCUSED = "excused";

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
            row.entries.forEach(entry ->
                    cells.add(entry.isPending() ? PENDING : entry.isExcused() ? EXCUSED : cell(entry.points())));
            cells.add(row.isTotalPending() ? PENDING : Points.rounded(row.total()));
            cells.add(row.isPercentPending() ? PENDING : cell(row.percent()));
            return cells;
        }

        private static Object cell(OptionalDouble points) {
            return points.isPresent() ? Points.rounded(points.getAsDouble()) : "";
        }
    }

    public Table of(Course course) {
        return of(course, enrolments.students(course));
    }

    /** Returns a row for each of these students, in order. It includes marks that are not released. */
    public Table of(Course course, List<Enrolment> students) {
        return database.read(handle -> {
            List<Column> columns = new ArrayList<>();
            List<Row> rows = students.stream()
                    .map(enrolment -> new Row(enrolment, new ArrayList<>()))
                    .toList();
            for (Assessment assessment : published(course)) {
                columns.add(new Column(assessment, outOf(handle, assessment)));
                List<GradebookEntry> entries = of(assessment, students);
                for (int i = 0; i < rows.size(); i++) {
                    rows.get(i).entries.add(entries.get(i));
                }
            }
            return new Table(columns, rows);
        });
    }

    /** Returns a table of one row, with only the marks that this student may see. */
    public Table ownTable(Course course, Enrolment student) {
        List<GradebookEntry> entries = ownEntries(published(course), student);
        return new Table(
                entries.stream()
                        .map(entry -> new Column(entry.assessment(), entry.outOf()))
                        .toList(),
                List.of(new Row(student, entries)));
    }

    private List<Assessment> published(Course course) {
        return database.read(handle -> new AssessmentDao(handle).inCourse(course.id())).stream()
                .filter(Assessment::published)
                .toList();
    }

    /**
     * Returns an entry for each student, in order. It is for staff, because it includes marks that are not released.
     */
    public List<GradebookEntry> of(Assessment assessment, List<Enrolment> students) {
        Instant now = clock.instant();
        return database.read(handle -> {
            GradebookDao dao = new GradebookDao(handle);
            double outOf = outOf(handle, assessment);
            if (students.size() == 1) {
                Enrolment student = students.get(0);
                return List.of(dao.ofStudent(student.id()).entry(assessment.id(), assessment, student, outOf, now));
            }
            StoredScores stored = dao.inAssessment(assessment.id());
            return students.stream()
                    .map(student -> stored.entry(student.id(), assessment, student, outOf, now))
                    .toList();
        });
    }

    /** Returns the entry that a student would have if they were not excused. It is for staff. */
    public GradebookEntry ignoringExcusal(Assessment assessment, Enrolment student) {
        return database.read(handle -> new GradebookDao(handle)
                .ofStudent(student.id())
                .withoutExcusals()
                .entry(assessment.id(), assessment, student, outOf(handle, assessment), clock.instant()));
    }

    /** Counts the answers that are ready for a marker, by the id of each assessment that has any. */
    public Map<Long, Integer> waitingIn(Course course, List<Assessment> assessments) {
        return waitingIn(course, assessments, enrolments.students(course));
    }

    /** Counts only the answers of the students whom this member of staff sees. */
    public Map<Long, Integer> waitingIn(CourseMember viewer, List<Assessment> assessments) {
        return waitingIn(viewer.course(), assessments, enrolments.students(viewer));
    }

    private Map<Long, Integer> waitingIn(Course course, List<Assessment> assessments, List<Enrolment> students) {
        Set<Long> ids = database.read(handle -> new MarkingDao(handle).assessmentsWithUnmarked(course.id()));
        Map<Long, Integer> counts = new HashMap<>();
        for (Assessment assessment : assessments) {
            if (ids.contains(assessment.id())) {
                counts.put(
                        assessment.id(),
                        of(assessment, students).stream()
                                .mapToInt(GradebookEntry::waiting)
                                .sum());
            }
        }
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    /** Returns the entry that a student would have with this attempt, which need not be stored, if they were not excused. */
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

    /** Returns a student's entries in some of their course's assessments, in order and as they may see them. */
    public List<GradebookEntry> ownEntries(List<Assessment> assessments, Enrolment student) {
        Instant now = clock.instant();
        return database.read(handle -> {
            GradebookDao dao = new GradebookDao(handle);
            StoredScores stored = dao.ofStudent(student.id());
            Map<Long, Double> totals = dao.totals(student.courseId());
            return assessments.stream()
                    .map(assessment -> stored.entry(
                            assessment.id(), assessment, student, totals.getOrDefault(assessment.id(), 0.0), now))
                    .map(entry -> asSeenByStudent(entry, () -> isReleased(entry.assessment())))
                    .toList();
        });
    }

    /** Returns the entries as the students may see them, which is without an exam's points until they are released. */
    public List<GradebookEntry> asSeenByStudents(Assessment assessment, List<Enrolment> students) {
        boolean released = assessment.isExam() && isReleased(assessment);
        return of(assessment, students).stream()
                .map(entry -> asSeenByStudent(entry, () -> released))
                .toList();
    }

    /** Whether students who have finished may see their marks. Those of a homework are never held back. */
    public boolean isReleased(Assessment assessment) {
        return !assessment.isExam()
                || database.read(handle -> ReleasePolicy.isReleased(handle, assessment, clock.instant()));
    }

    private static GradebookEntry asSeenByStudent(GradebookEntry entry, BooleanSupplier released) {
        if (!entry.assessment().isExam() || (entry.points().isEmpty() && !entry.isPending())) {
            return entry;
        }
        return entry.state() != GradebookEntry.State.UNDER_WAY
                        && (entry.schedule().isPreview() || released.getAsBoolean())
                ? entry
                : entry.withoutPoints();
    }

    private static double outOf(Handle handle, Assessment assessment) {
        return Question.totalOf(new AssessmentDao(handle).questions(assessment.id()));
    }
}
