package org.swarf.authoring.variant;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Problem;
import org.swarf.problem.Step;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.solver.Solver;

/**
 * Compares a variant, as it has been read from its file, with the original. The original must give the variant's givens
 * back when it runs forwards, and must have no other solution that a student could rightly answer with.
 */
final class VariantVerifier {
    private static final int DRAWS = 500;

    /** The solver is slow, so it gets the draws at which any value is least or greatest, and this many others. */
    private static final int SOLVED = 15;

    /** Solutions that are nearer than this are the same one, found by other arithmetic. */
    private static final double SAME_SOLUTION = 1e-4;

    private final VariantPlan plan;
    private final OriginalProblem original;

    /** For each asked result, the sides on which other solutions lie: the signs of their differences from the variant's. */
    private final Map<String, Set<Integer>> sides = new LinkedHashMap<>();

    private VariantVerifier(VariantPlan plan) {
        this.plan = plan;
        original = plan.original();
    }

    /**
     * Returns a sentence that tells students which solution is meant, if there can be several.
     *
     * @throws NoVariantException if the variant could mark a right answer wrong
     */
    static Optional<String> verify(VariantPlan plan, Problem variant) {
        VariantVerifier verifier = new VariantVerifier(plan);
        for (UnitSystem units : variant.unitSystems()) {
            UnaryOperator<double[]> steps = plan.compile(units);
            List<double[]> draws = Stream.generate(variant.instances(0, units))
                    .limit(DRAWS)
                    .map(instance -> verifier.runForwards(instance.calculation().orElseThrow(), steps))
                    .toList();
            Set<double[]> solved = new LinkedHashSet<>(draws.subList(0, SOLVED));
            for (Variable variable : plan.original().variables()) {
                Comparator<double[]> bySize = Comparator.comparingDouble(values -> values[variable.slot()]);
                solved.addAll(List.of(Collections.min(draws, bySize), Collections.max(draws, bySize)));
            }
            solved.forEach(values -> verifier.solveAnew(values, units));
        }
        return verifier.findChoice();
    }

    /** The values of the original's steps for an instance of the variant, by the original's slots. */
    private double[] runForwards(CalculationInstance instance, UnaryOperator<double[]> steps) {
        double[] own = inOriginalSlots(instance);
        double[] values = steps.apply(own);
        IntStream.range(0, own.length)
                .filter(slot -> !Double.isNaN(own[slot]))
                .forEach(slot -> values[slot] = own[slot]);
        for (Step step : original.derivation(instance.units()).steps()) {
            if (plan.knowsAll(OriginalProblem.inputsOf(step))) {
                values[step.slot()] = step.caseFor(values).expression().evaluate(values, Expr.EXACT);
                if (!Double.isNaN(own[step.slot()])
                        && !VariantAgreement.within(
                                2 * VariantAgreement.demandedBy(plan), values[step.slot()], own[step.slot()])) {
                    throw new NoVariantException(
                            "For some numbers the rearranged formulas disagree with the problem about the "
                                    + step.result().label()
                                    + ", so they could mark wrongly. Give another result, or ask for another quantity.");
                }
            }
        }
        return values;
    }

    private double[] inOriginalSlots(CalculationInstance instance) {
        double[] values = new double[original.variables().size()];
        double[] own = instance.values();
        Arrays.fill(values, Double.NaN);
        instance.derivation()
                .variables()
                .forEach(variable -> values[original.variable(variable.name()).slot()] = own[variable.slot()]);
        return values;
    }

    private void solveAnew(double[] values, UnitSystem units) {
        CalculationInstance first;
        try {
            first = Solver.solve(
                    original.model(),
                    original.exercise(plan.roles().given(), plan.roles().asked(), values, units));
        } catch (InvalidInputException refused) {
            throw new NoVariantException(
                    "Some of the numbers that would be drawn have no single answer. " + refused.getMessage());
        }
        List<double[]> solutions = Stream.concat(Stream.of(first), first.otherSolutions().stream())
                .map(this::inOriginalSlots)
                .toList();
        List<double[]> others = solutions.stream()
                .filter(solution -> plan.roles().asked().stream().anyMatch(name -> side(name, solution, values) != 0))
                .toList();
        if (others.size() == solutions.size()) {
            throw new NoVariantException(
                    "For some numbers the rearranged formulas give a solution that the problem's rules do not allow."
                            + " Give another result, or ask for another quantity.");
        }
        for (double[] other : others) {
            plan.roles()
                    .asked()
                    .forEach(name ->
                            sides.computeIfAbsent(name, key -> new HashSet<>()).add(side(name, other, values)));
        }
    }

    private int side(String name, double[] other, double[] own) {
        int slot = original.variable(name).slot();
        return VariantAgreement.within(SAME_SOLUTION, other[slot], own[slot])
                ? 0
                : Double.compare(other[slot], own[slot]);
    }

    private Optional<String> findChoice() {
        if (sides.isEmpty()) {
            return Optional.empty();
        }
        for (Map.Entry<String, Set<Integer>> entry : sides.entrySet()) {
            if (entry.getValue().size() == 1 && !entry.getValue().contains(0) && !original.isDecision(entry.getKey())) {
                Variable result = original.variable(entry.getKey());
                boolean signed = result.sign() == Variable.Sign.ANY;
                String end = entry.getValue().contains(1)
                        ? (signed ? "lowest" : "smallest")
                        : (signed ? "highest" : "largest");
                return Optional.of("If more than one solution fits, take the one with the " + end + " value of `"
                        + result.name() + "`" + (signed ? ", counting its sign." : "."));
            }
        }
        throw new NoVariantException(
                "These givens allow more than one value of "
                        + original.inWords(
                                sides.keySet().stream()
                                        .filter(name -> !Set.of(0).equals(sides.get(name)))
                                        .toList(),
                                "and")
                        + ", and no sentence can say which is meant, so a right answer could be marked wrong. Give another result, or ask for another quantity.");
    }
}
