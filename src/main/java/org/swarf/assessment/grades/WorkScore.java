package org.swarf.assessment.grades;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Points;
import org.swarf.assessment.gradebook.GradebookEntry;

/**
 * One student's score in one column of the gradebook.
 *
 * @param points present if the status is {@code SCORED}, and for a homework that is under way
 * @param entry null in a typed column
 */
public record WorkScore(
        GradedWork work,
        Status status,
        OptionalDouble points,
        @Nullable GradebookEntry entry) {
    public enum Status {
        /** It has its points, which are 0 for missed work. */
        SCORED,
        /** It has not ended, has no mark, or is hidden from the student who asks. */
        NO_SCORE,
        /** It has ended, and an answer waits for a marker. */
        PENDING,
        EXCUSED,
        NOT_SET
    }

    static WorkScore of(GradedWork work, GradebookEntry entry) {
        Status status;
        if (!entry.counts()) {
            status = entry.isExcused() ? Status.EXCUSED : Status.NOT_SET;
        } else if (entry.waiting() > 0) {
            status = Status.PENDING;
        } else {
            status = entry.isFinal() ? Status.SCORED : Status.NO_SCORE;
        }
        return new WorkScore(work, status, entry.points(), entry);
    }

    static WorkScore of(GradedWork work, TypedMark mark) {
        return new WorkScore(
                work,
                mark.excused() ? Status.EXCUSED : mark.points().isPresent() ? Status.SCORED : Status.NO_SCORE,
                mark.points(),
                null);
    }

    public boolean isScored() {
        return status == Status.SCORED;
    }

    /** Whether the work is asked of this student, and is worth any points. */
    public boolean isExpected() {
        return status != Status.EXCUSED && status != Status.NOT_SET && Points.rounded(work.outOf()) > 0;
    }

    /** The points that count towards the grade so far. */
    public double earned() {
        return isScored() ? points.orElse(0) : 0;
    }
}
