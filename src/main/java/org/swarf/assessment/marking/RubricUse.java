package org.swarf.assessment.marking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.AnswerMarking;
import org.swarf.assessment.AnswerSource;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.HandMark;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.WorkingTicks;

/** The answers that a rubric is ticked for. The assessment must be locked. */
interface RubricUse {
    /** What was ticked, by the id of the item. */
    Map<Long, MarkerDecision> decisions(Handle handle);

    /** Gives each answer what its ticks are worth in this rubric, and returns how many have another score for it. */
    int rescore(Handle handle, AssessmentRubric rubric);

    /** The answers to a written question. */
    record Written(QuestionToMark question) implements RubricUse {
        @Override
        public Map<Long, MarkerDecision> decisions(Handle handle) {
            return new MarkingDao(handle)
                    .markings(question.questionId(), question.problemId()).values().stream()
                            .collect(Collectors.toMap(AnswerMarking::itemId, AnswerMarking::decision));
        }

        /** A marking of an earlier answer is rescored too, because it counts again if the student restores that answer. */
        @Override
        public int rescore(Handle handle, AssessmentRubric rubric) {
            AttemptDao attempts = new AttemptDao(handle);
            MarkingDao dao = new MarkingDao(handle);
            Map<Long, AnswerMarking> markings = dao.markings(question.questionId(), question.problemId());
            int rescored = 0;
            for (AttemptItem item : attempts.itemsOf(question.questionId(), question.problemId())) {
                AnswerMarking marking = markings.get(item.id());
                HandMark old = item.handMark();
                if (marking == null || old == null) {
                    continue;
                }
                double share = rubric.shareOf(marking.decision(), item.points());
                if (Math.abs(share - old.share()) > 1e-12) {
                    attempts.lockOwnerOf(item.id()).ifPresent(attempt -> {
                        dao.setHandMark(marking, share);
                        attempts.updateTotals(attempt);
                    });
                    rescored += item.findHandShare().isPresent() ? 1 : 0;
                }
            }
            return rescored;
        }
    }

    /** The working of one problem of a question on paper. */
    record Working(long questionId, String problemId) implements RubricUse {
        @Override
        public Map<Long, MarkerDecision> decisions(Handle handle) {
            return new AttemptDao(handle)
                    .itemsOf(questionId, problemId).stream()
                            .collect(Collectors.toMap(
                                    AttemptItem::id, item -> item.workingTicks().decision()));
        }

        @Override
        public int rescore(Handle handle, AssessmentRubric rubric) {
            AttemptDao dao = new AttemptDao(handle);
            int rescored = 0;
            for (AttemptItem listed : dao.itemsOf(questionId, problemId)) {
                if (!withTicksIn(rubric, listed).equals(listed)) {
                    rescored += dao.lockOwnerOf(listed.id())
                            .map(attempt -> rescore(dao, attempt, listed.place(), rubric))
                            .orElse(0);
                }
            }
            return rescored;
        }

        /** The item is read again, because a regrade may have changed it before its attempt was locked. */
        private static int rescore(AttemptDao dao, Attempt attempt, int place, AssessmentRubric rubric) {
            List<AttemptItem> items = new ArrayList<>(dao.items(attempt.id()));
            AttemptItem before = items.get(place - 1);
            AttemptItem after = withTicksIn(rubric, before);
            items.set(place - 1, after);
            dao.update(after);
            dao.updateTotals(attempt, items);
            return Math.abs(after.earned(true) - before.earned(true)) > 1e-9 ? 1 : 0;
        }

        private static AttemptItem withTicksIn(AssessmentRubric rubric, AttemptItem item) {
            AttemptItem.Draft draft = item.draft();
            FieldValue old = draft.values().get(WorkingTicks.NAME);
            String text = WorkingTicks.in(rubric, item.workingTicks().serials()).text();
            if (old == null || old.text().equals(text)) {
                return item;
            }
            Map<String, FieldValue> values = new LinkedHashMap<>(draft.values());
            values.put(
                    WorkingTicks.NAME,
                    new FieldValue(
                            text,
                            AnswerSource.of(item, WorkingTicks.NAME)
                                    .valueOf(text)
                                    .fields(),
                            false,
                            old.stamp()));
            return item.with(
                    item.drawn(),
                    new AttemptItem.Draft(values, draft.marks(), draft.savedAt(), draft.lastSerial()),
                    item.score());
        }
    }
}
