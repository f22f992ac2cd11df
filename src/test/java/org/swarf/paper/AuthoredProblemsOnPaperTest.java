package org.swarf.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.AuthoredSamples;
import org.swarf.Fixtures;
import org.swarf.PdfText;
import org.swarf.grading.Marking;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;

class AuthoredProblemsOnPaperTest {
    private final Typesetter typesetter = new Typesetter(List.of());

    @TempDir
    Path folder;

    private PrintableExam exam(String problem) {
        Blueprint blueprint = Blueprint.read(
                "exam.yaml",
                "title: Sample\nminutes: 9\nquestions: [{problem: sample, points: 8}]",
                Fixtures.bankWith(folder, problem));
        return new PrintableExam(
                blueprint.cover(),
                List.of(new VersionGenerator(blueprint.slots(), blueprint.units(), 1, Fixtures.DEALER).next()));
    }

    private PdfText print(String problem, ExamOutputFile file) throws IOException {
        PdfText printed = PdfText.of(PrintedFiles.of(exam(problem), file, typesetter));
        assertThat(printed.outsideMargins()).isEmpty();
        assertThat(typesetter.failedFormulas()).isEmpty();
        assertThat(printed.text()).doesNotContain("`", "|--");
        return printed;
    }

    @Test
    void theKeyPrintsAFormulaOnlyAsMathematics() throws IOException {
        String problem = """
                title: Area
                statement: Find the area of a cut of width `b` and thickness `t`.
                givens:
                  b: {label: width, range: 2..9 mm by 1}
                  t: {label: thickness, range: 1..5 mm by 1}
                steps:
                  - {ask: A, in: [b, t], label: area, unit: mm^2, formula: b * t, why: It is a rectangle.}
                """;
        assertThat(print(problem, ExamOutputFile.KEY).text())
                .contains("any equivalent form")
                .doesNotContain("b * t");
    }

    @Test
    void thePaperTheSolutionsAndTheKeyShareThePointsByMarks() throws IOException {
        assertThat(print(AuthoredSamples.WEIGHTED, ExamOutputFile.PAPERS).text())
                .containsSubsequence("Part", "Length", "Piece <b>", "Spare | end", "[2]", "[5]", "[1]");
        assertThat(print(AuthoredSamples.WEIGHTED, ExamOutputFile.SOLUTIONS).text())
                .containsSubsequence("Spare | end", "(a) 2 marks", "(b) 5 marks", "(c) 1 mark");
        assertThat(PdfText.rows(PrintedFiles.of(exam(AuthoredSamples.WEIGHTED), ExamOutputFile.KEY_TABLE, typesetter)))
                .extracting(row -> row.get("marks"))
                .containsExactly("2", "5", "1");
    }

    @Test
    void optionsThatAreLettersAreAnsweredByTheirTextSoTheKeyIsMarkedRight() {
        Problem problem = Fixtures.problem(folder, """
                title: Sample
                statement: Which row?
                pick: one
                options: [{right: A, why: Yes.}, {wrong: B, why: No.}, {wrong: C, why: No.}]
                """);
        for (long seed = 0; seed < 10; seed++) {
            assertThat(Fixtures.DEALER
                            .deal(problem, UnitSystem.SI, seed)
                            .asks()
                            .get(0)
                            .onPaper()
                            .written("A"))
                    .isEqualTo("A");
        }
    }

    @Test
    void aWorksheetShowsMarksOnlyWhereTheyDiffer() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Instance> instances = Stream.of(
                        Fixtures.problem(folder, AuthoredSamples.WEIGHTED), Fixtures.BANK.get("chip-ratio"))
                .map(problem -> Fixtures.DEALER.deal(problem, UnitSystem.SI, 1))
                .toList();
        new Worksheet("Sample", instances, PdfDocument.Size.A4).print(typesetter, out);
        String[] questions = PdfText.of(out.toByteArray()).text().split("Question \\d");
        assertThat(questions[1]).containsSubsequence("[4 marks]", "[1]", "[2.5]", "[0.5]");
        assertThat(questions[2]).doesNotContain("[");
    }

    @Test
    void aWideAndLongTableStaysWithinTheMarginsAndRepeatsItsHeader() throws IOException {
        String table = "| Heading ".repeat(12) + "|\n" + "|-".repeat(12) + "|\n"
                + ("| " + "W".repeat(60) + " | some words that wrap".repeat(10) + " | last |\n").repeat(40);
        PdfText printed =
                print("title: Sample\nanswer: true\nwhy: So.\nstatement: |\n" + table.indent(2), ExamOutputFile.PAPERS);
        assertThat(printed.text().split("last", -1)).hasSize(41);
        assertThat(printed.pages())
                .filteredOn(page -> page.contains("last"))
                .hasSizeGreaterThan(1)
                .allMatch(page -> page.contains("Heading"));
    }

    @ParameterizedTest
    @ValueSource(strings = {AuthoredSamples.MATCH, AuthoredSamples.PICK, AuthoredSamples.TRUE_FALSE})
    void whatTheKeySaysToWriteIsMarkedRight(String problem) throws IOException {
        for (ExamOutputFile file : List.of(ExamOutputFile.PAPERS, ExamOutputFile.KEY, ExamOutputFile.SOLUTIONS)) {
            print(problem, file);
        }
        PrintableExam exam = exam(problem);
        Map<String, String> written = PdfText.rows(PrintedFiles.of(exam, ExamOutputFile.KEY_TABLE, typesetter)).stream()
                .collect(Collectors.toMap(row -> row.get("name"), row -> row.get("answer")));
        assertThat(written.values()).allMatch(answer -> answer.matches("[A-D]|False"));
        assertThat(Fixtures.GRADER
                        .grade(exam.versions().get(0).questions().get(0).instance(), written, Marking.USUAL)
                        .score())
                .isEqualTo(1);
    }
}
