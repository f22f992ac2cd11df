package org.swarf.course;

import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** The SQL for what a change of role leaves behind: a person's earlier enrolment, and the former instructors. */
public record RoleDao(Handle handle) {
    /** Returns the id of the enrolment that has taken the place of this one, if a change of role has set it aside. */
    public Optional<Long> findCurrent(long earlier) {
        return handle.select("SELECT current_seat_id FROM earlier_seat WHERE seat_id = ?", earlier)
                .mapTo(long.class)
                .findOne();
    }

    /** Returns the enrolment that the person had before they became staff, or before they became a student. */
    public Optional<Enrolment> findEarlier(long current) {
        return handle.select("SELECT seat_id FROM earlier_seat WHERE current_seat_id = ?", current)
                .mapTo(long.class)
                .findOne()
                .flatMap(new CourseDao(handle)::findEnrolment);
    }

    /** The ids of a course's enrolments that a change of role has set aside. */
    public Set<Long> earlierIn(long course) {
        return handle.select(
                        "SELECT s.id FROM seat s JOIN earlier_seat e ON e.seat_id = s.id WHERE s.course_id = ?", course)
                .mapTo(long.class)
                .set();
    }

    /** Sets one enrolment aside, and gives its account to the other. */
    void replace(Enrolment from, long to) {
        unlink(to);
        handle.execute("UPDATE seat SET account_id = NULL, active = FALSE WHERE id = ?", from.id());
        handle.createUpdate(
                        "UPDATE seat SET account_id = :account, name = :name, family_name = :family, active = TRUE WHERE id = :id")
                .bind("account", from.accountId())
                .bind("name", from.name())
                .bind("family", from.familyName())
                .bind("id", to)
                .execute();
        handle.execute("UPDATE vacated_seat SET seat_id = ? WHERE seat_id = ?", to, from.id());
        handle.execute("INSERT INTO earlier_seat (seat_id, current_seat_id) VALUES (?, ?)", from.id(), to);
    }

    /** Makes an earlier enrolment an ordinary removed one. */
    void unlink(long earlier) {
        handle.execute("DELETE FROM earlier_seat WHERE seat_id = ?", earlier);
    }

    void addFormerInstructor(long account) {
        if (!isFormerInstructor(account)) {
            handle.execute("INSERT INTO former_instructor (account_id) VALUES (?)", account);
        }
    }

    boolean isFormerInstructor(long account) {
        return handle.select("SELECT account_id FROM former_instructor WHERE account_id = ?", account)
                .mapTo(long.class)
                .findOne()
                .isPresent();
    }
}
