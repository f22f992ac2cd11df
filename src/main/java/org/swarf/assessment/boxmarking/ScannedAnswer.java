package org.swarf.assessment.boxmarking;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.swarf.account.SecretTokens;
import org.swarf.assessment.AnswerSource;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.WorkingTicks;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.paper.MarkedPaper;
import org.swarf.course.Enrolment;
import org.swarf.grading.Key;
import org.swarf.paper.PageRegion;
import org.swarf.quantity.NumberStyle;

/**
 * One student's answer to one question, as it is marked on screen.
 *
 * @param boxes none if the question cannot be opened
 * @param settings the rules that are printed on this paper
 * @param rubric the rubric for the working
 */
public record ScannedAnswer(
        AttemptItem item,
        Enrolment student,
        StoredPaper paper,
        NumberStyle style,
        AssessmentSettings settings,
        LoadedItem loaded,
        List<Box> boxes,
        List<Cutout> cutouts,
        AssessmentRubric rubric) {

    /** One box with this student's own key. */
    public record Box(MarkedPaper.Part part, Key key, AnswerSource source, List<Cutout> pictures) {
        /** Whether a person has to say what stands in it. */
        public boolean isOpen() {
            return PaperAnswers.isStandIn(part.text()) && PaperAnswers.isWaiting(part.mark());
        }

        public boolean isAsTheKey() {
            return PaperAnswers.isAsTheKey(part.text()) && !isOpen();
        }
    }

    public List<Cutout> working() {
        return cutouts.stream()
                .filter(cutout -> cutout.kind() == PageRegion.Kind.QUESTION)
                .toList();
    }

    /** A digest that changes with the answer's texts, its points, its pictures and its key. */
    public String revision() {
        Map<String, String> texts = new TreeMap<>(item.draft().texts());
        // What the ticks are worth belongs to the rubric, which has a fingerprint of its own.
        texts.put(WorkingTicks.NAME, item.workingTicks().decision().tickList());
        return SecretTokens.digest(List.of(
                        texts,
                        item.points(),
                        cutouts,
                        boxes.stream().map(box -> box.key.answer().text()).toList())
                .toString());
    }
}
