package org.swarf.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.attempt.PostedAnswers;
import org.swarf.assessment.marking.MarkingRequest;
import org.swarf.assessment.marking.QuestionToMark;
import org.swarf.assessment.marking.QueuedAnswer;
import org.swarf.assessment.marking.RubricService;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.quantity.NumberStyle;

/** What an LMS is told of work that waits for a marker. */
@Tag("storage")
class PendingScoreTest {
    @AutoClose
    private final LtiFixture fixture = new LtiFixture();

    private final Services services = fixture.services;
    private final CourseMember instructor = fixture.site.instructorA;

    private Assessment assessment;
    private Enrolment student;

    private PostedAnswers answer(Assessment.Kind kind) {
        fixture.connect();
        long id = services.assessments
                .create(
                        instructor,
                        kind,
                        fixture.homework().settings().toBuilder().minutes(60).build())
                .id();
        services.questions.add(services.assessments.get(instructor, id), List.of("explain-a-built-up-edge"), 6);
        services.assessments.setPublished(instructor, services.assessments.get(instructor, id), true);
        assessment = services.assessments.get(instructor, id);
        PlacementService.Arrival arrival =
                fixture.arrive(fixture.launch("one", CourseRole.STUDENT, id, fixture.lms.url("/items/1")));
        fixture.lti.placements.resolveAssessment(arrival);
        student = arrival.member().enrolment();
        services.attempts.start(assessment, student, NumberStyle.POINT);
        FieldValue typed = new FieldValue("It welds.", Map.of("", List.of("It welds.")), false, 1);
        PostedAnswers answers = new PostedAnswers(
                services.attempts.state(assessment, student).attempt().id(),
                fixture.clock.instant(),
                Map.of(1, PostedAnswers.Boxes.of(Map.of("answer", typed))));
        services.attempts.save(assessment, student, answers);
        return answers;
    }

    /** Gives the first line, which is one of six equal ones. */
    private QuestionToMark mark() {
        QuestionToMark question = services.writtenQuestions.in(assessment).get(0);
        QueuedAnswer answer =
                services.markingQueue.next(instructor, question, 0).orElseThrow();
        services.handMarking.mark(
                instructor,
                question,
                answer.id(),
                new MarkingRequest(
                        new MarkerDecision(Set.of(1), 0, ""),
                        false,
                        false,
                        MarkingRequest.Seen.of(answer, question.ownRubric())));
        return question;
    }

    private List<String> sent() {
        int before = fixture.lms.scoreRequests.size();
        fixture.lti.outbox.scanSoon(instructor.course());
        fixture.lti.scoreSender.sendDue();
        return fixture.lms.scoreRequests.stream()
                .skip(before)
                .map(request -> LtiFixture.json(request.body()))
                .map(score -> score.get("activityProgress").asText() + " "
                        + score.get("gradingProgress").asText() + " "
                        + score.path("scoreGiven").asText("none"))
                .toList();
    }

    @Test
    void homeworkIsPendingWithoutAScoreUntilItIsMarkedAndFollowsItsRubric() {
        answer(Assessment.Kind.HOMEWORK);
        assertThat(sent()).containsExactly("InProgress PendingManual none");
        fixture.clock.advance(Duration.ofDays(1));
        assertThat(sent()).containsExactly("Completed PendingManual none");
        assertThat(sent()).isEmpty();

        QuestionToMark question = mark();
        assertThat(sent()).containsExactly("Completed FullyGraded 1.0");
        RubricService.Row line =
                RubricService.Row.of(question.ownRubric().lines().get(0), 6);
        services.rubrics.edit(
                instructor,
                question,
                List.of(new RubricService.Edit(1, line, new RubricService.Row(line.wording(), 2.5, false))));
        assertThat(sent()).containsExactly("Completed FullyGraded 2.5");
    }

    @Test
    void anExamStaysPendingUntilItIsBothMarkedAndReleased() {
        PostedAnswers answers = answer(Assessment.Kind.EXAM);
        assertThat(sent()).isEmpty();
        services.attempts.submit(assessment, student, answers);
        assertThat(sent()).containsExactly("Completed PendingManual none");
        mark();
        assertThat(sent()).isEmpty();
        services.assessments.setReleased(instructor, assessment, true);
        assertThat(sent()).containsExactly("Completed FullyGraded 1.0");
    }
}
