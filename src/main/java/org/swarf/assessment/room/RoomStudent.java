package org.swarf.assessment.room;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.Schedule;
import org.swarf.course.Enrolment;

/**
 * Where one student stands in an exam at one moment. It holds no marks, because the room's page may be projected.
 *
 * @param attemptId 0 if they have not started
 * @param hasSaved whether anything that they typed has reached the server
 * @param left the time that a student who is writing has left, and otherwise zero
 */
public record RoomStudent(Enrolment enrolment, State state, long attemptId, boolean hasSaved, Duration left) {
    public enum State {
        NOT_OPEN_YET,
        NOT_STARTED,
        WRITING,
        HANDED_IN,
        TIME_RAN_OUT,
        MISSED,
        /** They have not started, and need not. */
        EXCUSED
    }

    static RoomStudent of(Schedule schedule, @Nullable Attempt attempt, Set<Long> withSaves, Instant now) {
        if (attempt == null) {
            State state = schedule.isOpen(now)
                    ? State.NOT_STARTED
                    : now.isBefore(schedule.opens()) ? State.NOT_OPEN_YET : State.MISSED;
            return new RoomStudent(schedule.enrolment(), state, 0, false, Duration.ZERO);
        }
        State state = attempt.submittedAt() != null
                ? State.HANDED_IN
                : schedule.isOver(attempt, now) ? State.TIME_RAN_OUT : State.WRITING;
        Duration left = Duration.between(now, schedule.deadline(attempt));
        return new RoomStudent(
                schedule.enrolment(),
                state,
                attempt.id(),
                withSaves.contains(attempt.id()),
                state == State.WRITING && !left.isNegative() ? left : Duration.ZERO);
    }

    static RoomStudent excused(Enrolment enrolment) {
        return new RoomStudent(enrolment, State.EXCUSED, 0, false, Duration.ZERO);
    }

    public boolean hasStarted() {
        return attemptId != 0;
    }
}
