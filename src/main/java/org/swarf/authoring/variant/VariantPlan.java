package org.swarf.authoring.variant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Route;
import org.swarf.problem.RouteStep;
import org.swarf.problem.Step;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.solver.Solver;

/**
 * The steps of a variant, in order. Those that lead to its unknowns come first. The rest find whatever else its givens
 * fix, because the original's conditions and its figure may refer to that.
 *
 * @param solution the values that the solver found, which tell the branch or the case that the steps belong to
 */
@SuppressWarnings("ArrayRecordComponent")
record VariantPlan(OriginalProblem original, VariantRoles roles, List<VariantStep> steps, double[] solution) {
    /** Plans for the values of one of the original's instances. Throws {@link NoVariantException} if formulas cannot do it. */
    static VariantPlan of(OriginalProblem original, VariantRoles roles, double[] instance) {
        Route route = routeTo(roles.asked(), original, roles, instance);
        VariantPlan plan = new VariantPlan(original, roles, new ArrayList<>(), route.values());
        route.steps().forEach(plan::add);
        plan.addForwardSteps();
        for (Variable other : Solver.findable(
                original.model(), original.exercise(roles.given(), List.of(), instance, original.units()))) {
            try {
                if (!plan.knows(other.name())) {
                    routeTo(List.of(other.name()), original, roles, instance)
                            .steps()
                            .forEach(plan::add);
                    plan.addForwardSteps();
                }
            } catch (NoVariantException noFormula) {
                // The variant does without this quantity, and says so if that costs it a condition or its figure.
            }
        }
        return plan;
    }

    /** A route on which every step has a formula, and no value is arbitrary. */
    static Route routeTo(List<String> find, OriginalProblem original, VariantRoles roles, double[] instance) {
        Route route;
        try {
            route = Solver.route(original.model(), original.exercise(roles.given(), find, instance, original.units()));
        } catch (InvalidInputException refused) {
            throw new NoVariantException(String.valueOf(refused.getMessage()));
        }
        if (!route.arbitrary().isEmpty()) {
            throw new NoVariantException("The steps need a value for "
                    + original.inWords(
                            route.arbitrary().stream().map(Variable::name).toList(), "and")
                    + ", although it cancels. Give that too.");
        }
        List<String> numerical = route.steps().stream()
                .filter(RouteStep::isNumerical)
                .map(step -> step.result().name())
                .toList();
        if (!numerical.isEmpty()) {
            throw new NoVariantException(
                    "No formula gives " + original.inWords(numerical, "or")
                            + " from these givens. It can only be found numerically, and each step of a problem needs a formula.");
        }
        return route;
    }

    boolean knows(String name) {
        return roles.given().contains(name) || findStep(name).isPresent();
    }

    boolean knowsAll(List<String> names) {
        return names.stream().allMatch(this::knows);
    }

    Optional<VariantStep> findStep(String name) {
        return steps.stream().filter(step -> step.name().equals(name)).findFirst();
    }

    /** The steps that these names cannot do without, in order. */
    List<VariantStep> stepsFor(Collection<String> names) {
        Set<String> wanted = new HashSet<>(names);
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (wanted.contains(steps.get(i).name())) {
                wanted.addAll(steps.get(i).inputs());
            }
        }
        return steps.stream().filter(step -> wanted.contains(step.name())).toList();
    }

    /** The original's givens that are now found. */
    List<String> formerGivens() {
        return steps.stream()
                .map(VariantStep::name)
                .filter(name -> original.roleOf(name) == QuantityRole.GIVEN)
                .toList();
    }

    boolean roundsACount() {
        return steps.stream().anyMatch(step -> step.unrounded().isPresent());
    }

    /** Works every step out from the givens among some values. The result is a new array. */
    UnaryOperator<double[]> compile(UnitSystem units) {
        List<Consumer<double[]>> arithmetic =
                steps.stream().map(step -> step.compile(original, units)).toList();
        int[] slots = roles.given().stream()
                .mapToInt(name -> original.variable(name).slot())
                .toArray();
        return givens -> {
            double[] values = new double[givens.length];
            Arrays.fill(values, Double.NaN);
            for (int slot : slots) {
                values[slot] = givens[slot];
            }
            arithmetic.forEach(step -> step.accept(values));
            return values;
        };
    }

    private void add(RouteStep step) {
        if (!knows(step.result().name())) {
            steps.add(original.findStep(step.result().name())
                    .filter(own -> knowsAll(OriginalProblem.inputsOf(own)))
                    .map(VariantStep::keeping)
                    .orElseGet(() -> VariantStep.writing(step)));
        }
    }

    private void addForwardSteps() {
        for (Step step : original.steps()) {
            String name = step.result().name();
            if (!knows(name)
                    && knowsAll(OriginalProblem.inputsOf(step))
                    && (step.isCalculated() || roles.asked().contains(name))) {
                steps.add(VariantStep.keeping(step));
            }
        }
    }
}
