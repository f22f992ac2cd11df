package org.swarf.assessment.gradebook;

import java.time.Instant;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.Points;
import org.swarf.assessment.Schedule;

/**
 * One student's state and points in one assessment.
 *
 * @param points the points out of {@code outOf}, or empty where there is nothing to count yet, and while
 *     they are pending
 * @param unmarked how many answers wait for a marker. It is 0 if the total does not depend on them.
 * @param pointsSoFar what the other answers have earned while some wait
 */
public record GradebookEntry(
        Schedule schedule,
        State state,
        OptionalDouble points,
        double outOf,
        boolean overridden,
        int unmarked,
        OptionalDouble pointsSoFar) {
    public enum State {
        NOT_OPEN,
        NOT_STARTED,
        UNDER_WAY,
        SUBMITTED,
        /** The time ran out, and what was saved counts. */
        ENDED,
        MISSED,
        NOT_MARKED,
        MARKED,
        /** It is set only for other sections, and the student has neither work nor points in it. */
        NOT_SET,
        /** It counts neither for nor against the student. Their work is kept. */
        EXCUSED
    }

    /**
     * Every score that is shown, exported or sent is worked out here. If a problem that was picked for a student is
     * dropped, they are scored on the rest, scaled to the same total as the others. They get full marks if nothing is
     * left.
     */
    static GradebookEntry of(
            Schedule schedule, @Nullable Attempt attempt, @Nullable Double override, double outOf, Instant now) {

        if (attempt == null && override == null && !schedule.isSet()) {
            return uncounted(schedule, State.NOT_SET, outOf);
        }
        State state = stateOf(schedule, attempt, now);
        OptionalDouble points;
        if (override != null) {
            points = OptionalDouble.of(override * outOf);
        } else if (attempt == null) {
            points = state == State.MISSED ? OptionalDouble.of(0) : OptionalDouble.empty();
        } else if (outOf == 0
                || (state == State.UNDER_WAY && schedule.assessment().isExam())) {
            points = OptionalDouble.empty();
        } else if (attempt.possible() == 0) {
            points = OptionalDouble.of(outOf);
        } else {
            double earned = state == State.UNDER_WAY ? attempt.earned() : attempt.earnedWhenOver();
            points = OptionalDouble.of(earned * outOf / attempt.possible());
        }
        int unmarked = attempt == null || override != null || points.isEmpty() ? 0 : attempt.unmarked();
        return unmarked > 0
                ? new GradebookEntry(schedule, state, OptionalDouble.empty(), outOf, false, unmarked, points)
                : new GradebookEntry(schedule, state, points, outOf, override != null, 0, OptionalDouble.empty());
    }

    static GradebookEntry uncounted(Schedule schedule, State state, double outOf) {
        return new GradebookEntry(schedule, state, OptionalDouble.empty(), outOf, false, 0, OptionalDouble.empty());
    }

    private static State stateOf(Schedule schedule, @Nullable Attempt attempt, Instant now) {
        if (schedule.assessment().isOnPaper()) {
            return attempt == null ? State.NOT_MARKED : State.MARKED;
        }
        if (attempt == null) {
            return schedule.isOpen(now)
                    ? State.NOT_STARTED
                    : now.isBefore(schedule.opens()) ? State.NOT_OPEN : State.MISSED;
        }
        return attempt.submittedAt() != null
                ? State.SUBMITTED
                : schedule.isOver(attempt, now) ? State.ENDED : State.UNDER_WAY;
    }

    public Assessment assessment() {
        return schedule.assessment();
    }

    public boolean isOpen() {
        return state == State.NOT_STARTED || state == State.UNDER_WAY;
    }

    public boolean isExcused() {
        return state == State.EXCUSED;
    }

    /** Whether the assessment counts for this student, which it does unless it is excused or not set for them. */
    public boolean counts() {
        return state != State.EXCUSED && state != State.NOT_SET;
    }

    public boolean isPending() {
        return unmarked > 0;
    }

    /** How many of its answers can be handed to a marker, because they can no longer change. */
    public int waiting() {
        return state == State.UNDER_WAY ? 0 : unmarked;
    }

    /** Whether the points are final, unless staff correct them. */
    public boolean isFinal() {
        return points.isPresent() && (overridden || state != State.UNDER_WAY);
    }

    /** The score in words, such as "7.5 of 10 points". */
    public String score() {
        if (isPending()) {
            double soFar = Points.rounded(pointsSoFar.orElse(0));
            return (soFar > 0 ? inWords(soFar) + " so far, with " : "") + unmarked
                    + (unmarked == 1 ? " answer" : " answers") + " pending";
        }
        if (isExcused()) {
            return Gradebook.EXCUSED;
        }
        return points.isEmpty() ? "no score" : inWords(points.getAsDouble());
    }

    private String inWords(double earned) {
        return Points.text(earned) + " of " + Points.text(outOf) + (outOf == 1 ? " point" : " points");
    }

    GradebookEntry withoutPoints() {
        return new GradebookEntry(
                schedule, state, OptionalDouble.empty(), outOf, false, unmarked, OptionalDouble.empty());
    }
}
