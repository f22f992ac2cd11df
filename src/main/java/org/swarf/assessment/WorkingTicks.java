package org.swarf.assessment;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The lines and reusable comments of a rubric that a marker ticked for the working of a question on paper. They are
 * saved among the question's answers, so they have a history and go with the page that they were given for.
 *
 * @param share what the lines add up to, as a share of the question's points. It repeats what the rubric says, so that
 *     a score needs no other table.
 */
public record WorkingTicks(Set<Integer> serials, double share) {
    /** The name under which they are saved, as in "1 3 = -0.125". */
    public static final String NAME = "working-rubric";

    private static final WorkingTicks NONE = new WorkingTicks(Set.of(), 0);
    private static final String EQUALS = " = ";

    public WorkingTicks {
        serials = Set.copyOf(serials);
    }

    /** These ticks, with what they are worth in this rubric. */
    public static WorkingTicks in(AssessmentRubric rubric, Set<Integer> serials) {
        return new WorkingTicks(
                serials,
                rubric.lines().stream()
                        .filter(line -> serials.contains(line.serial()))
                        .mapToDouble(line -> line.pointsIn(1))
                        .sum());
    }

    public static WorkingTicks parse(String saved) {
        int equals = saved.indexOf(EQUALS);
        return equals < 0
                ? NONE
                : new WorkingTicks(
                        Arrays.stream(saved.substring(0, equals).split(" ", -1))
                                .map(Integer::valueOf)
                                .collect(Collectors.toSet()),
                        Double.parseDouble(saved.substring(equals + EQUALS.length())));
    }

    /**
     * What stands for the problem in the key of the rubric for its working. A new version can make a problem a written
     * one, which must not inherit these lines.
     */
    public static String rubricKey(String problemId) {
        return problemId + "/working";
    }

    /** The text that is saved, which is empty if nothing is ticked. */
    public String text() {
        return serials.isEmpty() ? "" : decision().tickList() + EQUALS + share;
    }

    public MarkerDecision decision() {
        return new MarkerDecision(serials, 0, "");
    }

    /** Adds the lines to the share that the boxes earned, and keeps the sum from 0 to 1. */
    double addedTo(double earned) {
        if (share == 0) {
            return earned;
        }
        double sum = earned + share;
        // Thirds do not add up exactly, and full marks must be exactly 1.
        return sum > 1 - 1e-9 ? 1 : sum < 1e-9 ? 0 : sum;
    }
}
