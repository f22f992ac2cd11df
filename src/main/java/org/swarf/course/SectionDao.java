package org.swarf.course;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The SQL for a course's sections, and for the limits of its assistants. */
public record SectionDao(Handle handle) {
    private static final String OF_SEATS = "seat_id IN (SELECT id FROM seat WHERE course_id = ?)";
    private static final String OF_ASSESSMENTS = "assessment_id IN (SELECT id FROM assessment WHERE course_id = ?)";

    /** The tables that say which section someone is in. An empty name there means none. */
    private static final List<Table> ASSIGNMENTS = List.of(new Table("seat", "course_id = ?"));

    /** The tables whose rows are about a section, and go with it. */
    private static final List<Table> SETTINGS = List.of(
            new Table("assistant_section", OF_SEATS),
            new Table("assessment_section", OF_ASSESSMENTS),
            new Table("extra_time", OF_ASSESSMENTS));

    /** A table with a column {@code section}, and the condition that finds the rows of one course in it. */
    private record Table(String name, String ofCourse) {
        String where() {
            return " WHERE section = ? AND " + ofCourse;
        }

        void rename(Handle handle, long course, String from, String to) {
            handle.execute("UPDATE " + name + " SET section = ?" + where(), to, from, course);
        }
    }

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

    /** Renames a section in every table that holds its name. Tables with a foreign key to it follow by themselves. */
    void rename(long course, String from, String to) {
        handle.execute("UPDATE course_section SET name = ? WHERE course_id = ? AND name = ?", to, course, from);
        Stream.concat(ASSIGNMENTS.stream(), SETTINGS.stream()).forEach(table -> table.rename(handle, course, from, to));
    }

    /** Deletes a section and what was set for it. Whoever is still in it is then in none. */
    void delete(long course, String name) {
        ASSIGNMENTS.forEach(table -> table.rename(handle, course, name, ""));
        SETTINGS.forEach(table -> handle.execute("DELETE FROM " + table.name + table.where(), name, course));
        handle.execute("DELETE FROM course_section WHERE course_id = ? AND name = ?", course, name);
    }

    /** Returns the titles of the assessments that are set for this section and no other. */
    List<String> assessmentsOnlyFor(long course, String section) {
        return handle.select("""
                        SELECT a.title FROM assessment a JOIN assessment_section s ON s.assessment_id = a.id
                        WHERE a.course_id = ? AND NOT a.for_everyone AND s.in_audience
                        GROUP BY a.id, a.title HAVING COUNT(*) = 1 AND MIN(s.section) = ? ORDER BY a.title""", course, section).mapTo(String.class).list();
    }

    /** Returns the sections of each limited assistant of a course, by the id of their enrolment. */
    Map<Long, List<String>> limitsIn(long course) {
        return handle
                .select("SELECT seat_id, section FROM assistant_section WHERE " + OF_SEATS, course)
                .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                .list()
                .stream()
                .sorted(Map.Entry.comparingByValue(SectionNames.ORDER))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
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
