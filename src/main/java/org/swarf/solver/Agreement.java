package org.swarf.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.LawSet;
import org.swarf.problem.Model;
import org.swarf.problem.TypedGivens;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberFormatter;

/**
 * Compares the givens that are more than enough with what the others make of them. A book's values are rounded, so they
 * need agree only to their figures.
 */
final class Agreement {
    /** Rounding is never taken to explain more than this share, however sensitive a result is. */
    private static final double MOST_EXPLAINED = 0.1;

    /** A given that agrees this closely may be used in the solution beside the others. */
    static final double CLOSE = 0.005;

    private final EquationSystem system;
    private final Dependence dependence;
    private final TypedGivens givens;
    private final double[] typedValues;
    private final long independent;

    /** Solves again for other values of the independent givens. */
    private final Function<double[], List<Findings>> solver;

    Agreement(
            EquationSystem system,
            Dependence dependence,
            TypedGivens givens,
            double[] typedValues,
            long independent,
            Function<double[], List<Findings>> solver) {
        this.solver = solver;
        this.typedValues = typedValues;
        this.system = system;
        this.dependence = dependence;
        this.givens = givens;
        this.independent = independent;
    }

    /** The first of the further givens that disagrees with a solution by more than rounding. */
    Optional<Variable> disagreeing(Findings solution) {
        return further(solution).stream()
                .filter(given -> !agrees(given, solution))
                .findFirst();
    }

    /** The further givens that are close enough to be used. */
    long usable(Findings solution) {
        return Slots.of(further(solution).stream()
                .filter(given -> isClose(given, solution))
                .toList());
    }

    List<String> warnings(Findings solution) {
        return further(solution).stream()
                .filter(given -> !isClose(given, solution))
                .map(given -> comparison(given, solution) + " Rounding can explain that. The solution leaves the given "
                        + given.label() + " aside.")
                .toList();
    }

    InvalidInputException contradiction(Variable given, Findings solution) {
        long involved = dependence.needed(independent, given.slot()) | Slots.of(given.slot());
        return new InvalidInputException(
                "These givens contradict each other. " + comparison(given, solution)
                        + (restsOnAssumption(involved & independent, given)
                                ? " Unless your book assumes it, leave out the assumption: "
                                        + system.laws().assumptions().stream()
                                                .map(Model.Assumption::label)
                                                .collect(Collectors.joining("; "))
                                        + ". Otherwise correct a value, or leave one out."
                                : " Correct one of these values, or leave it out."),
                Wording.names(system.variables(involved)));
    }

    private List<Variable> further(Findings solution) {
        return system.variables(Slots.of(givens.variables()) & ~independent & solution.known);
    }

    private String comparison(Variable given, Findings solution) {
        long others = dependence.needed(independent, given.slot());
        double computed = solution.values[given.slot()];
        double excess = givens.of(given).value() - computed;
        boolean isAbsolute = Domain.isAngle(given)
                || computed * givens.of(given).value() <= 0
                || given.unit().zero().isPresent();
        String amount = isAbsolute
                ? Wording.value(given, Math.abs(excess))
                : NumberFormatter.text(NumberFormatter.of(Math.abs(100 * excess / computed), 2)) + "%";
        List<String> grounds =
                new ArrayList<>(others == 0 ? List.of() : List.of(Wording.stated(system.variables(others), givens)));
        if (restsOnAssumption(others, given)) {
            grounds.add(system.laws().assumptions().size() > 1 ? "the assumptions" : "the assumption");
        }
        return (grounds.isEmpty() ? "The " : "From " + String.join(", with ", grounds) + ", the ") + given.label()
                + " is " + Wording.value(given, computed) + ", but it is given as " + givens.shown(given)
                + ", which is " + amount + (excess > 0 ? " more." : " less.");
    }

    private boolean restsOnAssumption(long others, Variable given) {
        LawSet laws = system.laws();
        return !laws.assumptions().isEmpty()
                && !EquationSystem.of(laws.model().laws(laws.units()))
                        .dependence(typedValues, others)
                        .fixes(others, given.slot());
    }

    private boolean isClose(Variable given, Findings solution) {
        return system.domain(given.slot())
                .areClose(givens.of(given).value(), solution.values[given.slot()], isCount(given) ? 0 : CLOSE);
    }

    private boolean agrees(Variable given, Findings solution) {
        double computed = solution.values[given.slot()];
        double scale = system.domain(given.slot()).scaleAt(computed);
        double gap = Math.abs(givens.of(given).value() - computed) - solution.toleranceOf(given.slot()) * scale;
        if (gap <= rounding(given, Rounding.COARSEST)) {
            return true;
        }
        List<Variable> others = system.variables(dependence.needed(independent, given.slot()));
        if (isClose(given, solution)
                && Stream.concat(Stream.of(given), others.stream())
                        .anyMatch(each -> Rounding.isShort(each, givens.of(each)))) {
            return true;
        }
        double sum = rounding(given, Rounding.COARSEST_OF_SEVERAL);
        for (Variable other : gap <= MOST_EXPLAINED * scale ? others : List.<Variable>of()) {
            double coarsest = rounding(other, Rounding.COARSEST);
            double change = coarsest == 0 ? 0 : change(given, other, coarsest, solution);
            sum += change == 0 ? 0 : change * rounding(other, Rounding.COARSEST_OF_SEVERAL) / coarsest;
            if (gap <= Math.max(change, sum)) {
                return true;
            }
        }
        return false;
    }

    /** How much a further given changes if an independent one is off by an amount. It is 0 where that cannot be told. */
    private double change(Variable given, Variable other, double amount, Findings solution) {
        return DoubleStream.of(amount, -amount)
                .map(shift -> {
                    double[] values = typedValues.clone();
                    values[other.slot()] += shift;
                    return solver.apply(values).stream()
                            .mapToDouble(moved -> Math.abs(moved.values[given.slot()] - solution.values[given.slot()]))
                            .filter(Double::isFinite)
                            .min()
                            .orElse(0);
                })
                .max()
                .orElseThrow();
    }

    private double rounding(Variable given, double mostShare) {
        return Math.abs(givens.of(given).value()) * Rounding.share(given, givens.of(given), mostShare);
    }

    private static boolean isCount(Variable variable) {
        return variable.count() == Variable.Count.EXACT;
    }
}
