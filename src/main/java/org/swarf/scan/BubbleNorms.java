package org.swarf.scan;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What an empty bubble looks like on one scan, and how far one may differ from that by noise alone.
 *
 * @param print how clearly a ring is usually printed
 * @param dust how much the worst specks between the rings would darken a bubble. No student aims there, so they are the scan's
 * @param stray how much ink usually lies outside a ring
 *
 */
record BubbleNorms(Level mean, Level peak, Level rim, double print, double stray, double dust) {
    /** Fewer bubbles than this say too little about the noise around them. */
    private static final int ENOUGH = 20;
    /** Anything more between the rings is writing. */
    private static final double WORST_DUST = 0.04;

    /** The usual value of a measure, and its standard deviation. */
    record Level(double usual, double spread) {
        private static Level of(List<BubbleInk> bubbles, ToDoubleFunction<BubbleInk> measure) {
            double[] sorted = bubbles.stream().mapToDouble(measure).sorted().toArray();
            return new Level(share(sorted, 0.5), (share(sorted, 0.8) - share(sorted, 0.2)) / 1.68);
        }

        private Level orNoisier(Level other) {
            return new Level(usual, Math.max(spread, other.spread));
        }
    }

    static BubbleNorms of(List<BubbleInk> bubbles) {
        double cleanest =
                share(bubbles.stream().mapToDouble(BubbleInk::mean).sorted().toArray(), 0.1);
        // On a page of choices, half of the bubbles may be marked.
        double limit = cleanest + (bubbles.size() < 5 * ENOUGH ? 0.04 : 0.08);
        List<BubbleInk> empty =
                bubbles.stream().filter(bubble -> bubble.mean() <= limit).toList();
        return new BubbleNorms(
                Level.of(empty, BubbleInk::mean),
                Level.of(empty, BubbleInk::peak),
                Level.of(empty, BubbleInk::rim),
                Level.of(empty, BubbleInk::print).usual(),
                Level.of(empty, BubbleInk::stray).usual(),
                dust(
                        empty,
                        bubbles.stream().filter(bubble -> bubble.mean() > limit).toList()));
    }

    /** The norms of one field of this page. Noise is stronger in a shadow, and blur changes across a photograph. */
    BubbleNorms within(List<BubbleInk> field) {
        if (field.size() < ENOUGH) {
            return this;
        }
        BubbleNorms own = of(field);
        return new BubbleNorms(
                own.mean.orNoisier(mean), own.peak.orNoisier(peak), own.rim.orNoisier(rim), print, stray, dust);
    }

    private static double dust(List<BubbleInk> empty, List<BubbleInk> marked) {
        double[] sorted = empty.stream()
                .filter(bubble -> marked.stream().noneMatch(bubble::isNextTo))
                .mapToDouble(BubbleInk::outside)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : Math.min(WORST_DUST, share(sorted, 0.99) - share(sorted, 0.5));
    }

    /** The value below which this share of the sorted values lies. */
    static double share(double[] sorted, double share) {
        return sorted[(int) (share * (sorted.length - 1))];
    }
}
