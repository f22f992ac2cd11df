package org.swarf.assessment;

import java.time.Instant;
import java.util.function.UnaryOperator;
import org.swarf.account.UserException;

/** When an assessment opens, is due and closes, for the whole class or for one section. */
public record AssessmentDates(Instant opensAt, Instant dueAt, Instant closesAt) {
    public AssessmentDates mapped(UnaryOperator<Instant> change) {
        return new AssessmentDates(change.apply(opensAt), change.apply(dueAt), change.apply(closesAt));
    }

    /** The earlier opening, and the later due date and closing, of these dates and the others. */
    public AssessmentDates widenedBy(AssessmentDates other) {
        return new AssessmentDates(
                opensAt.isBefore(other.opensAt) ? opensAt : other.opensAt,
                dueAt.isAfter(other.dueAt) ? dueAt : other.dueAt,
                closesAt.isAfter(other.closesAt) ? closesAt : other.closesAt);
    }

    /** Checks their order, and makes an exam due when it closes. {@code whose} starts the message, as in "For section A, ". */
    AssessmentDates validated(boolean exam, String whose) {
        Instant due = exam ? closesAt : dueAt;
        if (!opensAt.isBefore(due)) {
            throw UserException.invalid(
                    (whose.isEmpty() ? "It" : whose + "it") + " must open before it " + (exam ? "closes." : "is due."));
        }
        if (closesAt.isBefore(due)) {
            throw UserException.invalid(
                    (whose.isEmpty() ? "Late" : whose + "late") + " work cannot close before the homework is due.");
        }
        return new AssessmentDates(opensAt, due, closesAt);
    }
}
