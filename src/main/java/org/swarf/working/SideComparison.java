package org.swarf.working;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.grading.Rules;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;
import org.swarf.quantity.Unit;

/** Decides whether two sides are equal, within what rounding allows. */
record SideComparison(WorkedExercise exercise, Ledger ledger) {
    /** The share of its size by which a value may differ through floating-point arithmetic alone. */
    private static final double NOISE = 1e-9;

    /** The meanings of two sides for which they are equal. Neither list is empty. */
    record Match(Ledger.Basis basis, List<Meaning> earlier, List<Meaning> later) {
        /** The meanings at the indexes that are set, or empty if none is. */
        static Optional<Match> of(
                Ledger.Basis basis, List<Meaning> earlier, BitSet ofEarlier, List<Meaning> later, BitSet ofLater) {
            return ofLater.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Match(
                            basis,
                            ofEarlier.stream().mapToObj(earlier::get).toList(),
                            ofLater.stream().mapToObj(later::get).toList()));
        }
    }

    /** Tries each basis in turn. A number is put right only if it is compared with names, or arithmetic could not be wrong. */
    Optional<Match> find(List<Meaning> earlier, List<Meaning> later, boolean approximate) {
        boolean named = earlier.stream().anyMatch(Meaning::hasNames);
        boolean onlyNumbers = !named && later.stream().noneMatch(Meaning::hasNames);
        for (Ledger.Basis basis : Ledger.Basis.values()) {
            Optional<Match> match = onlyNumbers && basis != Ledger.Basis.TRUE_VALUES
                    ? Optional.empty()
                    : find(earlier, later, approximate, basis);
            if (match.isPresent()) {
                return match;
            }
        }
        return Optional.empty();
    }

    Optional<Match> find(List<Meaning> earlier, List<Meaning> later, boolean approximate, Ledger.Basis basis) {
        if (!basis.restsOnASlip() && (hasOpenValue(earlier) || hasOpenValue(later))) {
            return basis == Ledger.Basis.TRUE_VALUES ? findGeneralLaw(earlier, later) : Optional.empty();
        }
        Valuation valuation = ledger.valuation(basis);
        if (valuation == null) {
            return Optional.empty();
        }
        // Nobody rounds on the way from one formula to another, so a law gets no allowance for that.
        int figures = later.stream().allMatch(this::isFormula) ? Expr.EXACT : rules().figures();
        List<Estimate> from = values(earlier, valuation, figures);
        List<Estimate> to = values(later, valuation, Expr.EXACT);
        exercise.budget().spend(earlier.size() * later.size() / 4);
        BitSet matchedEarlier = new BitSet();
        BitSet matchedLater = new BitSet();
        for (int j = 0; j < later.size(); j++) {
            for (int i = 0; i < earlier.size(); i++) {
                Pair pair = new Pair(earlier.get(i), from.get(i), later.get(j), to.get(j));
                if (pair.isComparable() && (agrees(pair, valuation) || (approximate && isRoundedOff(pair)))) {
                    matchedEarlier.set(i);
                    matchedLater.set(j);
                }
            }
        }
        return Match.of(basis, earlier, matchedEarlier, later, matchedLater);
    }

    /** A derivation may also state what holds only at its answer, such as the condition for a minimum. */
    private Optional<Match> findGeneralLaw(List<Meaning> earlier, List<Meaning> later) {
        Optional<Match> law = new LawTest(exercise, ledger, exercise::otherOpenGivens, true).findLaw(earlier, later);
        for (SpecialValue special : law.isPresent() ? List.<SpecialValue>of() : SpecialValue.of(exercise)) {
            law = law.or(() -> new LawTest(exercise, ledger, sample -> special.givens(exercise, sample), false)
                    .findLaw(earlier, later));
        }
        return law;
    }

    /** A side with a value that the statement leaves open must be equal to the other whatever that value is. */
    boolean hasOpenValue(List<Meaning> side) {
        return exercise.hasOpenValues()
                && ledger.variablesIn(side.get(0).expr()).stream().anyMatch(exercise::isOpen);
    }

    private record Pair(Meaning first, Estimate from, Meaning second, Estimate to) {
        boolean isComparable() {
            return first.kind().matches(second.kind()) && Double.isFinite(from.value()) && Double.isFinite(to.value());
        }

        double difference() {
            return Math.abs(from.value() - to.value());
        }
    }

    /** Meanings that differ only in their unit are next to each other, and share one evaluation. */
    static List<Estimate> values(List<Meaning> meanings, Valuation valuation, int figures) {
        List<Estimate> values = new ArrayList<>(meanings.size());
        Meaning evaluated = null;
        Amount amount = null;
        for (Meaning meaning : meanings) {
            if (amount == null
                    || evaluated == null
                    || !evaluated.expr().equals(meaning.expr())
                    || evaluated.mode() != meaning.mode()) {
                evaluated = meaning;
                amount = meaning.amountIn(valuation, figures);
            }
            values.add(meaning.of(amount));
        }
        return values;
    }

    private Rules rules() {
        return exercise.rules();
    }

    private boolean isFormula(Meaning meaning) {
        return meaning.hasNames()
                && Side.leaves(meaning.expr(), Expr.Constant.class).stream()
                        .allMatch(number -> exercise.roundingErrorOf(number) == 0);
    }

    private boolean agrees(Pair pair, Valuation valuation) {
        Variable variable = loneVariable(pair.first);
        Step step = variable == null ? null : exercise.names().stepOf(variable);
        Expr.Constant number = Side.loneNumber(pair.second.expr());
        if (variable != null && number != null && mustBeExact(variable)) {
            boolean rounded = variable.count() != Variable.Count.EXACT
                    && pair.difference() <= lastPlaces(pair, Numerals.roundingError(number, rules().figures()));
            if (rounded || pair.difference() <= NOISE * Math.abs(pair.from.value())) {
                return true;
            }
        } else if (pair.difference() <= allowance(pair)) {
            return true;
        }
        return variable != null
                && step != null
                && !pair.second.hasNames()
                && exercise.judge()
                        .accepts(
                                step,
                                valuation.held(),
                                pair.to.value() / variable.unit().size());
    }

    /** Whether a value is copied from the statement, is counted, or is set on the machine. */
    boolean mustBeExact(Variable variable) {
        return exercise.names().stepOf(variable) == null
                || variable.count() == Variable.Count.EXACT
                || variable.fixedTolerance().isPresent();
    }

    @Nullable
    Variable loneVariable(Meaning meaning) {
        return meaning.expr() instanceof Expr.Name name ? exercise.names().variable(name.name()) : null;
    }

    /** Converts a distance from the second side's typed number to base units. */
    private static double lastPlaces(Pair pair, double distance) {
        Unit unit = Side.unitOf(pair.second.expr());
        return distance * pair.second.scale() * (unit == null ? 1 : unit.size()) * (1 + NOISE);
    }

    private double allowance(Pair pair) {
        double size = Math.abs(pair.from.value());
        double rounding = pair.from.error() + pair.to.error();
        if (pair.second.isLoneNumber() && pair.to.value() != 0) {
            rounding = Math.min(rounding, rules().widest() * size);
        }
        double least = pair.first.kind().matches(QuantityKind.ANGLE) ? rules().angle() : 0;
        return Math.max(Math.max(rules().relative() * size, least), rounding) * (1 + NOISE) + 1e-18;
    }

    /** After ≈, a number may have only two figures, or be a whole number of things. */
    private boolean isRoundedOff(Pair pair) {
        Expr.Constant number = Side.loneNumber(pair.second.expr());
        if (number == null || pair.from.value() * pair.to.value() <= 0) {
            return false;
        }
        Variable variable = loneVariable(pair.first);
        boolean counts = variable == null && number.numeral().matches("\\d+") && pair.to.value() == number.value();
        return pair.difference() <= lastPlaces(pair, Numerals.roundingError(number, 2))
                || (counts && pair.difference() < 1 && Math.abs(pair.from.value()) > 1);
    }
}
