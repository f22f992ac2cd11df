package org.swarf.answer;

/**
 * A problem's decision on the answer in one box, which the grader turns into a mark. A message must never give the
 * right answer away. If the message is empty, the grader supplies one from {@code grading/feedback.yaml}.
 */
public sealed interface Judgement {
    record Right(String message) implements Judgement {}

    /**
     * A readable answer that does not earn full marks.
     *
     * @param mistake the id of the likely slip, or empty. If the message is empty, this id must be listed under
     *     {@code verdicts} in {@code grading/feedback.yaml}
     * @param credit the share of the box's marks that the answer still earns, from 0 to 1
     */
    record Wrong(String mistake, String message, double credit) implements Judgement {
        public Wrong(String mistake, String message) {
            this(mistake, message, 0);
        }
    }

    record Unreadable(String message) implements Judgement {}

    record Blank() implements Judgement {}

    /** An answer that only a person can mark. */
    record Pending(String message) implements Judgement {}
}
