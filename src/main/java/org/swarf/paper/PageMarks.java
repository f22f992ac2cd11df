package org.swarf.paper;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import org.swarf.drawing.BoundingBox;
import org.swarf.drawing.Point;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.PdfDocument;

/**
 * The marks by which a scan of a page is straightened and identified: a bullseye in each corner and half-way down
 * each side, and a QR code at the foot. Four points fit any perspective, so it takes the other two to check the fit.
 * Lengths are in millimetres, from the top left corner of the page. Printed papers depend on them, so a change
 * needs a new prefix in {@link PageId}.
 *
 * <p>Nothing comes nearer than 7.5 mm to an edge, where an office printer may not print. A staple may spoil one
 * bullseye, and the QR code stands as far from it as it can.
 */
public record PageMarks(PdfDocument.Size size) {
    /** The radius of a bullseye's black disc. No punched hole or filled bubble has its rings. */
    public static final double OUTER_RADIUS = 3.5;

    /** The radius of the white disc inside the black one. */
    public static final double GAP_RADIUS = 2.3;

    public static final double DOT_RADIUS = 1.1;

    /** The modules on a side of the QR code, which is always of version 2. */
    public static final int MODULES = 25;

    /** The side of the QR code, without its quiet zone. At 150 dpi, a module is 3.5 pixels wide. */
    public static final double CODE_SIDE = 15;

    private static final int CODE_VERSION = 2;
    private static final double CENTRE_FROM_EDGE = 11;
    private static final double CODE_FROM_RIGHT = 19.75;
    private static final double CODE_FROM_BOTTOM = 7.5;

    /** The space that is kept clear around the QR code. It is more than the four modules that the standard asks for. */
    private static final double QUIET_ZONE = 3;

    /** How many characters a code of version 2 holds with a quarter of it spent on correcting errors, and with 15%. */
    private static final int CAPACITY_AT_Q = 29;

    private static final int CAPACITY_AT_M = 38;

    public double width() {
        return size.width() / PdfDocument.POINTS_PER_MM;
    }

    public double height() {
        return size.height() / PdfDocument.POINTS_PER_MM;
    }

    /** The centres of the bullseyes: the corners clockwise from the top left, then the left side and the right. */
    public List<Point> centres() {
        double right = width() - CENTRE_FROM_EDGE;
        double bottom = height() - CENTRE_FROM_EDGE;
        return List.of(
                new Point(CENTRE_FROM_EDGE, CENTRE_FROM_EDGE),
                new Point(right, CENTRE_FROM_EDGE),
                new Point(right, bottom),
                new Point(CENTRE_FROM_EDGE, bottom),
                new Point(CENTRE_FROM_EDGE, height() / 2),
                new Point(right, height() / 2));
    }

    /** The QR code, which is upright, without its quiet zone. */
    public BoundingBox code() {
        double right = width() - CODE_FROM_RIGHT;
        double bottom = height() - CODE_FROM_BOTTOM;
        return new BoundingBox(right - CODE_SIDE, bottom - CODE_SIDE, right, bottom);
    }

    /** The modules of a page's QR code, by row and then by column. Black is true. */
    public static boolean[][] modules(PageId id) {
        String text = id.text();
        ErrorCorrectionLevel level = text.length() <= CAPACITY_AT_Q
                ? ErrorCorrectionLevel.Q
                : text.length() <= CAPACITY_AT_M ? ErrorCorrectionLevel.M : ErrorCorrectionLevel.L;
        ByteMatrix matrix;
        try {
            matrix = Encoder.encode(text, level, Map.of(EncodeHintType.QR_VERSION, CODE_VERSION))
                    .getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException("A page's QR code cannot hold " + text, e);
        }
        boolean[][] rows = new boolean[MODULES][MODULES];
        for (int y = 0; y < MODULES; y++) {
            for (int x = 0; x < MODULES; x++) {
                rows[y][x] = matrix.get(x, y) == 1;
            }
        }
        return rows;
    }

    /** The height, in points, that a page's content may take above the QR code. */
    double contentHeight() {
        return points(code().top() - QUIET_ZONE) - PdfDocument.MARGIN;
    }

    /** The width, in points, that the footer may take beside the QR code. */
    double footerWidth() {
        return points(code().left() - QUIET_ZONE) - PdfDocument.MARGIN;
    }

    /** The marks of a page, to be painted from its top left corner. */
    PageBlock block(PageId id) {
        PageBlock bullseyes = PageBlock.row(
                discs(OUTER_RADIUS, Color.BLACK).at(0),
                discs(GAP_RADIUS, Color.WHITE).at(0),
                discs(DOT_RADIUS, Color.BLACK).at(0));
        return PageBlock.row(
                bullseyes.storedOnce(this).at(0),
                PageBlock.squares(modules(id), points(CODE_SIDE / MODULES))
                        .at(points(code().left()), points(code().top())));
    }

    private PageBlock discs(double radius, Color colour) {
        Path2D discs = new Path2D.Double();
        for (Point centre : centres()) {
            discs.append(
                    new Ellipse2D.Double(
                            points(centre.x() - radius),
                            points(centre.y() - radius),
                            points(2 * radius),
                            points(2 * radius)),
                    false);
        }
        return PageBlock.filled(discs, size.height(), colour);
    }

    private static double points(double millimetres) {
        return millimetres * PdfDocument.POINTS_PER_MM;
    }
}
