package org.swarf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.export.QuestionInLms.all;
import static org.swarf.export.QuestionInLms.first;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;
import org.swarf.SamplePictures;
import org.swarf.SampleUploads;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
import org.w3c.dom.Element;

class WrittenExportTest {
    private static QuestionExport export(String medium, QuestionExport.Format format) {
        Problem problem = SamplePictures.problem(
                "curl", SampleUploads.QUESTION + "model-diagram: tool-wear\nanswer-with: " + medium, new byte[0]);
        return QuestionInLms.export(List.of(problem), format, 5, UnitSystem.SI, 1);
    }

    @ParameterizedTest
    @CsvSource({"both, editor 0 -1 0", "text, editor 1 0 0", "files, noinline 0 -1 1"})
    void moodleGetsOneEssayWithTheRubricForItsMarkers(String medium, String settings) {
        QuestionExport export = export(medium, QuestionExport.Format.MOODLE);
        List<Element> questions = all(QuestionInLms.xml(export.file()), "question");
        assertThat(questions)
                .extracting(question -> question.getAttribute("type"))
                .containsExactly("category", "essay");
        Element essay = questions.get(1);
        assertThat(Stream.of("responseformat", "responserequired", "attachments", "attachmentsrequired")
                        .map(name -> first(essay, name).getTextContent()))
                .containsExactly(settings.split(" "));
        assertThat(first(essay, "defaultgrade").getTextContent()).isEqualTo("2.5");
        assertThat(first(essay, "questiontext").getTextContent())
                .contains("Explain why")
                .doesNotContain("underside", "<img");
        assertThat(first(essay, "graderinfo").getTextContent())
                .contains("Its underside", "Blames the &lt;coolant&gt;.", "<img");
        assertThat(export.notes()).singleElement().asString().contains("Scoring by the rubric's lines is left out");
    }

    @ParameterizedTest
    @CsvSource({"both, essay_question", "files, file_upload_question"})
    void canvasGetsOneQuestionThatItDoesNotMark(String medium, String type) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                export(medium, QuestionExport.Format.QTI).file()))) {
            while (!zip.getNextEntry().getName().equals("quiz.xml")) {
                zip.closeEntry();
            }
            Element quiz = QuestionInLms.xml(zip.readAllBytes());
            assertThat(all(quiz, "fieldentry"))
                    .extracting(Element::getTextContent)
                    .containsExactly(type, "2.5");
            assertThat(all(quiz, "setvar")).isEmpty();
            assertThat(first(quiz, "presentation").getTextContent()).doesNotContain("underside", "<img");
            assertThat(first(quiz, "itemfeedback").getTextContent()).contains("Its underside", "Gives the direction.");
        }
    }

    @Test
    void aCalculationSaysThatItsWorkingIsLeftOut() {
        assertThat(QuestionInLms.export(
                                List.of(Fixtures.BANK.get("chip-ratio")),
                                QuestionExport.Format.MOODLE,
                                1,
                                UnitSystem.SI,
                                1)
                        .notes())
                .singleElement()
                .asString()
                .contains("working", "method marks");
    }
}
