package org.swarf.assessment.outcome;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Question;

/**
 * How far a class has attained one outcome. It names no student.
 *
 * @param sections the same figures for each section, by its name. It is empty unless there are several.
 * @param evidence the questions that are tied to the outcome, in the published assessments
 */
public record Attainment(LearningOutcome outcome, Tally all, Map<String, Tally> sections, List<Evidence> evidence) {
    /**
     * The figures of some students.
     *
     * @param students how many there are, with or without marked work
     * @param assessed how many have marked work
     * @param attained how many of those reached the threshold
     * @param mean their mean share of the points
     */
    public record Tally(int students, int assessed, int attained, OptionalDouble mean) {
        /** The percentage of the assessed students who reached the threshold. It is rounded down, so it never seems to meet a target that it misses. */
        public OptionalDouble percent() {
            return assessed == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Math.floorDiv(10_000L * attained, assessed) / 100.0);
        }

        public boolean meets(double target) {
            return assessed > 0 && 10_000L * attained >= Math.round(100 * target) * assessed;
        }

        public String verdict(double target) {
            return assessed == 0 ? "Not assessed" : meets(target) ? "Met" : "Not met";
        }
    }

    /** One question, by its number in its assessment. Its students are those for whom the assessment counts. */
    public record Evidence(Assessment assessment, int number, Question question, Tally tally) {}
}
