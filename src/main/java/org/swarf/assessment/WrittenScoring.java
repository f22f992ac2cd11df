package org.swarf.assessment;

import java.util.Map;
import java.util.Optional;
import org.swarf.answer.written.WrittenResponse;
import org.swarf.grading.Mark;
import org.swarf.grading.Marks;
import org.swarf.grading.Verdict;
import org.swarf.problem.Instance;
import org.swarf.problem.WrittenInstance;

/** The part that Swarf itself has in the score of a written answer. A {@link HandMark} supplies the rest. */
public final class WrittenScoring {
    private static final Marks PENDING = new Marks(
            Map.of(WrittenInstance.BOX, new Mark(Verdict.PENDING, Optional.empty(), "A person marks this answer.", 0)));

    private WrittenScoring() {}

    /** In an assessment every written answer that is not blank goes to a person, even the model answer itself. */
    public static Marks leftToAPerson(Instance instance, Marks marks) {
        return instance instanceof WrittenInstance
                        && marks.parts().values().stream().anyMatch(mark -> mark.verdict() != Verdict.BLANK)
                ? PENDING
                : marks;
    }

    /**
     * Returns the most that the item's written answer can earn after the late penalty. The answer is as late as the
     * first deadline at which it stood as it does now, so a late change that was undone costs nothing.
     */
    public static AttemptItem.Score scoreOf(AttemptDao dao, Schedule schedule, AttemptItem item) {
        double factor = schedule.lateFactor(item.draft().savedAt());
        if (factor < 1) {
            factor = dao.savesAtDeadlines(item.id(), schedule, item.draft().savedAt()).stream()
                    .filter(save -> answerIn(save.texts()).equals(item.writtenAnswer()))
                    .mapToDouble(save -> schedule.lateFactor(save.madeAt()))
                    .reduce(factor, Math::max);
        }
        return new AttemptItem.Score(0, 0, factor);
    }

    /** Spaces at the end of the text do not make it another answer. */
    static String answerIn(Map<String, String> texts) {
        WrittenResponse response = WrittenResponse.parse(texts.getOrDefault(WrittenInstance.BOX, ""));
        return new WrittenResponse(response.text().stripTrailing(), response.files()).saved();
    }
}
