package org.swarf.web.marking;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.AnswerMarking;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.HandMark;
import org.swarf.assessment.MarkedAnswer;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.Points;
import org.swarf.assessment.RubricEntry;
import org.swarf.assessment.marking.AnswerQueue;
import org.swarf.assessment.marking.MarkingRequest;
import org.swarf.assessment.marking.QuestionToMark;
import org.swarf.assessment.marking.QueuedAnswer;

/**
 * The fields in which one answer is marked. After a refusal they hold what the marker sent.
 *
 * @param seen what the marker is looking at
 * @param was a summary of the stored marking, by which the form can tell whether the fields were changed
 * @param other a marking that these fields do not hold: one that was saved meanwhile, or that of an earlier answer
 * @param replaces the revision that the marker may choose to replace or take over, if there is a conflict
 */
public record MarkingFields(
        String prefix,
        double worth,
        List<RubricLineView> lines,
        List<RubricLineView> comments,
        Typed typed,
        MarkingRequest.Seen seen,
        String was,
        @Nullable OtherMarking other,
        @Nullable Integer replaces) {
    private static final String LINE_KEYS = "123456789";
    private static final String COMMENT_KEYS = "QWERTYUIOP";

    public record Typed(Set<Integer> ticked, boolean none, String adjustment, String comment, boolean keep) {
        private static Typed of(MarkerDecision decision, boolean marked, AssessmentRubric rubric) {
            Set<Integer> ticked = Stream.concat(rubric.lines().stream(), rubric.comments().stream())
                    .filter(decision::ticks)
                    .map(RubricEntry::serial)
                    .collect(Collectors.toSet());
            return new Typed(
                    ticked,
                    marked && rubric.lines().stream().noneMatch(decision::ticks),
                    decision.adjustment() == 0 ? "" : Points.text(decision.adjustment()),
                    decision.comment(),
                    false);
        }
    }

    public record OtherMarking(String heading, MarkingView marking) {}

    /**
     * Fills the fields from the stored marking, or from a form that was sent.
     *
     * @param answer null for a paper that is not entered yet
     * @param sent the form whose fields are to be shown again, if any
     */
    public static MarkingFields of(
            String prefix,
            AnswerQueue queue,
            @Nullable QueuedAnswer answer,
            String answerText,
            @Nullable MarkingForm sent) {
        AssessmentRubric rubric = queue.rubric();
        QuestionToMark question = queue.question();
        AnswerMarking marking = answer == null ? null : answer.marking();
        boolean marked = answer != null && answer.isMarked();
        Typed stored = Typed.of(marking != null && marked ? marking.decision() : MarkerDecision.NONE, marked, rubric);
        Typed typed = sent == null
                ? stored
                : new Typed(
                        sent.ticked(),
                        sent.has("none"),
                        sent.text("adjustment"),
                        sent.text("comment"),
                        sent.has("keep"));
        int revision = marking == null ? 0 : marking.revision();
        // The revision that was sent stays, so only a tick can make this marking replace one that came in between.
        int seenRevision = sent != null && sent.text("revision").matches("[0-9]{1,9}")
                ? Integer.parseInt(sent.text("revision"))
                : revision;
        boolean overtaken = marking != null && seenRevision != revision;
        MarkerDecision shown = new MarkerDecision(typed.ticked(), 0, "");
        OtherMarking other = null;
        if (marking != null && (overtaken || !marked)) {
            MarkingView view =
                    MarkingView.of(new MarkedAnswer(marking, rubric), question.points(), question.instance());
            other = new OtherMarking(
                    marking.markerName() + " gave " + (marked ? "it " : "the earlier answer ") + view.total(), view);
        }
        return new MarkingFields(
                prefix,
                question.points(),
                RubricLineView.of(rubric.lines(), shown, question.points(), question.instance()),
                RubricLineView.of(rubric.comments(), shown, question.points(), question.instance()),
                typed,
                new MarkingRequest.Seen(HandMark.digestOf(answerText), rubric.fingerprint(), seenRevision, false),
                MarkingForm.summaryOf(stored.ticked(), stored.none(), stored.adjustment(), stored.comment()),
                other,
                overtaken ? Integer.valueOf(revision) : null);
    }

    /** Returns these fields with the choice to take over an answer that another marker holds. */
    MarkingFields offeringToTakeOver() {
        return replaces != null
                ? this
                : new MarkingFields(prefix, worth, lines, comments, typed, seen, was, other, seen.revision());
    }

    /** Returns these fields for a marker who has not yet been told of any change to the answer with this digest. */
    MarkingFields forAnswer(String digest) {
        return new MarkingFields(
                prefix,
                worth,
                lines,
                comments,
                typed,
                new MarkingRequest.Seen(digest, seen.rubric(), seen.revision(), false),
                was,
                other,
                replaces);
    }

    /** The key that ticks the line with this index, or empty. */
    public String keyOfLine(int index) {
        return keyAt(LINE_KEYS, index);
    }

    public String keyOfComment(int index) {
        return keyAt(COMMENT_KEYS, index);
    }

    private static String keyAt(String keys, int index) {
        return index < keys.length() ? keys.substring(index, index + 1) : "";
    }
}
