package org.swarf.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarf.Fixtures;
import org.swarf.PdfText;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.roster.ListedStudent;

class PageMarksTest {
    private static final int DPI = 150;
    private static final String BLUEPRINT = """
            title: Midterm
            minutes: 90
            formula-sheet: yes
            questions:
              - {problem: chip-ratio, points: 6}
              - {problem: simple-indexing, points: 3}
              - {problem: explain-a-built-up-edge, points: 4}
            """;

    private final Typesetter typesetter = new Typesetter(List.of());

    private record Printed(byte[] pdf, List<PageLayout> layouts) {
        /** A one-bit copy of a page, which counts from 0. */
        BufferedImage copy(int page, double scale) throws IOException {
            try (PDDocument document = Loader.loadPDF(pdf)) {
                return new PDFRenderer(document).renderImageWithDPI(page, (float) (DPI * scale), ImageType.BINARY);
            }
        }
    }

    private static PrintableExam exam(String text, long seed, int count) {
        Blueprint blueprint = Blueprint.read("exam.yaml", text, Fixtures.BANK);
        VersionGenerator generator = new VersionGenerator(blueprint.slots(), blueprint.units(), seed, Fixtures.DEALER);
        return new PrintableExam(
                blueprint.cover(), Stream.generate(generator::next).limit(count).toList());
    }

    private Printed print(PrintableExam exam, ExamOutputFile file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<PageLayout> layouts = exam.print(file, typesetter, Fixtures.GRADER.rules(), out, done -> {});
        return new Printed(out.toByteArray(), layouts);
    }

    private Printed papers(PrintableExam exam) throws IOException {
        return print(exam, ExamOutputFile.PAPERS);
    }

    private static boolean isBlack(BufferedImage page, double x, double y) {
        return (page.getRGB((int) (x * DPI / 25.4), (int) (y * DPI / 25.4)) & 0xFF) < 128;
    }

    /** Reads the QR code in the bottom right corner of a page. */
    private static String codeOn(BufferedImage page) throws ReaderException {
        int side = page.getWidth() / 5;
        int[] pixels = page.getRGB(page.getWidth() - side, page.getHeight() - side, side, side, null, 0, side);
        return new QRCodeReader()
                .decode(
                        new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, pixels))),
                        Map.of(DecodeHintType.TRY_HARDER, true))
                .getText();
    }

    @ParameterizedTest
    @CsvSource({"a4, A, 1", "letter, L, 0.9"})
    void everyPageSaysWhatItIsOnAOneBitCopy(String paper, String letter, double scale)
            throws IOException, ReaderException {
        PrintableExam drawn = exam(BLUEPRINT + "answer-sheet: bubbles\npaper: " + paper, 7, 1);
        PaperVersion version = drawn.versions().get(0);
        Printed printed = papers(drawn.withKey(PageId.keyOf(1295)));
        assertThat(printed.layouts().size())
                .isEven()
                .isEqualTo(PdfText.of(printed.pdf()).pages().size());
        assertThat(printed.layouts()).anyMatch(page -> !page.fields().isEmpty());
        for (int page = 0; page < printed.layouts().size(); page++) {
            String text = codeOn(printed.copy(page, scale));
            assertThat(text).matches("SW1:ZZ:" + version.code() + ":" + (page + 1) + ":" + letter + ":[0-9A-Z]{6}");
            assertThat(PageId.parse(text)).contains(printed.layouts().get(page).id());
        }
    }

    @Test
    void theMarksStandWhereTheyAreSaidToAndClearOfAPrintersMargin() throws IOException {
        BufferedImage page = papers(exam(BLUEPRINT, 7, 1)).copy(0, 1);
        for (double x : new double[] {11, 199}) {
            for (double y : new double[] {11, 148.5, 286}) {
                assertThat(List.of(
                                isBlack(page, x, y),
                                isBlack(page, x + 1.7, y),
                                isBlack(page, x, y + 2.9),
                                isBlack(page, x - 4, y)))
                        .containsExactly(true, false, true, false);
            }
        }
        // A quarter of an inch is the widest margin that office printers commonly leave.
        int margin = DPI / 4;
        int inked = 0;
        for (int y = 0; y < page.getHeight(); y++) {
            for (int x = 0; x < page.getWidth(); x++) {
                boolean edge = Math.min(x, page.getWidth() - x) < margin || Math.min(y, page.getHeight() - y) < margin;
                inked += edge && (page.getRGB(x, y) & 0xFF) < 128 ? 1 : 0;
            }
        }
        assertThat(inked).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"KEY", "SOLUTIONS"})
    void otherFilesHaveNoMarks(ExamOutputFile file) throws IOException {
        Printed printed = print(exam(BLUEPRINT, 7, 1), file);
        BufferedImage page = printed.copy(0, 1);
        assertThat(printed.layouts()).isEmpty();
        assertThat(isBlack(page, 11, 11)).isFalse();
        assertThatThrownBy(() -> codeOn(page)).isInstanceOf(ReaderException.class);
    }

    @Test
    void theLongestTextFitsTheCode() {
        assertThat(PageMarks.modules(
                        new PageId(PageId.keyOf(Long.MAX_VALUE), "ABCDEFGH", 999, PdfDocument.Size.A4, "ABCDEFGH")))
                .hasDimensions(25, 25);
    }

    @Test
    void eachBoxIsPrintedInItsRegionWithRoomAroundIt() throws IOException {
        Printed printed = papers(exam(BLUEPRINT, 7, 1));
        assertThat(printed.layouts().stream()
                        .flatMap(page -> page.regions().stream())
                        .map(region -> region.kind() + region.part())
                        .distinct())
                .containsExactlyInAnyOrder(
                        "NAME", "QUESTION1", "QUESTION2", "QUESTION3", "BOX1a", "BOX1b", "BOX1c", "BOX2a", "BOX3a");
        BufferedImage page = printed.copy(0, 1);
        List<PageRegion> boxes = printed.layouts().get(0).regions().stream()
                .filter(region -> region.kind() == PageRegion.Kind.BOX)
                .toList();
        assertThat(boxes).hasSize(3).allSatisfy(box -> {
            double x = box.x() + box.width() / 2;
            double y = box.y() + box.height() / 2;
            assertThat(isBlack(page, x, y)).isFalse();
            assertThat(distanceToInk(page, x, y, 0, -1)).isCloseTo(box.height() / 2 - 3, within(0.4));
            assertThat(distanceToInk(page, x, y, 0, 1)).isCloseTo(box.height() / 2 - 3, within(0.4));
            assertThat(distanceToInk(page, x, y, -1, 0)).isCloseTo(box.width() / 2 - 10, within(0.4));
            assertThat(distanceToInk(page, x, y, 1, 0)).isCloseTo(box.width() / 2 - 10, within(0.4));
        });
    }

    private static double distanceToInk(BufferedImage page, double x, double y, int right, int down) {
        double distance = 0;
        while (!isBlack(page, x + right * distance, y + down * distance)) {
            distance += 0.05;
        }
        return distance;
    }

    @Test
    void aPageIsToldFromAnotherPrintingOnlyIfSomethingOnItHasMoved() throws IOException {
        PageId first =
                papers(exam(BLUEPRINT, 7, 1).withKey("1")).layouts().get(0).id();
        assertThat(papers(exam(BLUEPRINT.replace("Midterm", "Final"), 7, 1).withKey("1"))
                        .layouts()
                        .get(0)
                        .id())
                .isEqualTo(first);
        assertThat(papers(exam(BLUEPRINT + "course: ME 321", 7, 1).withKey("1"))
                        .layouts()
                        .get(0)
                        .id()
                        .layout())
                .isNotEqualTo(first.layout());
    }

    @Test
    void theKeyOfAnExamDependsOnItsBlueprintAndSeedButNotOnItsClass() {
        PrintableExam exam = exam(BLUEPRINT, 7, 1);
        assertThat(exam(BLUEPRINT, 7, 3).key()).isEqualTo(exam.key());
        assertThat(new PrintableExam(
                                exam.cover(),
                                List.of(exam.versions()
                                        .get(0)
                                        .forStudent(new ListedStudent("1001", "Sample Student", ""))))
                        .key())
                .isEqualTo(exam.key());
        assertThat(List.of(
                        exam.key(),
                        exam(BLUEPRINT, 8, 1).key(),
                        exam(BLUEPRINT.replace("Midterm", "Final"), 7, 1).key(),
                        exam(BLUEPRINT.replace("chip-ratio", "shear-strain"), 7, 1)
                                .key(),
                        PageId.SAMPLE))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSampleAndAPaperInUsUnitsSaySoOnEveryPage() throws IOException {
        Printed sample = papers(exam(BLUEPRINT + "units: us", 7, 1).withKey(PageId.SAMPLE));
        assertThat(sample.layouts()).allMatch(page -> page.id().isSample());
        assertThat(PdfText.of(sample.pdf()).pages())
                .allMatch(page -> page.contains("(sample)") && page.contains("US units"));
        assertThat(PdfText.of(papers(exam(BLUEPRINT, 7, 1)).pdf()).text()).doesNotContain("sample", "US units");
    }

    @Test
    void aDroppedQuestionIsLeftOffAndTheOthersKeepTheirNumbers() throws IOException {
        PrintableExam exam = exam(BLUEPRINT, 7, 1);
        List<PaperVersion.Question> questions =
                new ArrayList<>(exam.versions().get(0).questions());
        questions.set(0, new PaperVersion.Question(questions.get(0).instance(), 6, 0, true));
        Printed printed =
                papers(new PrintableExam(exam.cover(), List.of(new PaperVersion("AAAA", Optional.empty(), questions))));
        PdfText text = PdfText.of(printed.pdf());
        assertThat(text.pages().get(0))
                .containsSubsequence("2 questions, 7 marks", "Question 1 has been withdrawn.", "Question 2");
        assertThat(text.text()).contains("Question 3").doesNotContainIgnoringCase("chip ratio");
        assertThat(printed.layouts().stream().flatMap(page -> page.regions().stream()))
                .noneMatch(region -> region.part().startsWith("1"));
    }
}
