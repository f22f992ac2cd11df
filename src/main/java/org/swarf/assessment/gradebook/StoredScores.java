package org.swarf.assessment.gradebook;

import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.TimeExtension;
import org.swarf.course.Enrolment;

/**
 * The rows that entries are worked out from: either one assessment's by enrolment, or one student's by assessment.
 *
 * @param overrides overridden totals, as shares of 1
 */
record StoredScores(
        Map<Long, Attempt> attempts,
        Map<Long, TimeExtension> extensions,
        Map<Long, Double> overrides,
        Set<Long> excused) {
    GradebookEntry entry(long key, Assessment assessment, Enrolment student, double outOf, Instant now) {
        Schedule schedule = new Schedule(assessment, student, extensions.getOrDefault(key, TimeExtension.NONE));
        GradebookEntry entry = GradebookEntry.of(schedule, attempts.get(key), overrides.get(key), outOf, now);
        return entry.counts() && excused.contains(key)
                ? GradebookEntry.uncounted(schedule, GradebookEntry.State.EXCUSED, outOf)
                : entry;
    }

    StoredScores withoutExcusals() {
        return new StoredScores(attempts, extensions, overrides, Set.of());
    }
}
