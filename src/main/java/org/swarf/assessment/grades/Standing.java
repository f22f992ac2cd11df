package org.swarf.assessment.grades;

import java.util.List;
import java.util.OptionalDouble;
import org.swarf.course.Enrolment;

/**
 * A student's grade so far, with all that it is worked out from.
 *
 * @param scores one for each column of the gradebook, in order
 * @param categories one for each category, or a single one for all work if the course has none
 * @param percent to two decimals. It is empty while nothing counts, and while it is pending.
 * @param letter the letter for that percentage, or empty
 * @param pending whether it waits for a marker
 */
public record Standing(
        Enrolment student,
        List<WorkScore> scores,
        List<CategoryStanding> categories,
        OptionalDouble percent,
        String letter,
        boolean pending) {
    public boolean isDropped(WorkScore score) {
        return categories.stream()
                .flatMap(category -> category.dropped().stream())
                .anyMatch(each -> each.work().id() == score.work().id());
    }
}
