package org.swarf.solver;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.swarf.problem.UsualRange;

/** What has been found on one branch of the search. When the search ends, it is one solution. */
final class Findings {
    private static final double EXACT = 10 * Equation.TOLERANCE;

    /** The values by slot, and NaN for what is not known. */
    final double[] values;

    /** For each variable, the givens that its value comes from. */
    final long[] sources;

    long known;

    /** The variables that were given an arbitrary value. */
    long arbitrary;

    /** The variables that depend on the arbitrary values, and mean nothing by themselves. */
    long loose;

    /** How closely the laws hold. It is looser once a count has been rounded to a whole number. */
    double tolerance = EXACT;

    /** The laws that turned out to say nothing about their last unknown. */
    final Set<Equation> silent = new HashSet<>();

    /** Whether a law or a loop has said nothing for these values, so that less may follow than in general. */
    boolean isStuck;

    /** Whether a law or a loop had a root for each of many whole numbers. */
    boolean isJagged;

    /** The variables that a law confines to a range, by slot. */
    final Map<Integer, UsualRange> ranges = new TreeMap<>();

    /** Why a variable has no finite value, by slot. */
    final Map<Integer, Obstacle> infinite = new TreeMap<>();

    /** What a count came to before it was rounded, by slot. */
    final Map<Integer, Double> unrounded = new TreeMap<>();

    /** For each given, the share by which its rounding may put out a count. */
    private final double[] roundings;

    Findings(double[] values, double[] roundings) {
        this.roundings = roundings;
        this.values = values.clone();
        sources = new long[values.length];
    }

    Findings copy() {
        Findings copy = new Findings(values, roundings);
        System.arraycopy(sources, 0, copy.sources, 0, sources.length);
        copy.known = known;
        copy.arbitrary = arbitrary;
        copy.loose = loose;
        copy.infinite.putAll(infinite);
        copy.tolerance = tolerance;
        copy.isStuck = isStuck;
        copy.isJagged = isJagged;
        copy.silent.addAll(silent);
        copy.ranges.putAll(ranges);
        copy.unrounded.putAll(unrounded);
        return copy;
    }

    /** A loop cannot use a law that says nothing, nor find a value that is infinite. */
    boolean canUse(Loop loop) {
        return loop.equations().stream().noneMatch(silent::contains)
                && infinite.keySet().stream().noneMatch(slot -> Slots.has(loop.outputs(), slot));
    }

    /** The share by which a count that comes from these givens may miss a whole number. */
    double slackOfCount(long givens) {
        return Math.min(
                Rounding.COARSEST_OF_SEVERAL,
                EXACT
                        + Arrays.stream(Slots.each(givens))
                                .mapToDouble(slot -> roundings[slot])
                                .sum());
    }

    /** The tolerance of one value. It is looser only if the value may come from a count that was rounded. */
    double toleranceOf(int slot) {
        return unrounded.keySet().stream().anyMatch(count -> Slots.hasAll(sources[slot], sources[count]))
                ? tolerance
                : EXACT;
    }

    boolean isLoose(int slot) {
        return Slots.has(loose, slot);
    }

    void silence(Equation equation) {
        silent.add(equation);
        isStuck = true;
    }

    void set(int slot, double value, long from) {
        values[slot] = value;
        sources[slot] = from;
        known |= Slots.of(slot);
    }

    /** Whether another solution has the same values for some variables. */
    boolean agreesWith(Findings other, long slots, EquationSystem system) {
        return Arrays.stream(Slots.each(slots))
                .allMatch(slot -> system.domain(slot)
                        .areClose(values[slot], other.values[slot], Math.max(tolerance, other.tolerance) + 10 * EXACT));
    }

    long sourcesOf(long slots) {
        long all = 0;
        for (int slot : Slots.each(slots & known)) {
            all |= sources[slot];
        }
        return all;
    }
}
