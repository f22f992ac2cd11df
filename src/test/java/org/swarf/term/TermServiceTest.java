package org.swarf.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarf.term.TermFixture.dates;
import static org.swarf.term.TermFixture.term;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.course.Enrolment;
import org.swarf.course.Term;
import org.swarf.schedule.ReadingDao;
import org.swarf.schedule.WeekReading;

/** The clock stands at 08:00 on Friday 1 October 2027. */
class TermServiceTest {
    private final AssessmentFixture course = new AssessmentFixture();
    private final TermFixture fixture = new TermFixture(course);

    @AfterEach
    void close() {
        course.close();
    }

    private Assessment homework(String title, AssessmentDates dates) {
        return course.create(
                Assessment.Kind.HOMEWORK,
                AssessmentSettings.builder().title(title).dates(dates).build(),
                "three-boxes");
    }

    private TermService.Changed change(Term term, boolean follow) {
        return fixture.terms.change(course.instructor, term, follow);
    }

    private AssessmentDates datesOf(Assessment assessment) {
        return course.reload(assessment).settings().dates();
    }

    @Test
    void aNewBreakWeekMovesWhatComesAfterItAndKeepsTheLocalTime() {
        Assessment early = homework("Early", dates("2027-10-01T08:00", "2027-10-08T23:59"));
        Assessment late = homework("Late", dates("2027-10-25T08:00", "2027-11-05T23:59"));
        assertThat(change(term("2027-09-27"), true).moved()).isZero();
        course.services.database.change(handle -> new ReadingDao(handle)
                .insert(course.instructor.course().id(), WeekReading.of(LocalDate.parse("2027-10-25"), "turning", "")));

        Term withBreak = term("2027-09-27", "2027-11-01/2027-11-05", "2027-10-18/2027-10-22");
        assertThat(change(withBreak, true)).isEqualTo(new TermService.Changed(1, List.of()));

        assertThat(datesOf(early)).isEqualTo(dates("2027-10-01T08:00", "2027-10-08T23:59"));
        assertThat(datesOf(late)).isEqualTo(dates("2027-11-08T08:00", "2027-11-19T23:59"));
        assertThat(fixture.readings(course.instructor))
                .extracting(WeekReading::day)
                .containsExactly(LocalDate.parse("2027-11-08"));
        assertThat(change(withBreak, true).moved()).isZero();
    }

    @Test
    void datesThatDoNotFollowAreNamedIfTheyLieInABreak() {
        Assessment set = homework("Set", dates("2027-10-01T08:00", "2027-10-08T23:59"));

        assertThat(change(term("2027-09-27", "2027-10-08"), false).notes())
                .containsExactly("“Set” has a date in a break, on Fri 8 Oct 2027.");
        assertThat(datesOf(set).dueAt()).isEqualTo(AssessmentFixture.at("2027-10-08T23:59"));
        change(term("2027-09-27", "2027-10-08"), true);
        assertThat(datesOf(set).dueAt()).isEqualTo(AssessmentFixture.at("2027-10-11T23:59"));
    }

    @Test
    void finishedWorkIsNotReopenedAndStartedWorkLosesNoTime() {
        Assessment done = homework("Done", dates("2027-10-01T08:00", "2027-10-04T23:59"));
        Assessment running = homework("Running", dates("2027-10-01T08:00", "2027-10-22T23:59"));
        Enrolment student = course.student("one");
        course.start(done, student);
        course.start(running, student);
        change(term("2027-09-27"), false);
        course.setClock("2027-10-05T12:00");

        assertThat(change(term("2027-09-20"), true).notes())
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("“Done” keeps its dates, because its deadline has passed."),
                        note -> assertThat(note)
                                .startsWith("“Running” keeps its dates, because students have started it."));
        assertThat(change(term("2027-09-20", "2027-10-04/2027-10-08"), true).moved())
                .isEqualTo(1);
        assertThat(datesOf(done)).isEqualTo(done.settings().dates());
        assertThat(datesOf(running).dueAt()).isEqualTo(AssessmentFixture.at("2027-10-29T23:59"));
    }

    @Test
    void aHomeworkThatIsUnderWayStaysOpenWhenItsWeekBecomesABreak() {
        Assessment running = homework("Running", dates("2027-10-04T08:00", "2027-10-11T23:59"));
        change(term("2027-09-27"), false);
        course.setClock("2027-10-04T12:00");
        course.start(running, course.student("one"));

        change(term("2027-09-27", "2027-10-05/2027-10-08"), true);

        assertThat(datesOf(running)).isEqualTo(dates("2027-10-04T08:00", "2027-10-18T23:59"));
    }

    @Test
    void anExamThatIsOverStaysWhileADraftOfTheSameDayMoves() {
        Assessment exam = course.create(
                Assessment.Kind.EXAM,
                AssessmentFixture.exam(600, AssessmentSettings.Solutions.WHEN_FINISHED, false, 0).toBuilder()
                        .dates(dates("2027-09-29T08:00", "2027-10-01T12:00"))
                        .build(),
                "three-boxes");
        Assessment set = homework("Set", dates("2027-10-01T08:00", "2027-10-01T23:59"));
        course.start(exam, course.student("one"));
        course.setClock("2027-10-01T12:30");
        course.services.assessments.setPublished(course.instructor, set, false);

        TermService.Changed changed = change(term("2027-09-27", "2027-10-01"), true);

        assertThat(changed.moved()).isEqualTo(1);
        assertThat(changed.notes()).anyMatch(note -> note.startsWith("“Sample exam” keeps its dates"));
        assertThat(datesOf(exam)).isEqualTo(exam.settings().dates());
    }

    @Test
    void badDatesAreRefusedWithTheirCause() {
        Map.of(
                        term("0027-09-27"), "in the year 27",
                        term("2027-09-27", "2027-10-08/2027-10-04"), "ends before that, on Mon 4 Oct 2027",
                        term("2027-09-27", "2027-09-27"), "must begin after the term's first day",
                        term("2027-09-27", "2027-10-04/2037-10-08"), "more than a year after",
                        term("2027-09-27", "2027-10-04/2027-10-08", "2027-10-08"), "both include Fri 8 Oct 2027")
                .forEach((term, cause) ->
                        assertThatThrownBy(() -> change(term, true)).hasMessageContaining(cause));
        assertThat(fixture.terms.find(course.instructor.course())).isEmpty();
    }
}
