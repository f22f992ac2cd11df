package org.swarf.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;
import org.swarf.PdfText;
import org.swarf.grading.PointShares;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.Ask;
import org.swarf.roster.ListedStudent;
import org.swarf.yaml.FileFormatException;

class PrintableExamTest {
    private static final String BLUEPRINT = """
            title: Midterm
            institution: Sample Institute
            course: ME 321
            minutes: 90
            instructions: "No notes. Costs are in $ and 5% is \\\\frac{a}{b}."
            formula-sheet: yes
            questions:
              - {problem: chip-ratio, points: 6}
              - {topic: tool-life, pick: 2, points: 5}
              - {problem: simple-indexing, points: 2}
              - {topic: turning, kind: concept, points: 3}
            """;

    private final Typesetter typesetter = new Typesetter(List.of());

    private static PrintableExam exam(String yaml, long seed, int versions) {
        Blueprint blueprint = Blueprint.read("exam.yaml", yaml, Fixtures.BANK);
        VersionGenerator generator = new VersionGenerator(blueprint.slots(), blueprint.units(), seed, Fixtures.DEALER);
        return new PrintableExam(
                blueprint.cover(),
                Stream.generate(generator::next).limit(versions).toList());
    }

    @Test
    void versionsHaveDifferentAnswersAndTheSameLevelsAndPoints() {
        List<PaperVersion> versions = exam(BLUEPRINT, 5, 30).versions();
        assertThat(versions).extracting(PaperVersion::code).doesNotHaveDuplicates();
        assertThat(versions)
                .extracting(version ->
                        VersionGenerator.answersOf(version.questions().get(0).instance()))
                .doesNotHaveDuplicates();
        assertThat(versions.stream()
                        .map(version -> version.questions().stream()
                                .map(question -> question.points() + " at "
                                        + question.instance()
                                                .problem()
                                                .heading()
                                                .level())
                                .toList())
                        .distinct())
                .hasSize(1);
        assertThat(versions)
                .allSatisfy(version -> assertThat(version.questions())
                        .extracting(question -> question.instance().problem().id())
                        .hasSize(5)
                        .doesNotHaveDuplicates());
    }

    @Test
    void theSameSeedGivesTheSameBytesAndAnotherDoesNot() throws IOException {
        for (ExamOutputFile examFile : ExamOutputFile.values()) {
            assertThat(PrintedFiles.of(exam(BLUEPRINT, 5, 2), examFile, typesetter))
                    .isEqualTo(PrintedFiles.of(exam(BLUEPRINT, 5, 2), examFile, typesetter))
                    .isNotEqualTo(PrintedFiles.of(exam(BLUEPRINT, 6, 2), examFile, typesetter));
        }
    }

    @Test
    void eachPaperHasAHeaderAnEvenPageCountAndEachQuestionOnOnePage() throws IOException {
        PrintableExam exam = exam(BLUEPRINT, 5, 6);
        PdfText printed = PdfText.of(PrintedFiles.of(exam, ExamOutputFile.PAPERS, typesetter));
        assertThat(printed.width()).isCloseTo(210 / 25.4f * 72, within(0.1f));
        for (PaperVersion version : exam.versions()) {
            List<String> pages = printed.pages().stream()
                    .filter(page -> page.contains("Version " + version.code()))
                    .toList();
            assertThat(pages.size()).isEven();
            assertThat(pages.get(0))
                    .contains(
                            "Sample Institute",
                            "ME 321",
                            "Midterm",
                            "Time allowed: 90 minutes",
                            "5 questions, 21 marks",
                            "Costs are in $ and 5% is \\frac{a}{b}.",
                            "Page 1 of " + pages.size());
            for (int i = 0; i < version.questions().size(); i++) {
                String heading = "Question " + (i + 1);
                List<Ask> asks = version.questions().get(i).instance().asks();
                String lastBox = PrintStyles.capitalised(
                                asks.get(asks.size() - 1).label())
                        .split(" ")[0];
                assertThat(pages)
                        .filteredOn(page -> page.contains(heading))
                        .singleElement()
                        .asString()
                        .containsSubsequence(heading, lastBox);
            }
            assertThat(String.join(" ", pages))
                    .contains("Formulas", "Shear angle from the chip ratio")
                    .doesNotContain("Merchant");
        }
    }

    @Test
    void theFormulaSheetLeavesOffAFormulaThatThePaperAsksFor() throws IOException {
        String blueprint = """
                title: Quiz
                minutes: 30
                formula-sheet: yes
                questions: [{problem: chip-ratio, points: 6}, {problem: derive-turning-time, points: 6}]
                """;
        String text = PdfText.of(PrintedFiles.of(exam(blueprint, 5, 1), ExamOutputFile.PAPERS, typesetter))
                .text();
        assertThat(text.substring(text.indexOf("Formulas")))
                .contains("Shear angle from the chip ratio")
                .doesNotContain("Spindle speed");
    }

    @Test
    void letterPaperAndNoFormulasAreAsTheBlueprintSays() throws IOException {
        PdfText printed = PdfText.of(PrintedFiles.of(
                exam(BLUEPRINT.replace("formula-sheet: yes", "paper: letter\nunits: us"), 5, 1),
                ExamOutputFile.PAPERS,
                typesetter));
        assertThat(printed.width()).isEqualTo(8.5f * 72);
        assertThat(printed.text()).doesNotContain("Formulas");
        assertThat(printed.pages().get(0)).doesNotContain("mm");
    }

    @Test
    void solutionsGiveTheMarksOfEachStepAndTheKeyTheOtherSetUps() throws IOException {
        PrintableExam exam = exam(BLUEPRINT, 5, 1);
        assertThat(PdfText.of(PrintedFiles.of(exam, ExamOutputFile.SOLUTIONS, typesetter))
                        .text())
                .containsSubsequence(
                        "Chip ratio (a) 2 marks", "Chip reduction coefficient (b) 2 marks", "Shear angle (c) 2 marks");
        assertThat(PdfText.of(PrintedFiles.of(exam, ExamOutputFile.KEY, typesetter))
                        .text())
                .contains("any circle that gives");
    }

    /** The last name ends in U+FDD0, which no font has, because Unicode will never assign it. */
    @Test
    void accentsPrintAndAMissingGlyphNamesItsStudent() throws IOException {
        PrintableExam plain = exam(BLUEPRINT, 5, 3);
        List<String> names = List.of("Zoe\u0308 Łukasiewicz-Nguyễn Sample", "محمد Sample", "Sample \uFDD0");
        PrintableExam exam = new PrintableExam(
                plain.cover(),
                IntStream.range(0, 3)
                        .mapToObj(
                                i -> plain.versions().get(i).forStudent(new ListedStudent("00" + i, names.get(i), "")))
                        .toList());
        assertThat(PdfText.of(PrintedFiles.of(exam, ExamOutputFile.PAPERS, typesetter))
                        .pages()
                        .get(0)
                        .replace(" ", ""))
                .contains("ZoëŁukasiewicz-NguyễnSample", "000");
        assertThat(exam.warnings(typesetter))
                .singleElement()
                .asString()
                .contains("Sample \uFDD0 002: no font has \uFDD0");
    }

    @Test
    void versionsThatCannotDifferAreWarnedOf() {
        PrintableExam exam = exam(
                "{title: A, minutes: 5, questions: [{problem: what-favours-a-continuous-chip, points: 1}]}", 1, 200);
        assertThat(exam.warnings(typesetter)).singleElement().asString().contains("of the 200 versions differ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            chip-ratio, points: 6 | chip-ration, points: 6 | exam.yaml:8: | Did you mean 'chip-ratio'?
            tool-life, pick: 2    | tool-live, pick: 2     | exam.yaml:9: | Did you mean 'tool-life'?
            pick: 2               | pick: 99               | exam.yaml:9: | worked problems, so 99 cannot be picked
            points: 6             | points: 0              | exam.yaml:8: | more than 0 points
            points: 6             | point: 6               | exam.yaml:8: | 'point'
            minutes: 90           | minutes: long          | exam.yaml:4: | Expected a number
            problem: chip-ratio,  | level: 1,              | exam.yaml:8: | either a 'problem' or a 'topic'
            """)
    void anErrorInABlueprintIsReportedByLine(String good, String bad, String place, String cause) {
        assertThatExceptionOfType(FileFormatException.class)
                .isThrownBy(() -> exam(BLUEPRINT.replace(good, bad), 1, 1))
                .withMessageStartingWith(place)
                .withMessageContaining(cause);
    }

    @Test
    void noSingleTypoOrSwapTurnsOneCodeIntoAnother() {
        Random random = new Random(1);
        Set<String> codes =
                Stream.generate(() -> VersionCodes.draw(random)).limit(3000).collect(Collectors.toSet());
        for (String code : codes) {
            for (int at = 0; at < code.length(); at++) {
                List<String> typos = new ArrayList<>();
                for (char other = '0'; other <= 'Z'; other++) {
                    typos.add(code.substring(0, at) + other + code.substring(at + 1));
                }
                if (at > 0) {
                    typos.add(
                            code.substring(0, at - 1) + code.charAt(at) + code.charAt(at - 1) + code.substring(at + 1));
                }
                assertThat(typos.stream().filter(codes::contains)).containsOnly(code);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"6, 3, 2 2 2", "5, 2, 2.5 2.5", "4, 5, 0.8 0.8 0.8 0.8 0.8", "10, 3, 3 3 4", "2, 3, 0.5 0.5 1"})
    void pointsAreSharedInMarksThatCanBePrinted(double points, int boxes, String marks) {
        assertThat(PointShares.of(points, boxes).stream().map(PrintStyles::formatPoints))
                .containsExactly(marks.split(" "));
    }
}
