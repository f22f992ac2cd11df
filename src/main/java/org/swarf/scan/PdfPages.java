package org.swarf.scan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.pdmodel.DefaultResourceCache;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.swarf.drawing.StrictPdfRenderer;

/** The pages of a PDF. A page that is one picture and nothing else is decoded directly, and any other is drawn. */
final class PdfPages implements PageSource {
    /** The longer side of a drawn page. A sheet of A4 then has 200 pixels to the inch. */
    private static final float DRAWN_SIDE = 2339;

    /** The same for a page with pictures, in which a photographed sheet may be small. */
    private static final float DRAWN_SIDE_WITH_PICTURES = 3508;

    /** PDFBox keeps every object that it has parsed, so a long file is opened afresh now and then. */
    private static final int PAGES_PER_OPENING = 250;

    private final Path file;
    private PDDocument document;
    private int decoded;

    PdfPages(Path file) throws IOException {
        this.file = file;

        document = load(file);
    }

    @Override
    public int count() {
        // A damaged file may state too few. The pages beyond are then reported, though they cannot be reached.
        return Math.max(document.getNumberOfPages(), (int)
                StreamSupport.stream(document.getPages().spliterator(), false).count());
    }

    @Override
    public GreyImage decode(int index) throws IOException {
        if (++decoded % PAGES_PER_OPENING == 0) {
            document.close();
            document = load(file);
        }
        PDPage page = document.getPage(index);
        PdfPageSurvey survey = PdfPageSurvey.of(page);
        Optional<GreyImage> direct = survey.onlyPicture();
        if (direct.isPresent()) {
            return direct.get().turned(page.getRotation() / 90);
        }
        int pictureSide = 0;
        for (PDImage picture : survey.pictures()) {
            PdfPictures.check(picture);
            pictureSide = Math.max(pictureSide, Math.max(picture.getWidth(), picture.getHeight()));
        }
        PDRectangle box = page.getCropBox();
        float side = Math.max(DRAWN_SIDE, Math.min(DRAWN_SIDE_WITH_PICTURES, pictureSide));
        PDFRenderer renderer = new StrictPdfRenderer(document, UncheckedIOException::new);
        renderer.setSubsamplingAllowed(true);
        BufferedImage image =
                renderer.renderImage(index, side / Math.max(box.getWidth(), box.getHeight()), ImageType.RGB);
        return GreyImage.of(image).withOneBit(survey.isOneBit());
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private static PDDocument load(Path file) throws IOException {
        try {
            PDDocument document = Loader.loadPDF(file.toFile());
            // Each page has pictures of its own, and the cache would fill the heap with them.
            document.setResourceCache(new DefaultResourceCache() {
                @Override
                public void put(COSObject reference, org.apache.pdfbox.pdmodel.graphics.PDXObject picture) {}
            });
            return document;
        } catch (InvalidPasswordException e) {
            throw new Refused(
                    "The PDF is protected by a password. Scan it without one, or open it and print it to a new PDF.");
        }
    }
}
