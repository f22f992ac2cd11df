package org.swarf.scan;

import java.util.ArrayList;
import java.util.List;
import org.swarf.paper.Bubble;

/** Finds where the printed rings of a field really are, since a page that was not flat is not straightened exactly. */
final class BubbleFinder {
    private static final int DIRECTIONS = 16;
    /** How far outside a ring the paper is bare, in millimetres. */
    private static final double CLEAR = 0.5;
    /** No direction counts for more than this, so that the edge of a black mark cannot outweigh a whole ring. */
    private static final float STRONGEST = 0.4f;
    /** How far one ring may stand from where the rest of its field puts it, in pixels. */
    private static final int SLACK = 4;
    /** Rings within about this many millimetres of each other have moved together. */
    private static final double NEIGHBOURHOOD = 7;

    /** A bubble, and where its centre is on the scan. */
    record Ring(Bubble bubble, double x, double y) {}

    private final BubblePatch ink;
    private final List<Bubble> bubbles;
    /** For each direction, the steps across and down to the ring, and then to the paper outside it. */
    private final int[] steps = new int[4 * DIRECTIONS];

    BubbleFinder(BubblePatch ink, List<Bubble> bubbles) {
        this.ink = ink;
        this.bubbles = bubbles;
        double r = bubbles.get(0).r();
        for (int i = 0; i < DIRECTIONS; i++) {
            double across = Math.cos(2 * Math.PI * i / DIRECTIONS) * BubblePatch.SCALE;
            double down = Math.sin(2 * Math.PI * i / DIRECTIONS) * BubblePatch.SCALE;
            steps[4 * i] = (int) Math.round(across * r);
            steps[4 * i + 1] = (int) Math.round(down * r);
            steps[4 * i + 2] = (int) Math.round(across * (r + CLEAR));
            steps[4 * i + 3] = (int) Math.round(down * (r + CLEAR));
        }
    }

    /** Searches up to {@code reach} millimetres around a guess at how far the field has moved. */
    List<Ring> find(double guessX, double guessY, double reach) {
        int[] shift = shiftOfField(BubblePatch.pixel(guessX), BubblePatch.pixel(guessY), BubblePatch.pixel(reach));
        List<double[]> own =
                bubbles.stream().map(bubble -> shiftOf(bubble, shift)).toList();
        List<Ring> rings = new ArrayList<>();
        for (Bubble bubble : bubbles) {
            double across = 0;
            double down = 0;
            double total = 0;
            for (int i = 0; i < bubbles.size(); i++) {
                double dx = (bubbles.get(i).x() - bubble.x()) / NEIGHBOURHOOD;
                double dy = (bubbles.get(i).y() - bubble.y()) / NEIGHBOURHOOD;
                double far = 1 + dx * dx + dy * dy;
                double weight = own.get(i)[2] / (far * far * far);
                across += weight * own.get(i)[0];
                down += weight * own.get(i)[1];
                total += weight;
            }
            rings.add(new Ring(bubble, bubble.x() + across / total, bubble.y() + down / total));
        }
        return rings;
    }

    /** In pixels. A search of a few rings across the field is enough, since each ring is then found by itself. */
    private int[] shiftOfField(int guessX, int guessY, int reach) {
        int stride = reach > 3 * BubblePatch.SCALE ? 1 : 1 + bubbles.size() / 16;
        int[] best = {guessX, guessY};
        double bestFit = 0;
        for (int dy = guessY - reach; dy <= guessY + reach; dy += 2) {
            for (int dx = guessX - reach; dx <= guessX + reach; dx += 2) {
                double fit = 0;
                for (int i = 0; i < bubbles.size(); i += stride) {
                    fit += fit(
                            BubblePatch.pixel(bubbles.get(i).x()) + dx,
                            BubblePatch.pixel(bubbles.get(i).y()) + dy);
                }
                if (fit > bestFit) {
                    bestFit = fit;
                    best = new int[] {dx, dy};
                }
            }
        }
        return best;
    }

    /** How far a ring has moved across and down, in millimetres, and how much that finding should weigh. */
    private double[] shiftOf(Bubble bubble, int[] shift) {
        int startX = BubblePatch.pixel(bubble.x()) + shift[0];
        int startY = BubblePatch.pixel(bubble.y()) + shift[1];
        int bestX = startX;
        int bestY = startY;
        double bestFit = 0;
        for (int y = startY - SLACK; y <= startY + SLACK; y++) {
            for (int x = startX - SLACK + ((y - startY) & 1); x <= startX + SLACK; x += 2) {
                double fit = fit(x, y);
                if (fit > bestFit) {
                    bestFit = fit;
                    bestX = x;
                    bestY = y;
                }
            }
        }
        double across = 0;
        double down = 0;
        double total = Double.MIN_NORMAL;
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                double weight = Math.pow(fit(bestX + dx, bestY + dy), 3);
                across += weight * dx;
                down += weight * dy;
                total += weight;
            }
        }
        // A mark moves the edge of its bubble, so a bubble with a dark centre says little.
        double bare = Math.max(0.1, 1 - 2 * Math.max(0, ink.smoothAt(bestX, bestY)));
        return new double[] {
            BubblePatch.position(bestX) + across / total / BubblePatch.SCALE - bubble.x(),
            BubblePatch.position(bestY) + down / total / BubblePatch.SCALE - bubble.y(),
            1e-9 + bestFit * bestFit * bare * bare
        };
    }

    /** How much a ring around this pixel is darker than the paper outside it. */
    private double fit(int x, int y) {
        float sum = 0;
        for (int i = 0; i < steps.length; i += 4) {
            float edge = ink.at(x + steps[i], y + steps[i + 1]) - ink.at(x + steps[i + 2], y + steps[i + 3]);
            sum += edge > STRONGEST ? STRONGEST : edge;
        }
        return Math.max(0, sum);
    }
}
