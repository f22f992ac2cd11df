package org.swarf.assessment.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarf.assessment.Assessment.Kind.EXAM;
import static org.swarf.assessment.AssessmentFixture.at;
import static org.swarf.assessment.setup.SectionFixture.dates;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.AttemptService;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

@Tag("storage")
class ExtraTimeTest {
    /** Sixty minutes, from nine until ten. */
    private static final AssessmentSettings HOUR =
            AssessmentFixture.exam(60, AssessmentSettings.Solutions.AFTER_CLOSING, false, 0).toBuilder()
                    .dates(dates("2027-10-01T09:00", "2027-10-01T10:00", "2027-10-01T10:00"))
                    .locksPractice(true)
                    .build();

    @AutoClose
    private final AssessmentFixture course = new AssessmentFixture();

    private final SectionFixture sections = new SectionFixture(course);
    private final Enrolment inA = sections.student("Ay", "A");
    private final Enrolment inB = sections.student("Bee", "B");

    private CutShort cutShort(Assessment exam) {
        return course.services.assessments.cutShort(course.instructor, course.reload(exam));
    }

    private int giveEveryone(Assessment exam, String section, int minutes) {
        return course.services.extensions.giveEveryone(course.instructor, exam, section, minutes, false, "");
    }

    @ParameterizedTest
    @CsvSource({"09:00, false, 60", "09:02, false, 58", "09:00, true, 90", "09:02, true, 88"})
    void anAccommodationThatCarriesLosesOnlyWhatAClassmateLoses(String start, boolean pastClosing, int minutes) {
        Enrolment slow = sections.accommodate(inA, 1.5, pastClosing);
        Assessment exam = sections.publish(EXAM, HOUR, SectionSettings.NONE);
        Instant now = at("2027-10-01T" + start);
        course.setClock("2027-10-01T" + start);
        Duration promised = sections.schedule(exam, slow).timeIfStartedAt(now);
        course.start(exam, slow);
        AttemptService.Receipt state = course.services.attempts.state(exam, slow);
        assertThat(promised.toMinutes()).isEqualTo(minutes);
        assertThat(state.schedule().deadline(state.attempt())).isEqualTo(now.plus(promised));
    }

    @Test
    void theWarningNamesWhoLosesHowMuchAndEitherRemedyEndsIt() {
        Assessment exam = sections.publish(
                EXAM,
                HOUR,
                SectionSettings.NONE.withDates("B", dates("2027-10-02T09:00", "2027-10-02T10:10", "2027-10-02T10:10")));
        assertThat(cutShort(exam).isEmpty()).isTrue();
        sections.accommodate(inA, 1.5, false);
        sections.accommodate(inB, 1.25, false);
        assertThat(cutShort(exam).sentence())
                .isEqualTo("It closes too soon: Sample Ay gets 60 of 90 minutes and Sample Bee gets 70 of 75 minutes.");
        sections.accommodate(inA, 1.5, true);
        AssessmentSettings later = cutShort(exam).withLaterClosing(exam.settings());
        assertThat(later.closesAt()).isEqualTo(at("2027-10-01T10:00"));
        assertThat(later.forSection("B").closesAt()).isEqualTo(at("2027-10-02T10:20"));
        course.services.assessments.change(course.instructor, exam, later, false);
        assertThat(cutShort(exam).isEmpty()).isTrue();
    }

    @Test
    void anExcusedStudentIsNeitherWarnedOfNorWaitedFor() {
        Assessment exam = sections.publish(EXAM, HOUR, SectionSettings.NONE);
        sections.accommodate(inA, 2, false);
        sections.accommodate(inB, 2, true);
        List.of(inA, inB)
                .forEach(each ->
                        course.services.corrections.setExcused(course.instructor, exam, each, true, "Sample reason"));
        assertThat(cutShort(exam).isEmpty()).isTrue();
        course.setClock("2027-10-01T10:05");
        assertThat(course.services.assessments.isReleased(exam)).isTrue();
    }

    @Test
    void aDraftWhoseOpeningHasPassedCutsEveryoneShort() {
        Assessment draft = course.services.assessments.create(
                course.instructor,
                EXAM,
                HOUR.toBuilder().sections(SectionSettings.only("A")).build());
        course.setClock("2027-10-01T09:02");
        assertThat(cutShort(draft).sentence()).isEqualTo("It closes too soon: Sample Ay gets 58 of 60 minutes.");
    }

    @Test
    void minutesForEverybodyAddToLimitsClosingsAndExtensionsAndCanBeTakenBack() {
        Assessment exam = sections.publish(EXAM, HOUR, SectionSettings.NONE);
        sections.extend(exam, inA, new TimeExtension(null, 5));
        giveEveryone(exam, "", 10);
        assertThat(giveEveryone(exam, "B", 3) + giveEveryone(exam, "B", 4)).isEqualTo(3 + 7);
        course.services.assessments.change(
                course.instructor, exam, HOUR.toBuilder().title("Renamed").build(), false);
        assertThat(List.of(inA, inB))
                .map(each -> sections.schedule(exam, each).limit().toMinutes())
                .containsExactly(75L, 77L);
        assertThat(List.of(inA, inB))
                .map(each -> sections.schedule(exam, each).closes())
                .containsExactly(at("2027-10-01T10:15"), at("2027-10-01T10:17"));
        assertThat(sections.isLockedAt("2027-10-01T10:17")).isTrue();
        assertThat(course.services.assessments.isReleased(course.reload(exam))).isFalse();

        assertThatThrownBy(() -> giveEveryone(exam, "B", -8)).hasMessageContaining("Only 7");
        giveEveryone(exam, "B", -7);
        assertThat(sections.schedule(exam, inB).closes()).isEqualTo(at("2027-10-01T10:10"));
        assertThat(sections.log())
                .contains(
                        "Sample exam: 10 extra minutes for everybody",
                        "Renamed: 7 extra minutes taken back from section B");
    }

    @Test
    void aStudentWhoIsMovedDuringTheExamKeepsTheirSectionsMinutesAndGetsThoseOfTheClass() {
        Assessment exam = sections.publish(EXAM, HOUR, SectionSettings.NONE);
        course.setClock("2027-10-01T09:00");
        course.start(exam, inA);
        giveEveryone(exam, "A", 10);
        sections.move(inA, "B", false);
        giveEveryone(exam, "", 5);
        assertThat(sections.schedule(exam, inA).limit()).hasMinutes(75);
    }

    @Test
    void minutesForEverybodyAreGuardedAndKeepToAnAssistantsSections() {
        Assessment exam = sections.publish(EXAM, HOUR, SectionSettings.NONE);
        course.setClock("2027-10-01T09:00");
        course.start(exam, inA);
        course.setClock("2027-10-01T10:05");
        assertThatThrownBy(() -> giveEveryone(exam, "", 10))
                .hasMessageContaining("Sample Ay may have seen the solutions");
        CourseMember limited =
                new CourseMember(course.instructor.course(), course.instructor.enrolment(), List.of("B"), true);
        for (String section : List.of("", "A")) {
            assertThatThrownBy(() -> course.services.extensions.giveEveryone(limited, exam, section, 1, true, ""))
                    .hasMessageContaining("your own sections");
        }
        assertThat(course.reload(exam).adjustments().extraMinutes()).isEmpty();
    }
}
