package org.swarf.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.paper.Bubble;
import org.swarf.paper.BubbleField;
import org.swarf.paper.BubbleText;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PageRegion;

class BubbleReaderTest {
    private static final int DPI = 200;
    private static final BubbleExam EXAM = BubbleExam.print(1, 2);
    private static final PageLayout SHEET = EXAM.sheets().get(0);
    private static final BufferedImage PRINTED = EXAM.draw(SHEET, DPI);

    private final BufferedImage page = new BufferedImage(PRINTED.getColorModel(), PRINTED.copyData(null), false, null);
    private final BubbleFiller student = new BubbleFiller(page, DPI, new Random(1));

    private static BubbleField field(String part) {
        return SHEET.fields().stream()
                .filter(field -> field.part().equals(part))
                .findFirst()
                .orElseThrow();
    }

    private static List<Bubble> bubbles(String part, String text) {
        return BubbleText.fill(field(part), text);
    }

    private static Bubble last(String part, String text) {
        List<Bubble> bubbles = bubbles(part, text);
        return bubbles.get(bubbles.size() - 1);
    }

    private static PageRegion region(String part, PageRegion.Kind kind, int index) {
        return SHEET.regions().stream()
                .filter(region -> region.kind() == kind && region.part().equals(part))
                .toList()
                .get(index);
    }

    /** Reads the page, and gives each part's answer, or its doubt, or "blank". */
    private Map<String, String> read(ScanFault... faults) {
        ScannedPage scan = PageStraightener.identify(1, GreyImage.of(PageSpoiler.apply(page, new Random(1), faults)));
        assertThat(scan.status()).isEqualTo(ScannedPage.Status.IDENTIFIED);
        return BubbleReader.read(scan.image(), SHEET).stream()
                .collect(Collectors.toMap(BubbleReading::part, reading -> switch (reading.status()) {
                    case READ -> reading.answer();
                    case BLANK -> "blank";
                    case CHECK -> reading.doubt();
                }));
    }

    private void paint(double x, double y, double width, double height, IntUnaryOperator change) {
        double scale = DPI / 25.4;
        for (int row = (int) (y * scale); row < (y + height) * scale; row++) {
            for (int column = (int) (x * scale); column < (x + width) * scale; column++) {
                page.getRaster()
                        .setSample(
                                column,
                                row,
                                0,
                                change.applyAsInt(page.getRaster().getSample(column, row, 0)));
            }
        }
    }

    /** Moves a field with all its print, as a bulge in the paper would. */
    private void move(String part, double across, double down) {
        PageRegion region = region(part, PageRegion.Kind.BUBBLES, 0);
        double scale = DPI / 25.4;
        int left = (int) (region.x() * scale);
        int top = (int) (region.y() * scale);
        int width = (int) (region.width() * scale);
        int height = (int) (region.height() * scale);
        int[] pixels = page.getRaster().getPixels(left, top, width, height, (int[]) null);
        paint(region.x(), region.y(), region.width(), region.height(), grey -> 255);
        page.getRaster().setPixels(left + (int) (across * scale), top + (int) (down * scale), width, height, pixels);
    }

    @Test
    void everyStyleOfMarkIsReadOnOnePage() {
        student.mark(bubbles("id", "0071234"), BubbleFiller.Style.PEN);
        student.mark(bubbles("1a", "0.425"), BubbleFiller.Style.PENCIL);
        student.mark(bubbles("1b", "-23.9"), BubbleFiller.Style.CROSS);
        student.mark(bubbles("1c", "1360"), BubbleFiller.Style.TICK);
        student.mark(bubbles("2a", "7"), BubbleFiller.Style.PARTIAL);
        student.dot(last("2a", "78"));
        assertThat(read(ScanFault.SKEW, ScanFault.SHADOW))
                .containsAllEntriesOf(
                        Map.of("id", "0071234", "1a", "0.425", "1b", "-23.9", "1c", "1360", "2a", "7", "3a", "blank"));
    }

    @Test
    void eachDoubtfulMarkHasItsReason() {
        student.fill(bubbles("id", "1234567"));
        student.fill(bubbles("1a", "12"));
        student.fill(bubbles("1a", "13"));
        student.fill(bubbles("1b", "12"));
        student.faint(last("1b", "125"));
        student.erased(last("1c", "19"));
        student.fill(bubbles("1c", "12"));
        student.crossedOut(last("2a", "4"));
        student.strike(last("3a", "5"), last("3a", "55555"));
        Map<String, String> read = read();
        assertThat(read.get("1a")).contains("Two bubbles");
        assertThat(read.get("1b")).contains("faint");
        assertThat(read.get("1c")).contains("rubbed out");
        assertThat(read.get("2a")).contains("crossed out");
        assertThat(read.get("3a")).contains("a line across");
        assertThat(read.get("id")).isEqualTo("1234567");
    }

    @Test
    void aCoveredOrGlaredDigitDoesNotLeaveAPlausibleNumber() {
        Map<String, IntUnaryOperator> harms =
                Map.of("1a", grey -> 255, "1b", grey -> 235 + grey / 13, "1c", grey -> 40);
        harms.forEach((part, harm) -> {
            student.fill(bubbles(part, "125"));
            paint(last(part, "125").x() - 2.2, last(part, "125").y() - 4, 10, 10, harm);
        });
        student.fill(bubbles("2a", "125"));
        Map<String, String> read = read();
        harms.keySet().forEach(part -> assertThat(read.get(part)).contains("cannot be seen"));
        assertThat(read.get("2a")).isEqualTo("125");
    }

    @Test
    void glareThatWipesOutPencilButLeavesItsRingIsNoticed() {
        for (Bubble bubble : bubbles("1a", "125")) {
            paint(bubble.x() - 1.3, bubble.y() - 1.3, 2.6, 2.6, grey -> Math.min(grey, 140));
        }
        assertThat(read().get("1a")).isEqualTo("125");
        paint(last("1a", "125").x() - 2.2, last("1a", "125").y() - 4, 10, 10, grey -> Math.min(255, grey + 130));
        assertThat(read().get("1a")).contains("glare");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 2.6, 4.4})
    void aFieldThatHasMovedByUpToAWholeRowIsNotReadOneRowOff(double down) {
        student.fill(bubbles("1b", "23.5"));
        move("1b", 0.5, down);
        assertThat(read().get("1b")).isEqualTo("23.5");
    }

    @Test
    void anAnswerThatIsOnlyWrittenIsNotLost() {
        student.fill(bubbles("1a", "12"));
        student.fill(bubbles("1c", "12"));
        student.fill(bubbles("2a", "12"));
        paint(last("2a", "125").x(), region("2a", PageRegion.Kind.WRITING, 0).y(), 0.4, 3, grey -> 90);
        for (PageRegion box : List.of(
                region("1a", PageRegion.Kind.WRITING, 1),
                region("1b", PageRegion.Kind.WRITING, 0),
                region("1c", PageRegion.Kind.WRITING, 0))) {
            paint(box.x() + 1.5, box.y(), 0.4, 3, grey -> 90);
        }
        Map<String, String> read = read();
        assertThat(read.get("1a")).contains("box for a change");
        assertThat(read.get("1b")).contains("no bubble is filled");
        assertThat(read.get("1c")).isEqualTo("12");
        assertThat(read.get("2a")).contains("above a column");
    }

    @Test
    void aOneBitCopyThatLosesSomeMarksIsNotTrustedWithTheRest() {
        student.fill(List.of(last("1a", "1"), last("1a", "1.5")));
        student.faint(last("1a", "1."));
        student.fill(bubbles("1b", "12"));
        student.faint(last("1b", "125"));
        paint(0, 0, 209, 296, grey -> grey < 128 ? 0 : 255);
        Map<String, String> read = read(ScanFault.ONE_BIT);
        assertThat(read.get("1b")).contains("lost light pencil");
        assertThat(read.get("1c")).contains("lost light pencil");
    }

    @Test
    void anUnmarkedSheetIsBlankInGreyAndDoubtedInOneBit() {
        assertThat(read().values()).containsOnly("blank");
        assertThat(read(ScanFault.ONE_BIT).values()).allMatch(doubt -> doubt.contains("Too few marks"));
    }

    @Test
    void spoiledSheetsGiveNoWrongReadingAndFewDoubts(@TempDir Path folder) throws IOException {
        BubbleTrial trial = new BubbleTrial(EXAM, folder.resolve("scan"), 0.1);
        for (BubbleFiller.Style style : BubbleFiller.Style.values()) {
            trial.run(
                    style.ordinal(),
                    style,
                    "copier",
                    ScanFault.SCALED_PRINTING,
                    ScanFault.SKEW,
                    ScanFault.LOW_RESOLUTION,
                    style.ordinal() % 2 == 0 ? ScanFault.ONE_BIT : ScanFault.JPEG);
            trial.run(
                    10 + style.ordinal(),
                    style,
                    "phone",
                    ScanFault.PERSPECTIVE,
                    ScanFault.QUARTER_TURN,
                    ScanFault.SHADOW,
                    ScanFault.NOISE);
        }
        assertThat(trial.plain.wrong + trial.doubtful.wrong)
                .as("%s", trial.misses)
                .isZero();
        assertThat(trial.plain.answers()).isGreaterThan(80);
        assertThat(trial.plain.checked).as("%s", trial.misses).isLessThanOrEqualTo(trial.plain.answers() / 50);
    }
}
