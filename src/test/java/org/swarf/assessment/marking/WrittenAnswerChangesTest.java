package org.swarf.assessment.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.SamplePictures;
import org.swarf.SampleUploads;
import org.swarf.answer.written.WrittenResponse;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.Points;
import org.swarf.assessment.WrittenValues;
import org.swarf.assessment.gradebook.RegradeService;
import org.swarf.assessment.upload.UploadService;
import org.swarf.course.Enrolment;
import org.swarf.grading.Rules;

/** What becomes of a written answer that no one has marked yet, when it or its assessment changes. */
@Tag("storage")
class WrittenAnswerChangesTest {
    @AutoClose
    private final MarkingFixture marking = new MarkingFixture();

    private final AssessmentFixture course = marking.course;
    private final Services services = marking.services;

    @Test
    void aRegradeRaisesTheLatePenaltyOfAnUnmarkedAnswerOnlyIfItMayLowerScores() {
        Assessment homework = marking.homework("burr");
        Enrolment student = course.student("late");
        course.setClock("2027-10-02T18:00");
        marking.write(homework, student, "It bends.");
        services.assessments.change(
                marking.instructor,
                homework,
                AssessmentFixture.homework("2027-10-02T12:00", "2027-10-04T12:00", 50),
                false);
        course.setClock("2027-10-05T12:00");

        List<RegradeService.Change> shown =
                services.regrade.preview(course.reload(homework)).changes();
        services.regrade.apply(marking.instructor, course.reload(homework), false, "", "A typo");
        marking.mark(homework, student, 1, 2, 3);
        assertThat(course.points(homework, student)).isEqualTo(5.4);
        assertThat(shown)
                .extracting(change -> Points.text(change.before()) + " to " + Points.text(change.after()))
                .containsExactly("5.4 to 3");
    }

    @Test
    void aRegradeOfAVersionThatCannotBeOpenedDoesNotHandItsAnswersToSwarf() {
        Assessment exam = marking.exam("burr");
        Enrolment student = marking.submitted(exam, "a", "It bends.");
        services.database.change(
                handle -> handle.execute("UPDATE problem_version SET content = REPLACE(content, 'rubric', 'unknown')"));
        course.saveProblem("burr", MarkingFixture.BURR_AS_A_CHOICE);
        course.restart(Rules.packed());

        assertThat(course.services.itemAnalysis.brokenProblems(exam)).hasSize(1);
        course.regrade(exam);
        assertThat(course.services.gradebook.of(exam, student).isPending()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"See\n[file 5] ", "See\n[file 5]\n"})
    void typedTextNeverNamesAPageForTheMarker(String saved) {
        Assessment exam = marking.exam("burr");
        Enrolment student = marking.submitted(exam, "a", saved);
        WrittenResponse shown =
                WrittenResponse.parse(marking.answerOf(exam, student).item().writtenAnswer());
        assertThat(shown.files()).isEmpty();
        assertThat(shown.text()).contains("[file 5]");
    }

    @Test
    void aPageCountsThatArrivedBeforeTheExamWasSubmittedFromAnotherDevice() {
        Assessment exam = marking.exam("burr");
        Enrolment student = course.student("a");
        long attempt = marking.write(exam, student, "See the sketch.").attemptId();
        UploadService uploads =
                new UploadService(services.database, services.attempts.loader(), UploadService.Quota.USUAL);
        UploadService.Target inTime = new UploadService.Target(exam, student, attempt, 1, course.clock.instant());
        course.clock.advance(Duration.ofSeconds(2));
        services.attempts.submit(exam, student, marking.write(exam, student, "See my sketch."));

        assertThat(uploads.add(inTime, () -> SampleUploads.PHOTOGRAPH).late()).isFalse();
        UploadService.Target after = new UploadService.Target(exam, student, attempt, 1, course.clock.instant());
        assertThat(uploads.add(after, () -> SamplePictures.png(50, 50)).late()).isTrue();

        services.assessments.setReleased(marking.instructor, exam, true);
        services.attempts.findForStudent(course.reload(exam), student);
        assertThat(uploads.add(inTime, () -> SamplePictures.png(60, 60)).late()).isTrue();
        assertThat(WrittenValues.responseIn(marking.answerOf(exam, student).item())
                        .files())
                .hasSize(1);
    }
}
