package org.swarf.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.problem.Variable;

/**
 * Finds every physical solution for some independent givens. It solves one law after another for its last unknown, and
 * follows each root that the rules allow. Where no law has a single unknown, it solves a {@link Loop}.
 */
final class Search {
    /** A count of up to a hundred that is further from a whole number than this is not one, whatever the givens' rounding. */
    private static final double NEARLY_WHOLE = 0.25;

    /** A count that is made whole may miss a law by this share. */
    private static final double MAX_MISFIT = 0.02;

    private static final double SAME_ROOT = 1e-6;
    private static final int MAX_LOOPS_TRIED = 4;

    private final EquationSystem system;
    private final Dependence dependence;
    private @Nullable Obstacle obstacle;

    /** What stopped the first root that failed in the step that is being tried. */
    private @Nullable Obstacle latest;

    private final Effort effort;

    /** In which order laws are tried. A formula as it is written has one value, and its rules have the plainest messages. */
    private enum Method {
        AS_WRITTEN,
        REARRANGED,
        NUMERICAL
    }

    Search(EquationSystem system, Dependence dependence, Effort effort) {
        this.effort = effort;
        this.system = system;
        this.dependence = dependence;
    }

    /** What stopped the first branch that failed. */
    Optional<Obstacle> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** Adds values to what has been found, and returns the solutions that follow. */
    List<Findings> solve(Findings start, long slots, double[] values) {
        Findings findings = start.copy();
        latest = null;
        for (int slot : Slots.each(slots)) {
            findings = with(findings, slot, values[slot], Slots.of(slot), false);
            if (findings == null) {
                obstacle = obstacle == null ? latest : obstacle;
                return List.of();
            }
        }
        List<Findings> solutions = new ArrayList<>();
        explore(findings, solutions);
        return solutions;
    }

    private void explore(Findings start, List<Findings> solutions) {
        Findings findings = start;
        List<Findings> next = advance(findings);
        while (next != null && next.size() == 1) {
            findings = next.get(0);
            next = advance(findings);
        }
        if (next == null) {
            solutions.add(findings);
            return;
        }
        obstacle = obstacle == null && next.isEmpty() ? latest : obstacle;
        effort.branch(next.size());
        next.forEach(branch -> explore(branch, solutions));
    }

    /** The branches after one more variable has been found, or null if none can be. A step without branches comes first. */
    private @Nullable List<Findings> advance(Findings findings) {
        List<Findings> fewest = null;
        for (Method method : Method.values()) {
            for (Equation equation : system.equations()) {
                int slot = Slots.only(equation.slots() & ~findings.known);
                if (slot >= 0 && methodFor(equation, slot) == method && !findings.silent.contains(equation)) {
                    List<Findings> next = apply(equation, slot, findings);
                    if (next != null && next.size() <= 1) {
                        return next;
                    }
                    fewest = fewest == null ? next : fewest;
                }
            }
            if (fewest != null) {
                return fewest;
            }
        }
        return closeLoop(findings);
    }

    private static Method methodFor(Equation equation, int slot) {
        if (equation.gives(slot)) {
            return Method.AS_WRITTEN;
        }
        return equation.isSmoothIn(slot) && !equation.formulasFor(slot).isEmpty()
                ? Method.REARRANGED
                : Method.NUMERICAL;
    }

    /** Returns null if the law says nothing about the variable for these values. */
    private @Nullable List<Findings> apply(Equation equation, int slot, Findings findings) {
        latest = null;
        long sources = findings.sourcesOf(equation.slots());
        RootScan scan = system.scan(equation, slot, findings.values);
        List<Double> roots = rootsOf(equation, slot, findings.values, scan);
        if (scan.isJagged()) {
            findings.silence(equation);
            findings.isJagged = true;
            return null;
        }
        Optional<Double> flat = equation.gives(slot)
                ? Optional.empty()
                : roots.stream().filter(scan::isFlatAt).findFirst();
        if (flat.isPresent()
                || (roots.isEmpty() && (equation.law().isAlternative() || isUndefined(equation, findings)))) {
            findings.silence(equation);
            flat.filter(root -> !equation.isSmoothIn(slot))
                    .ifPresent(root -> findings.ranges.putIfAbsent(slot, scan.stretchAround(root)));
            return null;
        }
        if (roots.isEmpty()) {
            Obstacle none = Obstacle.noRoot(equation, system.variable(slot), findings.values.clone(), sources);
            if (isInfinite(equation, slot, findings.values)) {
                // Two parallel cost lines never cross, but their other quantities can still be found.
                findings.silence(equation);
                findings.infinite.putIfAbsent(slot, none);
                return null;
            }
            fail(none);
        }
        return follow(roots, slot, sources, findings, !equation.gives(slot));
    }

    private static boolean isInfinite(Equation equation, int slot, double[] values) {
        return equation.formulasFor(slot).stream()
                .flatMap(formula -> formula.arithmetic().all(Expr.Binary.class).stream())
                .anyMatch(node -> Double.isInfinite(node.evaluate(values, Expr.EXACT)));
    }

    /** In a model, one form of a law may come to 0 / 0 for values at which another form has no trouble. */
    private boolean isUndefined(Equation equation, Findings findings) {
        return !system.laws().model().isProblem()
                && equation.law().caseFor(findings.values).expression().all(Expr.Binary.class).stream()
                        .anyMatch(node -> node.operator() == Operator.OVER
                                && node.children().stream()
                                        .allMatch(child ->
                                                Math.abs(child.evaluate(findings.values, Expr.EXACT)) < 1e-12));
    }

    private List<Double> rootsOf(Equation equation, int slot, double[] values, RootScan scan) {
        if (equation.gives(slot)) {
            double value = equation.rightSide(values);
            return Double.isFinite(value) ? List.of(value) : List.of();
        }
        List<Double> roots = new ArrayList<>();
        double[] trial = values.clone();
        for (Rearrangement formula : equation.formulasFor(slot)) {
            trial[slot] = formula.evaluate(trial);
            if (Double.isFinite(trial[slot]) && system.holds(equation, trial, Equation.TOLERANCE)) {
                roots.add(trial[slot]);
            }
        }
        // A formula may divide by zero for values at which the law itself has a root, and knows only some turns of an
        // angle.
        if (roots.isEmpty()
                || !equation.isSmoothIn(slot)
                || (Domain.isAngle(system.variable(slot))
                        && equation.formulasFor(slot).size() > 1)) {
            roots.addAll(effort.scan(scan, List.of(equation)));
        }
        return roots;
    }

    private List<Findings> follow(List<Double> roots, int slot, long sources, Findings findings, boolean isBackwards) {
        Domain domain = system.domain(slot);
        List<Double> distinct = new ArrayList<>();
        roots.forEach(root -> {
            if (distinct.stream().noneMatch(earlier -> domain.areClose(earlier, root, SAME_ROOT))) {
                distinct.add(root);
            }
        });
        // The most ordinary root comes first, so that its obstacle is the one that is reported.
        distinct.sort(Comparator.comparingDouble(domain::oddness));
        return distinct.stream()
                .map(root -> with(findings, slot, root, sources, isBackwards))
                .filter(Objects::nonNull)
                .toList();
    }

    private @Nullable List<Findings> closeLoop(Findings findings) {
        long wanted = dependence.closure(findings.known) & ~findings.known;
        List<Loop> loops = Loop.find(system, dependence, findings.known, wanted);
        List<Findings> next = null;
        latest = null;
        int tried = 0;
        for (Loop loop : loops) {
            List<Double> roots = findings.canUse(loop) && tried++ < MAX_LOOPS_TRIED ? rootsOf(loop, findings) : null;
            if (roots == null) {
                continue;
            }
            List<Findings> found = branchesOf(loop, roots, findings);
            if (!found.isEmpty()) {
                return found;
            }
            if (loop.isSmooth()) {
                // A root beside a pole can escape one scan, so the givens are impossible only if other loops agree.
                next = found;
                fail(Obstacle.noRoot(
                        loop,
                        system.variable(loop.slot()),
                        findings.values.clone(),
                        findings.sourcesOf(loop.inputs())));
            } else {
                // A narrow step can lie between two points of any grid, so finding no solution proves nothing.
                findings.isStuck = true;
            }
        }
        return next;
    }

    /** The branches for a loop's roots. Those of a loop with steps are followed to the end, to see whether any holds. */
    private List<Findings> branchesOf(Loop loop, List<Double> roots, Findings findings) {
        List<Findings> branches =
                new ArrayList<>(follow(roots, loop.slot(), findings.sourcesOf(loop.inputs()), findings, true));
        branches.addAll(atRightAngles(loop, roots, findings));
        if (loop.isSmooth()) {
            return branches;
        }
        List<Findings> solutions = new ArrayList<>();
        branches.forEach(branch -> explore(branch, solutions));
        solutions.removeIf(solution -> solution.infinite.size() > findings.infinite.size());
        return solutions;
    }

    /**
     * The solutions at which the loop's angle is a multiple of 90°, as that of a quarter circle is. A link may divide by its
     * sine or cosine, so that the scan cannot see them.
     */
    private List<Findings> atRightAngles(Loop loop, List<Double> roots, Findings findings) {
        Domain domain = system.domain(loop.slot());
        List<Double> angles = domain.rightAngles().stream()
                .filter(angle -> roots.stream().noneMatch(root -> domain.areClose(angle, root, SAME_ROOT)))
                .toList();
        Search trial = new Search(system, dependence, effort);
        List<Findings> solutions = new ArrayList<>();
        trial.follow(angles, loop.slot(), findings.sourcesOf(loop.inputs()), findings, true)
                .forEach(branch -> trial.explore(branch, solutions));
        solutions.removeIf(solution -> !Slots.hasAll(solution.known, loop.outputs())
                || !loop.equations().stream()
                        .allMatch(equation -> system.holds(equation, solution.values, solution.tolerance)));
        return solutions;
    }

    /** Returns null if the loop fixes no single values. */
    private @Nullable List<Double> rootsOf(Loop loop, Findings findings) {
        double[] values = findings.values;
        List<int[]> ways = loop.branches(system, values);
        List<Double> roots = new ArrayList<>();
        for (int[] way : ways) {
            RootScan scan = loop.scan(system, way, values);
            List<Double> found = effort.scan(scan, loop.equations());
            if (scan.isJagged()) {
                findings.isStuck = true;
                findings.isJagged = true;
                return null;
            }
            Optional<Double> flat = found.stream().filter(scan::isFlatAt).findFirst();
            if (flat.isPresent()) {
                findings.isStuck = true;
                if (!loop.isSmooth()) {
                    findings.ranges.putIfAbsent(loop.slot(), scan.stretchAround(flat.get()));
                }
                return null;
            }
            roots.addAll(found);
        }
        return ways.isEmpty() ? null : roots;
    }

    /** The findings with one more value, or null if that value is impossible. */
    private @Nullable Findings with(Findings findings, int slot, double root, long sources, boolean isBackwards) {
        Domain domain = system.domain(slot);
        Findings next = findings.copy();
        Variable variable = findings.isLoose(slot) ? domain.variable().measured() : domain.variable();
        boolean isGiven = sources == Slots.of(slot);
        double value = !isGiven && variable.allows(0) && Math.abs(root) < 1e-11 * domain.size() ? 0 : root;
        if (variable.count() == Variable.Count.EXACT
                && !isGiven
                && domain.areClose(value, Math.rint(value), findings.slackOfCount(sources))
                && (value > 100 || Math.abs(value - Math.rint(value)) <= NEARLY_WHOLE)) {
            double misfit = misfitOfRounding(findings, slot, root);
            value = misfit <= MAX_MISFIT ? Math.rint(root) : root;
            if (!domain.areClose(root, value, 1e-10)) {
                next.unrounded.put(slot, root);
                next.tolerance =
                        Math.max(next.tolerance, 3 * Math.max(misfit, Math.abs(root - value) / domain.scaleAt(value)));
            }
        }
        next.set(slot, value, sources);
        for (EquationSystem.Condition condition : system.conditions()) {
            if (Slots.has(condition.slots(), slot)
                    && Slots.hasAll(next.known, condition.slots())
                    && !condition.rule().condition().holds(next.values)) {
                return fail(Obstacle.brokenRule(
                        condition.rule(), domain.variable(), value, next.sourcesOf(condition.slots()), isGiven));
            }
        }
        if (value < variable.unit().zero().orElse(Double.NEGATIVE_INFINITY)) {
            return fail(Obstacle.belowAbsoluteZero(variable, value, sources));
        }
        if (!variable.allows(value) || (isBackwards && !domain.contains(value))) {
            return fail(Obstacle.notAllowed(domain, value, sources));
        }
        for (Equation equation : system.equations()) {
            if (Slots.has(equation.slots(), slot)
                    && Slots.hasAll(next.known, equation.slots())
                    && !equation.law().isAlternative()
                    && !system.holds(equation, next.values, next.tolerance)
                    && !isUndefined(equation, next)) {
                return fail(Obstacle.brokenLaw(equation, next.values, next.sourcesOf(equation.slots())));
            }
        }
        return next;
    }

    /** How far rounding a count puts out the laws that it completes. A difference of two counts magnifies that. */
    private double misfitOfRounding(Findings findings, int slot, double root) {
        double[] values = findings.values.clone();
        values[slot] = Math.rint(root);
        return system.equations().stream()
                .filter(equation -> (equation.slots() & ~findings.known) == Slots.of(slot))
                .mapToDouble(equation -> Math.abs(system.residual(equation, values)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private @Nullable Findings fail(Obstacle found) {
        latest = latest == null ? found : latest;
        return null;
    }
}
