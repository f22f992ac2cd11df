package org.swarf.scan;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.swarf.drawing.BoundingBox;
import org.swarf.paper.Bubble;
import org.swarf.paper.PageRegion;

/** Finds handwriting in the boxes beside a field's bubbles, which may hold an answer that the bubbles do not. */
final class BubbleWriting {
    /** A connected piece of ink that spans this many pixels is a stroke, and not dust. */
    private static final int SHORTEST_STROKE = 9;

    /** Half the width of the part of a write-in row that belongs to one column only, in millimetres. */
    private static final double HALF_CELL = 1.2;

    private final GreyImage page;
    private final List<BubbleInk> field;
    private final double darkerThan;

    BubbleWriting(GreyImage page, List<BubbleInk> field, BubbleNorms norms) {
        this.page = page;
        this.field = field;
        this.darkerThan = Math.max(0.15, norms.peak().usual() + 4 * norms.peak().spread());
    }

    /** @param boxes the field's rows for writing the answer, if it has any, and then its box for a change */
    Optional<BubbleDoubt> findDoubt(List<PageRegion> boxes, List<Bubble> filled) {
        if (boxes.isEmpty()) {
            return Optional.empty();
        }
        if (isWritten(boxes.get(boxes.size() - 1), 0, Double.MAX_VALUE)) {
            return Optional.of(BubbleDoubt.CHANGE_WRITTEN);
        }
        List<PageRegion> rows = boxes.subList(0, boxes.size() - 1);
        if (filled.isEmpty()) {
            return rows.stream().anyMatch(row -> isWritten(row, 0, Double.MAX_VALUE))
                    ? Optional.of(BubbleDoubt.ONLY_WRITTEN)
                    : Optional.empty();
        }
        // A digit that is written but not filled would leave a shorter number, which looks as good as any.
        boolean forgotten = field.stream()
                .map(BubbleInk::bubble)
                .filter(bubble ->
                        bubble.column() >= 0 && filled.stream().noneMatch(mark -> mark.column() == bubble.column()))
                .map(Bubble::x)
                .distinct()
                .anyMatch(x -> rows.stream().anyMatch(row -> isWritten(row, x - HALF_CELL, x + HALF_CELL)));
        return forgotten ? Optional.of(BubbleDoubt.WRITTEN_ABOVE_EMPTY) : Optional.empty();
    }

    /** Looks at the part of a region between two distances from the page's left edge. It has moved as the nearest ring has. */
    private boolean isWritten(PageRegion region, double from, double to) {
        double left = Math.max(from, region.x());
        double right = Math.min(to, region.x() + region.width());
        if (left >= right) {
            return false;
        }
        BubbleFinder.Ring ring = BubbleInk.nearest(field, (left + right) / 2, region.y() + region.height() / 2);
        double across = ring.x() - ring.bubble().x();
        double top = region.y() + ring.y() - ring.bubble().y();
        return hasStroke(new BoundingBox(left + across, top, right + across, top + region.height()));
    }

    private boolean hasStroke(BoundingBox box) {
        BubblePatch patch = new BubblePatch(page, box, 4);
        int left = BubblePatch.pixel(box.left()) + 1;
        int top = BubblePatch.pixel(box.top()) + 1;
        int width = Math.max(0, BubblePatch.pixel(box.right()) - left);
        int height = Math.max(0, BubblePatch.pixel(box.bottom()) - top);
        BitSet dark = new BitSet();
        for (int i = 0; i < width * height; i++) {
            dark.set(i, patch.smoothAt(left + i % width, top + i / width) > darkerThan);
        }
        while (!dark.isEmpty()) {
            if (takePiece(dark, width) >= SHORTEST_STROKE) {
                return true;
            }
        }
        return false;
    }

    /** Removes the first connected piece of ink, and returns its greater side. */
    private static int takePiece(BitSet dark, int width) {
        IntSummaryStatistics columns = new IntSummaryStatistics();
        IntSummaryStatistics rows = new IntSummaryStatistics();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(dark.nextSetBit(0)));
        dark.clear(waiting.getFirst());
        while (!waiting.isEmpty()) {
            int pixel = waiting.pop();
            int column = pixel % width;
            int row = pixel / width;
            columns.accept(column);
            rows.accept(row);
            for (int y = Math.max(0, row - 1); y <= row + 1; y++) {
                for (int x = Math.max(0, column - 1); x <= Math.min(width - 1, column + 1); x++) {
                    if (dark.get(y * width + x)) {
                        dark.clear(y * width + x);
                        waiting.push(y * width + x);
                    }
                }
            }
        }
        return 1 + Math.max(columns.getMax() - columns.getMin(), rows.getMax() - rows.getMin());
    }
}
