package org.swarf.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.swarf.SamplePictures.decoded;

import com.drew.imaging.ImageMetadataReader;
import com.drew.metadata.exif.GpsDirectory;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.swarf.SamplePictures;
import org.swarf.SampleUploads;

class UploadedPagesTest {
    private static List<Picture> read(byte[] file) {
        return UploadedPages.read(() -> file, 3);
    }

    private static void assertRefused(byte[] file, String words) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(file)).withMessageContaining(words);
    }

    private static boolean hasPosition(byte[] file) throws Exception {
        return ImageMetadataReader.readMetadata(new ByteArrayInputStream(file))
                .containsDirectoryOfType(GpsDirectory.class);
    }

    private static boolean isRed(BufferedImage image, double x, double y) {
        Color colour = new Color(image.getRGB((int) (x * image.getWidth()), (int) (y * image.getHeight())));
        return colour.getRed() > 200 && colour.getGreen() < 60;
    }

    @Test
    void aPhotographIsTurnedUprightAndLosesItsPosition() throws Exception {
        assertThat(hasPosition(SampleUploads.PHOTOGRAPH)).isTrue();
        byte[] page = read(SampleUploads.PHOTOGRAPH).get(0).bytes();
        assertThat(hasPosition(page)).isFalse();
        assertThat(new String(page, ISO_8859_1)).doesNotContain("Exif", "Sample camera");
        BufferedImage image = decoded(page);
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(60, 80);
        assertThat(List.of(isRed(image, 0.2, 0.2), isRed(image, 0.8, 0.2), isRed(image, 0.2, 0.8)))
                .containsExactly(true, false, false);
    }

    @Test
    void aPdfBecomesAPictureOfEachPageAndNothingElse() throws Exception {
        byte[] pdf = SampleUploads.pdf(2, document -> {});
        assertThat(new String(pdf, ISO_8859_1)).contains("Sample camera");
        List<Picture> pages = read(pdf);
        assertThat(pages).hasSize(2);
        for (Picture page : pages) {
            assertThat(hasPosition(page.bytes())).isFalse();
            assertThat(new String(page.bytes(), ISO_8859_1)).doesNotContain("Sample", "alert");
            assertThat(page.width()).isBetween(1999, 2000);
            assertThat(isRed(decoded(page.bytes()), 0.2, 0.8)).isTrue();
        }
    }

    @Test
    void aLongStripKeepsItsWritingLarge() {
        assertThat(read(SamplePictures.png(900, 4000)).get(0).width()).isGreaterThan(750);
    }

    @Test
    void aFileOfAnotherKindIsToldByItsContent() {
        assertRefused(new byte[0], "empty");
        assertRefused("\0\0\0\30ftypheic\0\0\0\0".getBytes(ISO_8859_1), "Most Compatible");
        assertRefused("PK\3\4 word/document.xml".getBytes(ISO_8859_1), "Save the document as PDF");
        assertRefused("<svg onload='alert(1)'/>".getBytes(ISO_8859_1), "not a JPEG, a PNG or a PDF");
        assertRefused(Arrays.copyOf(SampleUploads.PHOTOGRAPH, SampleUploads.PHOTOGRAPH.length - 60), "cut short");
        assertRefused(Arrays.copyOf(SampleUploads.PHOTOGRAPH, (20 << 20) + 1), "larger than 20 MB");
    }

    @Test
    void aPdfThatCannotBeShownInFullIsRefused() {
        assertRefused("%PDF-1.7 and nothing more".getBytes(ISO_8859_1), "damaged");
        assertRefused(SampleUploads.pdf(4, document -> {}), "has 4 pages, and an answer may have 3");
        assertRefused(SampleUploads.pdf(1, UploadedPagesTest::protect), "protected by a password");
        assertRefused(SampleUploads.pdf(1, UploadedPagesTest::callItsPictureJpeg2000), "format that cannot be read");
    }

    @Test
    void aPdfIsStoppedWhenItsTimeIsUp() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PdfProcess.toPictures(SampleUploads.pdf(200, document -> {}), 200, 1))
                .withMessageContaining("too much time");
    }

    private static void protect(PDDocument document) {
        try {
            document.protect(new StandardProtectionPolicy("owner", "reader", new AccessPermission()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void callItsPictureJpeg2000(PDDocument document) {
        document.getPage(0)
                .getResources()
                .getCOSObject()
                .getCOSDictionary(COSName.XOBJECT)
                .getCOSStream(COSName.getPDFName("Im1"))
                .setItem(COSName.FILTER, COSName.JPX_DECODE);
    }
}
