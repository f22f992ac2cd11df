package org.swarf.assessment.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.Fixtures;
import org.swarf.TestDatabases;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.RubricEntry;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.problem.Bank;
import org.swarf.storage.Backup;
import org.swarf.storage.Database;
import org.swarf.storage.Restore;

/** What a marking does to scores, and what happens to it when something else changes. */
@Tag("storage")
class HandMarkingServiceTest {
    @AutoClose
    private final MarkingFixture marking = new MarkingFixture();

    private final AssessmentFixture course = marking.course;
    private final Services services = marking.services;
    private final CourseMember instructor = marking.instructor;

    private MarkingRequest deciding(
            Assessment exam, Enrolment student, MarkerDecision decision, boolean none, boolean keep) {
        return new MarkingRequest(
                decision, none, keep, marking.ticking(exam, student).seen());
    }

    @Test
    void unmarkedWorkIsPendingEverywhereAndABlankAnswerIsZero() {
        Assessment exam = marking.exam("burr", "three-boxes");
        Enrolment copier = marking.submitted(exam, "a", "The last metal bends over before it shears. File it off.");
        Enrolment blank = marking.submitted(exam, "b", "  ");

        assertThat(marking.entry(exam, copier).points()).isEmpty();
        assertThat(marking.entry(exam, copier).score()).isEqualTo("1 answer pending");
        assertThat(course.points(exam, blank)).isZero();
        assertThat(marking.queue(exam).answers())
                .extracting(QueuedAnswer::student)
                .containsExactly(copier);
        assertThat(marking.queue(exam).blank()).isEqualTo(1);
        assertThat(services.gradebook.waitingIn(instructor.course(), List.of(exam)))
                .isEqualTo(Map.of(exam.id(), 1));
        assertThat(services.gradebook.of(instructor.course()).forExport().rows())
                .containsExactly(
                        List.of("", "Sample a", "", "pending", "pending", "pending"),
                        List.of("", "Sample b", "", 0.0, 0.0, 0.0));
        assertThat(services.itemAnalysis.of(exam, services.gradebook.of(exam, List.of(copier, blank))))
                .extracting(problem -> problem.students() + "+" + problem.pending())
                .containsExactly("1+1", "2+0");

        marking.mark(exam, copier, 1, 3);
        assertThat(services.gradebook.of(instructor.course()).forExport().rows().get(0))
                .endsWith(4.5, 4.5, 37.5);
        assertThat(services.gradebook.waitingIn(instructor.course(), List.of(exam)))
                .isEmpty();
    }

    @Test
    void theTotalStaysBetweenZeroAndThePointsAndZeroIsNeverAnAccident() {
        Assessment exam = marking.exam("burr");
        Enrolment student = marking.submitted(exam, "a", "It bends.");

        Map<MarkingRequest, String> refused = Map.of(
                deciding(exam, student, new MarkerDecision(Set.of(), 0, "Good"), false, false), "To give 0",
                deciding(exam, student, new MarkerDecision(Set.of(), -1, ""), false, false), "To give 0",
                deciding(exam, student, new MarkerDecision(Set.of(1), 0, ""), true, false), "both a line and",
                deciding(exam, student, new MarkerDecision(Set.of(9), 0, ""), false, false), "not in the rubric",
                deciding(exam, student, new MarkerDecision(Set.of(1), 6.5, ""), false, false), "from −6 to 6",
                deciding(exam, student, new MarkerDecision(Set.of(1), 0, "x".repeat(5001)), false, false),
                        "5000 characters");
        refused.forEach((request, message) -> assertThatThrownBy(() -> marking.send(instructor, exam, student, request))
                .hasMessageContaining(message));
        assertThat(marking.entry(exam, student).isPending()).isTrue();

        assertThat(marking.mark(exam, student)).isZero();
        assertThat(course.points(exam, student)).isZero();
        assertThat(marking.mark(exam, student, 4)).isZero();
        assertThat(marking.mark(exam, student, 1, 4)).isEqualTo(1.5);
        assertThat(marking.send(
                        instructor,
                        exam,
                        student,
                        deciding(exam, student, new MarkerDecision(Set.of(1, 2), 2, ""), false, false)))
                .isEqualTo(6);
        marking.send(
                instructor,
                exam,
                student,
                deciding(exam, student, new MarkerDecision(Set.of(1), -0.5, ""), false, false));
        assertThat(course.points(exam, student)).isEqualTo(2.5);
        assertThat(marking.log()).contains("Sample exam, question 1: marked again, from 6 to 2.5 points");
    }

    @Test
    void aKeptCommentIsSharedOnceAndDisturbsNoOtherMarker() {
        Assessment exam = marking.exam("burr");
        Enrolment one = marking.submitted(exam, "a", "It bends.");
        Enrolment two = marking.submitted(exam, "b", "It bends too.");
        MarkerDecision decision = new MarkerDecision(Set.of(1), 0, "Say where.");
        MarkingRequest openedEarlier = deciding(exam, two, decision, false, true);

        marking.send(instructor, exam, one, deciding(exam, one, decision, false, true));
        marking.send(marking.assistant("x"), exam, two, openedEarlier);

        AnswerQueue queue = marking.queue(exam);
        assertThat(queue.rubric().comments()).extracting(RubricEntry::wording).containsExactly("Say where.");
        assertThat(queue.countWith(queue.rubric().comments().get(0))).isEqualTo(2);
    }

    @Test
    void anAnswerThatChangesGoesBackToTheQueueWithItsMarking() {
        Assessment exam = marking.exam("burr");
        Enrolment student = marking.submitted(exam, "a", "It bends.");
        marking.mark(exam, student, 1);
        MarkingRequest staleTab = marking.ticking(exam, student, 1, 2);
        services.extensions.give(
                instructor, exam, student, new ExtensionService.Grant(TimeExtension.NONE, 0, true, true, ""));
        assertThat(marking.answerOf(exam, student).isMarked()).isTrue();

        marking.write(exam, student, "It bends. File it.");
        assertThat(marking.answerOf(exam, student).state()).isEqualTo(QueuedAnswer.State.STILL_OPEN);
        assertThatThrownBy(() -> marking.send(instructor, exam, student, staleTab))
                .hasMessageContaining("The student has changed");
        marking.write(exam, student, "It bends.");
        assertThat(marking.answerOf(exam, student).markedPoints()).isEqualTo(3);

        services.attempts.submit(exam, student, marking.write(exam, student, "It bends. File it."));
        QueuedAnswer answer = marking.answerOf(exam, student);
        assertThat(marking.entry(exam, student).isPending()).isTrue();
        assertThat(answer.state()).isEqualTo(QueuedAnswer.State.WAITING);
        assertThat(answer.marking().answer()).isEqualTo("It bends.");
        assertThat(answer.marking().decision().ticked()).containsExactly(1);

        marking.mark(exam, student, 1);
        assertThat(course.points(exam, student)).isEqualTo(3);
    }

    @Test
    void theLatePenaltyIsThatOfTheLastChangeAndOnlyARegradeRaisesIt() {
        Assessment homework = marking.homework("burr");
        Enrolment late = course.student("late");
        Enrolment undone = course.student("undone");
        marking.write(homework, late, "It bends.");
        services.attempts.check(homework, undone, marking.write(homework, undone, "It bends."), 1);
        course.setClock("2027-10-02T18:00");
        marking.write(homework, late, "It bends at the edge.");
        marking.write(homework, undone, "It bends at the edge.");
        marking.write(homework, undone, "It bends.");
        assertThat(services.markingQueue.next(instructor, marking.question(homework), 0))
                .isEmpty();
        assertThat(marking.entry(homework, late).isPending()).isTrue();

        services.database.change(handle -> handle.execute("UPDATE assessment SET late_penalty = 50"));
        course.setClock("2027-10-05T12:00");
        marking.mark(homework, late, 1, 2, 3);
        marking.mark(homework, undone, 1, 2, 3);
        assertThat(course.points(homework, late)).isEqualTo(5.4);
        assertThat(course.points(homework, undone)).isEqualTo(6);

        course.regrade(homework);
        assertThat(course.points(homework, late)).isEqualTo(3);
        services.extensions.give(
                instructor,
                course.reload(homework),
                late,
                new ExtensionService.Grant(
                        new TimeExtension(AssessmentFixture.at("2027-10-03T12:00"), 0), 0, false, true, ""));
        assertThat(course.points(homework, late)).isEqualTo(6);
    }

    @Test
    void overridesAndDropsEndTheWaitAndLoseNoMarking() {
        Assessment exam = marking.exam("burr", "three-boxes");
        Enrolment marked = marking.submitted(exam, "a", "It bends.");
        Enrolment unmarked = marking.submitted(exam, "b", "It bends too.");
        marking.mark(exam, marked, 1);

        services.corrections.override(instructor, exam, unmarked, 1, 2.0, "Oral");
        assertThat(course.points(exam, unmarked)).isEqualTo(2);
        assertThat(marking.queue(exam).waiting()).isZero();
        services.corrections.override(instructor, exam, unmarked, 1, null, "Oral");
        assertThat(marking.log())
                .contains(
                        "Sample exam, question 1: overridden, from pending to 2 points",
                        "Sample exam, question 1: override removed, from 2 to pending");

        services.corrections.setDropped(instructor, exam, "burr", true, false, "Unclear");
        assertThat(course.points(exam, unmarked)).isZero();
        assertThat(marking.queue(exam).waiting()).isZero();
        services.corrections.setDropped(instructor, exam, "burr", false, false, "Clear");
        assertThat(course.points(exam, marked)).isEqualTo(3);
        assertThat(marking.queue(exam).waiting()).isEqualTo(1);

        services.corrections.overrideTotal(instructor, exam, unmarked, 7.0, "Oral");
        assertThat(course.points(exam, unmarked)).isEqualTo(7);
        assertThat(marking.queue(exam).waiting()).isZero();
    }

    @Test
    void aRegradeBringsANewRubricOnlyUntilTheFirstMarking() {
        Assessment exam = marking.exam("burr");
        Enrolment one = marking.submitted(exam, "a", "It bends.");
        Enrolment two = marking.submitted(exam, "b", "It bends too.");
        course.saveProblem("burr", MarkingFixture.BURR.replace("marks: 2", "marks: 4"));
        course.regrade(exam);
        assertThat(marking.mark(exam, one, 1)).isEqualTo(4);

        course.saveProblem("burr", MarkingFixture.BURR.replace("marks: 2", "marks: 1"));
        course.regrade(exam);
        assertThat(course.points(exam, one)).isEqualTo(4);
        assertThat(marking.entry(exam, two).isPending()).isTrue();

        course.saveProblem("burr", MarkingFixture.BURR_AS_A_CHOICE);
        assertThat(services.problems.bankOf(exam.problemOwner()).get("burr").isWritten())
                .isFalse();
        assertThat(services.regrade.preview(exam).obstacles().get("Burrs")).isNotEmpty();
        course.regrade(exam);
        assertThat(course.points(exam, one)).isEqualTo(4);
        assertThat(marking.mark(exam, two, 1)).isEqualTo(4);
    }

    @Test
    void eachProblemOfAPoolHasItsOwnQueue() {
        course.saveProblem("fin", MarkingFixture.BURR.replace("Burrs", "Fins").replace("marks: 2", "marks: 6"));
        Assessment exam = services.assessments.create(
                instructor,
                Assessment.Kind.EXAM,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0));
        Bank bank = services.problems.bankOf(exam.problemOwner());
        services.questions.add(exam, "Either", List.of(bank.get("burr"), bank.get("fin")), 1, 8);
        services.assessments.setPublished(instructor, exam, true);
        Enrolment student = marking.submitted(course.reload(exam), "a", "It bends.");

        List<AnswerQueue> queues = services.writtenQuestions.in(course.reload(exam)).stream()
                .map(question -> services.markingQueue.of(instructor, question))
                .sorted(Comparator.comparing(AnswerQueue::waiting))
                .toList();
        assertThat(queues).extracting(AnswerQueue::waiting).containsExactly(0L, 1L);
        AnswerQueue own = queues.get(1);
        QueuedAnswer answer = own.answers().get(0);
        MarkingRequest request = new MarkingRequest(
                new MarkerDecision(Set.of(1), 0, ""), false, false, MarkingRequest.Seen.of(answer, own.rubric()));
        assertThatThrownBy(() ->
                        services.handMarking.mark(instructor, queues.get(0).question(), answer.id(), request))
                .hasMessageContaining("nothing to mark");
        services.handMarking.mark(instructor, own.question(), answer.id(), request);
        assertThat(course.points(exam, student))
                .isEqualTo(own.question().problemId().equals("burr") ? 4 : 6);
    }

    @Test
    void markingsAreExportedBackedUpAndErasedWithTheirStudentButNotTheirMarker(@TempDir Path folder)
            throws IOException {
        Assessment exam = marking.exam("burr");
        Enrolment one = marking.submitted(exam, "first", "It bends.");
        Enrolment two = marking.submitted(exam, "second", "It bends too.");
        CourseMember assistant = marking.assistant("helper");
        marking.mark(exam, one, 1);
        marking.send(
                assistant,
                exam,
                two,
                deciding(exam, two, new MarkerDecision(Set.of(1), 0.5, "Just like Sample first."), false, false));
        assertThat(services.personalData.recordOf(instructor, two))
                .contains("Says that the metal bends.", "Just like", "Sample helper")
                .doesNotContain("Gives a remedy.\",");

        Backup.write(services.database, folder.resolve("backup"));
        String restored = TestDatabases.fresh();
        Restore.into(restored, folder.resolve("backup"));
        try (Database database = Database.open(restored)) {
            Services other =
                    new Services(database, course.clock, () -> Fixtures.BANK, Fixtures.GRADER, Fixtures.DEALER);
            AnswerQueue queue = other.markingQueue.of(
                    instructor, other.writtenQuestions.in(exam).get(0));
            assertThat(queue.answers()).isEqualTo(marking.queue(exam).answers());
            assertThat(queue.rubric()).isEqualTo(marking.queue(exam).rubric());
        }

        services.erasure.byInstructor(instructor, one);
        services.erasure.byInstructor(instructor, assistant.enrolment());
        assertThat(course.points(exam, two)).isEqualTo(3.5);
        assertThat(marking.answerOf(exam, two).marking().markerName()).isEqualTo("Erased person");
        assertThat(marking.answerOf(exam, two).marking().decision().comment()).isEqualTo("Just like [erased].");
        assertThat(rowsIn("marking")).isEqualTo(1);

        services.courses.delete(instructor.course(), "Sample course");
        assertThat(rowsIn("marking") + rowsIn("rubric_entry")).isZero();
    }

    private int rowsIn(String table) {
        return services.database.read(handle ->
                handle.select("SELECT COUNT(*) FROM " + table).mapTo(int.class).one());
    }
}
