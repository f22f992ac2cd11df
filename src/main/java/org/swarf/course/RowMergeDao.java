package org.swarf.course;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The SQL that merges two enrolments. It reaches into every table of {@link SeatReferences}. */
record RowMergeDao(Handle handle) {
    void lock(long enrolment) {
        handle.select("SELECT id FROM seat WHERE id = ? FOR UPDATE", enrolment)
                .mapTo(long.class)
                .list();
    }

    boolean isBarred(long enrolment) {
        return SeatReferences.BARRING.stream()
                .map(reference -> reference.split("\\.", 2))
                .anyMatch(parts -> !ids(
                                "SELECT " + parts[1] + " FROM " + parts[0] + " WHERE " + parts[1] + " = ?", enrolment)
                        .isEmpty());
    }

    /** Returns what an enrolment has in each assessment and typed column where it has anything, by that one's id. */
    Map<Long, RowMerge.Work> work(long enrolment) {
        Map<Long, RowMerge.Work> work = new LinkedHashMap<>();
        handle.select("""
                SELECT a.id, a.title, s.id IS NOT NULL AS started, o.share, x.seat_id IS NOT NULL AS excused FROM seat p
                JOIN assessment a ON a.course_id = p.course_id
                LEFT JOIN sitting s ON s.assessment_id = a.id AND s.seat_id = p.id
                LEFT JOIN total_override o ON o.assessment_id = a.id AND o.seat_id = p.id
                LEFT JOIN excusal x ON x.assessment_id = a.id AND x.seat_id = p.id
                WHERE p.id = ? AND COALESCE(s.seat_id, o.seat_id, x.seat_id) IS NOT NULL ORDER BY a.due_at, a.title""", enrolment)
                .map((row, context) -> new RowMerge.Work(
                        row.getLong(1),
                        row.getString(2),
                        false,
                        row.getBoolean(3),
                        row.getObject(4, Double.class),
                        row.getBoolean(5)))
                .forEach(each -> work.put(each.id(), each));
        handle.select(
                        "SELECT c.id, c.title, m.points FROM typed_mark m JOIN typed_column c ON c.id = m.column_id WHERE m.seat_id = ? ORDER BY c.place",
                        enrolment)
                .map((row, context) -> new RowMerge.Work(
                        row.getLong(1),
                        row.getString(2),
                        true,
                        false,
                        row.getObject(3, Double.class),
                        row.getObject(3) == null))
                .forEach(each -> work.put(each.id(), each));
        return work;
    }

    /** The assessments in which an enrolment has an extension. */
    Set<Long> extended(long enrolment) {
        return ids("SELECT assessment_id FROM extension WHERE seat_id = ?", enrolment);
    }

    /** The assessments in which an enrolment has kept the dates of an earlier section. */
    Set<Long> keptDates(long enrolment) {
        return ids("SELECT assessment_id FROM audience_exception WHERE kind = 'KEPT' AND seat_id = ?", enrolment);
    }

    /** The assessments that had closed when an enrolment was moved into their audience. */
    Set<Long> arrivedAfter(long enrolment) {
        return ids("SELECT assessment_id FROM audience_exception WHERE kind = 'ARRIVED' AND seat_id = ?", enrolment);
    }

    boolean cameFromAnLms(long enrolment) {
        return !ids("SELECT id FROM lti_member WHERE seat_id = ?", enrolment).isEmpty();
    }

    /** Moves the work and the conditions of one assessment, or the mark of one typed column, in place of any that are there. */
    void moveWork(long id, long from, long to) {
        for (String table : SeatReferences.CONDITIONS) {
            handle.execute("DELETE FROM " + table + " WHERE assessment_id = ? AND seat_id = ?", id, to);
        }
        Stream.concat(SeatReferences.WORK.stream(), SeatReferences.CONDITIONS.stream())
                .forEach(table -> handle.execute(
                        "UPDATE " + table + " SET seat_id = ? WHERE assessment_id = ? AND seat_id = ?", to, id, from));
        handle.execute("UPDATE scan_page SET seat_id = ? WHERE assessment_id = ? AND seat_id = ?", to, id, from);
        handle.execute("UPDATE typed_mark SET seat_id = ? WHERE column_id = ? AND seat_id = ?", to, id, from);
    }

    Set<Long> setAsideFor(long owner) {
        return ids("SELECT seat_id FROM set_aside_seat WHERE owner_id = ?", owner);
    }

    void markSetAside(long holder, long owner) {
        handle.execute("INSERT INTO set_aside_seat (seat_id, owner_id) VALUES (?, ?)", holder, owner);
    }

    /** Where both came from one LMS course, as two of its users, this forgets the user of {@code loser}. */
    void dropSharedMemberships(long loser, long winner) {
        handle.execute(
                "DELETE FROM lti_member WHERE seat_id = ? AND context_id IN (SELECT context_id FROM lti_member WHERE seat_id = ?)",
                loser,
                winner);
    }

    /** Moves everything but the work, and deletes {@code from}. The other enrolment is left with this account. */
    void absorb(long from, long to, @Nullable Long account) {
        for (String reference : SeatReferences.MOVED) {
            String[] parts = reference.split("\\.", 2);
            handle.execute("UPDATE " + parts[0] + " SET " + parts[1] + " = ? WHERE " + parts[1] + " = ?", to, from);
        }
        // Scans that count have gone with their work. These are the ones that only seem to be this person's.
        handle.execute("UPDATE scan_page SET seat_id = ? WHERE seat_id = ?", to, from);
        handle.execute("UPDATE lti_member SET seat_id = ? WHERE seat_id = ?", to, from);
        handle.execute(
                "UPDATE lti_link SET next_scan = 0 WHERE context_id IN (SELECT context_id FROM lti_member WHERE seat_id = ?)",
                to);
        handle.execute("UPDATE link SET subject = ? WHERE purpose = 'SEAT' AND subject = ?", to, from);
        if (ids("SELECT seat_id FROM earlier_seat WHERE current_seat_id = ?", to)
                .isEmpty()) {
            handle.execute("UPDATE earlier_seat SET current_seat_id = ? WHERE current_seat_id = ?", to, from);
        }
        boolean vacated = handle.execute("DELETE FROM vacated_seat WHERE seat_id IN (?, ?)", from, to) > 0;
        handle.execute("DELETE FROM seat WHERE id = ?", from);
        if (account != null) {
            handle.execute("UPDATE seat SET account_id = ? WHERE id = ?", account, to);
            handle.execute("DELETE FROM link WHERE purpose = 'SEAT' AND subject = ?", to);
        } else if (vacated) {
            handle.execute("INSERT INTO vacated_seat (seat_id) VALUES (?)", to);
        }
    }

    private Set<Long> ids(String query, long enrolment) {
        return handle.select(query, enrolment).mapTo(long.class).set();
    }
}
