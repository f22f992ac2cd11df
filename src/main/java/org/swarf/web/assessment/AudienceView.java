package org.swarf.web.assessment;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AudienceException;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.TimeExtension;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

/**
 * What an assessment's page says about who has it and when. It covers only the students whom its viewer sees.
 *
 * @param rows one for each section, and one for the students in none. It is empty if sections make no difference.
 * @param exceptions the students whose section does not alone decide
 */
public record AudienceView(List<Row> rows, List<Schedule> exceptions) {
    /** {@code section} is empty for the students who are in none. */
    public record Row(String section, long students, boolean included, AssessmentDates dates, int extraMinutes) {}

    static AudienceView of(Assessment assessment, CourseMember viewer, List<Enrolment> students) {
        AssessmentSettings settings = assessment.settings();
        Map<String, Long> sizes =
                students.stream().collect(Collectors.groupingBy(Enrolment::section, Collectors.counting()));
        boolean idle = !viewer.limited()
                && settings.sections().everyone()
                && !sizes.containsKey("")
                && viewer.sections().stream()
                        .noneMatch(name -> settings.forSection(name).dates().equals(settings.dates()));
        List<Row> rows = Stream.concat(
                        viewer.sections().stream(), Stream.of("").filter(none -> sizes.containsKey(none) || idle))
                .map(name -> new Row(
                        name,
                        sizes.getOrDefault(name, 0L),
                        settings.sections().includes(name),
                        settings.forSection(name).dates(),
                        assessment.adjustments().extraMinutesIn(name)))
                .toList();
        return new AudienceView(
                settings.sections().isUsed() ? rows : List.of(),
                students.stream()
                        .map(student -> new Schedule(assessment, student, TimeExtension.NONE))
                        .filter(each -> each.exception() != null
                                && !(each.exception() instanceof AudienceException.Left)
                                && !(each.exception() instanceof AudienceException.Arrived && each.isSet()))
                        .toList());
    }

    /** Whether the assessment's own dates are no student's, although solutions and practice wait for them. */
    public boolean hasIdleDates() {
        return rows.stream().anyMatch(row -> row.section().isEmpty() && row.students() == 0);
    }

    public boolean hasKeptDates(Schedule schedule) {
        return schedule.exception() instanceof AudienceException.Kept;
    }

    public boolean canTakeSectionDates(Schedule schedule) {
        return hasKeptDates(schedule)
                && schedule.assessment()
                        .settings()
                        .sections()
                        .includes(schedule.enrolment().section());
    }
}
