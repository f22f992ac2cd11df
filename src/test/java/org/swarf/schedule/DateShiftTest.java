package org.swarf.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.Term;

/** The expected dates are read off the calendar of 2027. Berlin's clocks go forward on 28 March. */
class DateShiftTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final CourseWeeks WEEKS = new CourseWeeks(
            Optional.of(new Term(
                    LocalDate.parse("2027-03-03"),
                    List.of(
                            new Term.Break("Spring", LocalDate.parse("2027-04-05"), LocalDate.parse("2027-04-09")),
                            new Term.Break("Holiday", LocalDate.parse("2027-05-06"), LocalDate.parse("2027-05-06"))))),
            BERLIN);

    @ParameterizedTest
    @CsvSource({
        "1, WEEKS, false, 03-22T09:00 03-26T23:59 03-26T23:59, 03-29T09:00 04-02T23:59 04-02T23:59",
        "-2, DAYS, false, 03-29T09:00 03-30T12:00 03-31T12:00, 03-27T09:00 03-28T12:00 03-29T12:00",
        "1, DAYS, false, 03-27T02:30 03-27T12:00 03-27T12:00, 03-28T03:30 03-28T12:00 03-28T12:00",
        "1, WEEKS, false, 03-29T09:00 04-02T12:00 04-02T12:00, 04-05T09:00 04-09T12:00 04-09T12:00",
        "1, WEEKS, true, 03-22T09:00 04-02T12:00 04-04T12:00, 03-29T09:00 04-16T12:00 04-18T12:00",
        "-1, WEEKS, true, 04-12T09:00 04-16T12:00 04-16T12:00, 03-29T09:00 04-02T12:00 04-02T12:00",
        "3, DAYS, true, 04-01T09:00 04-02T12:00 04-02T12:00, 04-04T09:00 04-12T12:00 04-12T12:00",
        "1, WEEKS, true, 04-26T09:00 04-29T12:00 04-29T12:00, 05-03T09:00 05-07T12:00 05-07T12:00",
        "1, WEEKS, true, 03-29T09:00 04-04T12:00 04-06T12:00, 04-12T09:00 04-18T12:00 04-20T12:00",
        "1, WEEKS, true, 03-01T09:00 03-05T12:00 03-05T12:00, 03-08T09:00 03-12T12:00 03-12T12:00"
    })
    void datesKeepTheirLocalTime(int amount, DateShift.Unit unit, boolean overBreaks, String before, String after) {
        assertThat(shifted(new DateShift(amount, unit, overBreaks, "", LocalDate.MIN), homework(before))
                        .dates())
                .isEqualTo(dates(after));
    }

    @Test
    void oneSectionGetsDatesOfItsOwnAndLosesThemWhenItIsShiftedBack() {
        AssessmentSettings before = homework("03-08T09:00 03-12T12:00 03-12T12:00");
        AssessmentSettings later = shifted(new DateShift(2, DateShift.Unit.DAYS, false, "B", LocalDate.MIN), before);
        assertThat(later.dates()).isEqualTo(before.dates());
        assertThat(later.sections().dates()).isEqualTo(Map.of("B", dates("03-10T09:00 03-14T12:00 03-14T12:00")));
        assertThat(shifted(new DateShift(-2, DateShift.Unit.DAYS, false, "B", LocalDate.MIN), later))
                .isEqualTo(before);

        AssessmentSettings forA =
                before.toBuilder().sections(SectionSettings.only("A")).build();
        assertThat(shifted(new DateShift(2, DateShift.Unit.DAYS, false, "B", LocalDate.MIN), forA))
                .isEqualTo(forA);
    }

    @Test
    void fromAWeekOnLeavesTheSectionsThatAreDueBeforeIt() {
        AssessmentSettings before = homework("03-08T09:00 03-12T12:00 03-12T12:00").toBuilder()
                .sections(SectionSettings.NONE.withDates("B", dates("03-08T09:00 03-15T12:00 03-15T12:00")))
                .build();
        AssessmentSettings after =
                shifted(new DateShift(1, DateShift.Unit.WEEKS, false, "", LocalDate.parse("2027-03-15")), before);
        assertThat(after.dates()).isEqualTo(before.dates());
        assertThat(after.forSection("B").dates()).isEqualTo(dates("03-15T09:00 03-22T12:00 03-22T12:00"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, WEEKS, true, 03-29, 04-12",
        "1, WEEKS, false, 03-29, 04-05",
        "-1, WEEKS, true, 03-08, 03-03",
        "6, DAYS, true, 03-14, 03-14",
        "14, DAYS, true, 03-03, 03-15"
    })
    void readingsMoveByWholeWeeks(int amount, DateShift.Unit unit, boolean overBreaks, String before, String after) {
        assertThat(new DateShift(amount, unit, overBreaks, "", LocalDate.MIN)
                        .applyToReading(LocalDate.parse("2027-" + before), WEEKS))
                .isEqualTo("2027-" + after);
    }

    private static AssessmentSettings shifted(DateShift shift, AssessmentSettings settings) {
        return shift.applyTo(Assessment.Kind.HOMEWORK, settings, WEEKS, (old, moved) -> moved);
    }

    private static AssessmentSettings homework(String dates) {
        return AssessmentSettings.builder().dates(dates(dates)).build();
    }

    private static AssessmentDates dates(String three) {
        List<Instant> times = Stream.of(three.split(" "))
                .map(text -> LocalDateTime.parse("2027-" + text).atZone(BERLIN).toInstant())
                .toList();
        return new AssessmentDates(times.get(0), times.get(1), times.get(2));
    }
}
