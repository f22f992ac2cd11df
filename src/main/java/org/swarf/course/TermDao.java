package org.swarf.course;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The SQL for a course's calendar. */
public record TermDao(Handle handle) {
    /** The result is empty for a course that has been given no first day. */
    public Optional<Term> find(long course) {
        return handle.select("SELECT first_day FROM term WHERE course_id = ?", course)
                .mapTo(String.class)
                .findOne()
                .map(firstDay -> new Term(LocalDate.parse(firstDay), breaks(course)));
    }

    /** Replaces the course's calendar, and locks the course until the transaction ends. It moves no dates. */
    public void save(long course, Term term) {
        delete(course);
        handle.execute(
                "INSERT INTO term (course_id, first_day) VALUES (?, ?)",
                course,
                term.firstDay().toString());
        for (Term.Break pause : term.breaks()) {
            handle.execute(
                    "INSERT INTO term_break (course_id, first_day, last_day, name) VALUES (?, ?, ?, ?)",
                    course,
                    pause.first().toString(),
                    pause.last().toString(),
                    pause.name());
        }
    }

    public void delete(long course) {
        new CourseDao(handle).lock(course);
        handle.execute("DELETE FROM term WHERE course_id = ?", course);
    }

    /** Like {@link #find}, but locks the course first, so that one caller at a time changes its calendar. */
    public Optional<Term> findLocked(long course) {
        new CourseDao(handle).lock(course);
        return find(course);
    }

    private List<Term.Break> breaks(long course) {
        return handle.select("SELECT * FROM term_break WHERE course_id = ?", course)
                .map((row, context) -> new Term.Break(
                        row.getString("name"),
                        LocalDate.parse(row.getString("first_day")),
                        LocalDate.parse(row.getString("last_day"))))
                .list();
    }
}
