package org.swarf.scan;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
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
 * @param breadth its least extent
 *
 * @param print how much darker the ring is than the paper outside it, along its weakest half
 * @param stray the area of the ink that lies just outside the ring
 * @param outside the mean darkness there
 * @param arms how dark the ink is that reaches well into at least three of the four corners outside the ring
 * @param exits how dark the ink is that leaves the ring on two sides
 *
 */
record BubbleInk(
        BubbleFinder.Ring ring,
        double mean,
        double peak,
        double rim,
        double core,
        double length,
        double breadth,
        double print,
        double stray,
        double outside,
        double arms,
        double exits) {
    /** How far the printed ring reaches inwards once it is blurred. */
    private static final double RING_BLUR = 0.55;

    private static final double RIM_EDGE = 0.22;
    /** Halfway to the next ring. */
    private static final double CLEAR = 0.5;

    private static final double STRAY_INK = 0.35;
    private static final double NEXT_TO = 6.5;
    private static final int DIRECTIONS = 16;
    private static final double[] COSINES = IntStream.range(0, DIRECTIONS)
            .mapToDouble(i -> Math.cos(2 * Math.PI * i / DIRECTIONS))
            .toArray();

    static BubbleInk measure(BubblePatch ink, BubbleFinder.Ring ring) {
        double r = ring.bubble().r();
        DoubleSummaryStatistics inside = new DoubleSummaryStatistics();
        DoubleSummaryStatistics rim = new DoubleSummaryStatistics();
        DoubleSummaryStatistics outside = new DoubleSummaryStatistics();
        double peak = -1;
        double core = -1;
        double stray = 0;
        for (int y = BubblePatch.pixel(ring.y() - r - CLEAR); y <= BubblePatch.pixel(ring.y() + r + CLEAR); y++) {
            for (int x = BubblePatch.pixel(ring.x() - r - CLEAR); x <= BubblePatch.pixel(ring.x() + r + CLEAR); x++) {
                double distance = distance(ring, x, y);
                if (distance <= r - RING_BLUR) {
                    double spot = ink.smoothAt(x, y);
                    inside.accept(ink.at(x, y));
                    peak = Math.max(peak, spot);
                    core = distance <= r / 3 ? Math.max(core, spot) : core;
                } else if (distance <= r - RIM_EDGE) {
                    rim.accept(ink.at(x, y));
                } else if (distance >= r + RING_BLUR) {
                    outside.accept(ink.at(x, y));
                    stray += ink.smoothAt(x, y) > STRAY_INK ? 1.0 / (BubblePatch.SCALE * BubblePatch.SCALE) : 0;
                }
            }
        }
        boolean inked = peak >= 0.1;
        DoubleSummaryStatistics extents =
                (inked ? extents(ink, ring, 0.45 * peak) : DoubleStream.of(0)).summaryStatistics();
        return new BubbleInk(
                ring,
                inside.getAverage(),
                peak,
                rim.getAverage(),
                core,
                extents.getMax(),
                extents.getMin(),
                print(ink, ring),
                stray,
                outside.getAverage(),
                inked ? arms(ink, ring) : 0,
                inked ? exits(ink, ring) : 0);
    }

    /** The ring whose printed place is nearest to a point. */
    static BubbleFinder.Ring nearest(List<BubbleInk> bubbles, double x, double y) {
        return Collections.min(
                        bubbles,
                        Comparator.comparingDouble(ink ->
                                Math.hypot(ink.bubble().x() - x, ink.bubble().y() - y)))
                .ring();
    }

    Bubble bubble() {
        return ring.bubble();
    }

    /** Whether two bubbles are neighbours, at a side or at a corner. */
    boolean isNextTo(BubbleInk other) {
        double across = bubble().x() - other.bubble().x();
        double down = bubble().y() - other.bubble().y();
        return across * across + down * down < NEXT_TO * NEXT_TO;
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

    private static DoubleStream extents(BubblePatch ink, BubbleFinder.Ring ring, double darkerThan) {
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
                .mapToDouble(i -> farthest[i] + farthest[i + DIRECTIONS / 2] + 1.0 / BubblePatch.SCALE);
    }

    private static double print(BubblePatch ink, BubbleFinder.Ring ring) {
        double[] edges = new double[DIRECTIONS];
        for (int i = 0; i < DIRECTIONS; i++) {
            double line = Math.max(at(ink, ring, i, -0.1), at(ink, ring, i, 0.1));
            edges[i] = line - Math.min(at(ink, ring, i, CLEAR), at(ink, ring, i, -CLEAR));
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

    private static double arms(BubblePatch ink, BubbleFinder.Ring ring) {
        double[] corners = new double[4];
        for (int corner = 0; corner < corners.length; corner++) {
            DoubleSummaryStatistics sweep = new DoubleSummaryStatistics();
            for (int step = -7; step <= 7; step++) {
                double angle = Math.PI / 4 + corner * Math.PI / 2 + step * 0.06;
                sweep.accept(towards(ink, ring, angle, 0.85));
            }
            // The edge of a fill that is merely too large is dark all along.
            corners[corner] = sweep.getMax() - sweep.getMin();
        }
        Arrays.sort(corners);
        return corners[1];
    }

    private static double exits(BubblePatch ink, BubbleFinder.Ring ring) {
        int steps = 3 * DIRECTIONS;
        double[] around = IntStream.range(0, steps)
                .mapToDouble(i -> towards(ink, ring, 2 * Math.PI * i / steps, CLEAR))
                .toArray();
        double darkest = 0;
        for (int i = 0; i < steps; i++) {
            for (int apart = steps / 3; apart <= steps / 2; apart++) {
                darkest = Math.max(darkest, Math.min(around[i], around[(i + apart) % steps]));
            }
        }
        return darkest;
    }

    private static double towards(BubblePatch ink, BubbleFinder.Ring ring, double angle, double outside) {
        double distance = ring.bubble().r() + outside;
        return ink.between(ring.x() + distance * Math.cos(angle), ring.y() + distance * Math.sin(angle));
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
