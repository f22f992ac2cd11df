package org.swarf.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.swarf.drawing.Point;
import org.swarf.paper.PageMarks;

/**
 * Finds the bullseyes in a picture. Rows are searched for the stripes that a cut through one shows, and each find is
 * then measured along rays, which tells it from a QR code's squares and gives its centre to a fraction of a pixel.
 */
final class BullseyeFinder {
    /** The radius of the middle of the black ring, in millimetres. Ink that spreads or fades does not change it. */
    static final double RING_RADIUS = (PageMarks.OUTER_RADIUS + PageMarks.GAP_RADIUS) / 2;

    /** Enough for two pages. */
    private static final int MAX_FOUND = 12;

    private static final int ROWS_SEARCHED = 700;
    private static final int RAYS = 24;

    /** A pen's stroke or a speck may spoil a few rays. */
    private static final int MAX_SPOILT_RAYS = 4;

    private static final double MIN_RADIUS = 5;

    /** How far the ring may stray from an ellipse, as a share of its radius. A square strays by a tenth. */
    private static final double MAX_ROUGHNESS = 0.04;

    /** @param radius of the middle of its ring, in pixels */
    record Bullseye(Point centre, double radius) {}

    private final PaperLighting lighting;
    private final GreyImage picture;
    private final double threshold;
    private final List<Bullseye> found = new ArrayList<>();

    private BullseyeFinder(PaperLighting lighting, double threshold) {
        this.lighting = lighting;
        this.picture = lighting.picture();
        this.threshold = threshold;
    }

    /** Returns the largest first. Pale toner and blur each need another threshold, so others are tried if any is missing. */
    static List<Bullseye> find(PaperLighting lighting, int expected) {
        List<Bullseye> all = new ArrayList<>();
        for (double threshold : new double[] {0.6, 0.78, 0.42}) {
            BullseyeFinder finder = new BullseyeFinder(lighting, threshold);
            finder.found.addAll(all);
            int step = Math.max(1, Math.max(finder.picture.width(), finder.picture.height()) / ROWS_SEARCHED);
            for (int y = 0; y < finder.picture.height(); y += step) {
                finder.searchRow(y);
            }
            all = finder.found;
            all.sort(Comparator.comparingDouble(Bullseye::radius).reversed());
            if (all.size() >= expected
                    && all.get(expected - 1).radius() > 0.7 * all.get(0).radius()) {
                break;
            }
        }
        return List.copyOf(all.subList(0, Math.min(MAX_FOUND, all.size())));
    }

    private void searchRow(int y) {
        byte[] pixels = picture.pixels();
        int width = picture.width();
        int cell = lighting.cell();
        int[] edges = new int[width + 1];
        int count = 0;
        boolean dark = false;
        for (int start = 0; start < width; start += cell) {
            int level = (int) (threshold * lighting.paperAt(start, y));
            for (int x = start; x < Math.min(width, start + cell); x++) {
                if ((pixels[y * width + x] & 0xff) < level != dark) {
                    dark = !dark;
                    edges[count++] = x;
                }
            }
        }
        for (int i = 0; i + 5 < count; i += 2) {
            double span = edges[i + 5] - edges[i];
            if (span > 2 * MIN_RADIUS && hasStripes(edges, i, span)) {
                Point guess = new Point((edges[i + 2] + edges[i + 3]) / 2.0, y + 0.5);
                if (isNew(guess)) {
                    measure(guess, span / 2)
                            .filter(bullseye -> isNew(bullseye.centre()))
                            .ifPresent(found::add);
                }
            }
        }
    }

    private boolean isNew(Point centre) {
        return found.stream().noneMatch(known -> PageResampler.distance(known.centre(), centre) < known.radius());
    }

    /** Through the centre, the ring, the gap, the dot, the gap and the ring take 17, 17, 31, 17 and 17 per cent. */
    private static boolean hasStripes(int[] edges, int first, double span) {
        for (int stripe = 0; stripe < 5; stripe++) {
            double share = (edges[first + stripe + 1] - edges[first + stripe]) / span;
            if (stripe == 2 ? share < 0.17 || share > 0.43 : share < 0.08 || share > 0.28) {
                return false;
            }
        }
        return true;
    }

    private Optional<Bullseye> measure(Point guess, double outer) {
        Point centre = guess;
        for (int round = 1; ; round++) {
            Optional<double[]> cast = castRays(centre, outer);
            if (cast.isEmpty()) {
                return Optional.empty();
            }
            double[] radii = cast.get();
            double[] wave = harmonics(radii);
            centre = new Point(centre.x() + wave[1], centre.y() + wave[2]);
            if (round == 3) {
                double oval = (wave[3] * wave[3] + wave[4] * wave[4]) / 2;
                double spread = Arrays.stream(radii)
                                .map(radius -> (radius - wave[0]) * (radius - wave[0]))
                                .sum()
                        / RAYS;
                boolean smooth = spread - oval < Math.pow(MAX_ROUGHNESS * wave[0], 2);
                return smooth && wave[0] >= MIN_RADIUS ? Optional.of(new Bullseye(centre, wave[0])) : Optional.empty();
            }
        }
    }

    /** The mean radius, the shift of the centre across and down, and the two terms that make a circle an ellipse. */
    private static double[] harmonics(double[] radii) {
        double[] wave = new double[5];
        for (int ray = 0; ray < RAYS; ray++) {
            double angle = 2 * Math.PI * ray / RAYS;
            double weight = 2 * radii[ray] / RAYS;
            wave[0] += weight / 2;
            wave[1] += weight * Math.cos(angle);
            wave[2] += weight * Math.sin(angle);
            wave[3] += weight * Math.cos(2 * angle);
            wave[4] += weight * Math.sin(2 * angle);
        }
        return wave;
    }

    /** The distance to the middle of the ring along each ray. A spoilt ray takes its neighbour's. */
    private Optional<double[]> castRays(Point centre, double outer) {
        double[] radii = new double[RAYS];
        int spoilt = 0;
        for (int ray = 0; ray < RAYS; ray++) {
            radii[ray] = castRay(centre, 2 * Math.PI * ray / RAYS, outer);
            if (Double.isNaN(radii[ray]) && ++spoilt > MAX_SPOILT_RAYS) {
                return Optional.empty();
            }
        }
        for (int ray = 1; ray < 2 * RAYS; ray++) {
            if (Double.isNaN(radii[ray % RAYS])) {
                radii[ray % RAYS] = radii[(ray - 1) % RAYS];
            }
        }
        return Optional.of(radii);
    }

    /** Returns NaN unless the ray leaves a dot and then crosses a ring of about the right width. */
    private double castRay(Point centre, double angle, double outer) {
        double across = Math.cos(angle);
        double down = Math.sin(angle);
        double step = Math.max(0.5, outer / 30);
        double[] edges = new double[3];
        int count = 0;
        double before = lighting.shareAt(centre.x(), centre.y()) - threshold;
        for (double r = step; r < 1.7 * outer && count < 3; r += step) {
            double here = lighting.shareAt(centre.x() + r * across, centre.y() + r * down) - threshold;
            if (here < 0 != before < 0) {
                double edge = r - step * here / (here - before);
                if (count > 0 && edge - edges[count - 1] < 0.09 * outer) {
                    count--; // A speck.
                } else if (count > 0 || here >= 0) {
                    edges[count++] = edge;
                }
            }
            before = here;
        }
        double width = (edges[2] - edges[1]) / outer;
        return count == 3 && width > 0.15 && width < 0.6 ? (edges[1] + edges[2]) / 2 : Double.NaN;
    }
}
