package org.swarf.assessment.marking;

import org.jspecify.annotations.Nullable;
import org.swarf.assessment.AnswerMarking;
import org.swarf.assessment.AttemptItem;
import org.swarf.course.Enrolment;

/**
 * One student's answer in the queue of a question.
 *
 * @param number its place in the queue of the whole class, from 1
 * @param marking the last marking, which is of an earlier answer unless the item has a share from it
 */
public record QueuedAnswer(
        int number,
        AttemptItem item,
        Enrolment student,
        State state,
        @Nullable AnswerMarking marking,
        @Nullable MarkingClaim claim) {
    public enum State {
        WAITING,
        /** It is not handed out, because its student can still change it. */
        STILL_OPEN,
        /** It is not handed out, because it is dropped, its points are overridden or its student is excused. */
        NOT_NEEDED,
        MARKED
    }

    public long id() {
        return item.id();
    }

    public boolean isMarked() {
        return state == State.MARKED;
    }

    /** Whether the answer has changed since it was marked. */
    public boolean hasOutdatedMarking() {
        return marking != null && !isMarked();
    }

    public int revision() {
        return marking == null ? 0 : marking.revision();
    }

    /** The points that its marker gave, before any late penalty or override. */
    public double markedPoints() {
        return item.points() * item.findHandShare().orElse(0);
    }

    public boolean isHeldAgainst(Enrolment marker) {
        return claim != null && !claim.isBy(marker);
    }
}
