package org.swarf.assessment.grades;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.swarf.app.Services;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;

/** A course with no web server, and short ways to give its students typed marks. */
final class GradesFixture implements AutoCloseable {
    final AssessmentFixture course = new AssessmentFixture();
    final Services services = course.services;
    final CourseMember instructor = course.instructor;
    final GradingSchemeService schemes = services.gradingSchemes;
    final TypedColumnService columns = services.typedColumns;
    private final Set<String> sections = new HashSet<>();

    Enrolment student(String id, String name, String email, String section) {
        Enrolment student = services.enrolments.add(instructor, CourseRole.STUDENT, new ListedStudent(id, name, email));
        if (!section.isEmpty()) {
            if (sections.add(section)) {
                services.sections.add(instructor, section);
            }
            services.sections.place(instructor, student, section);
        }
        return services.enrolments.get(instructor.course(), student.id());
    }

    CourseMember assistantOf(String section) {
        return new CourseMember(
                instructor.course(),
                services.enrolments.add(
                        instructor, CourseRole.ASSISTANT, new ListedStudent("", "Sample assistant", "")),
                List.of(section),
                true);
    }

    /** Adds a column that is not released, with one mark. */
    TypedColumn scored(Enrolment student, double points, double outOf, WorkPlacement placement) {
        TypedColumn column = columns.add(
                instructor, "Lab " + (schemes.of(instructor.course()).columns().size() + 1), outOf, placement);
        columns.save(instructor, column.id(), List.of(new MarkEdit(student.id(), "", TypedMark.of(points))), "");
        return column;
    }

    Standing standing(Enrolment student) {
        return services.standings
                .of(instructor.course(), List.of(student))
                .rows()
                .get(0);
    }

    List<String> log() {
        return services.changeLog.of(instructor.course(), 0, 100).stream()
                .map(ChangeLog.Entry::what)
                .toList();
    }

    @Override
    public void close() {
        course.close();
    }
}
