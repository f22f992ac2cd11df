package org.swarf.scan;

import java.util.List;

/**
 * How dark one student's marks are on a page. A mark that is much lighter than the rest may be one that was rubbed out.
 *
 * @param tone that of their darker marks, as a filled bubble would have it. The lighter ones may be the erasures
 * @param thinning the share of that tone which their crosses and ticks keep, since a scan makes thin lines lighter
 * @param lightestStroke the tone below which a cross or a tick is doubted
 */
record BubbleHand(double tone, double thinning, double lightestStroke) {
    /** A lighter fill is doubted, whatever the other marks are like. */
    private static final double LIGHTEST_FILL = 0.24;
    /** The same for a page full of crosses or ticks. */
    private static final double LIGHTEST_STROKE = 0.17;
    /** Anything darker is meant, even beside black ink. */
    private static final double PLAIN = 0.48;
    /** The least share of the usual tone that a mark of the same pencil has. */
    private static final double ALIKE = 0.6;

    private static final double THIN = 0.8;
    /** Fewer marks than this may all be one answer that was rubbed out, so they are held to an ordinary pencil. */
    private static final int FEW = 7;

    private static final double ORDINARY_PENCIL = 0.6;

    static BubbleHand of(List<BubbleMark> bubbles) {
        List<BubbleMark> marks = bubbles.stream()
                .filter(mark -> mark.isFormed() && mark.tone() >= LIGHTEST_STROKE)
                .toList();
        long strokes = marks.stream().filter(BubbleHand::isStroke).count();
        // Among filled bubbles, what looks like a stroke is a partial fill or a streak of an erasure.
        double thinning = 4 * strokes < marks.size() ? 1 : THIN;
        double[] tones = marks.stream()
                .mapToDouble(mark -> mark.tone() / (isStroke(mark) ? thinning : 1))
                .sorted()
                .toArray();
        double tone = tones.length == 0 ? 0 : BubbleNorms.share(tones, 0.8);
        return new BubbleHand(
                marks.size() < FEW ? Math.max(tone, ORDINARY_PENCIL) : tone,
                thinning,
                4 * strokes > 3L * marks.size() ? LIGHTEST_STROKE : thinning * LIGHTEST_FILL);
    }

    /** How much paler glare must make a place before one of these marks could vanish there. */
    double resistance() {
        return Math.max(0.2, 0.7 * Math.min(PLAIN, thinning * tone));
    }

    boolean isFirm(BubbleMark mark) {
        double alike = Math.min(PLAIN, ALIKE * tone);
        return mark.isFormed()
                && mark.tone()
                        >= (isStroke(mark)
                                ? Math.max(lightestStroke, thinning * alike)
                                : Math.max(LIGHTEST_FILL, alike));
    }

    private static boolean isStroke(BubbleMark mark) {
        return mark.shape() == BubbleMark.Shape.STROKE;
    }
}
