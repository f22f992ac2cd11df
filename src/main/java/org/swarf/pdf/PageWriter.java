package org.swarf.pdf;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import org.swarf.drawing.BoundingBox;
import org.swarf.drawing.Picture;

/**
 * Draws on one PDF page. It remembers the current font and fill colour, because setting them every time would double
 * the file's size.
 */
final class PageWriter {
    private final PdfDocument pdf;
    private final PDPageContentStream page;
    private final List<PaintedBlock> painted = new ArrayList<>();
    private AffineTransform toPage = new AffineTransform();
    private boolean inText;
    private String font = "";
    private @Nullable Color fillColour;

    interface Work {
        void run() throws IOException;
    }

    /** Draws in the coordinates that are in force, whose y axis must point down. */
    PageWriter(PdfDocument pdf, PDPageContentStream page) throws IOException {
        this.pdf = pdf;
        this.page = page;
        page.setLineJoinStyle(1);
    }

    void report(Object label, double x, double top, double height) {
        Point2D corner = toPage.transform(new Point2D.Double(x, top), null);
        double scale = toPage.getScaleX();
        painted.add(new PaintedBlock(label, corner.getX(), corner.getY(), height * scale, scale));
    }

    /** The blocks with labels that have been painted so far. */
    List<PaintedBlock> painted() {
        return List.copyOf(painted);
    }

    /** Paints a block that is stored once, as a form XObject. */
    void form(Object key, PageBlock block, double x, double top) throws IOException {
        PDFormXObject form = pdf.form(key, block);
        scaled(x, top, 1, () -> page.drawForm(form));
    }

    /** Fills unit squares. They are one path, so that no seam shows between neighbours. */
    void squares(boolean[][] rows) throws IOException {
        fillWith(Color.BLACK);
        for (int y = 0; y < rows.length; y++) {
            int start = 0;
            for (int x = 0; x <= rows[y].length; x++) {
                if (x == rows[y].length || !rows[y][x]) {
                    if (x > start) {
                        page.addRect(start, y, x - start, 1);
                    }
                    start = x + 1;
                }
            }
        }
        page.fill();
    }

    void text(String resource, String text, double size, Color colour, double x, double baseline) throws IOException {
        text(resource, text, colour, new AffineTransform(size, 0, 0, size, x, baseline));
    }

    /** Draws text. {@code place} transforms a font of size 1 to page coordinates. */
    void text(String resource, String text, Color colour, AffineTransform place) throws IOException {
        fillWith(colour);
        if (!inText) {
            page.beginText();
            inText = true;
        }
        if (!resource.equals(font)) {
            page.setFont(pdf.font(resource), 1);
            font = resource;
        }
        AffineTransform upright = new AffineTransform(place);
        upright.scale(1, -1);
        page.setTextMatrix(new Matrix(upright));
        page.showText(text);
    }

    /** Runs {@code work}, which draws only text, and gives readers this text in its place if there is one. */
    @SuppressWarnings("deprecation") // PDFBox can only put the text among the resources, where Poppler does not look.
    void readAs(Optional<String> text, Work work) throws IOException {
        if (text.isEmpty()) {
            work.run();
            return;
        }
        if (!inText) {
            page.beginText();
            inText = true;
        }
        page.appendRawCommands("/Span<</ActualText<"
                + HexFormat.of().formatHex(text.get().getBytes(StandardCharsets.UTF_16)) + ">>>BDC\n");
        work.run();
        page.endMarkedContent();
    }

    void fill(Shape shape, Color colour, double opacity) throws IOException {
        finish();
        fillWith(colour);
        if (opacity < 1) {
            page.saveGraphicsState();
            page.setGraphicsStateParameters(pdf.opacityState(opacity));
        }
        trace(shape);
        page.fill();
        if (opacity < 1) {
            page.restoreGraphicsState();
        }
    }

    void stroke(Shape shape, Color colour, double width, float... dashes) throws IOException {
        finish();
        page.setStrokingColor(colour);
        page.setLineWidth((float) width);
        page.setLineDashPattern(dashes, 0);
        trace(shape);
        page.stroke();
    }

    void picture(Picture picture, BoundingBox place) throws IOException {
        finish();
        page.drawImage(
                pdf.image(picture),
                new Matrix((float) place.width(), 0, 0, (float) -place.height(), (float) place.left(), (float)
                        place.bottom()));
    }

    /** Runs {@code work} with the origin moved to (x, y) and all lengths scaled. */
    void scaled(double x, double y, double scale, Work work) throws IOException {
        finish();
        page.saveGraphicsState();
        page.transform(new Matrix((float) scale, 0, 0, (float) scale, (float) x, (float) y));
        AffineTransform outer = toPage;
        toPage = new AffineTransform(outer);
        toPage.translate(x, y);
        toPage.scale(scale, scale);
        work.run();
        toPage = outer;

        finish();
        page.restoreGraphicsState();
        font = "";
        fillColour = null;
    }

    /** Ends any run of text. */
    void finish() throws IOException {
        if (inText) {
            page.endText();
            inText = false;
        }
    }

    private void fillWith(Color colour) throws IOException {
        if (!colour.equals(fillColour)) {
            page.setNonStrokingColor(colour);
            fillColour = colour;
        }
    }

    private void trace(Shape shape) throws IOException {
        float[] p = new float[6];
        float x = 0;
        float y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> page.closePath();
            }
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = p[end];
            y = p[end + 1];
        }
    }
}
