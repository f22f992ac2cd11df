package org.swarf.course;

import java.util.List;
import org.swarf.account.UserException;

/**
 * A person in a course: the course together with their enrolment in it.
 *
 * @param sections for staff, the sections that they see, in order
 * @param limited whether they see only the students of those sections
 */
public record CourseMember(Course course, Enrolment enrolment, List<String> sections, boolean limited) {
    public CourseMember(Course course, Enrolment enrolment) {
        this(course, enrolment, List.of(), false);
    }

    public boolean isStaff() {
        return !enrolment.isStudent();
    }

    public boolean isInstructor() {
        return enrolment.role() == CourseRole.INSTRUCTOR;
    }

    /** Whether this member of staff may see that person and their work. */
    public boolean sees(Enrolment other) {
        return !other.isStudent() || seesSection(other.section());
    }

    /** Whether the students of that section are within this member's limits. */
    public boolean seesSection(String section) {
        return !limited || sections.contains(section);
    }

    /** Whether this member of staff may act on that person: an instructor on anyone, and an assistant on their students. */
    public boolean manages(Enrolment other) {
        return other.courseId() == course.id() && (isInstructor() || (isStaff() && other.isStudent() && sees(other)));
    }

    /** This member of staff while they look at one section. An empty name stands for the students who are in none. */
    public CourseMember narrowedTo(String section) {
        if (section.isEmpty() ? limited : !sections.contains(section)) {
            throw UserException.noSuch("section among yours");
        }
        return new CourseMember(course, enrolment, List.of(section), true);
    }
}
