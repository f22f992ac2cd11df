package org.swarf.course;

import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** The SQL for a course's sections, and for the limits of its assistants. */
public record SectionDao(Handle handle) {
    /** Returns the names of the course's sections, in order. */
    public List<String> in(long course) {
        return names("SELECT name FROM course_section WHERE course_id = ?", course);
    }

    /** Makes the section unless the course has one of that name, in any letter case, and returns its stored name. */
    public String findOrAdd(long course, String name) {
        new CourseDao(handle).lock(course);
        return in(course).stream().filter(name::equalsIgnoreCase).findFirst().orElseGet(() -> {
            handle.execute("INSERT INTO course_section (course_id, name) VALUES (?, ?)", course, name);
            return name;
        });
    }

    /** Puts a student into a section that exists, or with an empty name into none. */
    public void place(long enrolment, String section) {
        handle.execute("UPDATE seat SET section = ? WHERE id = ?", section, enrolment);
    }

    /** Gives another course the same sections, without their people. */
    public void copy(long fromCourse, long toCourse) {
        in(fromCourse).forEach(name -> findOrAdd(toCourse, name));
    }

    void setLimits(long assistant, Collection<String> sections) {
        handle.execute("DELETE FROM assistant_section WHERE seat_id = ?", assistant);
        sections.forEach(section ->
                handle.execute("INSERT INTO assistant_section (seat_id, section) VALUES (?, ?)", assistant, section));
    }

    List<String> limitsOf(long assistant) {
        return names("SELECT section FROM assistant_section WHERE seat_id = ?", assistant);
    }

    private List<String> names(String query, long id) {
        return handle.select(query, id).mapTo(String.class).list().stream()
                .sorted(SectionNames.ORDER)
                .toList();
    }
}
