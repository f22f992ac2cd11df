package org.swarf.scan;

import org.swarf.drawing.Point;

/** Draws a picture afresh through a smooth map. */
final class PageResampler {
    /** The map is worked out every so many pixels, and is taken as straight in between. */
    private static final int SPAN = 32;

    /** Places are held in fixed point, with this as one pixel. */
    private static final double ONE = 1 << 16;

    interface Mapping {
        /** Where a place in the new picture lies in the old one. */
        Point map(double x, double y);
    }

    private PageResampler() {}

    /** What lies outside the source becomes white. */
    static GreyImage resample(GreyImage source, Mapping mapping, int width, int height) {
        Point middle = mapping.map(width / 2.0, height / 2.0);
        double reduction = Math.min(
                distance(middle, mapping.map(width / 2.0 + 1, height / 2.0)),
                distance(middle, mapping.map(width / 2.0, height / 2.0 + 1)));
        // Interpolation looks at two pixels each way, and would pass over thin lines in a much finer picture.
        GreyImage from = source.shrunk((int) (reduction + 0.2));
        int factor = source.width() / from.width();
        double scale = 1.0 / factor;
        byte[] pixels = new byte[width * height];
        for (int y = 0; y < height; y++) {
            Point start = mapping.map(0.5, y + 0.5);
            for (int x = 0; x < width; x += SPAN) {
                Point end = mapping.map(x + SPAN + 0.5, y + 0.5);
                drawSpan(from, scale, start, end, pixels, y * width + x, Math.min(SPAN, width - x));
                start = end;
            }
        }
        return new GreyImage(width, height, pixels, source.oneBit());
    }

    static double distance(Point a, Point b) {
        double across = a.x() - b.x();
        double down = a.y() - b.y();
        return Math.sqrt(across * across + down * down);
    }

    private static void drawSpan(
            GreyImage from, double scale, Point start, Point end, byte[] to, int first, int length) {
        byte[] pixels = from.pixels();
        int width = from.width();
        int height = from.height();
        int u = (int) ((start.x() * scale - 0.5) * ONE);
        int v = (int) ((start.y() * scale - 0.5) * ONE);
        int stepU = (int) ((end.x() - start.x()) * scale * ONE / SPAN);
        int stepV = (int) ((end.y() - start.y()) * scale * ONE / SPAN);
        for (int i = first; i < first + length; i++, u += stepU, v += stepV) {
            int x = u >> 16;
            int y = v >> 16;
            if (x >= 0 && y >= 0 && x < width - 1 && y < height - 1) {
                int at = y * width + x;
                int right = (u >> 8) & 0xff;
                int down = (v >> 8) & 0xff;
                int above = (pixels[at] & 0xff) * (256 - right) + (pixels[at + 1] & 0xff) * right;
                int below = (pixels[at + width] & 0xff) * (256 - right) + (pixels[at + width + 1] & 0xff) * right;
                to[i] = (byte) ((above * (256 - down) + below * down + (1 << 15)) >> 16);
            } else {
                boolean atEdge = x >= -1 && y >= -1 && x < width && y < height;
                to[i] = (byte) (atEdge ? (int) from.sample(u / ONE + 0.5, v / ONE + 0.5) : 255);
            }
        }
    }
}
