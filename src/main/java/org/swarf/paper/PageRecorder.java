package org.swarf.paper;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.PaintedBlock;
import org.swarf.pdf.PdfDocument;

/** Labels the blocks that a scan is searched for, and makes a page's {@link PageLayout} from where they were painted. */
final class PageRecorder {
    private static final int DIGEST_LENGTH = 6;

    /** Blocks with the same kind and part make one region on each page that they are painted on. */
    private record Name(PageRegion.Kind kind, String part) {}

    private record RegionLabel(Name name, double width, double besides, double aboveAndBelow) {}

    private PageRecorder() {}

    /**
     * Labels a block, whose width is given in points, as a region or a piece of one. The region reaches beyond the
     * block by the millimetres that follow.
     */
    static PageBlock region(
            PageBlock block, PageRegion.Kind kind, String part, double width, double besides, double aboveAndBelow) {
        return block.labelled(new RegionLabel(new Name(kind, part), width, besides, aboveAndBelow));
    }

    /** The block of a bubble sheet's page, labelled with its regions and fields. */
    static PageBlock sheet(BubbleSheetPage page) {
        return page.block().labelled(page);
    }

    static PageLayout layout(
            String exam, String version, int page, int pages, PdfDocument.Size size, List<PaintedBlock> painted) {
        Map<Name, Rectangle2D> areas = new LinkedHashMap<>();
        List<PageRegion> regions = new ArrayList<>();
        List<BubbleField> fields = new ArrayList<>();
        for (PaintedBlock block : painted) {
            double x = block.left() / PdfDocument.POINTS_PER_MM;
            double y = block.top() / PdfDocument.POINTS_PER_MM;
            if (block.label() instanceof RegionLabel label) {
                areas.merge(
                        label.name,
                        new Rectangle2D.Double(
                                x - label.besides,
                                y - label.aboveAndBelow,
                                label.width * block.scale() / PdfDocument.POINTS_PER_MM + 2 * label.besides,
                                block.height() / PdfDocument.POINTS_PER_MM + 2 * label.aboveAndBelow),
                        Rectangle2D::createUnion);
            } else if (block.label() instanceof BubbleSheetPage sheet) {
                if (block.scale() != 1) {
                    throw new IllegalStateException("A bubble sheet is taller than its page.");
                }
                BubbleSheetPage placed = sheet.movedBy(x, y);
                regions.addAll(placed.regions());
                fields.addAll(placed.fields());
            }
        }
        areas.forEach((name, area) -> regions.add(new PageRegion(
                name.kind,
                name.part,
                rounded(area.getX()),
                rounded(area.getY()),
                rounded(area.getWidth()),
                rounded(area.getHeight()))));
        PageId id = new PageId(exam, version, page, size, digest(pages, regions, fields));
        return new PageLayout(id, pages, List.copyOf(regions), List.copyOf(fields));
    }

    private static double rounded(double millimetres) {
        return Math.round(millimetres * 100) / 100.0;
    }

    private static String digest(int pages, List<PageRegion> regions, List<BubbleField> fields) {
        StringBuilder text = new StringBuilder().append(pages);
        for (PageRegion region : regions) {
            text.append('\n').append(region.kind().name()).append(' ').append(region.part());
            appendLengths(text, region.x(), region.y(), region.width(), region.height());
        }
        for (BubbleField field : fields) {
            text.append('\n').append(field.kind().name()).append(' ').append(field.part());
            for (Bubble bubble : field.bubbles()) {
                text.append('\n').append(bubble.column()).append(' ').append(bubble.value());
                appendLengths(text, bubble.x(), bubble.y(), bubble.r());
            }
        }
        return PageId.digest(text.toString(), DIGEST_LENGTH);
    }

    private static void appendLengths(StringBuilder text, double... lengths) {
        for (double length : lengths) {
            text.append(' ').append(Math.round(length * 100));
        }
    }
}
