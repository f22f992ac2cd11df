package org.swarf.scan;

import java.util.Arrays;

/**
 * How bright bare paper would be at each place in a picture. It is the picture in small cells, with every dark thing
 * narrower than about 12 mm closed over. Ink and pencil therefore go, and the edge of a shadow stays where it is.
 */
final class PaperLighting {
    /** The brightness that paper is given. It leaves room above for grain, which would otherwise be clipped. */
    static final int PAPER = 240;

    private static final int CELLS_ON_LONGER_SIDE = 445;

    /** The dark things that are closed over are up to twice this many cells wide. */
    private static final int REACH = 8;

    /** Anything darker than this share of the usual paper is a desk or a black figure, and not a shadow. */
    private static final double DEEPEST_SHADOW = 0.3;

    private static final double PENCIL_GAMMA = 1.5;

    private final GreyImage picture;
    private final int cell;
    private final GreyImage cells;
    private final GreyImage paper;
    private final int usual;

    PaperLighting(GreyImage picture) {
        this.picture = picture;
        int longer = Math.max(picture.width(), picture.height());
        int shorter = Math.min(picture.width(), picture.height());
        cell = Math.max(1, Math.min(shorter, Math.round((float) longer / CELLS_ON_LONGER_SIDE)));
        cells = picture.shrunk(cell);
        byte[] closed = spread(spread(cells.pixels(), true), false);
        usual = quantile(closed, 0.8);
        int least = Math.max(1, (int) (DEEPEST_SHADOW * usual));
        for (int i = 0; i < closed.length; i++) {
            closed[i] = (byte) Math.max(least, closed[i] & 0xff);
        }
        paper = new GreyImage(cells.width(), cells.height(), closed);
    }

    /** A one-bit copy may come as a JPEG or a grey PNG, so it is told by having next to no middle greys. */
    static GreyImage notingOneBit(GreyImage picture) {
        if (picture.oneBit()) {
            return picture;
        }
        int[] quarters = new int[4];
        int width = picture.width();
        // The borders are left out, because a scanner's lid or a desk may be black.
        for (int y = picture.height() / 8; y < picture.height() * 7 / 8; y += 5) {
            for (int x = width / 8; x < width * 7 / 8; x++) {
                quarters[picture.at(x, y) >> 6]++;
            }
        }
        return picture.withOneBit(quarters[1] + quarters[2] < 0.08 * quarters[0]);
    }

    /** Makes the paper of an evenly lit picture white, which is smaller to store, and its pencil darker. */
    static GreyImage whitened(GreyImage even) {
        int white = Math.min(PAPER, quantile(even.pixels(), 0.5)) - 6;
        byte[] levels = new byte[256];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) Math.round(255 * Math.pow(Math.min(1, i / Math.max(0.75 * PAPER, white)), PENCIL_GAMMA));
        }
        byte[] pixels = even.pixels().clone();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = levels[pixels[i] & 0xff];
        }
        return new GreyImage(even.width(), even.height(), pixels, even.oneBit());
    }

    GreyImage picture() {
        return picture;
    }

    /** The brightness of most of the paper. */
    int usual() {
        return usual;
    }

    int paperAt(int x, int y) {
        return paper.at(Math.min(paper.width() - 1, x / cell), Math.min(paper.height() - 1, y / cell));
    }

    /** The side of a cell in pixels. */
    int cell() {
        return cell;
    }

    /** The brightness at a place as a share of the paper's there. */
    double shareAt(double x, double y) {
        return picture.sample(x, y) / paper.sample(x / cell, y / cell);
    }

    /** The picture as it would be under even light. */
    GreyImage evened() {
        GreyImage light = PageResampler.resample(
                paper,
                (x, y) -> new org.swarf.drawing.Point(
                        Math.min(paper.width() - 0.5, x / cell), Math.min(paper.height() - 0.5, y / cell)),
                picture.width(),
                picture.height());
        return divided(picture, light);
    }

    /** The same with a pixel for each cell, in which grain and dust have all but gone. */
    GreyImage evenedCells() {
        return divided(cells, paper);
    }

    private static GreyImage divided(GreyImage picture, GreyImage light) {
        int[] gains = new int[256];
        Arrays.setAll(gains, level -> (PAPER << 12) / Math.max(1, level));
        byte[] from = picture.pixels();
        byte[] levels = light.pixels();
        byte[] even = new byte[from.length];
        for (int i = 0; i < even.length; i++) {
            even[i] = (byte) Math.min(255, ((from[i] & 0xff) * gains[levels[i] & 0xff] + (1 << 11)) >> 12);
        }
        return new GreyImage(picture.width(), picture.height(), even, picture.oneBit());
    }

    /** Gives each cell the brightest or the darkest value within reach. */
    private byte[] spread(byte[] values, boolean brightest) {
        int width = cells.width();
        int flip = brightest ? 0 : 0xff;
        int[] from = new int[values.length];
        int[] to = new int[values.length];
        for (int i = 0; i < from.length; i++) {
            from[i] = (values[i] & 0xff) ^ flip;
        }
        // Each pass reaches as far as it can without leaving a gap.
        for (int reached = 0; reached < REACH; ) {
            int step = Math.min(2 * reached + 1, REACH - reached);
            for (int row = 0; row < from.length; row += width) {
                for (int x = 0; x < width; x++) {
                    to[row + x] = Math.max(
                            from[row + x],
                            Math.max(from[row + Math.max(0, x - step)], from[row + Math.min(width - 1, x + step)]));
                }
            }
            for (int row = 0; row < from.length; row += width) {
                int above = Math.max(0, row - step * width);
                int below = Math.min(from.length - width, row + step * width);
                for (int x = 0; x < width; x++) {
                    from[row + x] = Math.max(to[row + x], Math.max(to[above + x], to[below + x]));
                }
            }
            reached += step;
        }
        byte[] spread = new byte[values.length];
        for (int i = 0; i < from.length; i++) {
            spread[i] = (byte) (from[i] ^ flip);
        }
        return spread;
    }

    private static int quantile(byte[] values, double share) {
        int[] counts = new int[256];
        int total = 0;
        for (int i = 0; i < values.length; i += 11, total++) {
            counts[values[i] & 0xff]++;
        }
        int level = 0;
        for (int below = counts[0]; below < share * total; below += counts[level]) {
            level++;
        }
        return level;
    }
}
