package org.swarf.paper;

import java.util.List;
import org.swarf.pdf.PageBlock;

/** One page of an answer sheet. Its regions and bubbles are in millimetres from the top left corner of its block. */
record BubbleSheetPage(PageBlock block, List<PageRegion> regions, List<BubbleField> fields) {
    /** The same, measured from the corner of a page on which the block starts at (x, y). */
    BubbleSheetPage movedBy(double x, double y) {
        return new BubbleSheetPage(
                block,
                regions.stream()
                        .map(region -> new PageRegion(
                                region.kind(),
                                region.part(),
                                rounded(region.x() + x),
                                rounded(region.y() + y),
                                rounded(region.width()),
                                rounded(region.height())))
                        .toList(),
                fields.stream().map(field -> moved(field, x, y)).toList());
    }

    private static BubbleField moved(BubbleField field, double x, double y) {
        return new BubbleField(
                field.part(),
                field.kind(),
                field.bubbles().stream()
                        .map(bubble -> new Bubble(
                                bubble.column(),
                                bubble.value(),
                                rounded(bubble.x() + x),
                                rounded(bubble.y() + y),
                                bubble.r()))
                        .toList());
    }

    private static double rounded(double millimetres) {
        return Math.round(millimetres * 100) / 100.0;
    }
}
