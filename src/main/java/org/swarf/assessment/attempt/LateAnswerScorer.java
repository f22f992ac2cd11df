package org.swarf.assessment.attempt;

import java.util.List;
import java.util.stream.Stream;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Schedule;
import org.swarf.grading.Mark;

/**
 * Applies the late penalty to the boxes that were late, and to no others.
 *
 * <p>A box is as late as the earliest snapshot in which it was as right as it is now. The snapshots are the checks, and
 * what the boxes held at the due time and at the end of each late day. Other saves do not count, because a student
 * could otherwise click through all the options in time and choose among them later.
 *
 * @param snapshots the snapshots with their marks, in any order
 */
record LateAnswerScorer(Schedule schedule, List<AnswerEvent> snapshots) {

    /**
     * The share of the question's points that an answer earns. If only right answers were added late, it is at least
     * what the student had before, because correcting one box can end the follow-through credit of the next.
     */
    double shareOf(AnswerEvent answer) {
        return earlierThan(answer)
                .filter(earlier -> isOnlyCorrected(earlier, answer))
                .mapToDouble(this::boxByBox)
                .reduce(boxByBox(answer), Math::max);
    }

    private double boxByBox(AnswerEvent answer) {
        List<AnswerEvent> sources =
                Stream.concat(earlierThan(answer), Stream.of(answer)).toList();
        double sum = 0;
        for (String box : answer.marks().parts().keySet()) {
            sum += answer.marks().weightOf(box)
                    * sources.stream()
                            .mapToDouble(source -> schedule.lateFactor(source.madeAt())
                                    * Math.min(creditOf(source, box), creditOf(answer, box)))
                            .max()
                            .orElseThrow();
        }
        return sum == 0 ? 0 : sum / answer.marks().totalWeight();
    }

    private Stream<AnswerEvent> earlierThan(AnswerEvent answer) {
        double factor = schedule.lateFactor(answer.madeAt());
        return snapshots.stream().filter(each -> schedule.lateFactor(each.madeAt()) > factor);
    }

    /** Whether every box that differs is now right. */
    static boolean isOnlyCorrected(AnswerEvent before, AnswerEvent after) {
        return after.marks().parts().keySet().stream()
                .allMatch(box -> creditOf(after, box) == 1
                        || after.texts()
                                .getOrDefault(box, "")
                                .equals(before.texts().getOrDefault(box, "")));
    }

    private static double creditOf(AnswerEvent answer, String box) {
        Mark mark = answer.marks().parts().get(box);
        return mark == null ? 0 : mark.credit();
    }
}
