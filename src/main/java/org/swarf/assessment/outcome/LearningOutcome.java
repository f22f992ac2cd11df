package org.swarf.assessment.outcome;

import java.util.Set;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Points;
import org.swarf.storage.Database;

/**
 * Something that a student should be able to do after the course, with the questions that show it.
 *
 * @param threshold the percentage of those questions' points with which a student attains it
 * @param target the percentage of the students who should attain it
 * @param topics the ids of the topics whose problems count, in whichever assessment they are set
 * @param examsOnly whether the topics leave homework out. A question that is tied singly always counts.
 * @param questions the ids of the questions that are tied singly
 */
public record LearningOutcome(
        long id,
        String code,
        String sentence,
        double threshold,
        double target,
        Set<String> topics,
        boolean examsOnly,
        Set<Long> questions) {
    private static final double USUAL_THRESHOLD = 60;
    private static final double USUAL_TARGET = 70;

    public LearningOutcome {
        topics = Set.copyOf(topics);
        questions = Set.copyOf(questions);
    }

    /** A new outcome that 70% of the students should attain with 60% of the points on these topics. */
    public static LearningOutcome of(String code, String sentence, String... topics) {
        return new LearningOutcome(
                Database.newId(), code, sentence, USUAL_THRESHOLD, USUAL_TARGET, Set.of(topics), false, Set.of());
    }

    public LearningOutcome withQuestions(Set<Long> ids) {
        return new LearningOutcome(id, code, sentence, threshold, target, topics, examsOnly, ids);
    }

    /** Whether a problem of this topic counts when it is set in this question of this assessment. */
    boolean covers(Assessment assessment, long question, String topic) {
        return questions.contains(question) || (topics.contains(topic) && (assessment.isExam() || !examsOnly));
    }

    LearningOutcome validated() {
        Validate.within("threshold", threshold, 1, 100);
        Validate.within("target", target, 1, 100);
        return new LearningOutcome(
                id,
                Validate.required("code", code, 20),
                Validate.required("sentence", sentence, 500),
                Points.rounded(threshold),
                Points.rounded(target),
                topics,
                examsOnly,
                questions);
    }
}
