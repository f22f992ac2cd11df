package org.swarf.working;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.Optional;
import org.swarf.formula.Expr;

/** Tests whether an equation holds for other givens too, and so states a law and not a coincidence. */
record LawTest(WorkedExercise exercise, Ledger ledger, IntFunction<Map<String, Amount>> otherGivens) {
    private static final int SAMPLES = 6;
    private static final int LEAST_SAMPLES = 3;
    /** Enough for 3.14 in place of π, and too little for a formula that neglects a small term. */
    private static final double TOLERANCE = 1e-3;

    Optional<SideComparison.Match> findLaw(List<Meaning> left, List<Meaning> right) {
        List<Valuation> samples = new ArrayList<>(List.of(ledger.truth()));
        Set<Meaning> earlier = new LinkedHashSet<>();
        Set<Meaning> later = new LinkedHashSet<>();
        for (Meaning second : right) {
            for (Meaning first : left) {
                if (first.kind().matches(second.kind()) && holds(first, second, samples)) {
                    earlier.add(first);
                    later.add(second);
                }
            }
        }
        return later.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new SideComparison.Match(Ledger.Basis.TRUE_VALUES, List.copyOf(earlier), List.copyOf(later)));
    }

    private boolean holds(Meaning first, Meaning second, List<Valuation> samples) {
        int agreeing = 0;
        for (int i = 0; i <= SAMPLES; i++) {
            if (i == samples.size()) {
                samples.add(ledger.withValues(exercise.withResults(otherGivens.apply(i - 1))));
            }
            Estimate from = first.of(first.amountIn(samples.get(i), Expr.EXACT));
            Estimate to = second.of(second.amountIn(samples.get(i), Expr.EXACT));
            double difference = Math.abs(from.value() - to.value());
            if (!Double.isFinite(difference) && i > 0) {
                continue;
            }
            if (!(difference <= TOLERANCE * Math.abs(from.value()) + from.error() + to.error() + 1e-18)) {
                return false;
            }
            agreeing++;
        }
        return agreeing >= LEAST_SAMPLES;
    }
}
