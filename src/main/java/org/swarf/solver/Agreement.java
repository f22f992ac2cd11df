package org.swarf.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.LawSet;
import org.swarf.problem.TypedGivens;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Reading;

/**
 * Compares the givens that are more than enough with what the others make of them. A book's values are rounded, so they
 * need agree only to their figures.
 */
final class Agreement {
    /** One value may be off by half a unit of its last figure, but by no more than this share: 0.2 is rarely 0.24 rounded. */
    private static final double COARSEST = 0.05;

    /** The roundings of several values add up only to this share each, since most short numbers are meant exactly. */
    private static final double COARSEST_OF_SEVERAL = 0.01;

    /** A given that agrees this closely may be used in the solution beside the others. */
    private static final double CLOSE = 0.005;

    private final EquationSystem system;
    private final Dependence dependence;
    private final TypedGivens givens;
    private final double[] typedValues;
private final long independent;
private final Effort effort;

    Agreement(EquationSystem system, Dependence dependence, TypedGivens givens, double[] typedValues, long independent, Effort effort) {
this.effort = effort;
this.typedValues = typedValues;
        this.system = system;
        this.dependence = dependence;
        this.givens = givens;
        this.independent = independent;
    }

    /** The first of the further givens that disagrees with a solution by more than rounding. */
    Optional<Variable> disagreeing(Findings solution) {
        return further(solution).stream().filter(given -> !agrees(given, solution)).findFirst();
    }

    /** The further givens that are close enough to be used. */
    long usable(Findings solution) {
        return Slots.of(further(solution).stream().filter(given -> isClose(given, solution)).toList());
    }

    List<String> warnings(Findings solution) {
        return further(solution).stream()
                .filter(given -> !isClose(given, solution))
                .map(given -> comparison(given, solution) + " Rounding can explain that. The solution leaves the given " + given.label() + " aside.")
                .toList();
    }

    InvalidInputException contradiction(Variable given, Findings solution) {
        long involved = dependence.needed(independent, given.slot()) | Slots.of(given.slot());
        return new InvalidInputException(
                "These givens contradict each other. " + comparison(given, solution)
                        + (Long.bitCount(involved) > 1 ? " Correct one of these values, or leave it out." : " Leave out the value or the assumption."),
                Wording.names(system.variables(involved)));
    }

    private List<Variable> further(Findings solution) {
        return system.variables(Slots.of(givens.variables()) & ~independent & solution.known);
    }

    private String comparison(Variable given, Findings solution) {
        long others = dependence.needed(independent, given.slot());
        double computed = solution.values[given.slot()];
        double excess = givens.of(given).value() - computed;
        boolean isAbsolute = Domain.isAngle(given) || computed * givens.of(given).value() <= 0 || given.unit().zero().isPresent();
        String amount = isAbsolute ? Wording.value(given, Math.abs(excess)) : NumberFormatter.text(NumberFormatter.of(Math.abs(100 * excess / computed), 2)) + "%";
        List<String> grounds = new ArrayList<>(others == 0 ? List.of() : List.of(Wording.stated(system.variables(others), givens)));
        if (restsOnAssumption(others, given)) {
            grounds.add(system.laws().assumptions().size() > 1 ? "the assumptions" : "the assumption");
        }
        return (grounds.isEmpty() ? "The " : "From " + String.join(", with ", grounds) + ", the ") + given.label() + " is " + Wording.value(given, computed)
                + ", but it is given as " + givens.shown(given) + ", which is " + amount + (excess > 0 ? " more." : " less.");
    }

    private boolean restsOnAssumption(long others, Variable given) {
        LawSet laws = system.laws();
        return !laws.assumptions().isEmpty()
                && !EquationSystem.of(laws.model().laws(laws.units())).dependence(typedValues, others).fixes(others, given.slot());
    }

    private boolean isClose(Variable given, Findings solution) {
        return system.domain(given.slot()).areClose(givens.of(given).value(), solution.values[given.slot()], isCount(given) ? 0 : CLOSE);
    }

    private boolean agrees(Variable given, Findings solution) {
        double computed = solution.values[given.slot()];
        double gap = Math.abs(givens.of(given).value() - computed) - solution.tolerance * system.domain(given.slot()).scaleAt(computed);
        double largest = rounding(given, COARSEST);
        double sum = rounding(given, COARSEST_OF_SEVERAL);
        for (Variable other : gap > largest ? system.variables(dependence.needed(independent, given.slot())) : List.<Variable>of()) {
            double slope = slope(given, other, solution);
            largest = Math.max(largest, slope * rounding(other, COARSEST));
            sum += slope * rounding(other, COARSEST_OF_SEVERAL);
        }
        return gap <= Math.max(largest, sum);
    }

    /** How much a further given changes with an independent one. It is 0 where that cannot be told. */
    private double slope(Variable given, Variable other, Findings solution) {
        double[] values = typedValues.clone();
        double step = 1e-4 * system.domain(other.slot()).scaleAt(values[other.slot()]);
        if (rounding(other, COARSEST) == 0) {
            return 0;
        }
        values[other.slot()] += step;
        return new Search(system, dependence, effort).solve(new Findings(system.sampler().unknown()), independent, values).stream()
                .mapToDouble(moved -> Math.abs(moved.values[given.slot()] - solution.values[given.slot()]) / step)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    /** Half a unit of the last figure that was typed, in the variable's unit. A count, a zero and a fraction are exact. */
    private double rounding(Variable given, double mostShare) {
        Reading.Value typed = givens.of(given);
        Reading.Figures figures = typed.figures();
        if (figures.written() == 0 || isCount(given)) {
            return 0;
        }
        double share = NumberFormatter.lastPlace(figures.written(), figures.least()) / 2 / Math.abs(figures.written());
        boolean mayBeExact = figures.least() < figures.most();
        return Math.abs(typed.value()) * Math.min(share, mayBeExact ? COARSEST_OF_SEVERAL : mostShare);
    }

    private static boolean isCount(Variable variable) {
        return variable.count() == Variable.Count.EXACT;
    }

    
}
