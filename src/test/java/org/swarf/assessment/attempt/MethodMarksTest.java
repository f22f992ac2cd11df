package org.swarf.assessment.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentFixture.StudentAtWork;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.attempt.AttemptService.Outcome;

/** The question has three boxes of 2 points each, whose laws are a = 3x, b = 5x and c = 7x. */
@Tag("storage")
class MethodMarksTest {
    private static final String WRONG = "99999";
    private static final String LAW_OF_A = "a = 3*x = " + WRONG;

    @AutoClose
    private final AssessmentFixture course = new AssessmentFixture();

    private static AssessmentSettings homework(int percent) {
        return AssessmentFixture.homework("2027-10-02T12:00", "2027-10-09T12:00", 50).toBuilder()
                .methodMarks(percent)
                .build();
    }

    private StudentAtWork start(int percent) {
        return course.start(
                course.create(Assessment.Kind.HOMEWORK, homework(percent), "three-boxes"), course.student("one"));
    }

    private Outcome check(StudentAtWork writer) {
        long attempt = course.services
                .attempts
                .state(writer.assessment, writer.enrolment)
                .attempt()
                .id();
        return course.services.attempts.check(
                writer.assessment, writer.enrolment, new PostedAnswers(attempt, course.clock.instant(), Map.of()), 1);
    }

    private double finalPoints(StudentAtWork writer) {
        course.setClock("2027-10-10T12:00");
        return writer.points();
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "25, 2.5", "90, 3.8"})
    void aWrongBoxEarnsTheShareForItsLawAndARightOneNoMore(int percent, double points) {
        StudentAtWork writer = start(percent);
        writer.type("a", WRONG);
        writer.answer("b");
        writer.type(WorkingText.NAME, LAW_OF_A + "\nb = 5*x = " + writer.right("b"));
        writer.check();
        assertThat(writer.points()).isEqualTo(points);
    }

    @ParameterizedTest
    @CsvSource({"2027-10-02T11:00, 1", "2027-10-02T18:00, 0.5"})
    void workingIsAsLateAsItWasTyped(String time, double points) {
        StudentAtWork writer = start(50);
        writer.type("a", WRONG);
        course.setClock(time);
        writer.type(WorkingText.NAME, LAW_OF_A);
        course.setClock("2027-10-02T19:00");
        writer.type("c", WRONG);
        assertThat(finalPoints(writer)).isEqualTo(points);
        assertThat(course.services.regrade.preview(writer.assessment).changes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 50})
    void lateWorkingCostsAnAnswerThatWasInTimeNothing(int percent) {
        StudentAtWork writer = start(percent);
        writer.answer("a");
        course.setClock("2027-10-05T18:00");
        writer.type(WorkingText.NAME, "Checked again");
        assertThat(finalPoints(writer)).isEqualTo(2);
    }

    @Test
    void withoutMethodMarksWorkingIsNoNewAnswer() {
        StudentAtWork writer = start(0);
        writer.type(WorkingText.NAME, LAW_OF_A);
        assertThat(check(writer)).isEqualTo(Outcome.BLANK);
        writer.type("a", WRONG);
        assertThat(check(writer)).isEqualTo(Outcome.COUNTED);
        writer.type(WorkingText.NAME, "b = 5*x");
        assertThat(check(writer)).isEqualTo(Outcome.IDLE_WORKING);
    }

    @Test
    void withMethodMarksANewEquationUsesATryWhetherItIsTrueFalseOrUnreadable() {
        StudentAtWork writer = start(50);
        for (String working : List.of(LAW_OF_A, "b = 4*x", "b = (5*x")) {
            writer.type(WorkingText.NAME, working);
            assertThat(check(writer)).as(working).isEqualTo(Outcome.COUNTED);
            assertThat(check(writer)).isEqualTo(Outcome.REPEATED);
        }
        writer.type(WorkingText.NAME, "The second length\n\nb  =  (5*x");
        assertThat(check(writer)).isEqualTo(Outcome.IDLE_WORKING);
    }

    @Test
    void workingIsNoNewAnswerOnceEveryBoxHasItsMethodMarks() {
        StudentAtWork writer = start(50);
        writer.answer("b", "c");
        writer.type(WorkingText.NAME, LAW_OF_A);
        writer.check();
        writer.type(WorkingText.NAME, "a = 3*x = " + writer.right("a"));
        assertThat(check(writer)).isEqualTo(Outcome.IDLE_WORKING);
        assertThat(writer.points()).isEqualTo(5);
    }

    @Test
    void aChangedSettingReachesStoredWorkingByARegrade() {
        StudentAtWork writer = start(0);
        writer.type("a", WRONG);
        writer.type(WorkingText.NAME, LAW_OF_A);
        writer.check();

        course.services.assessments.change(course.instructor, writer.assessment, homework(50), false);
        assertThat(writer.points()).isZero();
        course.regrade(writer.assessment);
        assertThat(writer.points()).isEqualTo(1);

        course.services.assessments.change(course.instructor, writer.assessment, homework(0), false);
        assertThat(writer.points()).isEqualTo(1);
        course.regrade(writer.assessment);
        assertThat(writer.points()).isZero();
    }

    /** Allocated memory stands in for time, which a test cannot measure reliably. */
    @Test
    void aSaveDoesAsMuchWorkWhenEveryBoxIsRight() {
        StudentAtWork writer = start(50);
        writer.answer("b", "c");
        writer.type(WorkingText.NAME, (LAW_OF_A + "\n").repeat(60));
        long wrong = bytesAllocatedBy(() -> writer.type("a", WRONG));
        assertThat(bytesAllocatedBy(() -> writer.answer("a"))).isGreaterThan(wrong * 3 / 4);
    }

    private static long bytesAllocatedBy(Runnable work) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    @Test
    void aMethodAloneCannotEarnEverything() {
        assertThatThrownBy(() -> start(100))
                .hasMessageContaining("method marks")
                .hasMessageContaining("90");
    }

    @Test
    void longWorkingIsMarkedByWholeLinesAndCutWhereItCanBeSeen() {
        String lines = "a = 3*x + 0\n".repeat(3000);
        assertThat(WorkingText.markable(lines)).hasSize(5999).endsWith("+ 0");
        assertThat(WorkingText.kept(lines)).hasSize(20_000).endsWith(WorkingText.CUT);
        assertThat(WorkingText.kept(WorkingText.kept(lines))).isEqualTo(WorkingText.kept(lines));
    }
}
