package org.swarf.paper;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.TextStyle;
import org.swarf.pdf.Typesetter;

/**
 * A rectangle of an answer sheet that is being drawn, such as the grid of one answer. It records where its bubbles and
 * regions are. Lengths are in millimetres from its top left corner.
 */
final class BubbleCanvas {
    static final double RADIUS = 1.7;
    static final double POINTS_PER_MM = 72 / 25.4;

    /** A thinner ring breaks up in a one-bit copy at 150 dpi. */
    private static final double RING_WEIGHT = 0.25;

    private static final double LINE_WEIGHT = 0.18;

    private final Typesetter typesetter;
    private final double width;
    private final List<PageBlock.Cell> cells = new ArrayList<>();
    private final List<PageRegion> regions = new ArrayList<>();
    private final List<BubbleField> fields = new ArrayList<>();
    private double height;

    BubbleCanvas(Typesetter typesetter, double width) {
        this.typesetter = typesetter;
        this.width = width;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    /** Makes it at least this high. */
    void reach(double bottom) {
        height = Math.max(height, bottom);
    }

    /** Places a block by its top left corner, and returns where it ends. */
    double place(PageBlock block, double x, double y) {
        cells.add(block.at(x * POINTS_PER_MM, y * POINTS_PER_MM));
        double bottom = y + block.height() / POINTS_PER_MM;
        reach(bottom);
        return bottom;
    }

    /** Places another canvas with its bubbles and regions. */
    void place(BubbleCanvas part, double x, double y) {
        BubbleSheetPage moved = part.finish().movedBy(x, y);
        place(moved.block(), x, y);
        regions.addAll(moved.regions());
        fields.addAll(moved.fields());
    }

    /** Wraps a text from (x, y) to the right edge, and returns where it ends. */
    double text(String text, TextStyle style, double x, double y) {
        return place(typesetter.text(text, style, (width - x) * POINTS_PER_MM), x, y);
    }

    /** Centres a short text on a point. */
    void label(String text, TextStyle style, double x, double y) {
        double room = 30;
        PageBlock block = typesetter.centred(text, style, room * POINTS_PER_MM);
        place(block, x - room / 2, y - block.height() / POINTS_PER_MM / 2);
    }

    void rings(List<Bubble> bubbles) {
        stroke(discs(bubbles), RING_WEIGHT);
    }

    /** Fills bubbles as a student should, for an example. */
    void fill(List<Bubble> bubbles) {
        cells.add(PageBlock.filled(inPoints(discs(bubbles)), 0, Color.BLACK).at(0));
    }

    void lines(Shape shape) {
        stroke(shape, LINE_WEIGHT);
    }

    void add(PageRegion region) {
        regions.add(region);
    }

    void add(BubbleField field) {
        fields.add(field);
    }

    /** Stores what is drawn so far once in the PDF. Canvases with equal keys must look the same up to here. */
    void shareAs(Object key) {
        PageBlock shared = block().storedOnce(key);
        cells.clear();
        cells.add(shared.at(0));
    }

    BubbleSheetPage finish() {
        return new BubbleSheetPage(block(), List.copyOf(regions), List.copyOf(fields));
    }

    private PageBlock block() {
        return PageBlock.row(Stream.concat(
                        cells.stream(),
                        Stream.of(PageBlock.space(height * POINTS_PER_MM).at(0)))
                .toArray(PageBlock.Cell[]::new));
    }

    private void stroke(Shape shape, double weight) {
        cells.add(PageBlock.outline(inPoints(shape), 0, Color.BLACK, weight * POINTS_PER_MM)
                .at(0));
        reach(shape.getBounds2D().getMaxY() + weight);
    }

    private static Shape discs(List<Bubble> bubbles) {
        Path2D discs = new Path2D.Double();
        bubbles.forEach(bubble -> discs.append(
                new Ellipse2D.Double(bubble.x() - bubble.r(), bubble.y() - bubble.r(), 2 * bubble.r(), 2 * bubble.r()),
                false));
        return discs;
    }

    private static Shape inPoints(Shape shape) {
        return AffineTransform.getScaleInstance(POINTS_PER_MM, POINTS_PER_MM).createTransformedShape(shape);
    }
}
