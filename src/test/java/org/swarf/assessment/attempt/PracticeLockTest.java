package org.swarf.assessment.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.Enrolment;
import org.swarf.grading.Rules;
import org.swarf.overlap.TypedProblem;
import org.swarf.problem.PictureSource;
import org.swarf.problem.Problem;
import org.swarf.quantity.NumberStyle;

class PracticeLockTest {
    private static final String SHEAR_ANGLE =
            TypedProblem.text("w, g deg", "y deg = atan(w * cos(g) / (1 - w * sin(g)))");
    private static final String SPINDLE_SPEED = TypedProblem.text("w mm, g m/min", "y rpm = g / (pi * w)");

    private final AssessmentFixture course = new AssessmentFixture();

    @AfterEach
    void close() {
        course.close();
    }

    private Assessment exam(String problem) {
        return course.create(
                Assessment.Kind.EXAM,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.AFTER_CLOSING, false, 0).toBuilder()
                        .locksPractice(true)
                        .build(),
                problem);
    }

    /** It is due on 3 October at noon, and takes late work for two days. */
    private Assessment homework(boolean closing) {
        return course.create(
                Assessment.Kind.HOMEWORK,
                AssessmentFixture.homework("2027-10-03T12:00", "2027-10-05T12:00", 10).toBuilder()
                        .locksPractice(closing)
                        .build(),
                "chip-ratio");
    }

    /** Which of two problems and two models take no chosen numbers. */
    private List<String> closed() {
        course.services.practiceLock.refresh();
        return Stream.of(
                        Fixtures.BANK.get("chip-velocities"),
                        Fixtures.BANK
                                .findModel("orthogonal-cutting")
                                .orElseThrow()
                                .problem(),
                        Fixtures.BANK.get("turning-time"),
                        Fixtures.BANK.findModel("turning").orElseThrow().problem())
                .filter(course.services.practiceLock::coversLawOf)
                .map(Problem::id)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"derive-shear-angle, true", "chip-ratio, false", "derive-break-even, false"})
    void aDerivationIsClosedOnlyByAnotherThatSharesItsLaw(String set, boolean closed) {
        exam(set);

        course.services.practiceLock.refresh();
        Problem copy = Fixtures.BANK
                .read("copy", "turning", Fixtures.BANK.fileText("derive-shear-angle"), PictureSource.NONE)
                .problem();

        assertThat(course.services.practiceLock.coversFormulaOf(copy)).isEqualTo(closed);
        assertThat(course.services.practiceLock.coversFormulaOf(Fixtures.BANK.get("chip-velocities")))
                .isFalse();
    }

    private void assertShearAngleClosed() {
        assertThat(closed()).containsExactly("chip-velocities", "orthogonal-cutting");
    }

    private void extend(Assessment assessment, Enrolment student, String until) {
        course.services.extensions.give(
                course.instructor,
                assessment,
                student,
                new ExtensionService.Grant(new TimeExtension(AssessmentFixture.at(until), 0), 0, false, true, ""));
    }

    @Test
    void anExamClosesItsLawsWhileItIsOpenAndOnlyItsOwnProblemsWholly() {
        exam("chip-ratio");
        course.setClock("2027-10-01T07:59");
        assertThat(closed()).isEmpty();
        course.setClock("2027-10-01T08:00");
        assertShearAngleClosed();
        assertThat(Stream.of("chip-ratio", "chip-velocities").filter(course.services.practiceLock::covers))
                .containsExactly("chip-ratio");
        course.setClock("2027-10-01T12:02");
        assertThat(closed()).isEmpty();
    }

    @Test
    void aPrivateProblemOfACourseClosesTheSitesLawsInTheVersionThatWasSet() {
        course.saveProblem(course.instructor.course(), "secret", "private: yes\n" + SHEAR_ANGLE);
        Assessment exam = exam("secret");
        assertShearAngleClosed();

        course.saveProblem(course.instructor.course(), "secret", SPINDLE_SPEED);
        course.restart(Rules.packed());
        assertShearAngleClosed();

        course.regrade(exam);
        assertThat(closed()).containsExactly("orthogonal-cutting", "turning-time", "turning");
    }

    @Test
    void aVersionThatARegradeHasLeftWithAStudentStaysClosed() {
        course.saveProblem("edited", SHEAR_ANGLE);
        Assessment exam = exam("edited");
        course.services.attempts.start(exam, course.student("one"), NumberStyle.POINT);
        assertShearAngleClosed();
        course.saveProblem("edited", SPINDLE_SPEED);
        course.regrade(exam);
        assertThat(course.services.pins.countLeftBehind(exam, "edited")).isOne();
        assertThat(closed()).hasSize(4);
    }

    @Test
    void theBanksVersionStandsInForOneThatCannotBeRead() {
        course.saveProblem("broken", SPINDLE_SPEED);
        exam("broken");
        course.services.database.change(handle -> handle.execute("UPDATE problem_version SET content = 'no problem'"));
        course.restart(Rules.packed());
        assertThat(closed()).containsExactly("orthogonal-cutting", "turning-time", "turning");
    }

    @Test
    void aHomeworkClosesNothingUnlessItAsks() {
        Assessment homework = homework(false);
        assertThat(closed()).isEmpty();
        assertThat(course.services.practiceLock.covers("chip-ratio")).isFalse();

        course.services.assessments.change(
                course.instructor,
                homework,
                homework.settings().toBuilder().locksPractice(true).build(),
                false);
        assertThat(course.services.practiceLock.covers("chip-ratio")).isTrue();
        assertShearAngleClosed();

        course.services.assessments.setPublished(course.instructor, homework, false);
        assertThat(closed()).isEmpty();
    }

    @Test
    void aHomeworkClosesPracticeUntilLateWorkEnds() {
        homework(true);
        course.setClock("2027-10-05T12:01");
        assertShearAngleClosed();
        course.setClock("2027-10-05T12:02");
        assertThat(closed()).isEmpty();
    }

    @Test
    void anExtensionCountsOnceTheStudentHasStartedAndWhileTheyAreInTheCourse() {
        Assessment homework = homework(true);
        Enrolment student = course.student("one");
        extend(homework, student, "2027-10-09T12:00");
        course.setClock("2027-10-06T12:00");
        assertThat(closed()).isEmpty();

        course.services.attempts.start(homework, student, NumberStyle.POINT);
        assertThat(course.services.practiceLock.covers("chip-ratio")).isTrue();
        assertShearAngleClosed();

        course.services.enrolments.setActive(course.instructor, student, false);
        assertThat(closed()).isEmpty();
        course.services.enrolments.setActive(course.instructor, student, true);
        course.setClock("2027-10-09T12:01");
        assertShearAngleClosed();
        course.setClock("2027-10-09T12:02");
        assertThat(closed()).isEmpty();
    }
}
