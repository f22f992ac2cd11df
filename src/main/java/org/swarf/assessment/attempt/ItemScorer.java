package org.swarf.assessment.attempt;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.PrintingDao;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.WrittenScoring;
import org.swarf.grading.Marks;
import org.swarf.grading.PointShares;

/** Marks and scores the items of one attempt. The best check counts, and so does an unchecked draft once time is over. */
public record ItemScorer(AttemptDao dao, Schedule schedule, Attempt attempt) {
    public static Schedule scheduleOf(Handle handle, Assessment assessment, Attempt attempt) {
        return new Schedule(
                assessment,
                new AttemptDao(handle).enrolment(attempt.enrolmentId()),
                new AssessmentDao(handle).extension(assessment.id(), attempt.enrolmentId()));
    }

    public static AttemptItem.Score onPaper(AttemptItem item, Marks marks) {
        return new AttemptItem.Score(0, 0, PointShares.share(item.points(), marks));
    }

    /** Marks the texts by the assessment's settings, or those printed on the paper, with the student's decimal mark. */
    public Marks mark(LoadedItem.Ready loaded, Map<String, String> texts) {
        AssessmentSettings settings = new PrintingDao(dao.handle())
                .asSat(schedule.assessment(), attempt.id())
                .settings();
        return WrittenScoring.leftToAPerson(
                loaded.instance(),
                schedule.assessment().isOnPaper()
                        ? new StandInMarking(loaded, settings, attempt.numberStyle()).mark(texts)
                        : loaded.mark(texts, settings, attempt.numberStyle()));
    }

    /** Returns the score that the item's draft and these checks earn under the current dates. */
    public AttemptItem.Score score(AttemptItem item, LoadedItem loaded, List<AnswerEvent> checks) {
        if (item.isWritten()) {
            return WrittenScoring.scoreOf(dao, schedule, item);
        }
        if (schedule.assessment().isOnPaper()) {
            return onPaper(item, item.draft().marks());
        }
        LateAnswerScorer lateScorer = lateScorerOf(item, loaded, checks);
        return new AttemptItem.Score(
                checks.size(),
                checks.stream().mapToDouble(lateScorer::shareOf).max().orElse(0),
                lateScorer.shareOf(item.draft().asEvent()));
    }

    /** Finds the check that earns most under the current dates, or the latest of those that do. */
    public Optional<AnswerEvent> findBestCheck(AttemptItem item, LoadedItem loaded, List<AnswerEvent> checks) {
        LateAnswerScorer lateScorer = lateScorerOf(item, loaded, checks);
        return checks.stream()
                .max(Comparator.comparingDouble(lateScorer::shareOf).thenComparingInt(AnswerEvent::serial));
    }

    /** The item's saves are read only if the last of them was late. Those of a broken item cannot be marked. */
    LateAnswerScorer lateScorerOf(AttemptItem item, LoadedItem loaded, List<AnswerEvent> checks) {
        Instant last = item.draft().savedAt();
        if (schedule.lateFactor(last) == 1) {
            return new LateAnswerScorer(schedule, List.of());
        }
        List<AnswerEvent> snapshots = new ArrayList<>(checks);
        if (loaded instanceof LoadedItem.Ready ready) {
            dao.savesAtDeadlines(item.id(), schedule, last)
                    .forEach(save -> snapshots.add(save.with(mark(ready, save.texts()))));
        }
        return new LateAnswerScorer(schedule, snapshots);
    }
}
