package org.swarf.assessment.marking;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.MarkingDao;
import org.swarf.problem.WrittenInstance;

/**
 * One written problem of an assessment's question. Each problem of a pool has a queue and a rubric of its own.
 *
 * @param number the place of the question in an attempt, from 1
 * @param instance the problem as the assessment sets it, or empty if that version cannot be opened
 */
public record QuestionToMark(
        Assessment assessment,
        long questionId,
        String problemId,
        int number,
        String title,
        double points,
        boolean dropped,
        Optional<WrittenInstance> instance) {
    /** The rubric that the problem's file gives. */
    public AssessmentRubric ownRubric() {
        return instance.map(written -> AssessmentRubric.from(written.rubric())).orElse(new AssessmentRubric(List.of()));
    }

    /** The assessment's rubric. It follows the problem's until an answer is marked or it is edited. */
    AssessmentRubric rubric(Handle handle) {
        AssessmentRubric stored = new MarkingDao(handle).rubric(questionId, problemId);
        return stored.entries().isEmpty() ? ownRubric() : stored;
    }

    /** Every change to a queue, a marking or a rubric takes this lock first, so no two of them overlap. */
    void lock(Handle handle) {
        if (!new AssessmentDao(handle).lock(assessment.id())) {
            throw UserException.noSuch("assessment in this course");
        }
    }

    String nameInLog() {
        return assessment.title() + ", question " + number;
    }
}
