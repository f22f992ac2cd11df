package org.swarf.scan;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.OperatorName;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.swarf.drawing.StrictPdfRenderer;

/** Finds out what a PDF's page is made of, without drawing it. */
final class PdfPageSurvey extends PDFGraphicsStreamEngine {
    /** A picture of this many pixels is a scan or one of its layers, and not a logo. */
    private static final long SCAN_PIXELS = 500_000;

    private final List<PDImage> pictures = new ArrayList<>();
    private Matrix placement = new Matrix();
    private boolean drawnOn;

    private PdfPageSurvey(PDPage page) {
        super(page);
    }

    static PdfPageSurvey of(PDPage page) throws IOException {
        PdfPageSurvey survey = new PdfPageSurvey(page);
        survey.drawnOn = !page.getAnnotations().isEmpty();
        survey.processPage(page);
        // PDFBox takes contents that are lost or damaged for an empty page. A scanner's blank page has a picture.
        if (!survey.drawnOn && survey.pictures.isEmpty()) {
            throw new PageSource.Refused(
                    "This page of the PDF holds nothing, not even a picture of a blank sheet. The file may be damaged.");
        }
        return survey;
    }

    List<PDImage> pictures() {
        return pictures;
    }

    /** Whether the page's writing is held in one bit, as it also is in a copier's compact PDF. */
    boolean isOneBit() throws IOException {
        long pixels = 0;
        for (PDImage picture : pictures) {
            PDImage mask = picture instanceof PDImageXObject object ? object.getMask() : null;
            PDImage layer = mask == null ? picture : mask;
            pixels += layer.getBitsPerComponent() == 1 ? (long) layer.getWidth() * layer.getHeight() : 0;
        }
        return pixels > SCAN_PIXELS;
    }

    /** The page's picture as it is placed, if there is nothing else to see and it is of a plain kind. */
    Optional<GreyImage> onlyPicture() throws IOException {
        if (drawnOn || pictures.size() != 1) {
            return Optional.empty();
        }
        Matrix m = placement;
        double tallness = Math.hypot(m.getShearX(), m.getScaleY())
                / pictures.get(0).getHeight()
                / (Math.hypot(m.getScaleX(), m.getShearY()) / pictures.get(0).getWidth());
        boolean mirrored = m.getScaleX() * m.getScaleY() < m.getShearX() * m.getShearY();
        int turns = (int) Math.round(Math.atan2(m.getShearX(), m.getScaleY()) / (Math.PI / 2));
        return PdfPictures.decode(pictures.get(0))
                .map(picture -> RasterPages.withSquarePixels(picture, tallness))
                .map(picture -> (mirrored ? picture.mirrored() : picture).turned(turns));
    }

    @Override
    public void drawImage(PDImage picture) {
        pictures.add(picture);
        placement = getGraphicsState().getCurrentTransformationMatrix().clone();
    }

    /** Text is only noted, so that no font is loaded. The text that a copier recognises is invisible. */
    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        switch (operator.getName()) {
            case OperatorName.SHOW_TEXT,
                    OperatorName.SHOW_TEXT_ADJUSTED,
                    OperatorName.SHOW_TEXT_LINE,
                    OperatorName.SHOW_TEXT_LINE_AND_SPACE ->
                drawnOn |= getGraphicsState().getTextState().getRenderingMode() != RenderingMode.NEITHER;
            case OperatorName.SET_FONT_AND_SIZE -> {}
            default -> super.processOperator(operator, operands);
        }
    }

    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException cause) throws IOException {
        if (StrictPdfRenderer.drawsPicture(operator)) {
            throw new UncheckedIOException(cause);
        }
        super.operatorException(operator, operands, cause);
    }

    @Override
    public void strokePath() {
        drawnOn = true;
    }

    @Override
    public void fillPath(int windingRule) {
        drawnOn = true;
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        drawnOn = true;
    }

    @Override
    public void shadingFill(COSName shading) {
        drawnOn = true;
    }

    @Override
    public Point2D getCurrentPoint() {
        return new Point2D.Float();
    }

    @Override
    public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {}

    @Override
    public void clip(int windingRule) {}

    @Override
    public void moveTo(float x, float y) {}

    @Override
    public void lineTo(float x, float y) {}

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {}

    @Override
    public void closePath() {}

    @Override
    public void endPath() {}
}
