package org.swarf.scan;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarf.paper.PageRegion;
import org.swarf.pdf.PdfDocument;
import org.swarf.scan.ScannedPage.Status;

class PageStraightenerTest {
    private static final int DPI = 200;
    private static final GreyImage PRINTED = GreyImage.of(ProbedPaper.A4.draw(2, DPI));

    private static BufferedImage printed(Consumer<Graphics2D> change) {
        BufferedImage page = GreyImage.of(PRINTED.toBufferedImage()).toBufferedImage();
        Graphics2D pen = ProbedPaper.penInMillimetres(page, DPI);
        pen.setColor(Color.WHITE);
        change.accept(pen);
        return page;
    }

    private static BufferedImage blank(Consumer<Graphics2D> change) {
        return printed(pen -> {
            pen.fillRect(0, 0, 211, 298);
            pen.setColor(Color.BLACK);
            change.accept(pen);
        });
    }

    private static ScannedPage scan(BufferedImage page, ScanFault... faults) {
        return PageStraightener.identify(1, GreyImage.of(PageSpoiler.apply(page, new Random(3), faults)));
    }

    private static void assertStraight(ScannedPage page) {
        assertThat(page.reason()).isEmpty();
        assertThat(page.id()).contains(ProbedPaper.A4.id(2));
        assertThat(List.of(page.image().width(), page.image().height())).containsExactly(1260, 1782);
        assertThat(ProbedPaper.misalignment(page.image())).isLessThan(0.3);
    }

    private static void assertUnreadable(ScannedPage page, String reason) {
        assertThat(page.status()).isEqualTo(Status.UNREADABLE);
        assertThat(page.reason()).contains(reason);
        assertThat(GreyImage.decode(page.jpeg()).width()).isEqualTo(page.image().width());
    }

    @ParameterizedTest
    @EnumSource(ScanFault.class)
    void eachFaultIsUndone(ScanFault fault) {
        ScannedPage page = scan(PRINTED.toBufferedImage(), fault);
        assertStraight(page);
        assertThat(page.image().oneBit()).isEqualTo(fault == ScanFault.ONE_BIT);
        assertThat(page.jpeg().length).isLessThan(130_000);
    }

    @Test
    void aLetterPageKeepsItsOwnSize() {
        ProbedPaper letter = ProbedPaper.print(PdfDocument.Size.LETTER);
        ScannedPage page = scan(letter.draw(1, DPI), ScanFault.PERSPECTIVE, ScanFault.QUARTER_TURN);
        assertThat(page.id()).contains(letter.id(1));
        assertThat(List.of(page.image().width(), page.image().height())).containsExactly(1295, 1676);
        assertThat(ProbedPaper.misalignment(page.image())).isLessThan(0.3);
    }

    @Test
    void aShadowGoesAndFaintPencilStays() {
        ScannedPage page = scan(
                printed(pen -> {
                    pen.fillRect(20, 250, 170, 10);
                    pen.setColor(new Color(204, 204, 204));
                    pen.fillRect(20, 254, 170, 2);
                }),
                ScanFault.SHADOW,
                ScanFault.PERSPECTIVE);
        GreyImage stored = GreyImage.decode(page.jpeg());
        for (int x = 25 * 6; x < 185 * 6; x += 30) {
            assertThat(page.image().at(x, 252 * 6)).isBetween(230, 250);
            assertThat(page.image().at(x, 255 * 6)).isBetween(175, 215);
            assertThat(stored.at(x, 252 * 6) - stored.at(x, 255 * 6)).isGreaterThan(20);
        }
    }

    @Test
    void twoMarksOfOneSideMayBeLostFromAScanButNotFromAPhotograph() {
        BufferedImage page = printed(pen -> pen.fillRect(0, 0, 16, 160));
        assertStraight(scan(page, ScanFault.SKEW));
        assertUnreadable(scan(page, ScanFault.PERSPECTIVE), "round marks");
    }

    @Test
    void aMirrorImageIsRefused() {
        assertUnreadable(PageStraightener.identify(1, PRINTED.mirrored()), "mirror image");
    }

    @Test
    void aPageThatIsCutOffIsRefusedButNamed() {
        ScannedPage page = scan(PRINTED.toBufferedImage().getSubimage(0, 400, PRINTED.width(), PRINTED.height() - 400));
        assertUnreadable(page, "outside the picture");
        assertThat(page.id()).contains(ProbedPaper.A4.id(2));
    }

    @Test
    void aPageThatSlippedInTheFeederIsRefused() {
        BufferedImage page = printed(pen -> {});
        page.createGraphics().copyArea(0, 0, page.getWidth(), 700, 0, 30);
        BufferedImage sheared = printed(pen -> {});
        sheared.createGraphics().copyArea(0, 0, page.getWidth(), 700, 30, 0);
        assertUnreadable(scan(sheared), "bent");
        assertUnreadable(scan(page), "bent");
    }

    @Test
    void aBentPageIsKeptUprightForThePersonWhoMustReadIt() {
        BufferedImage bent = printed(pen -> {
            pen.setColor(Color.BLACK);
            pen.fillRect(90, 30, 30, 20);
        });
        bent.createGraphics().copyArea(0, 0, bent.getWidth(), 700, 0, 30);
        for (int turns = 0; turns < 4; turns++) {
            ScannedPage page = PageStraightener.identify(1, GreyImage.of(bent).turned(turns));
            assertUnreadable(page, "bent");
            GreyImage kept = GreyImage.decode(page.jpeg());
            assertThat(kept.height()).isGreaterThan(kept.width());
            assertThat(kept.at(kept.width() / 2, kept.height() * 43 / 297)).isLessThan(80);
            assertThat(kept.at(kept.width() / 2, kept.height() * 262 / 297)).isGreaterThan(180);
        }
    }

    @Test
    void twoPagesInOnePictureAreNotTakenForOne() {
        BufferedImage both = new BufferedImage(2 * PRINTED.width(), PRINTED.height(), BufferedImage.TYPE_BYTE_GRAY);
        both.createGraphics().drawImage(PRINTED.toBufferedImage(), 0, 0, null);
        both.createGraphics().drawImage(PRINTED.toBufferedImage(), PRINTED.width(), 0, null);
        assertUnreadable(scan(both), "more than one page");
    }

    @Test
    void aPageWithoutItsCodeIsKeptForAPerson() {
        ScannedPage page = scan(printed(pen -> pen.fillRect(174, 273, 18, 18)), ScanFault.SKEW, ScanFault.ONE_BIT);
        assertUnreadable(page, "QR code");
        GreyImage stored = GreyImage.decode(page.jpeg());
        assertThat(stored.oneBit()).isTrue();
    }

    @Test
    void anEmptyBackIsBlankButOneDigitInPencilIsNot() {
        for (ScanFault last : List.of(ScanFault.JPEG, ScanFault.ONE_BIT, ScanFault.SHADOW)) {
            assertThat(scan(blank(pen -> {}), ScanFault.PUNCHED, ScanFault.STAPLE, ScanFault.NOISE, last)
                            .status())
                    .as(last.name())
                    .isEqualTo(Status.BLANK);
        }
        BufferedImage seven = blank(pen -> {
            pen.setColor(new Color(160, 160, 160));
            pen.setStroke(new BasicStroke(0.4f));
            pen.drawPolyline(new int[] {100, 103, 101}, new int[] {100, 100, 105}, 3);
        });
        assertThat(scan(seven, ScanFault.NOISE).status()).isEqualTo(Status.FOREIGN);
        assertUnreadable(scan(blank(pen -> pen.fillRect(0, 0, 211, 298))), "too dark");
    }

    @Test
    void someoneElsesCodeIsForeign() throws WriterException {
        BitMatrix code = new QRCodeWriter().encode("Another exam, page 4", BarcodeFormat.QR_CODE, 0, 0);
        ScannedPage page = scan(
                blank(pen -> {
                    for (int i = 0; i < code.getWidth() * code.getHeight(); i++) {
                        if (code.get(i % code.getWidth(), i / code.getWidth())) {
                            pen.fillRect(50 + i % code.getWidth(), 50 + i / code.getWidth(), 1, 1);
                        }
                    }
                }),
                ScanFault.SKEW);
        assertThat(page.status()).isEqualTo(Status.FOREIGN);
        assertThat(page.reason()).contains("not one that Swarf printed");
    }

    @Test
    void aCuttingEndsAtTheEdgeOfThePage() {
        GreyImage page = scan(PRINTED.toBufferedImage()).image();
        GreyImage corner = page.crop(new PageRegion(PageRegion.Kind.BOX, "1a", 1, 1, 20, 30), 2);
        assertThat(List.of(corner.width(), corner.height())).containsExactly(23 * 6, 33 * 6);
        assertThat(corner.at(11 * 6, 11 * 6)).isLessThan(30);
    }
}
