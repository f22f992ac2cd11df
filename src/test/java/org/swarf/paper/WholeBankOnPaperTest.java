package org.swarf.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarf.Fixtures;
import org.swarf.PdfText;
import org.swarf.grading.Marking;
import org.swarf.grading.Marks;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.Topic;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;

class WholeBankOnPaperTest {
    static Stream<String> topics() {
        return Fixtures.BANK.topics().stream().map(Topic::id);
    }

    /** An exam with one version for each problem of the topic, in each of its unit systems. */
    private static PrintableExam examOf(String topic, PdfDocument.Size size) {
        List<PaperVersion> versions = new ArrayList<>();
        for (Problem problem : Fixtures.BANK.topics().stream()
                .filter(each -> each.id().equals(topic))
                .findFirst()
                .orElseThrow()
                .problems()) {
            for (UnitSystem units : problem.unitsMatter()
                    ? problem.unitSystems()
                    : problem.unitSystems().subList(0, 1)) {
                versions.add(new PaperVersion(
                        "V" + versions.size(),
                        Optional.empty(),
                        List.of(new PaperVersion.Question(Fixtures.DEALER.deal(problem, units, 1), 7, 0))));
            }
        }
        return new PrintableExam(new CoverSettings("", "", "Sample", "", 60, "", size, true, false), versions);
    }

    @ParameterizedTest
    @MethodSource("topics")
    void everyProblemPrintsWithinTheMarginsAndNoPaperHoldsItsAnswers(String topic) throws IOException {
        PrintableExam exam = examOf(topic, PdfDocument.Size.LETTER);
        Typesetter typesetter = new Typesetter(List.of());
        PdfText papers = PdfText.of(PrintedFiles.of(exam, ExamOutputFile.PAPERS, typesetter));
        PdfText solutions = PdfText.of(PrintedFiles.of(exam, ExamOutputFile.SOLUTIONS, typesetter));
        assertThat(papers.outsideMargins()).isEmpty();
        assertThat(solutions.outsideMargins()).isEmpty();
        assertThat(PdfText.of(PrintedFiles.of(exam, ExamOutputFile.KEY, typesetter))
                        .outsideMargins())
                .isEmpty();
        assertThat(typesetter.failedFormulas()).isEmpty();
        assertThat(typesetter.unprintedCharacters()).isEmpty();

        int searched = 0;
        for (Map<String, String> key : PdfText.rows(PrintedFiles.of(exam, ExamOutputFile.KEY_TABLE, typesetter))) {
            // A round result may also be a given, so this searches only for results of four or more figures that do not
            // end in zero.
            Matcher number = Pattern.compile("[0-9]+\\.[0-9]*[1-9](?![0-9])").matcher(key.get("answer"));
            if (!key.get("low").isEmpty()
                    && number.lookingAt()
                    && number.group().replaceAll("^[0.]+|\\.", "").length() >= 4) {
                Pattern printed = Pattern.compile("(?<![0-9])" + Pattern.quote(number.group()) + "(?![0-9])");
                assertThat(pagesOf(solutions, "version " + key.get("version")))
                        .as(key.toString())
                        .containsPattern(printed);
                assertThat(pagesOf(papers, "Version " + key.get("version")))
                        .as(key.toString())
                        .contains("Question 1")
                        .doesNotContainPattern(printed);
                searched++;
            }
        }
        assertThat(searched).isPositive();
    }

    private static String pagesOf(PdfText printed, String footer) {
        return printed.pages().stream()
                .filter(page -> page.contains(footer + " "))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @MethodSource("topics")
    void whatTheKeySaysEarnsFullMarks(String topic) throws IOException {
        PrintableExam exam = examOf(topic, PdfDocument.Size.A4);
        List<Map<String, String>> keys =
                PdfText.rows(PrintedFiles.of(exam, ExamOutputFile.KEY_TABLE, new Typesetter(List.of())));
        for (PaperVersion version : exam.versions()) {
            Instance instance = version.questions().get(0).instance();
            List<Map<String, String>> own = keys.stream()
                    .filter(key -> key.get("version").equals(version.code()))
                    .toList();
            assertThat(own.stream()
                            .mapToDouble(key -> Double.parseDouble(key.get("marks")))
                            .sum())
                    .isCloseTo(7, within(0.011));
            for (String column : List.of("answer", "low", "high")) {
                Map<String, String> typed = new HashMap<>();
                own.forEach(key ->
                        typed.put(key.get("name"), key.get(key.get(column).isEmpty() ? "answer" : column)));
                Marks marks = Fixtures.GRADER.grade(instance, typed, Marking.lenient(NumberStyle.POINT));
                assertThat(marks.score())
                        .as("%s of %s: %s", column, instance.problem().id(), marks)
                        .isEqualTo(1);
            }
        }
    }
}
