package org.swarf.assessment.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.assessment.Assessment.Kind.EXAM;
import static org.swarf.assessment.Assessment.Kind.HOMEWORK;
import static org.swarf.assessment.setup.SectionFixture.dates;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.attempt.AttemptService;
import org.swarf.assessment.paper.PaperService;
import org.swarf.course.Enrolment;

@Tag("storage")
class LastSectionTest {
    private static final SectionSettings B_ON_MONDAY =
            SectionSettings.NONE.withDates("B", dates("2027-10-04T08:00", "2027-10-04T12:00", "2027-10-04T12:00"));

    @AutoClose
    private final AssessmentFixture course = new AssessmentFixture();

    private final SectionFixture sections = new SectionFixture(course);
    private final Enrolment inA = sections.student("Ay", "A");
    private final Enrolment inB = sections.student("Bee", "B");

    private static AssessmentSettings quiz(AssessmentSettings.Solutions solutions) {
        return AssessmentFixture.exam(60, solutions, false, 0).toBuilder()
                .locksPractice(true)
                .build();
    }

    @ParameterizedTest
    @EnumSource
    void noSettingShowsSolutionsOrAnExamsMarksBeforeTheLastSectionIsDone(AssessmentSettings.Solutions solutions) {
        Assessment exam = sections.publish(EXAM, quiz(solutions), B_ON_MONDAY);
        Assessment set = sections.publish(HOMEWORK, quiz(solutions), B_ON_MONDAY);
        course.start(exam, inA).submit();
        var work = course.start(set, inA);
        work.answer("a", "b", "c");
        work.check();
        if (solutions == AssessmentSettings.Solutions.BY_HAND) {
            course.services.assessments.setReleased(course.instructor, exam, true);
            course.services.assessments.setReleased(course.instructor, set, true);
        }
        for (String time : List.of("2027-10-01T08:30", "2027-10-02T08:00", "2027-10-04T12:01", "2027-10-04T12:02")) {
            course.setClock(time);
            boolean done = time.endsWith("12:02");
            assertThat(List.of(exam, set))
                    .as(time)
                    .map(each -> sections.showsSolution(each, inA))
                    .containsOnly(done);
            assertThat(course.services
                            .gradebook
                            .ownEntry(course.reload(exam), inA)
                            .points()
                            .isPresent())
                    .isEqualTo(done);
        }
    }

    @Test
    void sectionsOnTheSameDatesHoldNothingBack() {
        Assessment exam = sections.publish(
                EXAM,
                quiz(AssessmentSettings.Solutions.WHEN_FINISHED),
                SectionSettings.only("B").withDates("B", B_ON_MONDAY.dates().get("B")));
        assertThat(sections.isLockedAt("2027-10-01T09:00")).isFalse();
        assertThat(sections.isLockedAt("2027-10-04T08:00")).isTrue();
        course.start(exam, inB).submit();
        assertThat(sections.showsSolution(exam, inB)).isTrue();
    }

    @Test
    void practiceIsClosedFromTheFirstOpeningToTheLastEnd() {
        sections.publish(
                EXAM,
                quiz(AssessmentSettings.Solutions.AFTER_CLOSING),
                B_ON_MONDAY.withDates("A", dates("2027-09-30T08:00", "2027-09-30T12:00", "2027-09-30T12:00")));
        assertThat(List.of(
                        "2027-09-30T07:59",
                        "2027-09-30T08:00",
                        "2027-10-03T08:00",
                        "2027-10-04T12:01",
                        "2027-10-04T12:02"))
                .map(sections::isLockedAt)
                .containsExactly(false, true, true, true, false);
    }

    @Test
    void releaseAndPracticeWaitForAnAccommodationInTheLastSection() {
        Enrolment slow = sections.accommodate(inB, 1.5, true);
        Assessment exam = sections.publish(EXAM, quiz(AssessmentSettings.Solutions.WHEN_FINISHED), B_ON_MONDAY);
        course.start(exam, inA).submit();
        course.setClock("2027-10-04T11:00");
        var work = course.start(exam, slow);
        assertThat(sections.isLockedAt("2027-10-04T12:29")).isTrue();
        assertThat(sections.showsSolution(exam, inA)).isFalse();
        assertThat(work.type("a", work.right("a"))).isEqualTo(AttemptService.Outcome.SAVED);
        assertThat(sections.isLockedAt("2027-10-04T12:31")).isFalse();
        assertThat(work.type("b", work.right("b"))).isEqualTo(AttemptService.Outcome.TOO_LATE);
        assertThat(sections.showsSolution(exam, inA)).isTrue();
    }

    @Test
    void practiceStaysClosedWhileExtraTimeIsSatOnPaper() {
        sections.accommodate(inA, 2, false);
        Assessment exam = sections.publish(
                Assessment.Kind.PAPER, quiz(AssessmentSettings.Solutions.BY_HAND), SectionSettings.only("A"));
        assertThat(course.services.papers.make(
                        course.instructor,
                        exam,
                        new PaperService.Request(true, 0, Optional.empty()),
                        (done, all) -> {}))
                .isEqualTo(1);
        assertThat(List.of("2027-10-01T13:00", "2027-10-01T13:02"))
                .map(sections::isLockedAt)
                .containsExactly(true, false);
    }
}
