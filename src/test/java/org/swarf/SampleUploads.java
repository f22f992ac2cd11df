package org.swarf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;

/** A written question, and files that a student might hand in for it. */
public final class SampleUploads {
    public static final String QUESTION = """
            title: Why a chip curls
            statement: Explain why a chip curls.
            model-answer: |
              Its underside is stretched more, so `r = t / t_c` varies.

              It therefore bends away from the tool.
            rubric:
              - {marks: 2, text: Names the uneven strain.}
              - {marks: 0.5, text: Gives the direction.}
              - {marks: -1, text: Blames the <coolant>.}
            """;

    /** Stored on its side, with a GPS position and the words "Sample camera". Upright it is 60 by 80, with a red top left. */
    public static final byte[] PHOTOGRAPH = resource("/pictures/with-position.jpg");

    private SampleUploads() {}

    /** A PDF with an author and a script, each of whose pages is filled by {@link #PHOTOGRAPH} as it is stored. */
    public static byte[] pdf(int pages, Consumer<PDDocument> change) {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setAuthor("Sample author");
            document.getDocumentCatalog().setOpenAction(new PDActionJavaScript("app.alert(1)"));
            PDImageXObject photograph = JPEGFactory.createFromByteArray(document, PHOTOGRAPH);
            for (int i = 0; i < pages; i++) {
                PDPage page = new PDPage(new PDRectangle(400 + i, 300));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.drawImage(photograph, 0, 0, 400, 300);
                }
            }
            change.accept(document);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            document.save(file);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] resource(String name) {
        try (InputStream in = SampleUploads.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
