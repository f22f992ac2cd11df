package org.swarf.assessment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.PdfText;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.StoredPaper;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PrintableExam;
import org.swarf.pdf.Typesetter;
import org.swarf.quantity.NumberStyle;

/** A printed code means one paper, which is marked by the rules that are printed on it. */
@Tag("storage")
class PrintedPapersTest {
    @AutoClose
    private final AssessmentFixture course = new AssessmentFixture();

    private final Services services = course.services;
    private final CourseMember instructor = course.instructor;
    private final Enrolment student = course.student("one");

    private static AssessmentSettings settings(boolean unitsRequired, int figures) {
        return AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, unitsRequired, figures);
    }

    private Assessment exam(String... problems) {
        return course.create(Assessment.Kind.PAPER, settings(false, 0), problems);
    }

    private List<String> make(Assessment exam) {
        services.papers.make(
                instructor, course.reload(exam), new PaperService.Request(true, 5, Optional.of(7L)), (done, all) -> {});
        return services.papers.storedPapers(exam).stream()
                .map(StoredPaper::code)
                .toList();
    }

    private PrintableExam printed(Assessment exam) {
        return services.printableExams.exam(instructor.course(), course.reload(exam), (done, all) -> {});
    }

    private MarkedPaper enter(Assessment exam, Map<String, String> texts, Map<String, String> seen) {
        return services.paperMarking.enter(
                instructor,
                course.reload(exam),
                new PaperMarkingService.Answers(
                        services.papers.storedPapers(exam).get(0), student, NumberStyle.POINT, texts, seen));
    }

    private String firstAnswer(Assessment exam) {
        return Integer.toString(3
                * AssessmentFixture.lengthIn(
                        printed(exam).versions().get(0).questions().get(0).instance()));
    }

    @Test
    void theOldSeedGivesNoOldCodeToAnotherPaper() {
        Assessment exam = exam("three-boxes", "twin");
        List<String> old = make(exam);
        services.papers.discard(instructor, exam);
        services.questions.moveUp(
                course.reload(exam), services.questions.of(exam).get(1).id());
        assertThat(make(exam)).hasSize(6).doesNotContainAnyElementsOf(old);

        PaperLookup lookup = new PaperLookup(
                services.papers.storedPapers(exam), services.papers.discardedCodes(exam), List.of(student));
        assertThatThrownBy(() -> lookup.paper(old.get(0))).hasMessageContaining("was discarded");
    }

    @Test
    void papersThatAreMadeAgainUnchangedGetTheirCodesBack() {
        Assessment exam = exam("three-boxes");
        List<String> old = make(exam);
        services.papers.discard(instructor, exam);
        assertThat(make(exam)).isEqualTo(old);

        services.papers.discard(instructor, exam);
        services.assessments.change(instructor, exam, settings(true, 0), false);
        assertThat(make(exam)).as("under other rules").doesNotContainAnyElementsOf(old);
    }

    @Test
    void anotherExamOfTheCourseGetsOtherCodesFromTheSameSeed() {
        assertThat(make(exam("three-boxes"))).doesNotContainAnyElementsOf(make(exam("twin")));
    }

    @Test
    void theRulesCannotChangeOncePapersAreMade() {
        Assessment exam = exam("three-boxes");
        make(exam);
        for (AssessmentSettings stricter : List.of(settings(true, 0), settings(false, 3))) {
            assertThatThrownBy(() -> services.assessments.change(instructor, exam, stricter, true))
                    .hasMessageContaining("begin a new printing");
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 4, 2", "true, 1, 0"})
    void aUnitIsEitherPrintedBesideTheBoxOrRequired(boolean required, int timesPrinted, double pointsWithout)
            throws IOException {
        Assessment exam = course.create(Assessment.Kind.PAPER, settings(required, 0), "three-boxes");
        make(exam);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        printed(exam).print(ExamOutputFile.PAPERS, new Typesetter(List.of()), services.grader.rules(), pdf, done -> {});
        assertThat(Pattern.compile("mm\\b")
                        .matcher(PdfText.of(pdf.toByteArray()).pages().get(0))
                        .results())
                .hasSize(timesPrinted);

        enter(exam, Map.of("1a", firstAnswer(exam)), Map.of());
        assertThat(course.points(exam, student)).isEqualTo(pointsWithout);
    }

    @Test
    void theMarkerIsShownTheScoreThatTheGradebookHas() {
        Assessment exam = exam("three-boxes", "twin");
        make(exam);
        services.corrections.setDropped(instructor, exam, "twin", true, false, "Faulty");
        MarkedPaper markedPaper = enter(exam, Map.of("1a", firstAnswer(exam)), Map.of());
        assertThat(markedPaper.entry().score()).isEqualTo("2 of 6 points");
        assertThat(markedPaper.adjustments()).isEqualTo("Question 2 is dropped.");

        services.corrections.override(instructor, course.reload(exam), student, 1, 5.0, "Method");
        assertThat(enter(exam, Map.of(), Map.of()).entry().score()).isEqualTo("5 of 6 points");
        services.corrections.overrideTotal(instructor, course.reload(exam), student, 0.0, "Copied");
        assertThat(enter(exam, Map.of("1b", "1"), Map.of()).entry().score()).isEqualTo("0 of 6 points");
    }

    @Test
    void nothingIsEnteredOverAnAnswerThatTheMarkerHasNotSeen() {
        Assessment exam = exam("three-boxes");
        make(exam);
        String right = firstAnswer(exam);
        enter(exam, Map.of("1a", right), Map.of("1a", ""));
        assertThatThrownBy(() -> enter(exam, Map.of("1a", "1"), Map.of("1a", "")))
                .hasMessageContaining("Someone else has changed 1a");
        enter(exam, Map.of("1a", right), Map.of("1a", ""));
        assertThat(course.points(exam, student)).isEqualTo(2);

        enter(exam, Map.of("1a", "1"), Map.of("1a", right));
        assertThat(course.points(exam, student)).isZero();
    }
}
