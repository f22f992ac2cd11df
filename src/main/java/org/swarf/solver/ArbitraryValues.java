package org.swarf.solver;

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
record ArbitraryValues(EquationSystem system, Dependence dependence) {
    private static final int MAX_TAKEN = 6;

    /** One value may suit only some of the solutions, or none, so several are tried. */
    private static final int MAX_TRIES = 12;

    private static final int ENOUGH_SUCCESSES = 3;

    /** The solutions that reach the wanted variables. Several may differ only in their arbitrary values. */
    List<Findings> reach(Findings findings, long wanted) {
        long taken = choose(findings.known, wanted);
        List<Findings> solutions = new ArrayList<>();
        int successes = 0;
        for (int i = 0; taken != 0 && i < Math.min(MAX_TRIES, system.samples().size()) && successes < ENOUGH_SUCCESSES; i++) {
            double[] values = Arrays.stream(system.samples().get(i)).map(value -> NumberFormatter.round(value, 2)).toArray();
            Findings start = findings.copy();
            start.arbitrary |= taken;
            List<Findings> found = new Search(system, dependence).solve(start, taken, values);
            successes += solutions.addAll(found.stream().filter(each -> Slots.hasAll(each.known, wanted)).toList()) ? 1 : 0;
        }
        return solutions;
    }

    /** The fewest variables with which the laws reach the wanted ones, or none. */
    private long choose(long known, long wanted) {
        long taken = 0;
        while (Long.bitCount(taken) < MAX_TAKEN) {
            long base = known | taken;
            List<Integer> candidates = Arrays.stream(Slots.each(system.quantities() & ~dependence.closure(base))).boxed()
                    .sorted(Comparator.comparing(this::isScale).reversed())
                    .toList();
            Optional<Integer> last = candidates.stream().filter(slot -> Slots.hasAll(system.reachable(base | Slots.of(slot), dependence), wanted)).findFirst()
                    .or(() -> candidates.stream().filter(slot -> reaches(base | Slots.of(slot), wanted)).findFirst());
            if (last.isPresent()) {
                return withoutNeedless(taken | Slots.of(last.get()), known, wanted);
            }
            if (candidates.isEmpty()) {
                return 0;
            }
            taken |= Slots.of(Collections.max(candidates, Comparator.comparingInt(slot ->
                    Long.bitCount(system.reachable(base | Slots.of(slot), dependence)) + (isScale(slot) ? 2 : 0))));
        }
        return 0;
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
