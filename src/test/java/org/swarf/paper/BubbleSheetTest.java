package org.swarf.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.Fixtures;
import org.swarf.PdfText;
import org.swarf.grading.Marking;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.Bank;
import org.swarf.problem.Instance;
import org.swarf.roster.ListedStudent;
import org.swarf.scan.PrintedPages;
import org.swarf.yaml.FileFormatException;

class BubbleSheetTest {
    private static final String BLUEPRINT = """
            title: Midterm
            minutes: 90
            answer-sheet: bubbles
            questions:
              - {problem: chip-ratio, points: 6}
              - {problem: differential-indexing, points: 3}
              - {problem: what-favours-a-continuous-chip, points: 2}
              - {problem: name-chip-types, points: 2}
              - {problem: common-g-codes, points: 2}
              - {problem: derive-shear-angle, points: 2}
              - {problem: down-milling-forces, points: 6}
            """;

    private record Printed(byte[] pdf, List<PageLayout> pages) {
        List<BubbleField> fields() {
            return pages.stream().flatMap(page -> page.fields().stream()).toList();
        }

        List<String> parts(PageRegion.Kind kind) {
            return pages.stream()
                    .flatMap(page -> page.regions().stream())
                    .filter(region -> region.kind() == kind)
                    .map(PageRegion::part)
                    .distinct()
                    .toList();
        }

        byte[] json() throws IOException {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            BubbleLayoutFile.write(pages, out);
            return out.toByteArray();
        }
    }

    private static PrintableExam exam(String yaml, Bank bank, int versions) {
        Blueprint blueprint = Blueprint.read("exam.yaml", yaml, bank);
        VersionGenerator generator = new VersionGenerator(blueprint.slots(), blueprint.units(), 3, Fixtures.DEALER);
        return new PrintableExam(
                blueprint.cover(),
                Stream.generate(generator::next).limit(versions).toList());
    }

    private static Printed print(PrintableExam exam) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<PageLayout> pages =
                exam.print(ExamOutputFile.PAPERS, new Typesetter(List.of()), Fixtures.GRADER.rules(), out, done -> {});
        return new Printed(out.toByteArray(), pages);
    }

    @Test
    void everyPartIsEitherBubbledOrHandwrittenAndBothPagesSayWhich() throws IOException {
        Printed printed = print(exam(BLUEPRINT, Fixtures.BANK, 1));
        assertThat(printed.parts(PageRegion.Kind.BUBBLES))
                .contains("id", "1a", "1c", "2a", "2c", "3a", "4d", "5e", "7a")
                .doesNotContainAnyElementsOf(printed.parts(PageRegion.Kind.BOX));
        assertThat(printed.parts(PageRegion.Kind.BOX)).contains("2b", "6a");
        assertThat(PdfText.of(printed.pdf).text())
                .contains(
                        "Answer sheet, 1a",
                        "only the answer on that sheet",
                        "Answer these on the question pages: 2b, 6.",
                        "in degrees",
                        "Example")
                .doesNotContain("Answer sheet, 2b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"answer-sheet: none", ""})
    void withoutTheKeyThereIsNoSheet(String line) throws IOException {
        Printed printed = print(exam(BLUEPRINT.replace("answer-sheet: bubbles", line), Fixtures.BANK, 1));
        assertThat(printed.fields()).isEmpty();
        assertThat(PdfText.of(printed.pdf).text()).doesNotContain("Answer sheet");
    }

    @Test
    void anotherValueOfTheKeyIsRefusedByLine() {
        assertThatExceptionOfType(FileFormatException.class)
                .isThrownBy(() -> exam(BLUEPRINT.replace("bubbles", "yes"), Fixtures.BANK, 1))
                .withMessageStartingWith("exam.yaml:3:")
                .withMessageContaining("bubbles");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a4", "letter"})
    void eachListedBubbleIsAnEmptyRingOnItsPageAndNothingElseTouchesIt(String paper) throws IOException {
        Printed printed = print(exam(BLUEPRINT + "paper: " + paper, Fixtures.BANK, 1));
        assertThat(PdfText.of(printed.pdf).outsideMargins()).isEmpty();
        for (PageLayout page :
                printed.pages.stream().filter(each -> !each.fields().isEmpty()).toList()) {
            Raster picture =
                    PrintedPages.draw(printed.pdf, page.id().page(), 254).getRaster();
            for (BubbleField field : page.fields()) {
                for (Bubble bubble : field.bubbles()) {
                    String name = field.part() + " " + bubble;
                    assertThat(greys(picture, bubble, bubble.r()).getMax())
                            .as(name)
                            .isLessThan(128);
                    DoubleStream.of(0, 0.7, 1.4, 2.2)
                            .forEach(radius -> assertThat(
                                            greys(picture, bubble, radius).getMin())
                                    .as(name)
                                    .isGreaterThan(200));
                }
            }
            for (PageRegion region : page.regions()) {
                if (region.kind() == PageRegion.Kind.WRITING) {
                    int[] inside = picture.getSamples(
                            (int) (region.x() * 10),
                            (int) (region.y() * 10),
                            (int) (region.width() * 10),
                            (int) (region.height() * 10),
                            0,
                            (int[]) null);
                    assertThat(IntStream.of(inside).min().orElseThrow())
                            .as("%s", region)
                            .isGreaterThan(200);
                }
            }
        }
    }

    /** The greys around a circle, in a picture of ten pixels to the millimetre. */
    private static IntSummaryStatistics greys(Raster picture, Bubble bubble, double radius) {
        return IntStream.range(0, 24)
                .map(step -> picture.getSample(
                        (int) (10 * (bubble.x() + radius * Math.cos(step * Math.PI / 12))),
                        (int) (10 * (bubble.y() + radius * Math.sin(step * Math.PI / 12))),
                        0))
                .summaryStatistics();
    }

    @Test
    void theListOfBubblesHoldsOnlyValuesAndEveryColumnOfANumberHasThemAll() throws IOException {
        PrintableExam exam = exam(BLUEPRINT, Fixtures.BANK, 2);
        Printed printed = print(exam);
        List<JsonNode> bubbles = new ArrayList<>();
        new ObjectMapper().readTree(printed.json()).get("bubbles").forEach(bubbles::add);
        assertThat(bubbles.get(0).fieldNames())
                .toIterable()
                .containsExactly("page", "version", "part", "column", "value", "x", "y", "r");
        assertThat(bubbles)
                .noneMatch(bubble -> bubble.get("part").asText().equals("id")
                        || bubble.get("value").asText().equals("changed"));
        String code = exam.versions().get(1).code();
        List<JsonNode> number = bubbles.stream()
                .filter(bubble -> bubble.get("version").asText().equals(code)
                        && bubble.get("part").asText().equals("1c"))
                .sorted(Comparator.comparingDouble(bubble -> bubble.get("x").asDouble()))
                .toList();
        assertThat(PdfText.of(printed.pdf).pages().get(number.get(0).get("page").asInt() - 1))
                .contains("Answer sheet Version " + code);
        assertThat(number.stream()
                        .map(bubble -> bubble.get("column").asInt()
                                + bubble.get("value").asText())
                        .collect(Collectors.joining()))
                .isEqualTo("0-"
                        + IntStream.range(0, 6)
                                .mapToObj(column -> ".0123456789".replaceAll(".", column + "$0"))
                                .collect(Collectors.joining()));
        assertThat(BubbleLayoutFile.read(new ByteArrayInputStream(printed.json())))
                .isEqualTo(printed.pages);
    }

    @Test
    void aNamedPaperHasNoGridForTheIdAndItsLayoutNamesNobody() throws IOException {
        PrintableExam exam = exam(BLUEPRINT, Fixtures.BANK, 1);
        Printed printed = print(new PrintableExam(
                exam.cover(),
                List.of(exam.versions().get(0).forStudent(new ListedStudent("Z9081726", "Sample Student", "")))));
        assertThat(printed.fields()).isNotEmpty().noneMatch(field -> field.kind() == BubbleField.Kind.STUDENT_ID);
        assertThat(new String(printed.json(), StandardCharsets.UTF_8)).doesNotContain("Z9081726", "Sample");
    }

    @Test
    void aNumberThatNeedsItsUnitStaysHandwrittenAndADroppedQuestionHasNoBubbles() throws IOException {
        PaperVersion version = exam(BLUEPRINT, Fixtures.BANK, 1).versions().get(0);
        List<PaperVersion.Question> questions = new ArrayList<>(version.questions());
        questions.set(1, new PaperVersion.Question(questions.get(1).instance(), 3, 1, true));
        CoverSettings cover = new CoverSettings("", "", "Midterm", "", 90, "", PdfDocument.Size.A4, false, true)
                .withAnswerSheet(true);
        Printed printed =
                print(new PrintableExam(cover, List.of(new PaperVersion(version.code(), Optional.empty(), questions))));
        assertThat(printed.parts(PageRegion.Kind.BUBBLES))
                .contains("1a", "1b", "3a")
                .doesNotContain("1c", "2a", "2c", "7a");
        assertThat(printed.parts(PageRegion.Kind.BOX)).contains("1c", "7a");
    }

    @Test
    void trueAndFalseAreBubbledByThoseWords(@TempDir Path folder) throws IOException {
        Bank bank = Fixtures.bankWith(folder, """
                title: Sample
                level: 1
                statement: A drill turns.
                answer: true
                why: It must, to cut.
                """);
        PrintableExam exam = exam(
                "{title: Quiz, minutes: 9, answer-sheet: bubbles, questions: [{problem: sample, points: 1}]}", bank, 1);
        BubbleField field = print(exam).fields().get(1);
        assertThat(field.bubbles()).extracting(Bubble::value).containsExactly("True", "False", "changed");
        Instance instance = exam.versions().get(0).questions().get(0).instance();
        assertThat(field.bubbles().subList(0, 2))
                .extracting(bubble -> Fixtures.GRADER
                        .grade(
                                instance,
                                Map.of(
                                        instance.asks().get(0).name(),
                                        BubbleText.of(field, List.of(bubble)).answer()),
                                Marking.USUAL)
                        .score())
                .containsExactly(1.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource({"x / 7 / 10^9, 0.0000000003571", "x * 10^12, 2500000000000", "x * 10^40, ''"})
    void tinyAndHugeNumbersGetTheColumnsThatTheyNeedUpToThePagesWidth(
            String formula, String written, @TempDir Path folder) throws IOException {
        Bank bank = Fixtures.bankWith(folder, """
                title: Sample
                level: 1
                statement: Scale {x=}.
                givens:
                  x: {label: number, range: 2..9 by 0.5}
                steps:
                  - {ask: y, label: result, formula: %s, why: It is scaled.}
                """.formatted(formula));
        Printed printed = print(exam(
                "{title: Quiz, minutes: 9, answer-sheet: bubbles, questions: [{problem: sample, points: 1}]}",
                bank,
                4));
        List<BubbleField> numbers = printed.fields().stream()
                .filter(field -> field.part().equals("1a"))
                .toList();
        assertThat(numbers.stream().map(BubbleField::columns).distinct()).hasSize(1);
        assertThat(BubbleText.of(numbers.get(0), BubbleText.fill(numbers.get(0), written))
                        .answer())
                .isEqualTo(written);
        assertThat(numbers.get(0).bubbles()).allMatch(bubble -> bubble.x() < 190);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "pages":[  | "sheets":[   | lists no pages
            "id":"SW1  | "id":"SW9    | 'id'
            "number"   | "numeral"    | 'kind'
            ,1.7]      | ,-1]         | 'r'
            [0,"1",    | [999,"1",    | 'column'
            "regions"  | regions      | not JSON
            """)
    void aSpoiltLayoutFileIsRefusedWithItsCause(String good, String bad, String cause) throws IOException {
        String json = new String(
                print(exam(BLUEPRINT.substring(0, BLUEPRINT.indexOf("  - {problem: diff")), Fixtures.BANK, 1))
                        .json(),
                StandardCharsets.UTF_8);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BubbleLayoutFile.read(
                        new ByteArrayInputStream(json.replace(good, bad).getBytes(StandardCharsets.UTF_8))))
                .withMessageContaining(cause);
    }
}
