package org.swarf.assessment;

import java.time.Instant;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.swarf.grading.Mark;
import org.swarf.grading.Marks;
import org.swarf.grading.Verdict;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.WrittenInstance;

/**
 * One question of an attempt, with the student's numbers, answers and score.
 *
 * @param place its position in the attempt, from 1
 * @param overridePoints the points that staff have put in place of those earned
 * @param handMark what a person last gave its written answer, which may have changed since
 */
public record AttemptItem(
        long id,
        long attemptId,
        int place,
        Drawn drawn,
        double points,
        boolean dropped,
        Draft draft,
        Score score,
        @Nullable Double overridePoints,
        @Nullable HandMark handMark) {

    public static final Marks UNMARKED = new Marks(Map.of());

    /** The values that were drawn, and the version of the problem that they were set and are marked in. */
    public record Drawn(String problemId, String versionId, UnitSystem units, Map<String, String> values) {
        /** Stands for a problem from which no numbers could be drawn. */
        public static Drawn withoutValues(Question.Candidate candidate) {
            return new Drawn(candidate.problemId(), candidate.versionId(), UnitSystem.SI, Map.of());
        }

        public Drawn inVersion(String otherVersionId) {
            return new Drawn(problemId, otherVersionId, units, values);
        }
    }

    /** What the boxes hold now. Until it is checked it has marks, which are hidden from the student. */
    public record Draft(Map<String, FieldValue> values, Marks marks, Instant savedAt, int lastSerial) {
        public AnswerEvent asEvent() {
            return new AnswerEvent(lastSerial, AnswerEvent.Kind.SAVE, savedAt, texts(), marks);
        }

        public Map<String, String> texts() {
            return FieldValue.textsOf(values);
        }
    }

    /**
     * The scores of the best check and of the draft, as shares of 1 after any late penalty. For a written answer, the
     * draft's is what full marks would earn. So marking an answer, however late, leaves its penalty as it is.
     */
    public record Score(int triesUsed, double checked, double draft) {
        public double share(boolean over) {
            return over ? Math.max(checked, draft) : checked;
        }
    }

    /** Makes an unanswered item. The items of an attempt have consecutive ids, so they share database pages. */
    public static AttemptItem blank(
            long attemptId, int place, Drawn drawn, double points, boolean dropped, Instant now) {
        return new AttemptItem(
                attemptId + place,
                attemptId,
                place,
                drawn,
                points,
                dropped,
                new Draft(Map.of(), UNMARKED, now, 0),
                new Score(0, 0, 0),
                null,
                null);
    }

    public double earned(boolean over) {
        return overridePoints != null ? overridePoints : points * share(over);
    }

    /** The share of its points that it has earned, whether or not they are overridden. It is 0 until it is marked. */
    public double share(boolean over) {
        return isWritten()
                ? findHandShare().orElse(0) * score.draft()
                : findGivenShare().orElse(workingTicks().addedTo(score.share(over)));
    }

    public WorkingTicks workingTicks() {
        return WorkingTicks.parse(textOf(WorkingTicks.NAME));
    }

    /** The points that the rubric for its working adds to those of its boxes, or takes from them. */
    public double pointsForWorking() {
        return isWritten() || findGivenShare().isPresent() ? 0 : points * (share(true) - score.share(true));
    }

    /** Whether it holds an answer that a person marks. A blank answer needs no one. */
    public boolean isWritten() {
        Mark mark = draft.marks().parts().get(WrittenInstance.BOX);
        return mark != null && mark.verdict() == Verdict.PENDING && !PaperAnswers.isWaiting(mark);
    }

    public String writtenAnswer() {
        return WrittenScoring.answerIn(draft.texts());
    }

    /** What a person gave the answer that it holds now, before any late penalty. */
    public OptionalDouble findHandShare() {
        return handMark != null && handMark.isFor(writtenAnswer())
                ? OptionalDouble.of(handMark.share())
                : OptionalDouble.empty();
    }

    /** The one mark that a marker gave the whole question on paper, in place of those of its boxes. */
    public OptionalDouble findGivenShare() {
        return PaperAnswers.findShare(textOf(PaperAnswers.MARK));
    }

    /** That mark in points, as a marker would type it, or empty. */
    public String givenMark() {
        OptionalDouble given = findGivenShare();
        return given.isPresent() ? Points.text(points * given.getAsDouble()) : "";
    }

    /** What the marker of a paper wrote to the student about this question, or empty. */
    public String markerComment() {
        return textOf(PaperAnswers.COMMENT);
    }

    /** The text that is saved under this name, or empty. */
    public String textOf(String name) {
        FieldValue value = draft.values().get(name);
        return value == null ? "" : value.text();
    }

    /** Whether some of its boxes on paper wait for a person, who has not marked the question as a whole either. */
    public boolean hasWaitingBoxes() {
        return draft.marks().parts().values().stream().anyMatch(PaperAnswers::isWaiting)
                && findGivenShare().isEmpty();
    }

    /** Whether it holds a written answer that no person has marked as it stands now, or boxes that wait for one. */
    public boolean isUnmarked() {
        return isWritten() ? findHandShare().isEmpty() : hasWaitingBoxes();
    }

    /** Whether its points are not known until a person has marked it. */
    public boolean isPending() {
        return overridePoints == null && isUnmarked();
    }

    public AttemptItem with(Drawn newDrawn, Draft newDraft, Score newScore) {
        return new AttemptItem(
                id, attemptId, place, newDrawn, points, dropped, newDraft, newScore, overridePoints, handMark);
    }

    public static double shareOf(Marks marks) {
        return marks.parts().isEmpty() ? 0 : marks.score();
    }
}
