package org.swarf.scan;

import java.util.List;

/**
 * How dark one student's marks are on a page. A mark that is much lighter than the rest may be one that was rubbed out.
 *
 * @param fills the usual tone of their filled bubbles, or of all their marks if they fill few
 * @param strokes the same for crosses and ticks, which a scan makes lighter because they are thin
 */
record BubbleHand(double fills, double strokes) {
    /** Anything lighter is doubted, whatever the other marks are like. */
    private static final double LIGHTEST = 0.27;
    /** Anything darker is meant, even beside black ink. */
    private static final double PLAIN = 0.48;
    /** How much of a pencil's tone a thin line keeps on a scan. */
    private static final double THIN = 0.8;

    private static final int FEW = 3;

    static BubbleHand of(List<BubbleMark> marks) {
        double[] fills = tones(marks, BubbleMark.Shape.FILL);
        double[] strokes = tones(marks, BubbleMark.Shape.STROKE);
        // With too few marks to compare, only a plainly dark one is sure.
        double fill = fills.length < FEW ? 1 : BubbleNorms.share(fills, 0.6);
        double stroke = strokes.length < FEW ? THIN * fill : BubbleNorms.share(strokes, 0.6);
        // The only filled bubbles on a page of crosses may be its erasures.
        return new BubbleHand(
                strokes.length > fills.length && strokes.length >= FEW ? Math.max(fill, stroke) : fill,
                fills.length > 3 * strokes.length ? Math.max(stroke, THIN * fill) : stroke);
    }

    boolean isFirm(BubbleMark mark) {
        boolean filled = mark.shape() == BubbleMark.Shape.FILL;
        double thinning = filled ? 1 : THIN;
        return mark.isFormed()
                && mark.tone() >= thinning * LIGHTEST
                && mark.tone() >= Math.min(thinning * PLAIN, 0.62 * (filled ? fills : strokes));
    }

    private static double[] tones(List<BubbleMark> marks, BubbleMark.Shape shape) {
        return marks.stream()
                .filter(mark -> mark.shape() == shape && mark.tone() >= THIN * LIGHTEST)
                .mapToDouble(BubbleMark::tone)
                .sorted()
                .toArray();
    }
}
