package org.swarf.course;

import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.swarf.account.Account;
import org.swarf.storage.Database;

/** The log of who changed what in a course, and why. Write to it in the transaction that makes the change. */
public record ChangeLog(Database database, Clock clock) {
    /**
     * One entry.
     *
     * @param actorStudentId empty unless a student with an ID made the change
     * @param subject the name of the person whom the change concerns, if there is one
     * @param subjectId the id of that person's enrolment, unless it was erased
     */
    public record Entry(
            Instant madeAt,
            String actor,
            String actorStudentId,
            @Nullable String subject,
            @Nullable Long subjectId,
            String subjectStudentId,
            String what,
            String reason) {}

    private static final String NEWEST_FIRST = " ORDER BY e.made_at DESC, e.id OFFSET ? ROWS FETCH FIRST ? ROWS ONLY";

    /** The student whom an entry is about is its subject, or its actor if it has none. */
    private static final String ABOUT_SECTIONS =
            "(s.role = 'STUDENT' AND s.section IN (%1$s) OR e.subject_id IS NULL AND a.role = 'STUDENT' AND a.section IN (%1$s))";

    private static final String ABOUT_THE_COURSE =
            "e.subject_id IS NULL AND (e.actor_id IS NULL OR a.role <> 'STUDENT')";

    private static final String SELECT_ENTRIES = """
            SELECT e.made_at, e.what, e.reason, s.id AS subject_id, COALESCE(s.student_id, '') AS subject_student_id,
                CASE WHEN a.role = 'STUDENT' THEN a.student_id ELSE '' END AS actor_student_id,
                CASE WHEN e.actor_id IS NULL THEN e.administrator || ' (administrator)'
                    ELSE COALESCE(a.name, 'Erased person') END AS actor,
                CASE WHEN e.subject_id IS NOT NULL THEN COALESCE(s.name, 'Erased person') END AS subject
            FROM log_entry e LEFT JOIN seat a ON a.id = e.actor_id LEFT JOIN seat s ON s.id = e.subject_id
            WHERE e.course_id = ?\s""";

    /**
     * Adds an entry. {@code what} must not name anyone. Names are looked up from the enrolments when the log is read,
     * so that erasing a person removes them.
     */
    public void add(Enrolment actor, @Nullable Enrolment subject, String what, String reason) {
        insert(actor.courseId(), actor.id(), "", subject, what, reason);
    }

    /** Adds an entry for an action of an administrator, who needs no enrolment in the course. */
    void addByAdministrator(Account administrator, long course, @Nullable Enrolment subject, String what) {
        insert(course, null, administrator.name(), subject, what, "");
    }

    private void insert(
            long course,
            @Nullable Long actor,
            String administrator,
            @Nullable Enrolment subject,
            String what,
            String reason) {
        database.change(handle -> handle.createUpdate("""
                        INSERT INTO log_entry (id, course_id, made_at, actor_id, administrator, subject_id, what, reason)
                        VALUES (:id, :course, :now, :actor, :administrator, :subject, :what, :reason)""")
                .bind("id", Database.newId())
                .bind("course", course)
                .bind("now", clock.instant())
                .bind("actor", actor)
                .bind("administrator", administrator)
                .bind("subject", subject == null ? null : Long.valueOf(subject.id()))
                .bind("what", what)
                .bind("reason", reason)
                .execute());
    }

    /** Returns one page of a course's entries, newest first. */
    public List<Entry> of(Course course, int offset, int count) {
        return select(NEWEST_FIRST, course.id(), offset, count);
    }

    /**
     * Returns one page of the entries that a member of staff may read. For a limited assistant those are the entries
     * on their students, on themselves and on the whole course. The last come without their reasons, which could name anyone.
     */
    public List<Entry> seenBy(CourseMember viewer, int offset, int count) {
        if (!viewer.limited()) {
            return of(viewer.course(), offset, count);
        }
        String others = " OR " + ABOUT_THE_COURSE + " OR e.subject_id = "
                + viewer.enrolment().id();
        return aboutSectionsOr(others, viewer, offset, count).stream()
                .map(entry -> entry.subject != null
                        ? entry
                        : new Entry(entry.madeAt, entry.actor, entry.actorStudentId, null, null, "", entry.what, ""))
                .toList();
    }

    /** Returns one page of the entries on the students of the viewer's sections, and no others. */
    public List<Entry> aboutSections(CourseMember viewer, int offset, int count) {
        return aboutSectionsOr("", viewer, offset, count);
    }

    private List<Entry> aboutSectionsOr(String others, CourseMember viewer, int offset, int count) {
        List<String> sections = viewer.sections();
        String places = String.join(", ", Collections.nCopies(sections.size(), "?"));
        return select(
                "AND (" + ABOUT_SECTIONS.formatted(places) + others + ")" + NEWEST_FIRST,
                Stream.of(List.of(viewer.course().id()), sections, sections, List.of(offset, count))
                        .flatMap(List::stream)
                        .toArray());
    }

    /** Returns the entries that one person made or that concern them, oldest first. */
    public List<Entry> about(Enrolment enrolment) {
        return select(
                "AND (e.actor_id = ? OR e.subject_id = ?) ORDER BY e.made_at, e.id",
                enrolment.courseId(),
                enrolment.id(),
                enrolment.id());
    }

    private List<Entry> select(String rest, Object... values) {
        return database.read(handle -> handle.select(SELECT_ENTRIES + rest, values)
                .map(ConstructorMapper.of(Entry.class))
                .list());
    }
}
