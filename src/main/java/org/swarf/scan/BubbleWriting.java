package org.swarf.scan;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.swarf.drawing.BoundingBox;
import org.swarf.paper.PageRegion;

/** Finds handwriting in the boxes beside a field's bubbles, which may hold an answer that the bubbles do not. */
final class BubbleWriting {
    /** A connected piece of ink that spans this many pixels is a stroke, and not dust. */
    private static final int SHORTEST_STROKE = 9;

    private BubbleWriting() {}

    /** @param regions the field's row for writing the answer, if it has one, and then its box for a change */
    static Optional<BubbleDoubt> findDoubt(
            GreyImage page, List<PageRegion> regions, List<BubbleInk> field, BubbleNorms norms, boolean blank) {
        double darkerThan =
                Math.max(0.15, norms.peak().usual() + 4 * norms.peak().spread());
        Predicate<PageRegion> written = region -> hasStroke(page, moved(region, field), darkerThan);
        if (!regions.isEmpty() && written.test(regions.get(regions.size() - 1))) {
            return Optional.of(BubbleDoubt.CHANGE_WRITTEN);
        }
        return blank && regions.stream().anyMatch(written) ? Optional.of(BubbleDoubt.ONLY_WRITTEN) : Optional.empty();
    }

    /** A region has moved as the ring nearest to it has. */
    private static BoundingBox moved(PageRegion region, List<BubbleInk> field) {
        double x = region.x() + region.width() / 2;
        double y = region.y() + region.height() / 2;
        BubbleFinder.Ring ring = BubbleInk.nearest(field, x, y);
        double left = region.x() + ring.x() - ring.bubble().x();
        double top = region.y() + ring.y() - ring.bubble().y();
        return new BoundingBox(left, top, left + region.width(), top + region.height());
    }

    private static boolean hasStroke(GreyImage page, BoundingBox box, double darkerThan) {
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
