package org.swarf.web.attempt;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.attempt.WorkingText;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.problem.WorkingLines;
import org.swarf.web.problem.WorkingView;
import org.swarf.working.WorkingMarker;

/**
 * The working of one question of an attempt, with what the form needs to save it.
 *
 * @param view what is saved, with its lines as they are read
 * @param marked the lines of the answer whose marks are shown. It has none while the marks are hidden.
 * @param seen the fingerprint of what is saved
 * @param stamp when that was typed, in milliseconds since the epoch, or 0
 * @param stale whether it was edited after those verdicts
 * @param methodMarks the per cent of a box's marks that its method earns
 */
public record SavableWorking(
        WorkingView view, WorkingLines marked, String seen, long stamp, boolean stale, int methodMarks, boolean exam) {
    private static final FieldValue EMPTY = new FieldValue("", Map.of(), false, 0);

    /** Returns null if the question takes no working, or has ended without any. On paper the working is not typed. */
    static @Nullable SavableWorking of(
            AttemptDetail detail, AttemptDetail.ItemDetail itemDetail, Optional<AnswerEvent> shown) {
        AttemptItem item = itemDetail.item();
        FieldValue stored = item.draft().values().getOrDefault(WorkingText.NAME, EMPTY);
        if (!(itemDetail.loaded() instanceof LoadedItem.Ready ready)
                || !WorkingMarker.takesWorking(ready.instance())
                || detail.assessment().isOnPaper()
                || (detail.isClosed(itemDetail) && stored.text().isBlank())) {
            return null;
        }
        NumberStyle style = detail.attempt().numberStyle();
        String scope = AttemptFormMapper.scope(item.place());
        String checked = shown.map(answer -> WorkingText.in(answer.texts())).orElse("");
        return new SavableWorking(
                WorkingView.of(
                        ready.instance(),
                        scope,
                        scope + "." + WorkingText.NAME,
                        stored.text(),
                        WorkingLines.asRead(ready.instance(), stored.text(), style)),
                WorkingLines.asMarked(ready.grader(), ready.instance(), checked, style),
                AttemptFormMapper.fingerprint(stored.fields()),
                stored.stamp(),
                !checked.strip().equals(stored.text().strip()),
                detail.assessment().settings().methodMarks(),
                detail.assessment().isExam());
    }

    /** An untouched one is likely to be the same for the whole class, so its HTML is cached. */
    public boolean isUntouched() {
        return stamp == 0 && view.text().isEmpty() && marked.all().isEmpty();
    }

    SavableWorking upToFirstFalseLine() {
        return new SavableWorking(view, marked.upToFirstFalseLine(), seen, stamp, stale, methodMarks, exam);
    }
}
