package org.swarf.assessment.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.Fixtures;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.MarkerDecision;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

@Tag("storage")
class MarkingQueueTest {
    @AutoClose
    private final MarkingFixture marking = new MarkingFixture();

    private final AssessmentFixture course = marking.course;
    private final Services services = marking.services;
    private final CourseMember instructor = marking.instructor;
    private final MarkingQueue queue = services.markingQueue;
    private final Assessment exam = marking.exam("burr");
    private final QuestionToMark question = marking.question(exam);

    private Optional<Long> next(CourseMember marker) {
        return queue.next(marker, question, 0).map(QueuedAnswer::id);
    }

    @Test
    void markersWhoRaceAreNeverHandedTheSameAnswer() throws Exception {
        int markers = 4;
        int rounds = 5;
        IntStream.range(0, markers * rounds).forEach(i -> marking.submitted(exam, "s" + i, "Answer " + i));
        AssessmentRubric rubric = question.ownRubric();
        CyclicBarrier together = new CyclicBarrier(markers);
        List<Callable<List<Long>>> work = new ArrayList<>();
        for (int i = 0; i < markers; i++) {
            CourseMember marker = marking.assistant("m" + i);
            // Each marker has services of their own, as on a server of their own.
            Services server = new Services(
                    services.database, course.clock, () -> Fixtures.BANK, Fixtures.GRADER, Fixtures.DEALER);
            work.add(() -> {
                List<Long> handed = new ArrayList<>();
                for (int round = 0; round < rounds; round++) {
                    together.await(60, TimeUnit.SECONDS);
                    QueuedAnswer answer =
                            server.markingQueue.next(marker, question, 0).orElseThrow();
                    handed.add(answer.id());
                    server.handMarking.mark(
                            marker,
                            question,
                            answer.id(),
                            new MarkingRequest(
                                    new MarkerDecision(Set.of(1), 0, ""),
                                    false,
                                    false,
                                    MarkingRequest.Seen.of(answer, rubric)));
                }
                return handed;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(markers);
        List<Long> all = new ArrayList<>();
        try {
            for (Future<List<Long>> handed : threads.invokeAll(work)) {
                all.addAll(handed.get());
            }
        } finally {
            threads.shutdown();
        }
        assertThat(all).hasSize(markers * rounds).doesNotHaveDuplicates();
        assertThat(marking.queue(exam).marked()).isEqualTo(markers * rounds);
    }

    @Test
    void aClaimIsRenewedByLookingAndLapsesWithoutAnyMarkingBeingOverwritten() {
        Enrolment student = marking.submitted(exam, "a", "It bends.");
        CourseMember assistant = marking.assistant("x");
        long id = next(instructor).orElseThrow();
        MarkingRequest staleTab = marking.ticking(exam, student, 1);
        course.clock.advance(Duration.ofMinutes(10));
        queue.open(instructor, question, id);
        course.clock.advance(Duration.ofMinutes(10));
        queue.open(assistant, question, id);
        assertThat(next(assistant)).isEmpty();

        course.clock.advance(Duration.ofMinutes(6));
        assertThat(next(assistant)).contains(id);
        assertThatThrownBy(() -> marking.send(instructor, exam, student, staleTab))
                .hasMessageContaining("Sample x is marking this answer now");
        marking.send(assistant, exam, student, marking.ticking(exam, student, 2));
        assertThatThrownBy(() -> marking.send(instructor, exam, student, staleTab))
                .hasMessageContaining("Sample x has marked this answer meanwhile");
        assertThat(course.points(exam, student)).isEqualTo(1.5);
    }

    @Test
    void skippingFreesAnAnswerAndGoingBackFollowsTheMarkersOwnOrder() {
        List.of("a", "b", "c").forEach(name -> marking.submitted(exam, name, "Answer " + name));
        List<QueuedAnswer> answers = marking.queue(exam).answers();
        CourseMember assistant = marking.assistant("x");

        assertThat(next(instructor)).contains(answers.get(0).id());
        assertThat(next(instructor)).contains(answers.get(0).id());
        assertThat(queue.skip(instructor, question, answers.get(0).id()).map(QueuedAnswer::id))
                .contains(answers.get(1).id());
        assertThat(next(assistant)).contains(answers.get(0).id());

        marking.mark(exam, answers.get(2).student(), 1);
        assertThat(queue.skip(instructor, question, answers.get(1).id())).isEmpty();
        course.clock.advance(Duration.ofSeconds(1));
        marking.mark(exam, answers.get(1).student(), 1);
        AnswerQueue now = marking.queue(exam);
        assertThat(now.markedBefore(null, instructor.enrolment()))
                .contains(now.answers().get(1));
        assertThat(now.markedBefore(now.answers().get(1), instructor.enrolment()))
                .contains(now.answers().get(2));
        assertThat(now.markedBefore(now.answers().get(2), instructor.enrolment()))
                .isEmpty();
        assertThat(now.markedBefore(null, assistant.enrolment())).isEmpty();
    }

    @Test
    void previewsRemovedStudentsAndRunningAttemptsAreNotHandedOut() {
        services.attempts.submit(
                exam, instructor.enrolment(), marking.write(exam, instructor.enrolment(), "A preview."));
        services.enrolments.setActive(instructor, marking.submitted(exam, "gone", "It bends."), false);
        Enrolment writing = course.student("writing");
        marking.write(exam, writing, "It be");
        assertThat(next(instructor)).isEmpty();

        course.clock.advance(Duration.ofMinutes(61));
        assertThat(marking.queue(exam).answers()).hasSize(1);
        assertThat(queue.next(instructor, question, 0).map(QueuedAnswer::student))
                .contains(writing);
    }
}
