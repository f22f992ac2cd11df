package org.swarf.assessment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.UserException;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.Question;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.gradebook.PointsService;
import org.swarf.assessment.marking.MarkingFixture;
import org.swarf.assessment.marking.MarkingRequest;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

@Tag("storage")
class PointsOnPaperTest {
    @AutoClose
    private final PrintingFixture fixture = new PrintingFixture("three-boxes", "twin");

    private final Services services = fixture.services;
    private final CourseMember instructor = fixture.instructor;
    private final Enrolment one = fixture.course.student("one");
    private final Enrolment two = fixture.course.student("two");

    private PointsService.Plan set(int question, double points) {
        return fixture.points.apply(instructor, fixture.exam(), Map.of(fixture.question(question), points), "");
    }

    @Test
    void aPaperEarnsTheSameWhetherItIsMarkedBeforeOrAfterTheChange() {
        StoredPaper paper = fixture.make();
        Map<String, String> lastBox = Map.of("1c", fixture.times(7, paper, 1));
        fixture.enter(paper, one, lastBox);
        PointsService.Plan preview =
                fixture.points.preview(instructor.course(), fixture.exam(), Map.of(fixture.question(0), 10.0));
        assertThat(fixture.score(one)).isEqualTo("2 of 12 points");

        set(0, 10);
        fixture.enter(paper, two, lastBox);

        // Ten points are shared among three boxes as 3, 3 and 4.
        assertThat(List.of(
                        fixture.score(one),
                        fixture.score(two),
                        preview.effects().get(0).after().score()))
                .containsOnly("4 of 16 points");
        assertThat(fixture.marking.log())
                .contains(
                        "Sample exam: “Three boxes” from 6 to 10 points, so that it is out of 16",
                        "Sample exam: with the new points, from 2 of 12 points to 4 of 16 points");
        assertThat(services.regrade.preview(fixture.exam()).changes()).isEmpty();
        assertThat(set(0, 10).changes()).isEmpty();
    }

    @Test
    void whatWasGivenByHandKeepsItsShare() {
        StoredPaper paper = fixture.make();
        fixture.enter(paper, one, Map.of("1a", "1", "2-mark", "1.5"));
        services.corrections.override(instructor, fixture.exam(), one, 1, 4.5, "Sample reason");
        services.corrections.overrideTotal(instructor, fixture.exam(), two, 9.0, "Sample reason");

        set(0, 2);
        set(1, 18);

        assertThat(fixture.score(one)).as("3/4 of 2, and 1/4 of 18").isEqualTo("6 of 20 points");
        assertThat(fixture.score(two)).isEqualTo("15 of 20 points");
        assertThat(services.gradebook.of(instructor.course()).columns().get(0).outOf())
                .isEqualTo(20);
    }

    @Test
    void aMarkersAdjustmentKeepsItsShareWhenTheAnswerIsSavedAgain() {
        MarkingFixture marking = fixture.marking;
        Assessment timed = marking.exam("burr");
        Enrolment student = marking.submitted(timed, "three", "It bends.");
        marking.send(
                instructor,
                timed,
                student,
                new MarkingRequest(
                        new MarkerDecision(Set.of(1), 1, ""),
                        false,
                        false,
                        marking.ticking(timed, student, 1).seen()));
        MarkingRequest stale = marking.ticking(timed, student, 2);

        fixture.points.apply(instructor, timed, Map.of(marking.question(timed).questionId(), 12.0), "");

        assertThat(marking.entry(timed, student).score()).isEqualTo("8 of 12 points");
        long item = marking.answerOf(timed, student).id();
        MarkerDecision stored = services.database
                .read(handle -> new MarkingDao(handle).find(item))
                .orElseThrow()
                .decision();
        assertThat(stored.adjustment()).isEqualTo(2);
        assertThat(marking.queue(timed).rubric().shareOf(stored, 12) * 12).isEqualTo(8);
        assertThatThrownBy(() -> marking.send(instructor, timed, student, stale))
                .isInstanceOf(UserException.class);
    }

    @Test
    void aHomeworkThatIsUnderWayGoesOnWithTheNewPoints() {
        Assessment homework = fixture.marking.homework("three-boxes", "twin");
        AssessmentFixture.StudentAtWork work = fixture.course.start(homework, one);
        work.answer("a");
        work.check();

        fixture.points.apply(
                instructor,
                homework,
                Map.of(services.questions.of(homework).get(0).id(), 9.0),
                "");

        assertThat(fixture.marking.entry(homework, one).score()).isEqualTo("3 of 15 points");
        work.answer("b");
        work.check();
        assertThat(fixture.marking.entry(homework, one).score()).isEqualTo("6 of 15 points");
    }

    @Test
    void oneBadNumberOrAForeignQuestionChangesNothing() {
        assertThatThrownBy(() -> fixture.points.apply(
                        instructor, fixture.exam(), Map.of(fixture.question(0), 3.0, fixture.question(1), 0.0), ""))
                .hasMessageContaining("more than 0 points");
        long foreign =
                services.questions.of(fixture.marking.homework("twin")).get(0).id();
        assertThatThrownBy(() -> fixture.points.apply(
                        instructor, fixture.exam(), Map.of(fixture.question(0), 3.0, foreign, 1.0), ""))
                .hasMessageContaining("question in this assessment");
        assertThat(Question.totalOf(services.questions.of(fixture.exam()))).isEqualTo(12);
    }
}
