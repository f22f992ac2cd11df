package org.swarf.course;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.swarf.account.Account;
import org.swarf.account.OneTimeLinks.Purpose;
import org.swarf.account.UserException;
import org.swarf.storage.Database;

/** Lists and revokes the invitations and reset links that are neither used nor expired. */
public record UnusedLinks(Database database, Clock clock, ChangeLog log) {
    private static final String SELECT_UNUSED = """
            SELECT l.token_hash AS id, l.purpose, s.role AS enrolment_role, l.course_id, c.title AS course, l.expires_at,
                COALESCE(s.name || CASE WHEN s.student_id = '' THEN '' ELSE ' (' || s.student_id || ')' END,
                    a.name || ' (' || a.login || ')', l.recipient) AS recipient, m.name AS maker
            FROM link l LEFT JOIN account m ON m.id = l.maker_id LEFT JOIN course c ON c.id = l.course_id
            LEFT JOIN seat s ON l.purpose = 'SEAT' AND s.id = l.subject
            LEFT JOIN account a ON l.purpose = 'RESET' AND a.id = l.subject
            WHERE l.expires_at > ? AND l.purpose <> 'SETUP' AND\s""";

    /**
     * One unused link.
     *
     * @param id the digest of the link's token, which is safe to show because it does not work as a token
     * @param enrolmentRole the name of the role that an invitation to a course offers
     * @param course the title of the course whose staff made the link
     * @param maker null if the server made the link, or a version of Swarf that recorded no makers
     */
    public record Entry(
            String id,
            Purpose purpose,
            @Nullable String enrolmentRole,
            @Nullable Long courseId,
            @Nullable String course,
            String recipient,
            @Nullable String maker,
            Instant expiresAt) {}

    /** The number of a course's unused invitations to students. */
    public record Count(long courseId, String course, int invitations) {}

    /** Returns the site's unused links, except for the invitations to students, of which there can be thousands. */
    public List<Entry> ofSite() {
        return select("(s.id IS NULL OR s.role <> 'STUDENT')", clock.instant());
    }

    public List<Count> studentInvitations() {
        return database.read(handle -> handle.select("""
                        SELECT c.id AS course_id, c.title AS course, COUNT(*) AS invitations
                        FROM link l JOIN seat s ON s.id = l.subject JOIN course c ON c.id = s.course_id
                        WHERE l.purpose = 'SEAT' AND s.role = 'STUDENT' AND l.expires_at > ?
                        GROUP BY c.id, c.title ORDER BY c.title""", clock.instant())
                .map(ConstructorMapper.of(Count.class))
                .list());
    }

    /** Returns the unused links that the staff of a course made. */
    public List<Entry> in(long course) {
        return select("l.course_id = ?", clock.instant(), course);
    }

    /** Returns the unused links of the viewer's course. If they look at some sections, those for the students there. */
    public List<Entry> in(CourseMember viewer) {
        if (!viewer.limited()) {
            return in(viewer.course().id());
        }
        return viewer.sections().stream()
                .flatMap(section -> select("""
                        l.course_id = ? AND EXISTS (SELECT 1 FROM seat e
                            WHERE e.course_id = l.course_id AND e.role = 'STUDENT' AND e.section = ? AND (e.id = s.id OR e.account_id = a.id))""", clock.instant(), viewer.course().id(), section).stream())
                .toList();
    }

    public void revoke(Account administrator, String id) {
        AdminService.requireAdministrator(administrator);
        database.change(handle -> {
            List<Entry> found = select("l.token_hash = ?", clock.instant(), id);
            String what = delete(found);
            Long course = found.get(0).courseId();
            if (course != null) {
                log.addByAdministrator(administrator, course, null, what);
            }
        });
    }

    public void revokeAll(Account administrator, long course) {
        AdminService.requireAdministrator(administrator);
        database.change(handle -> log.addByAdministrator(administrator, course, null, delete(in(course))));
    }

    public void revoke(CourseMember instructor, String id) {
        revoke(
                instructor,
                select(
                        "l.token_hash = ? AND l.course_id = ?",
                        clock.instant(),
                        id,
                        instructor.course().id()));
    }

    /** Revokes the links that {@link #in(CourseMember)} returns. */
    public void revokeAll(CourseMember instructor) {
        revoke(instructor, in(instructor));
    }

    private void revoke(CourseMember instructor, List<Entry> entries) {
        if (!instructor.isInstructor()) {
            throw UserException.forbidden("Only the course's instructor can do that.");
        }
        database.change(handle -> log.add(instructor.enrolment(), null, delete(entries), ""));
    }

    /**
     * Deletes the links, and returns the text for the change log. It throws if none was left, so that the user learns
     * that someone may have used the link.
     */
    private String delete(List<Entry> entries) {
        int count = database.write(handle -> entries.stream()
                .mapToInt(entry -> handle.execute("DELETE FROM link WHERE token_hash = ?", entry.id))
                .sum());
        if (count == 0) {
            throw UserException.conflict("Nothing was revoked: it has been used or revoked already, or has expired.");
        }
        return count + (count == 1 ? " link" : " links") + " revoked";
    }

    private List<Entry> select(String condition, Object... values) {
        return database.read(
                handle -> handle.select(SELECT_UNUSED + condition + " ORDER BY course, recipient, expires_at", values)
                        .map(ConstructorMapper.of(Entry.class))
                        .list());
    }
}
