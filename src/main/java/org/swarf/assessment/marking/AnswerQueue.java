package org.swarf.assessment.marking;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.RubricEntry;
import org.swarf.course.Enrolment;

/**
 * The answers to one question and its rubric, at one moment.
 *
 * @param answers those that are not blank, in the order in which they are handed out
 * @param blank how many students have finished without an answer
 */
public record AnswerQueue(QuestionToMark question, AssessmentRubric rubric, List<QueuedAnswer> answers, int blank) {
    public long count(QueuedAnswer.State state) {
        return answers.stream().filter(answer -> answer.state() == state).count();
    }

    public long marked() {
        return count(QueuedAnswer.State.MARKED);
    }

    public long waiting() {
        return count(QueuedAnswer.State.WAITING);
    }

    public long stillOpen() {
        return count(QueuedAnswer.State.STILL_OPEN);
    }

    public Optional<QueuedAnswer> find(long itemId) {
        return answers.stream().filter(answer -> answer.id() == itemId).findFirst();
    }

    /** How many of the marked answers got this line or comment. */
    public long countWith(RubricEntry entry) {
        return answers.stream()
                .filter(answer -> answer.isMarked()
                        && Objects.requireNonNull(answer.marking()).decision().ticks(entry))
                .count();
    }

    /** The answer that the marker marked before this one, or else their latest. */
    public Optional<QueuedAnswer> markedBefore(@Nullable QueuedAnswer answer, Enrolment marker) {
        List<QueuedAnswer> own = answers.stream()
                .filter(each -> each.isMarked()
                        && Objects.requireNonNull(each.marking()).isBy(marker))
                .sorted(Comparator.comparing(
                        each -> Objects.requireNonNull(each.marking()).markedAt()))
                .toList();
        int at = own.contains(answer) ? own.indexOf(answer) : own.size();
        return at == 0 ? Optional.empty() : Optional.of(own.get(at - 1));
    }

    /** The first answer after this item that waits and that no one holds. The end of the queue leads to its start. */
    Optional<QueuedAnswer> freeAfter(long itemId) {
        int after = find(itemId).map(answer -> answers.indexOf(answer) + 1).orElse(0);
        return Stream.concat(answers.stream().skip(after), answers.stream().limit(after))
                .filter(answer -> answer.state() == QueuedAnswer.State.WAITING && answer.claim() == null)
                .findFirst();
    }
}
