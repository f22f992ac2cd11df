package org.swarf.web.boxmarking;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.RubricEntry;
import org.swarf.assessment.boxmarking.BoxQueue;
import org.swarf.assessment.boxmarking.ScannedAnswer;
import org.swarf.web.marking.RubricForm;
import org.swarf.web.marking.RubricLineView;

/**
 * The rubric for the working, as it stands beside one answer.
 *
 * @param entries the lines, and then the reusable comments
 * @param stored the serials of those that are ticked in the database, separated by spaces
 * @param notice what saving the rubric has just done, or empty
 */
record WorkingRubricView(
        List<RubricLineView> entries, String stored, String fingerprint, RubricForm.Editor editor, String notice) {
    private static final int KEYS = 9;

    /** {@code queue} has all the answers that the marker may see, whichever section they have chosen. */
    static WorkingRubricView of(ScannedAnswer answer, BoxQueue queue, BoxMarkingForm sent, String notice) {
        AssessmentRubric rubric = answer.rubric();
        AttemptItem item = answer.item();
        List<RubricEntry> entries = Stream.concat(rubric.lines().stream(), rubric.comments().stream())
                .toList();
        MarkerDecision stored = new MarkerDecision(
                entries.stream()
                        .filter(item.workingTicks().decision()::ticks)
                        .map(RubricEntry::serial)
                        .collect(Collectors.toSet()),
                0,
                "");
        MarkerDecision shown = sent.ticks()
                .map(ticks -> new MarkerDecision(ticks.serials(), 0, ""))
                .orElse(stored);
        List<MarkerDecision> given = rubric.entries().isEmpty()
                ? List.of()
                : queue.entries().stream()
                        .map(BoxQueue.Entry::item)
                        .filter(other ->
                                other.drawn().problemId().equals(item.drawn().problemId()))
                        .map(other -> other.workingTicks().decision())
                        .toList();
        return new WorkingRubricView(
                RubricLineView.of(entries, shown, item.points(), Optional.empty()),
                stored.tickList(),
                rubric.fingerprint(),
                new RubricForm(sent.form())
                        .editorForWorking(
                                rubric,
                                item.points(),
                                entry -> given.stream()
                                        .filter(each -> each.ticks(entry))
                                        .count(),
                                notice.isEmpty()),
                notice);
    }

    /** The key that ticks the entry at this index, or empty. */
    public String keyOf(int index) {
        return index < KEYS ? String.valueOf(index + 1) : "";
    }

    boolean isInUse() {
        return !notice.isEmpty()
                || editor.open()
                || !stored.isEmpty()
                || entries.stream().anyMatch(RubricLineView::ticked);
    }
}
