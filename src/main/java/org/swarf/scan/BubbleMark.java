package org.swarf.scan;

import org.swarf.paper.Bubble;

/**
 * What has been added to a printed bubble. Darkness is beyond that of an empty bubble, as a share of the page's black.
 *
 * @param tone how dark the ink is where it is darkest
 * @param cover the share of the bubble that ink of this tone would cover
 */
record BubbleMark(BubbleInk ink, Shape shape, double tone, double cover) {
    /** So many standard deviations from an empty bubble are not noise. */
    private static final double BEYOND_NOISE = 5;

    enum Shape {
        NONE,
        /** Too small to be meant, such as dust or the dot of a resting pen. */
        SPECK,
        /** Ink along the ring only. */
        RIM,
        /** More than a speck, and less than a stroke. */
        TRACE,
        /** A cross, a tick, or a small part of the bubble. */
        STROKE,
        FILL
    }

    static BubbleMark of(BubbleInk ink, BubbleNorms norms, double black, boolean oneBit) {
        double mean = (ink.mean() - norms.mean().usual()) / black;
        double peak = (ink.peak() - norms.peak().usual()) / black;
        double rim = (ink.rim() - norms.rim().usual()) / black;
        boolean shaded = mean > Math.max(0.035, BEYOND_NOISE * norms.mean().spread() / black);
        boolean spotted = peak > Math.max(0.12, BEYOND_NOISE * norms.peak().spread() / black);
        boolean thickened =
                rim > Math.max(oneBit ? 0.06 : 0.1, BEYOND_NOISE * norms.rim().spread() / black) + 3 * norms.dust();
        double tone = Math.max(
                mean, (ink.peak() - norms.mean().usual()) / black - norms.peak().spread());
        double cover = shaded || spotted ? Math.max(0, mean) / tone : 0;
        Shape shape;
        if (!shaded && !spotted) {
            shape = thickened ? Shape.RIM : Shape.NONE;
        } else if (!thickened && cover < 0.2 && mean * black <= 2 * norms.dust()) {
            shape = Shape.NONE;
        } else if (cover >= 0.62) {
            shape = Shape.FILL;
        } else if (shaded && cover >= 0.17 && ink.length() >= 1.3) {
            shape = Shape.STROKE;
        } else if (!thickened && cover * ink.area() < (ink.length() < 1 ? 0.6 : 0.3)) {
            shape = Shape.SPECK;
        } else {
            shape = Shape.TRACE;
        }
        return new BubbleMark(ink, shape, tone, cover);
    }

    Bubble bubble() {
        return ink.bubble();
    }

    /** In square millimetres. */
    double area() {
        return cover * ink.area();
    }

    /** Whether it has the shape of a mark that was meant, however light it is. */
    boolean isFormed() {
        return shape == Shape.STROKE || shape == Shape.FILL;
    }

    /** Whether there is no ink near the centre, as when a neighbour's mark has strayed in. */
    boolean isAtEdge() {
        return shape == Shape.RIM || (cover < 0.3 && ink.core() < 0.4 * ink.peak());
    }
}
