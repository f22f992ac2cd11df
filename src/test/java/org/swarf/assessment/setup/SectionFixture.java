package org.swarf.assessment.setup;

import static org.swarf.assessment.AssessmentFixture.at;

import java.util.List;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;

/** An {@link AssessmentFixture} with the sections A and B. */
final class SectionFixture {
    private final AssessmentFixture course;
    private final Services services;

    SectionFixture(AssessmentFixture course) {
        this.course = course;
        services = course.services;
        services.sections.add(course.instructor, "A");
        services.sections.add(course.instructor, "B");
    }

    static AssessmentDates dates(String opens, String due, String closes) {
        return new AssessmentDates(at(opens), at(due), at(closes));
    }

    Enrolment student(String name, String section) {
        return move(course.student(name), section, false);
    }

    Enrolment move(Enrolment student, String section, boolean anyway) {
        services.extensions.changeEnrolment(
                student, anyway, () -> services.sections.place(course.instructor, student, section));
        return reload(student);
    }

    Enrolment accommodate(Enrolment student, double factor, boolean pastClosing) {
        services.extensions.changeEnrolment(student, false, () -> {
            services.enrolments.change(course.instructor, student, new ListedStudent("", student.name(), ""), factor);
            services.enrolments.setPastClosing(course.instructor, student, pastClosing);
        });
        return reload(student);
    }

    Enrolment reload(Enrolment student) {
        return services.enrolments.get(course.instructor.course(), student.id());
    }

    Assessment publish(Assessment.Kind kind, AssessmentSettings settings, SectionSettings sections) {
        return course.create(kind, settings.toBuilder().sections(sections).build(), "three-boxes");
    }

    long change(Assessment assessment, SectionSettings sections) {
        return services.assessments.change(
                course.instructor,
                assessment,
                course.reload(assessment).settings().toBuilder()
                        .sections(sections)
                        .build(),
                false);
    }

    void extend(Assessment assessment, Enrolment student, TimeExtension extension) {
        services.extensions.give(
                course.instructor, assessment, student, new ExtensionService.Grant(extension, 0, false, false, ""));
    }

    Schedule schedule(Assessment assessment, Enrolment student) {
        return services.attempts.schedule(course.reload(assessment), reload(student));
    }

    GradebookEntry.State state(Assessment assessment, Enrolment student) {
        return services.gradebook.of(course.reload(assessment), reload(student)).state();
    }

    boolean sees(Enrolment student) {
        return !services.assessments
                .seenBy(new CourseMember(course.instructor.course(), reload(student)))
                .isEmpty();
    }

    boolean showsSolution(Assessment assessment, Enrolment student) {
        AttemptDetail detail = services.attempts
                .findForStudent(course.reload(assessment), reload(student))
                .orElseThrow();
        return detail.showsSolution(detail.items().get(0));
    }

    boolean isLockedAt(String time) {
        course.setClock(time);
        services.practiceLock.refresh();
        return services.practiceLock.covers("three-boxes");
    }

    List<String> log() {
        return services.changeLog.of(course.instructor.course(), 0, 100).stream()
                .map(ChangeLog.Entry::what)
                .toList();
    }
}
