package org.swarf.assessment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.course.Enrolment;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PrintableExam;
import org.swarf.pdf.Typesetter;
import org.swarf.quantity.NumberStyle;
import org.swarf.spreadsheet.CellGrid;

/** The paper has one question, with three boxes of 2 points each. */
class MethodTickTest {
    @AutoClose
    private final AssessmentFixture course = new AssessmentFixture();

    private final Services services = course.services;
    private final Enrolment student = course.student("one");

    private static AssessmentSettings settings(int percent) {
        return AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0).toBuilder()
                .methodMarks(percent)
                .build();
    }

    private Assessment exam(int percent) {
        Assessment exam = course.create(Assessment.Kind.PAPER, settings(percent), "three-boxes");
        services.papers.make(
                course.instructor, exam, new PaperService.Request(true, 0, Optional.of(7L)), (done, all) -> {});
        return course.reload(exam);
    }

    private double enter(Assessment exam, Map<String, String> texts) {
        MarkedPaper shown = services.paperMarking.enter(
                course.instructor,
                exam,
                new PaperMarkingService.Answers(
                        services.papers.storedPapers(exam).get(0), student, NumberStyle.POINT, texts, Map.of()));
        assertThat(shown.entry().points()).hasValue(course.points(exam, student));
        return course.points(exam, student);
    }

    private PrintableExam printed(Assessment exam) {
        return services.printableExams.exam(course.instructor.course(), exam, (done, all) -> {});
    }

    @Test
    void aTickEarnsTheShareUntilItIsTakenBack() {
        Assessment exam = exam(25);
        assertThat(enter(exam, Map.of("1a", "99999", "1a-method", "yes", "1c-method", "x")))
                .isEqualTo(1);
        assertThat(enter(exam, Map.of("1b", "99999"))).isEqualTo(1);
        assertThat(services.regrade.preview(exam).changes()).isEmpty();

        int x = AssessmentFixture.lengthIn(
                printed(exam).versions().get(0).questions().get(0).instance());
        assertThat(enter(exam, Map.of("1a", 3 * x + " mm"))).isEqualTo(2.5);
        assertThat(enter(exam, Map.of("1c-method", ""))).isEqualTo(2);
        assertThatThrownBy(() -> enter(exam, Map.of("1b-method", "half"))).hasMessageContaining("yes or no");
    }

    @Test
    void aPaperThatPromisesNoMethodMarksGetsNone() {
        Assessment exam = exam(0);
        assertThatThrownBy(() -> enter(exam, Map.of("1a-method", "yes")))
                .hasMessageContaining("no method marks for 1a");
        assertThatThrownBy(() -> services.assessments.change(course.instructor, exam, settings(50), true))
                .hasMessageContaining("begin a new printing");
    }

    @Test
    void theEmptySheetHasAColumnForEachTick() {
        Assessment exam = exam(50);
        PaperLookup lookup = new PaperLookup(
                services.papers.storedPapers(exam), services.papers.discardedCodes(exam), List.of(student));
        assertThat(AnswerSpreadsheet.blank(List.of(printed(exam)), lookup).header())
                .endsWith("1a", "1a method", "1b", "1b method", "1c", "1c method");
    }

    @Test
    void aSheetsColumnForAMethodIsReadAsItsTick() {
        CellGrid grid = CellGrid.pasted("Version,1a,Q1(a) Method,2 method\nABCD,5,x,no\n");
        assertThat(AnswerSpreadsheet.of(grid, false).rows().get(0).texts())
                .isEqualTo(Map.of("1a", "5", "1a-method", "x", "2a-method", "no"));
    }

    @ParameterizedTest
    @EnumSource(names = {"PAPERS", "KEY"})
    void thePaperAndTheKeySayWhatAMethodEarns(ExamOutputFile file) throws IOException {
        Assessment exam = exam(40);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        printed(exam).print(file, new Typesetter(List.of()), services.printableExams.rules(exam), pdf, done -> {});
        try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
            assertThat(new PDFTextStripper().getText(document)).contains("40%", "working");
        }
    }
}
