package org.swarf.assessment.marking;

import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.HandMark;
import org.swarf.assessment.MarkerDecision;

/**
 * A marker's decision as they send it, with what they were looking at.
 *
 * @param noLineApplies whether they have said that the answer gets no line, so that a 0 is never an accident
 * @param keepComment whether their comment is to become a reusable one
 */
public record MarkingRequest(MarkerDecision decision, boolean noLineApplies, boolean keepComment, Seen seen) {
    /**
     * What the marker was looking at.
     *
     * @param answerDigest see {@link HandMark#digestOf}
     * @param rubric see {@link AssessmentRubric#fingerprint}
     * @param revision that of the marking which this one is to replace, or 0 for none
     * @param takesOver whether they know that another marker holds the answer
     */
    public record Seen(String answerDigest, String rubric, int revision, boolean takesOver) {
        /** What a marker sees who opens the answer now. */
        public static Seen of(QueuedAnswer answer, AssessmentRubric rubric) {
            return new Seen(
                    HandMark.digestOf(answer.item().writtenAnswer()), rubric.fingerprint(), answer.revision(), false);
        }
    }
}
