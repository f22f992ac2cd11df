package org.swarf.overlap;

import java.util.List;
import java.util.stream.IntStream;
import org.swarf.quantity.Dimension;

/**
 * Compares the equations of two problems. Two are the same if their quantities can be paired, each with one of its own
 * dimension, so that the values that satisfy one satisfy the other.
 *
 * <p>An author's equations may have more pairings than can be tried. They then count as the same, because it does less
 * harm to close a page than to leave an exam's answers open.
 */
final class LawMatcher {
    /** It lets 3.14 stand for pi. */
    private static final double TOLERANCE = 2e-3;

    /** A rearrangement with a root or an inverse sine holds on one branch only, so not every point need fit. */
    private static final int POINTS_TO_FIT = 3;

    private static final int QUANTITIES_CALLED_ALIKE = 2;
    private static final int MAX_TRIALS = 300_000;

    private int trials;

    /** The two forms must have the same {@link LawForm#dimensions}. */
    boolean areSame(LawForm one, LawForm other) {
        if (one.isRegrouped() && other.isRegrouped()) {
            return false;
        }
        boolean byName = needsNames(one, other) || needsNames(other, one);
        return ++trials > MAX_TRIALS
                || ((!byName || hasNamesInCommon(one, other)) && new Pairing(one, other, byName).canBeCompletedFrom(0));
    }

    private static boolean needsNames(LawForm form, LawForm other) {
        return form.distinctness() == Distinctness.BARE
                || (form.distinctness() == Distinctness.SHORT && other.isRegrouped());
    }

    private static boolean hasNamesInCommon(LawForm one, LawForm other) {
        return one.quantities().stream()
                        .filter(quantity -> other.quantities().stream().anyMatch(quantity::isCalledLike))
                        .count()
                >= QUANTITIES_CALLED_ALIKE;
    }

    /** A search through the ways to pair the quantities. It starts with the order in which both are written. */
    private final class Pairing {
        private final LawForm one;
        private final LawForm other;
        private final boolean byName;

        /** For each quantity of one form, the index of its partner in the other. */
        private final int[] partners;

        private final boolean[] taken;

        Pairing(LawForm one, LawForm other, boolean byName) {
            this.one = one;
            this.other = other;
            this.byName = byName;
            partners = new int[one.quantities().size()];
            taken = new boolean[partners.length];
        }

        boolean canBeCompletedFrom(int index) {
            if (index == partners.length) {
                return ++trials > MAX_TRIALS
                        || ((fits(one.points(), other, true) || fits(other.points(), one, false))
                                && (!byName || isCalledAlike()));
            }
            Dimension dimension = one.quantities().get(index).dimension();
            for (int partner = 0; partner < partners.length; partner++) {
                if (!taken[partner]
                        && other.quantities().get(partner).dimension().equals(dimension)) {
                    partners[index] = partner;
                    taken[partner] = true;
                    if (canBeCompletedFrom(index + 1)) {
                        return true;
                    }
                    taken[partner] = false;
                }
            }
            return false;
        }

        private boolean isCalledAlike() {
            return IntStream.range(0, partners.length)
                            .filter(i -> one.quantities()
                                    .get(i)
                                    .isCalledLike(other.quantities().get(partners[i])))
                            .count()
                    >= QUANTITIES_CALLED_ALIKE;
        }

        private boolean fits(List<double[]> points, LawForm form, boolean fromOne) {
            int misses = 0;
            double[] paired = new double[partners.length];
            for (double[] point : points) {
                for (int i = 0; i < partners.length; i++) {
                    paired[fromOne ? partners[i] : i] = point[fromOne ? i : partners[i]];
                }
                misses += form.mismatch().applyAsDouble(paired) < TOLERANCE ? 0 : 1;
                if (points.size() - misses < POINTS_TO_FIT) {
                    return false;
                }
            }
            return !points.isEmpty();
        }
    }
}
