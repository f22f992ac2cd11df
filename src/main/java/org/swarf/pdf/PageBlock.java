package org.swarf.pdf;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a page that is never split. A block with stretch grows by its share of the page's unused height. */
public final class PageBlock {
    private final double height;
    private final double stretch;
    private final Painter painter;
    private final @Nullable PageBlock headerOnNewPage;

    interface Painter {
        void paint(PageWriter writer, double x, double top, double height) throws IOException;
    }

    /** A block in a row, with its distance from the row's left edge. */
    public record Cell(double left, PageBlock block) {}

    PageBlock(double height, double stretch, Painter painter) {
        this(height, stretch, painter, null);
    }

    private PageBlock(double height, double stretch, Painter painter, @Nullable PageBlock headerOnNewPage) {
        this.headerOnNewPage = headerOnNewPage;
        this.height = height;
        this.stretch = stretch;
        this.painter = painter;
    }

    public static PageBlock space(double height) {
        return room(height, 0);
    }

    public static PageBlock room(double height, double stretch) {
        return new PageBlock(height, stretch, (writer, x, top, given) -> {});
    }

    public static PageBlock rule(double width, double weight) {
        return new PageBlock(
                weight,
                0,
                (writer, x, top, given) -> writer.stroke(
                        new Line2D.Double(x, top, x + width, top), weight < 0.5 ? Color.GRAY : Color.BLACK, weight));
    }

    /** The outline of a shape, whose coordinates count from the block's top left corner. */
    public static PageBlock outline(Shape shape, double height, Color colour, double weight) {
        return new PageBlock(height, 0, (writer, x, top, given) -> writer.stroke(moved(shape, x, top), colour, weight));
    }

    /** A filled shape, whose coordinates count from the block's top left corner. */
    public static PageBlock filled(Shape shape, double height, Color colour) {
        return new PageBlock(height, 0, (writer, x, top, given) -> writer.fill(moved(shape, x, top), colour, 1));
    }

    /** A grid of black and white squares, such as a QR code, by row and then by column. Black is true. */
    public static PageBlock squares(boolean[][] rows, double side) {
        return new PageBlock(
                side * rows.length,
                0,
                (writer, x, top, given) -> writer.scaled(x, top, side, () -> writer.squares(rows)));
    }

    private static Shape moved(Shape shape, double x, double y) {
        return AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
    }

    public static PageBlock stack(PageBlock... blocks) {
        return stack(List.of(blocks));
    }

    public static PageBlock stack(List<PageBlock> blocks) {
        List<PageBlock> parts = List.copyOf(blocks);
        double height = parts.stream().mapToDouble(part -> part.height).sum();
        double stretch = parts.stream().mapToDouble(part -> part.stretch).sum();
        return new PageBlock(height, stretch, (writer, x, top, given) -> {
            double y = top;
            for (PageBlock part : parts) {
                double own = part.height + (stretch == 0 ? 0 : Math.max(0, given - height) * part.stretch / stretch);
                part.paint(writer, x, y, own);
                y += own;
            }
        });
    }

    /** Places blocks side by side, aligned at the top. */
    public static PageBlock row(Cell... cells) {
        return row(0, cells);
    }

    /** Places blocks side by side, centred vertically. */
    public static PageBlock centredRow(Cell... cells) {
        return row(0.5, cells);
    }

    private static PageBlock row(double share, Cell... cells) {
        double height = Arrays.stream(cells)
                .mapToDouble(cell -> cell.block.height)
                .max()
                .orElse(0);
        return new PageBlock(height, 0, (writer, x, top, given) -> {
            for (Cell cell : cells) {
                cell.block.paint(writer, x + cell.left, top + share * (height - cell.block.height), cell.block.height);
            }
        });
    }

    public Cell at(double left) {
        return new Cell(left, this);
    }

    /** This block in a row, at these distances from the row's left edge and its top. */
    public Cell at(double left, double top) {
        return stack(space(top), this).at(left);
    }

    /** This block with a border around it, and with padding above and below. */
    public PageBlock framed(double width, double padding) {
        return new PageBlock(height + 2 * padding, 0, (writer, x, top, given) -> {
            writer.stroke(new Rectangle2D.Double(x, top, width, given), Color.BLACK, 0.6);
            paint(writer, x, top + padding, height);
        });
    }

    /** This block, which reports under this label where it is painted, and how far it has stretched. */
    public PageBlock labelled(Object label) {
        return new PageBlock(
                height,
                stretch,
                (writer, x, top, given) -> {
                    writer.report(label, x, top, given);
                    paint(writer, x, top, given);
                },
                headerOnNewPage == null ? null : headerOnNewPage.labelled(label));
    }

    /**
     * This block, stored once in the PDF however often it is painted. All blocks with equal keys must look the same.
     * It does not stretch, and labels inside it are not reported.
     */
    public PageBlock storedOnce(Object key) {
        return new PageBlock(height, 0, (writer, x, top, given) -> writer.form(key, this, x, top));
    }

    /**
     * This block with a header that is printed if a page starts with it, such as that of its table. It goes above any
     * that the block has already.
     */
    public PageBlock continuedUnder(PageBlock header) {
        return new PageBlock(
                height, stretch, painter, headerOnNewPage == null ? header : stack(header, headerOnNewPage));
    }

    /** This block, scaled down if it is taller than the limit. */
    PageBlock atMost(double limit) {
        return height <= limit
                ? this
                : new PageBlock(
                        limit,
                        0,
                        (writer, x, top, given) ->
                                writer.scaled(x, top, limit / height, () -> paint(writer, 0, 0, height)));
    }

    /** What is printed for this block at the top of a page. */
    PageBlock startingPage() {
        return headerOnNewPage == null ? this : stack(headerOnNewPage, this);
    }

    public double height() {
        return height;
    }

    void paint(PageWriter writer, double x, double top, double given) throws IOException {
        painter.paint(writer, x, top, given);
    }
}
