package org.swarf.assessment.hint;

import java.util.List;
import java.util.Map;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.attempt.AttemptService;
import org.swarf.course.Enrolment;
import org.swarf.problem.Solution;
import org.swarf.storage.Database;
import org.swarf.tutor.HomeworkHints;

/** Gives a student the hints of a homework question, one at a time. They cost no points and no tries. */
public record HintService(Database database, AttemptService attempts) {
    public static boolean areAllowedIn(Assessment assessment) {
        return !assessment.isExam() && assessment.settings().hints();
    }

    /** All the hints that a question has, whether or not they have been asked for. */
    public static List<Solution.Line> hintsOf(AttemptDetail detail, AttemptDetail.ItemDetail itemDetail) {
        return areAllowedIn(detail.assessment())
                ? itemDetail.findInstance().map(HomeworkHints::of).orElse(List.of())
                : List.of();
    }

    /** How many hints have been asked for, by the place of the question. A question with none is left out. */
    public Map<Integer, Integer> shownIn(Attempt attempt) {
        return database.read(handle -> new HintDao(handle).shownIn(attempt.id()));
    }

    /**
     * Reveals the next hint of a question, unless it has ended or has no more.
     *
     * @param number which hint is asked for, from 1. If it has been shown already, nothing changes, so a double click gives one hint
     */
    public void reveal(Assessment assessment, Enrolment enrolment, int place, int number) {
        if (!areAllowedIn(assessment)) {
            throw UserException.forbidden(
                    assessment.isExam() ? "An exam has no hints." : "This homework does not allow hints.");
        }
        AttemptDetail detail = attempts.findForStudent(assessment, enrolment)
                .filter(found -> place >= 1 && place <= found.items().size())
                .orElseThrow(() -> UserException.noSuch("question"));
        AttemptDetail.ItemDetail itemDetail = detail.items().get(place - 1);
        int available =
                detail.isClosed(itemDetail) ? 0 : hintsOf(detail, itemDetail).size();
        database.change(handle -> {
            AttemptService.lockOwn(
                    new AttemptDao(handle),
                    assessment,
                    enrolment,
                    detail.attempt().id());
            HintDao dao = new HintDao(handle);
            int shown = dao.shownIn(detail.attempt().id()).getOrDefault(place, 0);
            if (shown < Math.min(number, available)) {
                dao.setShown(itemDetail.item().id(), shown + 1);
            }
        });
    }
}
