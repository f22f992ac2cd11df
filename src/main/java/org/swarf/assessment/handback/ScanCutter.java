package org.swarf.assessment.handback;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.swarf.account.UserException;
import org.swarf.assessment.scan.ScanPicture;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PageRegion;
import org.swarf.scan.GreyImage;

/** Makes a cut-out or a smaller copy of a stored page. */
final class ScanCutter {
    private static final double BLANKED_MARGIN_MM = 2;

    /** A class that opens its papers together must leave processors and memory for a running exam. */
    private static final Semaphore DECODING =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

    /** The last few pages, by their stored bytes. A bubble sheet is asked for once for each of its answers. */
    private static final Cache<ByteBuffer, GreyImage> RECENT =
            Caffeine.newBuilder().maximumSize(4).executor(Runnable::run).build();

    private ScanCutter() {}

    /**
     * @param layout empty if the page is not straightened, so that it can only be shown whole
     * @param width the most pixels across, or 0 for all
     */
    static ScanPicture cut(ScanPicture page, Optional<PageLayout> layout, ScanCut cut, int width) {
        Optional<PageRegion> region = layout.filter(found -> !cut.isWholePage())
                .map(found -> cut.findIn(found).orElseThrow(() -> UserException.noSuch("part of this page")));
        List<PageRegion> blanked = layout.stream()
                .flatMap(found -> found.regions().stream())
                .filter(each -> !cut.showsWriter() && ScanCut.of(each).showsWriter())
                .toList();
        if (region.isEmpty() && blanked.isEmpty() && width == 0) {
            return page;
        }
        DECODING.acquireUninterruptibly();
        try {
            GreyImage image = RECENT.get(ByteBuffer.wrap(page.bytes()), jpeg -> GreyImage.decode(page.bytes()));
            PageRegion kept = region.orElseGet(
                    () -> new PageRegion(PageRegion.Kind.QUESTION, "", 0, 0, image.width(), image.height()));
            GreyImage part = blank(image.crop(kept, 0), kept, blanked);
            return new ScanPicture("image/jpeg", narrow(part, width).toJpeg());
        } finally {
            DECODING.release();
        }
    }

    /** Paints over these regions of the page, in the copy of it that was cut out at {@code kept}. */
    private static GreyImage blank(GreyImage part, PageRegion kept, List<PageRegion> regions) {
        BufferedImage image = part.toBufferedImage();
        Graphics2D graphics = image.createGraphics();
        graphics.scale(GreyImage.PIXELS_PER_MM, GreyImage.PIXELS_PER_MM);
        graphics.translate(-Math.max(0, kept.x()), -Math.max(0, kept.y()));
        graphics.setColor(Color.LIGHT_GRAY);
        regions.forEach(region -> graphics.fill(new Rectangle2D.Double(
                region.x() - BLANKED_MARGIN_MM,
                region.y() - BLANKED_MARGIN_MM,
                region.width() + 2 * BLANKED_MARGIN_MM,
                region.height() + 2 * BLANKED_MARGIN_MM)));
        graphics.dispose();
        return GreyImage.of(image);
    }

    /** No step takes off more than half, since a larger one would skip thin lines. */
    private static GreyImage narrow(GreyImage image, int width) {
        if (width == 0 || image.width() <= width) {
            return image;
        }
        int next = Math.max(width, image.width() / 2);
        BufferedImage smaller = new BufferedImage(
                next, Math.max(1, image.height() * next / image.width()), BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = smaller.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image.toBufferedImage(), 0, 0, smaller.getWidth(), smaller.getHeight(), null);
        graphics.dispose();
        return narrow(GreyImage.of(smaller), width);
    }
}
