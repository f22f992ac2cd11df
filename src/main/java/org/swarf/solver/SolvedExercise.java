package org.swarf.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Derivation;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Route;
import org.swarf.problem.RouteStep;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberFormatter;

/** The solutions of one exercise, and the route to each. */
final class SolvedExercise {
    private static final int MAX_SOLUTIONS = 8;
    private static final int MAX_PICTURES_TRIED = 6;

    /** A route that uses givens which agree only to their rounding must still come this close to the solution. */
    private static final double ROUTE_TOLERANCE = 0.01;

    private final EquationSystem system;
    private final Givens givens;
    private final Unknowns unknowns;
    private final List<Findings> all;

    /** The solutions that differ in their answers, the most ordinary first. */
    private final List<Findings> distinct = new ArrayList<>();

    SolvedExercise(EquationSystem system, Exercise exercise) {
        this.system = system;
        givens = new Givens(system, exercise.givens());
        unknowns = Unknowns.named(exercise.find(), system.laws(), givens.slots());
        Unknowns open = unknowns.beyond(givens.fixed());
        all = givens.solutions(open.needs().isEmpty() ? unknowns.quantities() : 0);
        if (!open.needs().isEmpty()) {
            throw givens.shortfall(unknowns.quantities()).open(open.needs());
        }
        for (Findings solution : all) {
            if (!Slots.hasAll(solution.known, unknowns.quantities())) {
                throw unreached(solution);
            }
            if (distinct.stream().noneMatch(earlier -> earlier.agreesWith(solution, unknowns.quantities(), system))) {
                distinct.add(solution);
            }
        }
        if (distinct.size() > MAX_SOLUTIONS) {
            throw new InvalidInputException(
                    "The givens allow " + distinct.size()
                            + " different solutions. Give one more value to tell them apart.",
                    Wording.names(unknowns.variables()));
        }
    }

    CalculationInstance instance() {
        return instance(
                distinct.get(0),
                distinct.stream()
                        .skip(1)
                        .map(solution -> instance(solution, List.of()))
                        .toList());
    }

    private CalculationInstance instance(Findings solution, List<CalculationInstance> others) {
        Route route = route(solution);
        long found = Slots.of(route.steps().stream().map(RouteStep::result).toList());
        for (Derivation.Rule rule : system.laws().answerRules()) {
            long slots = Slots.in(rule.condition().names());
            if ((slots & found) != 0
                    && Slots.hasAll(solution.known, slots)
                    && !rule.condition().holds(solution.values)) {
                throw givens.impossible(new Obstacle(rule::message, solution.sourcesOf(slots)));
            }
        }
        return route.instance(warnings(solution, found), others);
    }

    Route route() {
        return route(distinct.get(0));
    }

    private Route route(Findings solution) {
        long ownValues = Slots.of(givens.typed().variables().stream()
                .filter(given -> solution.sources[given.slot()] == Slots.of(given.slot()))
                .toList());
        List<Move> moves = plan(solution, ownValues | givens.agreement().usable(solution))
                .filter(route -> arrives(route, solution))
                .or(() -> plan(solution, ownValues))
                .orElseThrow(
                        () -> givens.shortfall(0).unreached(unknowns.variables(), unknowns.quantities(), solution));
        StepWriter writer = new StepWriter(
                system,
                solution,
                all.stream().filter(other -> other != solution).toList(),
                unknowns.quantities());
        List<Variable> arbitrary = moves.stream()
                .filter(move -> move.equations().isEmpty())
                .map(move -> system.variable(move.slot()))
                .toList();
        double[] values = solution.values.clone();
        if (arbitrary.isEmpty()) {
            Arrays.stream(Slots.each(solution.known & ~givens.fixed())).forEach(slot -> values[slot] = Double.NaN);
        }
        return new Route(
                system.laws(),
                givens.typed(),
                arbitrary,
                moves.stream()
                        .filter(move -> !move.equations().isEmpty())
                        .map(writer::write)
                        .toList(),
                unknowns.variables(),
                values,
                pictured(values),
                system.laws().variables().stream()
                        .map(variable -> system.domain(variable.slot()).usual())
                        .toList());
    }

    private Optional<List<Move>> plan(Findings solution, long known) {
        return new RoutePlanner(system, givens.dependence(), solution, known).plan(unknowns.inOrder(), givens.fixed());
    }

    /** Whether the route's formulas, with the givens as they were typed, lead to the solution's values. */
    private boolean arrives(List<Move> route, Findings solution) {
        if (givens.agreement().usable(solution) == 0) {
            return true;
        }
        double[] values = solution.values.clone();
        givens.typed()
                .variables()
                .forEach(
                        given -> values[given.slot()] = givens.typed().of(given).value());
        for (Move move : route) {
            double expected = solution.values[move.slot()];
            values[move.slot()] = move.formula()
                    .map(formula -> formula.evaluate(values))
                    .or(() -> move.loop()
                            .map(loop -> loop.scan(system, loop.branchTo(solution.values), values)
                                    .rootNear(expected)))
                    .orElse(expected);
            if (!system.domain(move.slot()).areClose(expected, values[move.slot()], ROUTE_TOLERANCE)) {
                return false;
            }
        }
        return true;
    }

    /** The values with the rest filled in, for a figure. A problem's figure shows only what is known. */
    private double[] pictured(double[] values) {
        if (system.laws().model().isProblem()) {
            return values;
        }
        return system.samples().stream()
                .limit(MAX_PICTURES_TRIED)
                .map(sample -> system.sampler()
                        .fill(
                                values,
                                quantity -> quantity.usual().isPresent()
                                        ? sample[quantity.variable().slot()]
                                        : Double.NaN))
                .filter(filled -> system.sampler().obstacle(filled).isEmpty())
                .findFirst()
                .orElse(values);
    }

    private List<String> warnings(Findings solution, long found) {
        List<String> warnings = new ArrayList<>(givens.agreement().warnings(solution));
        solution.unrounded.forEach((slot, value) -> {
            if (Math.abs(value - solution.values[slot]) > Math.min(0.05, 0.002 * Math.abs(value))) {
                warnings.add("The " + system.variable(slot).label() + " comes to "
                        + NumberFormatter.text(NumberFormatter.of(
                                value, Math.max(4, (int) Math.log10(Math.abs(value)) + 3)))
                        + ". It must be whole, so the nearest whole number is taken.");
            }
        });
        long fixed = solution.known & givens.fixed();
        system.laws().validityRules().stream()
                .filter(rule ->
                        ((found | givens.slots()) & Slots.in(rule.condition().names())) != 0)
                .filter(rule -> Slots.hasAll(fixed, Slots.in(rule.condition().names()))
                        && !rule.condition().holds(solution.values))
                .forEach(rule -> warnings.add(rule.message()));
        return warnings;
    }

    private InvalidInputException unreached(Findings solution) {
        Unknowns missing = unknowns.beyond(solution.known);
        Optional<Obstacle> infinite = solution.infinite.entrySet().stream()
                .filter(entry -> !Slots.has(solution.known, entry.getKey()))
                .min(Comparator.comparing(entry -> !Slots.has(missing.quantities(), entry.getKey())))
                .map(Map.Entry::getValue);
        if (infinite.isPresent()) {
            return givens.impossible(infinite.get());
        }
        return givens.shortfall(0).unreached(missing.variables(), missing.quantities(), solution);
    }
}
