package org.swarf.assessment.attempt;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.Schedule;
import org.swarf.grading.Mark;
import org.swarf.grading.Verdict;
import org.swarf.problem.Instance;
import org.swarf.working.WorkingMarker;

/** Writes a student's answers into the items of a locked attempt. Each method returns the updated item. */
public record AnswerWriter(AttemptDao dao, Schedule schedule, Attempt attempt, Instant now) {
    private static final int MAX_HISTORY = 5000;

    /** Any guest can sit a mock exam, and its history settles no disputes, so little of it is kept. */
    private static final int MAX_HISTORY_OF_A_MOCK = 20;

    /**
     * An answer that is in no draft exists only in the history, so the history's limit is higher by this factor for it.
     */
    private static final double EXTRA_ROOM = 1.25;

    /** Saves each box that was typed in later than its stored value, and marks the draft without showing the marks. */
    public AttemptItem save(
            AttemptItem item, LoadedItem.Ready loaded, Map<String, FieldValue> edits, List<AnswerEvent> checks) {
        Map<String, FieldValue> entries = new LinkedHashMap<>(item.draft().values());
        Map<String, String> overtaken = new LinkedHashMap<>();
        boolean changed = false;
        for (Map.Entry<String, FieldValue> edit : edits.entrySet()) {
            FieldValue typed = edit.getValue();
            FieldValue stored = entries.get(edit.getKey());
            boolean differs = stored == null || !stored.fields().equals(typed.fields());
            if (stored == null || typed.stamp() >= stored.stamp()) {
                long stamp = Math.min(typed.stamp(), now.toEpochMilli());
                entries.put(edit.getKey(), new FieldValue(typed.text(), typed.fields(), typed.unfinished(), stamp));
                changed |= differs;
            } else if (differs) {
                overtaken.put(edit.getKey(), typed.text());
            }
        }
        AttemptItem.Draft old = item.draft();
        AttemptItem.Draft draft = new AttemptItem.Draft(entries, old.marks(), old.savedAt(), old.lastSerial());
        AttemptItem.Score score = item.score();
        if (!overtaken.isEmpty()) {
            draft = withEvent(item, draft, AnswerEvent.Kind.OVERTAKEN, overtaken);
        }
        if (changed) {
            Map<String, String> texts = draft.texts();
            ItemScorer scorer = new ItemScorer(dao, schedule, attempt);
            boolean merged = Schedule.areInOneMinute(old.savedAt(), now)
                    && LongTexts.isTypingOn(LongTexts.nameIn(loaded.instance()), old.texts(), texts)
                    && dao.replaceSave(item.id(), draft, texts, now);
            draft = new AttemptItem.Draft(entries, scorer.mark(loaded, texts), now, draft.lastSerial());
            draft = merged ? draft : withEvent(item, draft, AnswerEvent.Kind.SAVE, texts);
            double share = scorer.score(item.with(item.drawn(), draft, score), loaded, checks)
                    .draft();
            // The settings may have become stricter since the last save, and only a regrade may lower a score for that.
            boolean keepsOld =
                    schedule.lateFactor(now) < 1 && LateAnswerScorer.isOnlyCorrected(old.asEvent(), draft.asEvent());
            score = new AttemptItem.Score(
                    score.triesUsed(), score.checked(), keepsOld ? Math.max(share, score.draft()) : share);
        }
        return store(item, draft, score);
    }

    /** Keeps answers that came too late to count, so that staff can still see and credit them. */
    public AttemptItem keepLate(AttemptItem item, Map<String, FieldValue> edits) {
        Map<String, String> texts = changedTexts(item, edits);
        return texts.isEmpty()
                ? item
                : store(item, withEvent(item, item.draft(), AnswerEvent.Kind.TOO_LATE, texts), item.score());
    }

    /** Keeps the answers to a broken item in its history, where staff can see and credit them. */
    public AttemptItem keepUnmarked(AttemptItem item, Map<String, String> texts) {
        return texts.isEmpty()
                ? item
                : store(item, withEvent(item, item.draft(), AnswerEvent.Kind.UNMARKED, texts), item.score());
    }

    /** Returns the texts of the edits that differ from the draft. */
    static Map<String, String> changedTexts(AttemptItem item, Map<String, FieldValue> edits) {
        Map<String, String> texts = FieldValue.textsOf(edits);
        texts.entrySet().removeAll(item.draft().texts().entrySet());
        return texts;
    }

    /** Returns {@code COUNTED} if checking the draft should use a try, or else the reason why it should not. */
    AttemptService.Outcome outcomeOfCheck(AttemptItem item, Instance instance, List<AnswerEvent> checks) {
        AttemptItem.Draft draft = item.draft();
        List<Verdict> verdicts =
                draft.marks().parts().values().stream().map(Mark::verdict).toList();
        if (verdicts.contains(Verdict.UNREADABLE)
                || draft.values().values().stream().anyMatch(FieldValue::unfinished)) {
            return AttemptService.Outcome.UNREADABLE;
        }
        Map<String, String> boxes = filledBoxes(draft.texts());
        if (boxes.isEmpty() && equationsThatCount(instance, draft.texts()).isEmpty()) {
            return AttemptService.Outcome.BLANK;
        }
        if (verdicts.isEmpty()) {
            return AttemptService.Outcome.REPEATED;
        }
        AnswerEvent last = checks.isEmpty() ? null : checks.get(checks.size() - 1);
        if (last == null || !filledBoxes(last.texts()).equals(boxes)) {
            return AttemptService.Outcome.COUNTED;
        }
        if (WorkingText.in(last.texts())
                .strip()
                .equals(WorkingText.in(draft.texts()).strip())) {
            return AttemptService.Outcome.REPEATED;
        }
        // Only what the student has been shown may decide this. A free check must not tell whether the new lines are
        // right.
        double share = schedule.assessment().settings().methodMarks() / 100.0;
        boolean canEarnMore = last.marks().parts().values().stream().anyMatch(mark -> mark.credit() < share);
        return canEarnMore
                        && !equationsThatCount(instance, last.texts())
                                .equals(equationsThatCount(instance, draft.texts()))
                ? AttemptService.Outcome.COUNTED
                : AttemptService.Outcome.IDLE_WORKING;
    }

    private List<String> equationsThatCount(Instance instance, Map<String, String> texts) {
        return schedule.assessment().settings().methodMarks() > 0 && WorkingMarker.takesWorking(instance)
                ? WorkingText.equationsIn(instance, WorkingText.in(texts), attempt.numberStyle())
                : List.of();
    }

    /**
     * Checks the draft, which uses a try. The check is dated when the answer was saved, so checking late costs nothing.
     */
    AttemptItem check(AttemptItem item) {
        AttemptItem.Draft draft = item.draft();
        AnswerEvent check = new AnswerEvent(
                draft.lastSerial() + 1, AnswerEvent.Kind.CHECK, draft.savedAt(), draft.texts(), draft.marks());
        dao.insert(item.id(), check);
        AttemptItem.Score score = item.score();
        return store(
                item,
                new AttemptItem.Draft(draft.values(), AttemptItem.UNMARKED, draft.savedAt(), check.serial()),
                new AttemptItem.Score(score.triesUsed() + 1, Math.max(score.checked(), score.draft()), 0));
    }

    private static Map<String, String> filledBoxes(Map<String, String> texts) {
        return texts.entrySet().stream()
                .filter(text -> !text.getValue().isBlank() && !text.getKey().equals(WorkingText.NAME))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, text -> text.getValue().strip()));
    }

    /**
     * Adds an event to the history unless that is full. The limit protects the disk, and the draft is always kept. A long
     * text uses up several serials, so the last serial measures the history's size.
     */
    private AttemptItem.Draft withEvent(
            AttemptItem item, AttemptItem.Draft draft, AnswerEvent.Kind kind, Map<String, String> texts) {
        int most = schedule.assessment().mock() ? MAX_HISTORY_OF_A_MOCK : MAX_HISTORY;
        boolean inNoDraft = kind == AnswerEvent.Kind.TOO_LATE || kind == AnswerEvent.Kind.UNMARKED;
        int serial = draft.lastSerial() + LongTexts.entriesFor(texts);
        if (inNoDraft ? draft.lastSerial() >= most * EXTRA_ROOM : serial > most) {
            return draft;
        }
        dao.insert(item.id(), new AnswerEvent(serial, kind, now, texts, AttemptItem.UNMARKED));
        return new AttemptItem.Draft(draft.values(), draft.marks(), draft.savedAt(), serial);
    }

    private AttemptItem store(AttemptItem item, AttemptItem.Draft draft, AttemptItem.Score score) {
        AttemptItem changed = item.with(item.drawn(), draft, score);
        if (!changed.equals(item)) {
            dao.update(changed);
        }
        return changed;
    }
}
