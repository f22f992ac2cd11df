package org.swarf.assessment.grades;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.storage.Database;

/** Works out how students stand in a course, from its assessments, its typed columns and its grading scheme. */
public record Standings(Database database, Gradebook gradebook) {
    /** Returns the students whom a member of staff sees, in the order of the class. It includes unreleased marks. */
    public StandingTable of(CourseMember viewer) {
        return of(viewer.course(), gradebook.enrolments().students(viewer));
    }

    /** Returns a row for each of these students. It is for staff, because it includes unreleased marks. */
    public StandingTable of(Course course, List<Enrolment> students) {
        return forStaff(course, students, true);
    }

    /** Like {@link #of(CourseMember)}, but pending work is left out, and so holds back no grade. */
    public StandingTable soFar(CourseMember viewer) {
        return forStaff(viewer.course(), gradebook.enrolments().students(viewer), false);
    }

    private StandingTable forStaff(Course course, List<Enrolment> students, boolean waitsForMarkers) {
        return database.read(handle -> {
            GradingScheme scheme = new GradingSchemeDao(handle).of(course.id());
            Map<Long, Map<Long, TypedMark>> marks = new HashMap<>();
            scheme.columns().forEach(column -> marks.put(column.id(), new TypedColumnDao(handle).marksIn(column.id())));
            return table(
                    scheme,
                    gradebook.of(course, students),
                    scheme.columns(),
                    waitsForMarkers,
                    (column, student) -> marks.getOrDefault(column, Map.of()).getOrDefault(student, TypedMark.EMPTY));
        });
    }

    /**
     * Returns a table of one row, as that student sees it. Unreleased marks are taken out before anything is worked out,
     * so no sum, drop or letter depends on them. Pending work is left out too, and so the grade is never pending.
     */
    public StandingTable seenBy(Course course, Enrolment student) {
        return database.read(handle -> {
            GradingScheme scheme = new GradingSchemeDao(handle).of(course.id());
            Map<Long, TypedMark> marks = new TypedColumnDao(handle).marksOf(student.id());
            return table(
                    scheme,
                    gradebook.ownTable(course, student),
                    scheme.columns().stream().filter(TypedColumn::released).toList(),
                    false,
                    (column, own) -> marks.getOrDefault(column, TypedMark.EMPTY));
        });
    }

    /** Returns a student's standing as they see it. */
    public Standing own(Course course, Enrolment student) {
        return seenBy(course, student).rows().get(0);
    }

    private static StandingTable table(
            GradingScheme scheme,
            Gradebook.Table assessments,
            List<TypedColumn> typed,
            boolean waitsForMarkers,
            BiFunction<Long, Long, TypedMark> markByColumnAndStudent) {
        List<GradedWork> columns = new ArrayList<>();
        for (Gradebook.Column column : assessments.columns()) {
            Assessment assessment = column.assessment();
            columns.add(new GradedWork(
                    assessment.id(),
                    assessment.title(),
                    column.outOf(),
                    scheme.categoryOf(assessment),
                    scheme.placementOf(assessment.id()).extraCredit(),
                    assessment));
        }
        typed.forEach(column -> columns.add(new GradedWork(
                column.id(),
                column.title(),
                column.outOf(),
                scheme.categoryOf(column),
                scheme.placementOf(column.id()).extraCredit(),
                null)));
        StandingCalculator calculator = new StandingCalculator(
                scheme.isWeighted() ? scheme.categories() : List.of(GradeCategory.ALL_WORK),
                scheme.letters(),
                waitsForMarkers);
        boolean used = scheme.isUsed();
        List<Standing> rows = new ArrayList<>();
        for (Gradebook.Row row : assessments.rows()) {
            List<WorkScore> scores = new ArrayList<>();
            for (GradedWork work : columns) {
                scores.add(
                        work.isTyped()
                                ? WorkScore.of(
                                        work,
                                        markByColumnAndStudent.apply(
                                                work.id(), row.enrolment().id()))
                                : WorkScore.of(work, row.entries().get(scores.size())));
            }
            Standing standing = calculator.of(row.enrolment(), scores);
            rows.add(used || standing.percent().isEmpty() ? standing : withPlainPercent(standing, row));
        }
        return new StandingTable(scheme, columns, rows, assessments);
    }

    /** A course that sets nothing up has one percentage everywhere: the gradebook's, which is of unrounded points. */
    private static Standing withPlainPercent(Standing standing, Gradebook.Row row) {
        OptionalDouble percent = new Gradebook.Row(
                        row.enrolment(),
                        row.entries().stream().filter(GradebookEntry::isFinal).toList())
                .percent();
        CategoryStanding all = standing.categories().get(0);
        return new Standing(
                standing.student(),
                standing.scores(),
                List.of(new CategoryStanding(
                        all.category(), all.scores(), all.counted(), all.dropped(), all.extra(), percent, false)),
                percent,
                "",
                false);
    }
}
