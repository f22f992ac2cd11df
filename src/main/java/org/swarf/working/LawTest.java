package org.swarf.working;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.swarf.formula.Expr;

/** Tests whether an equation holds for other givens too, and so states a law and not a coincidence. */
record LawTest(
        WorkedExercise exercise, Ledger ledger, IntFunction<Map<String, Amount>> otherGivens, boolean withTrueValues) {
    private static final int SAMPLES = 6;
    private static final int LEAST_SAMPLES = 3;
    /** Enough for 3.14 in place of π, and too little for a formula that neglects a small term. */
    private static final double TOLERANCE = 1e-3;

    private static final double NOISE = 1e-9;

    Optional<SideComparison.Match> findLaw(List<Meaning> left, List<Meaning> right) {
        // For each pair of meanings, the number of samples at which it holds, or -1 once it has failed.
        int[][] agreeing = new int[left.size()][right.size()];
        boolean anyHolds = true;
        // A side that should be zero is out by the noise of its terms, whose size its usual value shows.
        List<Estimate> usual = SideComparison.values(left, ledger.truth(), Expr.EXACT);
        for (int sample = withTrueValues ? 0 : 1; sample <= SAMPLES && anyHolds; sample++) {
            Valuation valuation = sample == 0
                    ? ledger.truth()
                    : ledger.withValues(exercise.withResults(otherGivens.apply(sample - 1)));
            List<Estimate> from = SideComparison.values(left, valuation, Expr.EXACT);
            List<Estimate> to = SideComparison.values(right, valuation, Expr.EXACT);
            exercise.budget().spend(left.size() * right.size() / 4);
            anyHolds = false;
            for (int i = 0; i < left.size(); i++) {
                for (int j = 0; j < right.size(); j++) {
                    boolean undefined =
                            !Double.isFinite(from.get(i).value() - to.get(j).value());
                    if (agreeing[i][j] >= 0 && !(undefined && sample > 0)) {
                        boolean holds = left.get(i).kind().matches(right.get(j).kind())
                                && agree(from.get(i), to.get(j), usual.get(i));
                        agreeing[i][j] = holds && !undefined ? agreeing[i][j] + 1 : -1;
                    }
                    anyHolds |= agreeing[i][j] >= 0;
                }
            }
        }
        BitSet ofLeft = new BitSet();
        BitSet ofRight = new BitSet();
        for (int i = 0; i < left.size(); i++) {
            for (int j = 0; j < right.size(); j++) {
                if (agreeing[i][j] >= LEAST_SAMPLES) {
                    ofLeft.set(i);
                    ofRight.set(j);
                }
            }
        }
        return SideComparison.Match.of(Ledger.Basis.TRUE_VALUES, left, ofLeft, right, ofRight);
    }

    private static boolean agree(Estimate from, Estimate to, Estimate usual) {
        return Math.abs(from.value() - to.value())
                <= TOLERANCE * Math.abs(from.value()) + from.error() + to.error() + NOISE * Math.abs(usual.value());
    }
}
