package org.swarf.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;
import org.swarf.SamplePictures;
import org.swarf.SampleUploads;
import org.swarf.answer.PaperField;
import org.swarf.answer.written.WrittenAnswer;
import org.swarf.answer.written.WrittenResponse;
import org.swarf.assessment.setup.ProblemFilter;
import org.swarf.grading.Mark;
import org.swarf.grading.Marking;
import org.swarf.grading.Verdict;
import org.swarf.yaml.FileFormatException;

class WrittenQuestionTest {
    private static final String FIGURE = "figure: {image: shaft.png, alt: A curled chip.}\n";

    @TempDir
    private Path folder;

    private WrittenInstance instance(String yaml) {
        return (WrittenInstance) Fixtures.DEALER.deal(Fixtures.problem(folder, yaml), UnitSystem.SI, 1);
    }

    private static Mark mark(Instance instance, String typed) {
        return Fixtures.GRADER
                .grade(instance, Map.of("answer", typed), Marking.USUAL)
                .parts()
                .get("answer");
    }

    @Test
    void anyAnswerButTheModelAnswerWaitsForAPerson() {
        WrittenInstance instance = instance(SampleUploads.QUESTION);
        String model = instance.solution().answers().get(0).text();
        assertThat(mark(instance, " \n ").verdict()).isEqualTo(Verdict.BLANK);
        assertThat(mark(instance, model).credit()).isEqualTo(1);
        for (String typed : List.of("It is hot.", model + " Or not.", "[file 12]", model + "\n[file 12]")) {
            assertThat(mark(instance, typed).verdict()).as(typed).isEqualTo(Verdict.PENDING);
            assertThat(mark(instance, typed).credit()).isZero();
        }
    }

    @Test
    void deductionsDoNotCountInTheTotalOrGoBelowZero() {
        Rubric rubric = instance(SampleUploads.QUESTION).rubric();
        assertThat(rubric.total()).isEqualTo(2.5);
        assertThat(rubric.marksFor(Set.of(0, 2))).isEqualTo(1);
        assertThat(rubric.marksFor(Set.of(1, 2))).isZero();
    }

    @Test
    void aStoredQuestionIsReadBackWhole() {
        WrittenInstance instance = instance(SampleUploads.QUESTION + "answer-with: files\npaper: blank\nlines: 20\n");
        WrittenInstance restored =
                (WrittenInstance) Problem.read(instance.problem().text()).restore(instance.drawn(), UnitSystem.SI);
        assertThat(restored.rubric()).isEqualTo(instance.rubric());
        assertThat(restored.answerType())
                .isEqualTo(new WrittenAnswer(WrittenAnswer.Medium.FILES, new PaperField.Space(20, false)));
    }

    @Test
    void theSketchOfTheModelAnswerIsNotShownWithTheStatement() {
        WrittenInstance diagram = instance(SampleUploads.QUESTION + "model-diagram: tool-wear\n");
        assertThat(diagram.figure(false)).isEmpty();
        assertThat(diagram.figure(true).orElseThrow()).contains("crater wear");
        for (String place : List.of("statement", "answer")) {
            Instance pictured = SamplePictures.problem(
                            "curl", SampleUploads.QUESTION + FIGURE + "figure-in: " + place, SamplePictures.png(40, 30))
                    .instances(1, UnitSystem.SI)
                    .get();
            assertThat(pictured.figure(false).isPresent()).isEqualTo(place.equals("statement"));
            assertThat(pictured.figure(true).orElseThrow()).contains("A curled chip.");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            marks: 2, | marks: 0, | not '0'
            marks: 2, | marks: two, | not 'two'
            marks: 2, | marks: 0.125, | at most two decimals
            marks: [0-9.]+ | marks: -1 | Every line takes marks away
            Gives the direction | Names the uneven strain | same text
            model-answer | model-anwser | model-answer
            rubric: | lines: 91\\nrubric: | 90
            rubric: | paper: blank\\nlines: 29\\nrubric: | 28
            rubric: | model-diagram: tool-ware\\nrubric: | tool-wear
            """)
    void aFaultNamesItsCause(String pattern, String replacement, String words) {
        String yaml = SampleUploads.QUESTION.replaceAll(pattern, replacement.replace("\\n", "\n"));
        assertThatThrownBy(() -> Bank.empty().read("curl", "samples", yaml, name -> Optional.empty()))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(words);
    }

    @Test
    void typedTextCannotNameAFile() {
        assertThat(WrittenResponse.parse(new WrittenResponse("See\n[file 7]", List.of(8L, 9L)).saved())
                        .files())
                .containsExactly(8L, 9L);
        assertThat(WrittenResponse.parse(new WrittenResponse("[file 7]", List.of()).saved())
                        .files())
                .isEmpty();
        assertThat(WrittenResponse.parse("[file 9999999999999999999]").files()).isEmpty();
    }

    @Test
    void everyTopicHasOneAndNoPickDrawsIt() {
        assertThat(Fixtures.BANK.topics()).allSatisfy(topic -> {
            assertThat(topic.problems().get(topic.problems().size() - 1).kind()).isEqualTo("written");
            assertThat(Arrays.stream(ProblemFilter.values()).flatMap(filter -> filter.in(topic).stream()))
                    .isNotEmpty()
                    .noneMatch(Problem::isWritten);
        });
    }
}
