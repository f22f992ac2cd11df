package org.swarf.assessment.attempt;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.MarkedAnswer;
import org.swarf.assessment.Schedule;
import org.swarf.problem.Instance;

/**
 * An attempt with its items and their history at one moment, and the rules for what its student may see of it.
 *
 * @param released whether students who have finished may see the solutions
 * @param markings the markings by a person, by the place of their item
 */
public record AttemptDetail(
        Schedule schedule,
        Attempt attempt,
        List<ItemDetail> items,
        Instant now,
        boolean released,
        Map<Integer, MarkedAnswer> markings) {
    /**
     * One item with everything that is needed to show it.
     *
     * @param history its events, oldest first
     * @param shares the share of its points that each check and the draft earn under the current dates
     */
    public record ItemDetail(
            AttemptItem item, LoadedItem loaded, List<AnswerEvent> history, Map<AnswerEvent, Double> shares) {
        static ItemDetail of(AttemptItem item, LoadedItem loaded, List<AnswerEvent> history, ItemScorer scorer) {
            List<AnswerEvent> checks = checksIn(history);
            LateAnswerScorer lateScorer = scorer.lateScorerOf(item, loaded, checks);
            return new ItemDetail(
                    item,
                    loaded,
                    history,
                    Stream.concat(checks.stream(), Stream.of(item.draft().asEvent()))
                            .collect(Collectors.toMap(answer -> answer, lateScorer::shareOf)));
        }

        /** Returns empty if the item is broken. */
        public Optional<Instance> findInstance() {
            return loaded instanceof LoadedItem.Ready ready ? Optional.of(ready.instance()) : Optional.empty();
        }

        public List<AnswerEvent> checks() {
            return checksIn(history);
        }

        private double shareOf(AnswerEvent answer) {
            return shares.getOrDefault(answer, 0.0);
        }

        private static List<AnswerEvent> checksIn(List<AnswerEvent> history) {
            return history.stream()
                    .filter(answer -> answer.kind() == AnswerEvent.Kind.CHECK)
                    .toList();
        }
    }

    public Assessment assessment() {
        return schedule.assessment();
    }

    public boolean isOver() {
        return schedule.isOver(attempt, now);
    }

    /**
     * Whether the student may see marks. Until then, nothing may reach them that depends on whether an answer is right.
     */
    public boolean showsMarks() {
        return !assessment().isExam() || (released && isOver());
    }

    /** Whether the student waits longer for the solutions than they would if all sections had the same dates. */
    public boolean waitsForAnotherSection() {
        boolean dueOnFinishing = assessment().released()
                || assessment().settings().solutions() == AssessmentSettings.Solutions.WHEN_FINISHED;
        return !released
                && assessment().waitsForLastSection(now)
                && (dueOnFinishing || assessment().lastClosing().isAfter(schedule.closes()));
    }

    /** Whether the item takes no more answers. */
    public boolean isClosed(ItemDetail itemDetail) {
        return isOver() || isUsedUp(assessment(), itemDetail.item(), itemDetail.checks());
    }

    public boolean showsSolution(ItemDetail itemDetail) {
        return released && isClosed(itemDetail);
    }

    /** Whether a homework question has ended, because it is right or has no tries left. */
    static boolean isUsedUp(Assessment assessment, AttemptItem item, List<AnswerEvent> checks) {
        int tries = assessment.settings().tries();
        return !assessment.isExam()
                && ((tries > 0 && item.score().triesUsed() >= tries)
                        || checks.stream().anyMatch(check -> AttemptItem.shareOf(check.marks()) == 1));
    }

    /** Returns the unchecked draft if it counts, which it does in an exam, and in homework that has closed. */
    public Optional<AnswerEvent> countingDraft(ItemDetail itemDetail) {
        AttemptItem.Draft draft = itemDetail.item().draft();
        return (isOver() || assessment().isExam()) && !draft.marks().parts().isEmpty()
                ? Optional.of(draft.asEvent())
                : Optional.empty();
    }

    /** The points of a check or the draft. The one that counts may have more than the current dates would give it. */
    public double pointsOf(ItemDetail itemDetail, AnswerEvent answer) {
        AttemptItem item = itemDetail.item();
        return item.points()
                * (counted(itemDetail).equals(Optional.of(answer))
                        ? item.share(isOver() || assessment().isExam())
                        : itemDetail.shareOf(answer));
    }

    /** The points that the answer lost by being late. */
    public double latePenaltyOf(ItemDetail itemDetail, AnswerEvent answer) {
        return assessment().isExam()
                ? 0
                : Math.max(
                        0,
                        itemDetail.item().points() * AttemptItem.shareOf(answer.marks())
                                - pointsOf(itemDetail, answer));
    }

    /** Finds the answer that the item's score comes from. That is the best one, or the latest of the best. */
    public Optional<AnswerEvent> counted(ItemDetail itemDetail) {
        return Stream.concat(itemDetail.checks().stream(), countingDraft(itemDetail).stream())
                .max(Comparator.<AnswerEvent>comparingDouble(itemDetail::shareOf)
                        .thenComparingInt(AnswerEvent::serial));
    }
}
