package org.swarf.assessment;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarf.course.Enrolment;
import org.swarf.quantity.NumberStyle;
import org.swarf.storage.Database;

/**
 * One person's work on one assessment. It is stored in the table {@code sitting}.
 *
 * @param numberStyle the decimal mark, which is chosen at the start so that no saved answer can change its meaning
 * @param solutionsShown whether its student has ever been shown a solution
 * @param earned the points from checked answers
 * @param earnedWhenOver the points once saved answers count too
 * @param unmarked how many of the answers that count wait for a marker. They are in neither sum.
 */
public record Attempt(
        long id,
        long assessmentId,
        long enrolmentId,
        NumberStyle numberStyle,
        Instant startedAt,
        @Nullable Instant submittedAt,
        boolean solutionsShown,
        double earned,
        double earnedWhenOver,
        double possible,
        int unmarked) {

    public static Attempt started(Assessment assessment, Enrolment enrolment, NumberStyle style, Instant now) {
        return new Attempt(Database.newId(), assessment.id(), enrolment.id(), style, now, null, false, 0, 0, 0, 0);
    }

    /** Returns this attempt with its totals worked out from these items. */
    public Attempt withTotals(List<AttemptItem> items) {
        List<AttemptItem> counted =
                items.stream().filter(item -> !item.dropped()).toList();
        return new Attempt(
                id,
                assessmentId,
                enrolmentId,
                numberStyle,
                startedAt,
                submittedAt,
                solutionsShown,
                counted.stream().mapToDouble(item -> item.earned(false)).sum(),
                counted.stream().mapToDouble(item -> item.earned(true)).sum(),
                counted.stream().mapToDouble(AttemptItem::points).sum(),
                (int) counted.stream().filter(AttemptItem::isPending).count());
    }
}
