package org.swarf.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.swarf.paper.Bubble;

/**
 * What one bubble looks like on a scan. Darkness is measured as in {@link BubblePatch}, and lengths are in millimetres.
 *
 * @param mean the mean darkness inside the ring
 * @param peak the darkest spot inside the ring
 * @param rim the mean darkness just inside the ring. Pencil that a one-bit copy loses still thickens the ring
 * @param core the darkest spot near the centre
 * @param length the greatest extent of the ink inside the ring
 * @param print how much darker the ring is than the paper outside it, along its weakest half
 * @param corners the darkest spot in each of the four corners outside the ring, clockwise from the bottom right
 */
record BubbleInk(
        BubbleFinder.Ring ring,
        double mean,
        double peak,
        double rim,
        double core,
        double length,
        double print,
        List<Double> corners) {
    /** How far the printed ring reaches inwards once it is blurred. */
    private static final double RING_BLUR = 0.55;

    private static final double RIM_EDGE = 0.22;
    private static final int DIRECTIONS = 16;
    private static final double[] COSINES = IntStream.range(0, DIRECTIONS)
            .mapToDouble(i -> Math.cos(2 * Math.PI * i / DIRECTIONS))
            .toArray();

    static BubbleInk measure(BubblePatch ink, BubbleFinder.Ring ring) {
        double r = ring.bubble().r();
        DoubleSummaryStatistics inside = new DoubleSummaryStatistics();
        DoubleSummaryStatistics rim = new DoubleSummaryStatistics();
        double peak = -1;
        double core = -1;
        for (int y = BubblePatch.pixel(ring.y() - r); y <= BubblePatch.pixel(ring.y() + r); y++) {
            for (int x = BubblePatch.pixel(ring.x() - r); x <= BubblePatch.pixel(ring.x() + r); x++) {
                double distance = distance(ring, x, y);
                if (distance <= r - RING_BLUR) {
                    double spot = ink.smoothAt(x, y);
                    inside.accept(ink.at(x, y));
                    peak = Math.max(peak, spot);
                    core = distance <= r / 3 ? Math.max(core, spot) : core;
                } else if (distance <= r - RIM_EDGE) {
                    rim.accept(ink.at(x, y));
                }
            }
        }
        double length = peak < 0.1 ? 0 : length(ink, ring, 0.45 * peak);
        return new BubbleInk(
                ring, inside.getAverage(), peak, rim.getAverage(), core, length, print(ink, ring), corners(ink, ring));
    }

    Bubble bubble() {
        return ring.bubble();
    }

    /** The area over which {@link #mean} is taken, in square millimetres. */
    double area() {
        return Math.PI * Math.pow(bubble().r() - RING_BLUR, 2);
    }

    private static double distance(BubbleFinder.Ring ring, int x, int y) {
        double dx = BubblePatch.position(x) - ring.x();
        double dy = BubblePatch.position(y) - ring.y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    private static double length(BubblePatch ink, BubbleFinder.Ring ring, double darkerThan) {
        double r = ring.bubble().r() - RING_BLUR;
        double[] farthest = new double[DIRECTIONS];
        Arrays.fill(farthest, -r);
        for (int y = BubblePatch.pixel(ring.y() - r); y <= BubblePatch.pixel(ring.y() + r); y++) {
            for (int x = BubblePatch.pixel(ring.x() - r); x <= BubblePatch.pixel(ring.x() + r); x++) {
                if (distance(ring, x, y) <= r && ink.smoothAt(x, y) >= darkerThan) {
                    for (int i = 0; i < DIRECTIONS; i++) {
                        double along = (BubblePatch.position(x) - ring.x()) * COSINES[i]
                                + (BubblePatch.position(y) - ring.y()) * sine(i);
                        farthest[i] = Math.max(farthest[i], along);
                    }
                }
            }
        }
        return IntStream.range(0, DIRECTIONS / 2)
                .mapToDouble(i -> farthest[i] + farthest[i + DIRECTIONS / 2] + 1.0 / BubblePatch.SCALE)
                .max()
                .orElseThrow();
    }

    private static double print(BubblePatch ink, BubbleFinder.Ring ring) {
        double[] edges = new double[DIRECTIONS];
        for (int i = 0; i < DIRECTIONS; i++) {
            double line = Math.max(at(ink, ring, i, -0.1), at(ink, ring, i, 0.1));
            edges[i] = line - Math.min(at(ink, ring, i, 0.5), at(ink, ring, i, -0.5));
        }
        double weakest = Double.MAX_VALUE;
        for (int start = 0; start < DIRECTIONS; start += 2) {
            double sum = 0;
            for (int i = 0; i < DIRECTIONS / 2; i++) {
                sum += edges[(start + i) % DIRECTIONS];
            }
            weakest = Math.min(weakest, 2 * sum / DIRECTIONS);
        }
        return weakest;
    }

    private static List<Double> corners(BubblePatch ink, BubbleFinder.Ring ring) {
        double distance = ring.bubble().r() + 0.75;
        List<Double> corners = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            double darkest = -1;
            for (int step = -3; step <= 3; step++) {
                double angle = Math.PI / 4 + corner * Math.PI / 2 + step * 0.07;
                darkest = Math.max(
                        darkest,
                        ink.smoothAt(
                                BubblePatch.pixel(ring.x() + distance * Math.cos(angle)),
                                BubblePatch.pixel(ring.y() + distance * Math.sin(angle))));
            }
            corners.add(darkest);
        }
        return corners;
    }

    /** The darkness in a direction, some way outside the ring. */
    private static double at(BubblePatch ink, BubbleFinder.Ring ring, int direction, double outside) {
        double distance = ring.bubble().r() + outside;
        return ink.between(ring.x() + distance * COSINES[direction], ring.y() + distance * sine(direction));
    }

    private static double sine(int direction) {
        return COSINES[(direction + 3 * DIRECTIONS / 4) % DIRECTIONS];
    }
}
