package org.swarf.drawing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Draws the pages of a PDF as pictures, with any ink or notes that were added to them. It runs in a {@link PdfProcess}. */
final class PdfRasterizer {
    private PdfRasterizer() {}

    /** The PDF cannot be used. The message is for the student. */
    static final class Refused extends RuntimeException {
        Refused(String message) {
            super(message);
        }
    }

    static List<byte[]> toPictures(byte[] pdf, int maxPages) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            int count = document.getNumberOfPages();
            if (count < 1) {
                throw new Refused("The PDF has no pages. Save it again.");
            }
            if (count > maxPages) {
                throw new Refused("The PDF has " + count + " pages, and an answer may have " + maxPages
                        + ". Send only the pages for this question.");
            }
            PDFRenderer renderer = new StrictPdfRenderer(
                    document,
                    cause -> new Refused("The PDF holds a picture that is damaged, or is in a format that cannot be"
                            + " read here. Send photographs or screenshots of its pages."));
            renderer.setSubsamplingAllowed(true);
            List<byte[]> pictures = new ArrayList<>();
            for (int page = 0; page < count; page++) {
                PDRectangle box = document.getPage(page).getCropBox();
                float scale = UploadedPages.longerSide(box.getWidth(), box.getHeight())
                        / Math.max(box.getWidth(), box.getHeight());
                BufferedImage image = renderer.renderImage(page, scale, ImageType.RGB);
                pictures.add(PictureEncoder.encode(image, false, UploadedPages.MAX_PAGE_BYTES));
            }
            return pictures;
        } catch (InvalidPasswordException e) {
            throw new Refused("The PDF is protected by a password. Open it, print it to a new PDF, and send that.");
        }
    }
}
