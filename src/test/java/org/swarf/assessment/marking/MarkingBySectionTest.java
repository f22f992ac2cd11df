package org.swarf.assessment.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.RefusalAssertions.assertRefused;
import static org.swarf.account.UserException.Reason.CONFLICT;
import static org.swarf.account.UserException.Reason.FORBIDDEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

@Tag("storage")
class MarkingBySectionTest {
    @AutoClose
    private final MarkingFixture marking = new MarkingFixture();

    private final Services services = marking.services;
    private final Assessment exam = marking.exam("burr");
    private final QuestionToMark question = marking.question(exam);
    private final List<Enrolment> inA = students("A", 3);
    private final List<Enrolment> inB = students("B", 4);
    private final CourseMember tom = new CourseMember(
            marking.instructor.course(), marking.assistant("tom").enrolment(), List.of("A"), true);

    @Test
    void aLimitedAssistantIsHandedOnlyTheirSectionAndNeverAnAnswerThatAnotherHolds() {
        CourseMember narrowed = new CourseMember(tom.course(), marking.instructor.enrolment(), List.of("A", "B"), false)
                .narrowedTo("A");
        QueuedAnswer held = services.markingQueue.next(narrowed, question, 0).orElseThrow();
        List<Long> handedOut = new ArrayList<>(List.of(held.student().id()));

        for (Optional<QueuedAnswer> next = services.markingQueue.next(tom, question, 0);
                next.isPresent();
                next = services.markingQueue.next(tom, question, next.get().id())) {
            Enrolment student = next.get().student();
            handedOut.add(student.id());
            assertThat(next.get().number())
                    .isEqualTo(marking.answerOf(exam, student).number());
            marking.send(tom, exam, student, marking.ticking(exam, student, 1));
        }

        assertThat(handedOut)
                .containsExactlyInAnyOrderElementsOf(
                        inA.stream().map(Enrolment::id).toList());
        assertThat(services.markingQueue.of(tom, question).waiting()).isEqualTo(1);
        assertThat(marking.queue(exam).waiting()).isEqualTo(5);
    }

    @Test
    void aLimitedAssistantChangesNoMarkOfAnotherSectionEvenByTheRubric() {
        Enrolment other = inB.get(0);
        marking.mark(exam, other, 1);
        marking.mark(exam, inA.get(0), 1, 2);

        assertRefused(
                CONFLICT,
                "not from one of your sections",
                () -> marking.send(tom, exam, other, marking.ticking(exam, other, 2)));
        assertRefused(FORBIDDEN, "outside your sections", () -> services.rubrics.edit(tom, question, worthOnePoint(1)));
        assertThat(services.rubrics.edit(tom, question, worthOnePoint(2))).isEqualTo(1);

        assertThat(marking.answerOf(exam, other).markedPoints()).isEqualTo(3);
        assertThat(marking.answerOf(exam, inA.get(0)).markedPoints()).isCloseTo(4, Offset.offset(1e-9));
    }

    @Test
    void theAnswerOfAnExcusedStudentDoesNotWait() {
        services.corrections.setExcused(marking.instructor, exam, inA.get(0), true, "Sample reason");

        assertThat(services.markingQueue.of(tom, question).waiting()).isEqualTo(2);
    }

    private List<RubricService.Edit> worthOnePoint(int serial) {
        RubricService.Row seen =
                RubricService.Row.of(marking.queue(exam).rubric().find(serial).orElseThrow(), 6);
        return List.of(new RubricService.Edit(serial, seen, new RubricService.Row(seen.wording(), 1.0, false)));
    }

    private List<Enrolment> students(String section, int count) {
        services.sections.add(marking.instructor, section);
        List<Enrolment> students = IntStream.range(0, count)
                .mapToObj(i -> marking.submitted(exam, section + i, "It bends."))
                .toList();
        students.forEach(student -> services.sections.place(marking.instructor, student, section));
        return students;
    }
}
