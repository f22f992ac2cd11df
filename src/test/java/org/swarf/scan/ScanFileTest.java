package org.swarf.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.image.CCITTFactory;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.scan.ScannedPage.Status;

class ScanFileTest {
    private static final ProbedPaper PAPER = ProbedPaper.A4;
    private static final BufferedImage GREY = PAPER.draw(1, 200);
    private static final BufferedImage BITS = PageSpoiler.apply(GREY, new Random(1), ScanFault.ONE_BIT);
    private static final BufferedImage COLOUR =
            redrawn(GREY.getWidth(), GREY.getHeight(), BufferedImage.TYPE_3BYTE_BGR);

    @TempDir
    Path folder;

    private static BufferedImage redrawn(int width, int height, int type) {
        BufferedImage image = new BufferedImage(width, height, type);
        Graphics2D pen = image.createGraphics();
        pen.drawImage(GREY, 0, 0, width, height, null);
        return image;
    }

    /** The name says nothing of the format. */
    private Path saved(byte[] content) throws IOException {
        return Files.write(Files.createTempFile(folder, "scan", ".txt"), content);
    }

    private List<ScannedPage> pagesOf(byte[] content) throws IOException {
        try (ScanFile file = ScanFile.open(saved(content))) {
            return IntStream.rangeClosed(1, file.pageCount())
                    .mapToObj(file::read)
                    .toList();
        }
    }

    private static void assertFirstPage(ScannedPage page) {
        assertThat(page.reason()).as("page " + page.number()).isEmpty();
        assertThat(page.id()).contains(PAPER.id(1));
        assertThat(ProbedPaper.misalignment(page.image())).isLessThan(0.3);
    }

    private void assertRefused(byte[] content, String reason) throws IOException {
        Path file = saved(content);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ScanFile.open(file))
                .withMessageContaining(reason);
    }

    private static PDImageXObject coded(PDDocument document, byte[] data, COSName filter, int bits) throws IOException {
        return new PDImageXObject(
                document,
                new ByteArrayInputStream(data),
                filter,
                GREY.getWidth(),
                GREY.getHeight(),
                bits,
                PDDeviceGray.INSTANCE);
    }

    /** A page's segment and one generic region, which JBIG2 allows to hold the fax code. */
    private static byte[] jbig2(PDDocument document) throws IOException {
        byte[] fax = CCITTFactory.createFromImage(document, BITS)
                .getCOSObject()
                .createRawInputStream()
                .readAllBytes();
        ByteBuffer out = ByteBuffer.allocate(59 + fax.length);
        out.putInt(0)
                .put(new byte[] {48, 0, 1})
                .putInt(19)
                .putInt(BITS.getWidth())
                .putInt(BITS.getHeight())
                .put(new byte[11]);
        out.putInt(1)
                .put(new byte[] {38, 0, 1})
                .putInt(18 + fax.length)
                .putInt(BITS.getWidth())
                .putInt(BITS.getHeight());
        return out.put(new byte[9]).put((byte) 1).put(fax).array();
    }

    @Test
    void picturesOfEveryKindAreRead() throws IOException {
        BufferedImage deep = redrawn(GREY.getWidth(), GREY.getHeight(), BufferedImage.TYPE_USHORT_GRAY);
        for (byte[] file : List.of(
                PrintedPages.jpeg(COLOUR),
                PrintedPages.png(COLOUR),
                PrintedPages.png(BITS),
                PrintedPages.png(deep),
                PrintedPages.tiff(List.of(GREY, COLOUR)),
                PrintedPages.tiff(List.of(GREY, COLOUR), "JPEG"),
                PrintedPages.tiff(List.of(BITS, BITS), "CCITT T.6"),
                PrintedPages.tiff(List.of(BITS), "CCITT T.4"))) {
            assertThat(pagesOf(file)).isNotEmpty().allSatisfy(ScanFileTest::assertFirstPage);
        }
    }

    @Test
    void aFaxWithTallPixelsIsRead() throws IOException {
        byte[] fax = PrintedPages.tiff(List.of(redrawn(1687, 1146, BufferedImage.TYPE_BYTE_BINARY)), "CCITT T.4");
        ByteBuffer tiff = ByteBuffer.wrap(fax);
        int directory = tiff.getInt(4);
        for (int entry = directory + 2; entry < directory + 2 + 12 * tiff.getShort(directory); entry += 12) {
            if (tiff.getShort(entry) == 282 || tiff.getShort(entry) == 283) {
                tiff.putInt(tiff.getInt(entry + 8), tiff.getShort(entry) == 282 ? 204 : 98)
                        .putInt(tiff.getInt(entry + 8) + 4, 1);
            }
        }
        assertFirstPage(pagesOf(fax).get(0));
    }

    @Test
    void aPhotographOfFiftyMegapixelsIsRead() throws IOException {
        assertFirstPage(pagesOf(PrintedPages.jpeg(redrawn(6000, 8400, BufferedImage.TYPE_BYTE_GRAY)))
                .get(0));
    }

    @Test
    void copiersPdfsAreReadInAnyOrder() throws IOException {
        try (PDDocument document = new PDDocument()) {
            PrintedPages.addPage(document, JPEGFactory.createFromImage(document, COLOUR));
            PrintedPages.addPage(document, LosslessFactory.createFromImage(document, GREY));
            PrintedPages.addPage(document, CCITTFactory.createFromImage(document, BITS));
            PrintedPages.addPage(document, coded(document, jbig2(document), COSName.JBIG2_DECODE, 1));
            PDImageXObject text = coded(document, jbig2(document), COSName.JBIG2_DECODE, 1);
            text.setStencil(true);
            text.getCOSObject().removeItem(COSName.COLORSPACE);
            BufferedImage background = new BufferedImage(420, 594, BufferedImage.TYPE_3BYTE_BGR);
            background.createGraphics().fillRect(0, 0, 420, 594);
            PrintedPages.addPage(document, JPEGFactory.createFromImage(document, background), text);
            document.getPage(0).setRotation(90);
            try (ScanFile file = ScanFile.open(saved(PrintedPages.bytesOf(document)))) {
                for (int number = 5; number >= 1; number--) {
                    ScannedPage page = file.read(number);
                    assertFirstPage(page);
                    assertThat(page.image().oneBit()).as("page " + number).isEqualTo(number >= 3);
                }
            }
        }
    }

    @Test
    void whatIsDrawnOnAPageIsKept() throws IOException {
        for (byte[] original : List.of(PAPER.pdf(), PrintedPages.pdf(List.of(GREY)))) {
            try (PDDocument document = Loader.loadPDF(original)) {
                try (PDPageContentStream ink = new PDPageContentStream(
                        document, document.getPage(0), PDPageContentStream.AppendMode.APPEND, true, true)) {
                    ink.addRect(20, 200, 10, 10);
                    ink.fill();
                }
                ScannedPage page = pagesOf(PrintedPages.bytesOf(document)).get(0);
                assertThat(page.id()).contains(PAPER.id(1));
                assertThat(page.image().at(53, 1348)).isLessThan(30);
            }
        }
    }

    @Test
    void aPageThatCannotBeDecodedIsReportedAndCostsNoOther() throws IOException {
        byte[] jpeg = PrintedPages.jpeg(GREY);
        try (PDDocument document = new PDDocument()) {
            PDImageXObject good = coded(document, jpeg, COSName.DCT_DECODE, 8);
            PDImageXObject cut = coded(document, Arrays.copyOf(jpeg, jpeg.length / 2), COSName.DCT_DECODE, 8);
            PDImageXObject huge = coded(document, new byte[10], COSName.CCITTFAX_DECODE, 1);
            huge.setWidth(90_000);
            huge.setHeight(90_000);
            PrintedPages.addPage(document, coded(document, new byte[100], COSName.JPX_DECODE, 8));
            PrintedPages.addPage(document, huge);
            PrintedPages.addPage(document, cut);
            PrintedPages.addPage(document, good, cut);
            PrintedPages.addPage(document, coded(document, new byte[100], COSName.FLATE_DECODE, 8));
            PrintedPages.addPage(document, coded(document, new byte[100], COSName.JBIG2_DECODE, 1));
            PDImageXObject fax = CCITTFactory.createFromImage(document, BITS);
            fax.getCOSObject().createRawOutputStream().close();
            PrintedPages.addPage(document, fax);
            document.addPage(new PDPage());
            PrintedPages.addPage(document, good);
            List<ScannedPage> pages = pagesOf(PrintedPages.bytesOf(document));
            assertThat(pages.subList(0, 8))
                    .allSatisfy(page -> assertThat(page.status())
                            .as("page " + page.number())
                            .isEqualTo(Status.UNREADABLE));
            assertThat(pages.get(0).reason()).contains("JPEG 2000");
            assertThat(pages.get(1).reason()).contains("90,000 × 90,000");
            assertFirstPage(pages.get(8));
        }
    }

    @Test
    void aTiffThatEndsWithinItsLastPageLosesOnlyThat() throws IOException {
        byte[] tiff = PrintedPages.tiff(List.of(BITS, BITS), "CCITT T.6");
        List<ScannedPage> pages = pagesOf(Arrays.copyOf(tiff, tiff.length * 3 / 4));
        assertFirstPage(pages.get(0));
        assertThat(pages.get(1).status()).isEqualTo(Status.UNREADABLE);
        assertThat(pages.get(1).hasPicture()).isFalse();
    }

    @Test
    void pagesThatAPdfFailsToCountAreNotLostSilently() throws IOException {
        try (PDDocument document = Loader.loadPDF(PrintedPages.pdf(List.of(BITS, BITS)))) {
            document.getPages().getCOSObject().setInt(COSName.COUNT, 1);
            assertThat(pagesOf(PrintedPages.bytesOf(document))).hasSize(2);
        }
    }

    @Test
    void aPageThatTakesTooMuchMemoryCostsOnlyItself() throws IOException {
        try (PDDocument document = Loader.loadPDF(PrintedPages.pdf(List.of(BITS, BITS)))) {
            PDStream bomb = new PDStream(document);
            try (OutputStream out = bomb.createOutputStream(COSName.FLATE_DECODE)) {
                byte[] arrays = "[] ".repeat(1 << 16).getBytes(StandardCharsets.US_ASCII);
                for (int i = 0; i < 200; i++) {
                    out.write(arrays);
                }
            }
            document.getPage(0).setContents(bomb);
            List<ScannedPage> pages = pagesOf(PrintedPages.bytesOf(document));
            assertThat(pages.get(0).reason()).contains("too much time or memory");
            assertFirstPage(pages.get(1));
        }
    }

    @Test
    void aPageThatTakesTooLongCostsOnlyItself() throws IOException {
        try (PDDocument document = Loader.loadPDF(PrintedPages.pdf(List.of(GREY, GREY)))) {
            byte[] endless = "0 0 m 595 9 l 9 842 l f\n".repeat(300_000).getBytes(StandardCharsets.US_ASCII);
            document.getPage(0)
                    .setContents(new PDStream(document, new ByteArrayInputStream(endless), COSName.FLATE_DECODE));
            try (ScanFile file = ScanFile.open(saved(PrintedPages.bytesOf(document)), 3)) {
                assertThat(file.read(1).reason()).contains("too much time or memory");
                assertFirstPage(file.read(2));
            }
        }
    }

    @Test
    void badFilesAreRefusedWithTheirCause() throws IOException {
        assertRefused(new byte[0], "empty");
        assertRefused("name,mark".getBytes(StandardCharsets.US_ASCII), "not a PDF, TIFF, JPEG or PNG");
        assertRefused("\0\0\0\30ftypheic".getBytes(StandardCharsets.US_ASCII), "HEIC");
        assertRefused("%PDF-1.4 nothing %%EOF".getBytes(StandardCharsets.US_ASCII), "damaged");
        for (byte[] whole : List.of(
                PrintedPages.pdf(List.of(GREY, GREY)),
                PrintedPages.tiff(List.of(GREY, GREY, GREY)),
                PrintedPages.jpeg(GREY),
                PrintedPages.png(GREY))) {
            assertRefused(Arrays.copyOf(whole, whole.length / 2), "cut short");
        }
        try (PDDocument document = new PDDocument()) {
            assertRefused(PrintedPages.bytesOf(document), "no pages");
            IntStream.rangeClosed(0, 3000).forEach(page -> document.addPage(new PDPage()));
            assertRefused(PrintedPages.bytesOf(document), "more than 3,000 pages");
        }
        try (PDDocument document = Loader.loadPDF(PrintedPages.pdf(List.of(BITS)))) {
            document.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
            assertRefused(PrintedPages.bytesOf(document), "password");
        }
        Path large = saved(PAPER.pdf());
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength(501L << 20);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ScanFile.check(large))
                .withMessageContaining("larger than 500 MB");
    }
}
