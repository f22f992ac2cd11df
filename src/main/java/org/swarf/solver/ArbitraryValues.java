package org.swarf.solver;

import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.Map;
import java.util.stream.Stream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.swarf.problem.Variable;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.NumberFormatter;

/**
 * Reaches an unknown that the givens fix although every route to it passes through something that they do not. The ratio of
 * two powers does not depend on the cutting speed, for example. So the route takes any value for that, which cancels.
 */
record ArbitraryValues(EquationSystem system, Dependence dependence, Effort effort) {
    private static final int MAX_TAKEN = 6;
private static final int MAX_CHOICES = 4;

    /** One value may suit only some of the solutions, or none, so several are tried. */
    private static final int MAX_TRIES = 8;

    private static final int ENOUGH_SUCCESSES = 3;
private static final double NUDGE = 0.002;

    /** The solutions that reach the wanted variables. Several may differ only in their arbitrary values. */
    List<Findings> reach(Findings findings, long wanted) {
        long unsuitable = 0;
        for (int i = 0; i < MAX_CHOICES; i++) {
            long taken = choose(findings.known, wanted, unsuitable);
            List<Findings> solutions = taken == 0 ? List.of() : reach(findings, wanted, taken);
            if (!solutions.stream().allMatch(solution -> isConfirmed(solution, solutions, findings, wanted))) {
                findings.isStuck = true;
                return List.of();
            }
            if (taken == 0 || !solutions.isEmpty()) { return solutions; }
            unsuitable |= taken;
        }
        return List.of();
    }

    private List<Findings> reach(Findings findings, long wanted, long taken) {
        List<Findings> solutions = new ArrayList<>();
        int successes = 0;
        for (int i = 0; i < Math.min(MAX_TRIES, system.samples().size()) && successes < ENOUGH_SUCCESSES; i++) {
            double[] values = Arrays.stream(system.samples().get(i)).map(value -> NumberFormatter.round(value, 2)).toArray();
            successes += solutions.addAll(with(findings, wanted, taken, values)) ? 1 : 0;
        }
        return solutions;
    }

    private List<Findings> with(Findings findings, long wanted, long taken, double[] values) {
        Findings start = findings.copy();
        start.arbitrary |= taken;
        start.loose = ~dependence.closure(findings.known);
        return new Search(system, dependence, effort).solve(start, taken, values).stream().filter(each -> Slots.hasAll(each.known, wanted)).toList();
    }

    /** Whether the solution's answers also come out for other arbitrary values, as they must if those cancel. */
    private boolean isConfirmed(Findings solution, List<Findings> all, Findings start, long wanted) {
        Predicate<Findings> confirms = other -> other.agreesWith(solution, wanted, system)
                && Arrays.stream(Slots.each(solution.arbitrary)).allMatch(slot -> other.values[slot] != solution.values[slot]);
        return all.stream().anyMatch(confirms) || DoubleStream.of(NUDGE, -NUDGE).anyMatch(nudge -> {
            double[] values = solution.values.clone();
            // Each value moves by another share, in case it is only their ratio that matters.
            Arrays.setAll(values, slot -> values[slot] + nudge * (1 + slot / 10.0) * system.domain(slot).scaleAt(values[slot]));
            return with(start, wanted, solution.arbitrary, values).stream().anyMatch(confirms);
        });
    }

    /** The fewest variables with which the laws reach the wanted ones, or none. */
    private long choose(long known, long wanted, long unsuitable) {
        long taken = 0;
        while (Long.bitCount(taken) < MAX_TAKEN) {
            long base = known | taken;
            List<Integer> candidates = candidates(base, unsuitable);
            List<Long> singles = candidates.stream().map(Slots::of).toList();
            Optional<Long> last = shortest(singles.stream(), base, wanted)
                    .or(() -> singles.stream().filter(single -> reaches(base | single, wanted)).findFirst())
                    .or(() -> shortest(pairs(candidates, base, unsuitable), base, wanted));
            if (last.isPresent()) {
                return withoutNeedless(taken | last.get(), known, wanted);
            }
            if (candidates.isEmpty()) {
                return 0;
            }
            taken |= Slots.of(Collections.max(candidates, Comparator.comparingInt(slot ->
                    Long.bitCount(system.reachable(base | Slots.of(slot), dependence)) + (isScale(slot) ? 2 : 0))));
        }
        return 0;
    }

    private List<Integer> candidates(long known, long unsuitable) {
        return Arrays.stream(Slots.each(system.quantities() & ~dependence.closure(known) & ~unsuitable)).boxed()
                .sorted(Comparator.comparing(this::isScale).reversed())
                .toList();
    }

    private Stream<Long> pairs(List<Integer> candidates, long known, long unsuitable) {
        return candidates.stream().filter(this::isScale).flatMap(first -> candidates(known | Slots.of(first), unsuitable).stream()
                .filter(second -> second > first && isScale(second))
                .map(second -> Slots.of(first) | Slots.of(second)));
    }

    /** The set with which the fewest steps reach the wanted variables. Sizes come before angles and ratios. */
    private Optional<Long> shortest(Stream<Long> sets, long known, long wanted) {
        return sets.flatMap(set -> system.stepsTo(wanted, known | set, dependence).stream()
                        .mapToObj(steps -> Map.entry(set, steps + (isScale(Long.numberOfTrailingZeros(set)) ? 0 : Slots.MAX))))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private long withoutNeedless(long all, long known, long wanted) {
        long taken = all;
        for (int slot : Slots.each(all)) {
            taken = taken != Slots.of(slot) && reaches(known | (taken & ~Slots.of(slot)), wanted) ? taken & ~Slots.of(slot) : taken;
        }
        return taken;
    }

    private boolean reaches(long start, long wanted) {
        long known = system.reachable(start, dependence);
        long fixed = dependence.closure(known);
        while (!Slots.hasAll(known, wanted)) {
            List<Loop> loops = Loop.find(system, dependence, known, fixed);
            if (loops.isEmpty()) {
                return false;
            }
            known = system.reachable(known | loops.get(0).outputs(), dependence);
        }
        return true;
    }

    /** A size, such as a length or a speed, can have any value, while an angle or a ratio may not suit the givens. */
    private boolean isScale(int slot) {
        Variable variable = system.variable(slot);
        return variable.sign() == Variable.Sign.POSITIVE && !Domain.isAngle(variable) && !variable.unit().dimension().equals(Dimension.NONE);
    }
}
