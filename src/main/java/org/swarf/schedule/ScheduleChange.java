package org.swarf.schedule;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;

/**
 * Everything that one save of the schedule asks for. An assessment is edited first, then shifted, then published.
 *
 * @param topics the titles of the topics that students can read, by their ids
 */
public record ScheduleChange(
        List<OfAssessment> assessments,
        List<OfReading> readings,
        List<WeekReading> added,
        Optional<DateShift> shift,
        Map<String, String> topics) {

    /**
     * What is asked of one assessment.
     *
     * @param seen the {@link DateLine#stampOf stamp} of the dates that the instructor was looking at
     * @param edit gives the settings with the dates that were typed. It may throw a {@link UserException}
     * @param ticked whether the instructor has picked it out, so that a shift moves even what has taken place
     * @param agreed the warnings about it that the instructor has agreed to
     */
    public record OfAssessment(
            long id,
            String seen,
            Function<Assessment, AssessmentSettings> edit,
            boolean shift,
            boolean publish,
            boolean ticked,
            Set<ScheduleRefusal.Kind> agreed) {}

    /** {@code seen} is the {@link WeekReading#stamp} of the reading that the instructor was looking at. */
    public record OfReading(long id, String seen, UnaryOperator<WeekReading> edit, boolean shift, boolean remove) {}
}
