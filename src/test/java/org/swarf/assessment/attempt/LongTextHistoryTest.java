package org.swarf.assessment.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentFixture.StudentAtWork;
import org.swarf.assessment.marking.MarkingFixture;
import org.swarf.course.Enrolment;

/** Every save repeats the whole of a long text, so its history is kept short. */
@Tag("storage")
class LongTextHistoryTest {
    private static final String START = "The metal bends. ".repeat(30);

    @AutoClose
    private final MarkingFixture marking = new MarkingFixture();

    private final AssessmentFixture course = marking.course;

    private List<String> history(StudentAtWork writer, String box) {
        return history(writer.assessment, writer.enrolment, box);
    }

    private List<String> history(Assessment assessment, Enrolment student, String box) {
        return course.services.attempts.find(assessment, student).orElseThrow().items().get(0).history().stream()
                .map(event -> event.texts().getOrDefault(box, ""))
                .toList();
    }

    @Test
    void typingLeavesOneEntryAMinuteAndALargeDeletionKeepsWhatItDeleted() {
        Assessment exam = marking.exam("burr");
        Enrolment student = course.student("a");
        course.setClock("2027-10-01T08:00:05");
        for (int save = 1; save <= 40; save++) {
            marking.write(exam, student, START + "x".repeat(save));
            course.clock.advance(Duration.ofSeconds(2));
        }
        marking.write(exam, student, "Pasted over it. ".repeat(40));
        assertThat(history(exam, student, "answer"))
                .containsExactly(START + "x".repeat(30), START + "x".repeat(40), "Pasted over it. ".repeat(40));
    }

    @Test
    void whatStoodAtAnyDeadlineIsKept() {
        Assessment homework = marking.homework("burr");
        Enrolment student = course.student("a");
        course.setClock("2027-10-02T12:01:04");
        marking.write(homework, student, START);
        course.clock.advance(Duration.ofMillis(1));
        marking.write(homework, student, START + "Late.");
        marking.write(homework, student, START);
        marking.mark(homework, student, 1, 2, 3);
        assertThat(course.points(homework, student)).isEqualTo(6);
    }

    @Test
    void everyChangeOfABoxKeepsItsEntryBesideLongWorking() {
        StudentAtWork writer = course.start(marking.homework("three-boxes"), course.student("a"));
        writer.type(WorkingText.NAME, START);
        writer.type("a", 1);
        writer.type("a", 2);
        writer.check();
        writer.type(WorkingText.NAME, START + "More");
        writer.type(WorkingText.NAME, START + "More still");
        assertThat(history(writer, "a")).containsExactly("", "1", "2", "2", "2");
        assertThat(history(writer, WorkingText.NAME)).endsWith(START, START + "More still");
    }

    @Test
    void theHistoryIsBoundedBySizeAndStillTakesALateAnswer() {
        StudentAtWork writer = course.start(marking.exam("three-boxes"), course.student("a"));
        for (int save = 0; save < 260; save++) {
            writer.type(WorkingText.NAME, Integer.toString(save % 10).repeat(WorkingText.MAX_KEPT));
        }
        writer.answer("a");
        writer.submit();
        writer.type("b", "late");
        assertThat(history(writer, WorkingText.NAME).stream()
                        .mapToInt(String::length)
                        .sum())
                .isLessThan(5_000_000);
        assertThat(history(writer, "b")).endsWith("late");
        assertThat(writer.points()).isEqualTo(2);
    }
}
