package org.swarf.solver;

import java.util.Map;
import java.util.function.LongSupplier;
import java.util.TreeMap;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.problem.UsualRange;
import java.util.function.DoublePredicate;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;

/**
 * Finds the roots of a residual in one variable. It brackets them on the variable's grid, also at the edge of where the
 * residual has a value and within a dip between two points, and leaves each bracket to Brent's method.
 */
final class RootScan {
    private static final int MAX_EVALUATIONS = 200;
    private static final int HALVINGS = 48;
private static final int EDGE_STEPS = 10;
private static final long NO_VALUE = -1;
    private static final double NUDGE = 1e-3;

/** The range that a whole number leaves can be very narrow. */
private static final double NARROWEST_STEP = 1e-7;

    /** A residual below this is zero as far as the arithmetic can tell. */
    private static final double ZERO = 1e-12;

    /** A residual with jumps may have a root between any two of them, so its grid is this much finer. */
private static final int FINENESS_FOR_STEPS = 16;

private static final int MAX_CROSSINGS = 8;

private final UnivariateFunction residual;
    private final LongSupplier latestRegion;
private final Domain domain;
private final int fineness;
private boolean isJagged;

    /**
     * {@code latestRegion} tells the region of the point at which the residual was last evaluated. A pole may lie between
     * two regions, and hide a root beside it.
     */
    RootScan(UnivariateFunction residual, LongSupplier latestRegion, Domain domain, boolean isSmooth) {
fineness = isSmooth ? 1 : FINENESS_FOR_STEPS;
        this.residual = residual;
this.latestRegion = latestRegion;
        this.domain = domain;
    }

    /** Whether {@link #roots} met a sawtooth, which has a root for each of many whole numbers, and not all on the grid. */
    boolean isJagged() {
        return isJagged;
    }

    int points() {
 return domain.grid(fineness).length; }

/** The roots in ascending order. A stretch on which the residual vanishes yields some of its points. */
    List<Double> roots() {
        NavigableMap<Double, Double> points = sample();
        double[] grid = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] values = points.values().stream().mapToDouble(Double::doubleValue).toArray();
        isJagged = fineness > 1 && IntStream.range(1, values.length).filter(i -> values[i - 1] * values[i] < 0).count() > MAX_CROSSINGS;
        List<Double> roots = new ArrayList<>();
        for (int i = 0; i < grid.length; i++) {
            if (Math.abs(values[i]) < ZERO) {
                if (i == 0 || !(Math.abs(values[i - 1]) < ZERO)) {
                    roots.add(grid[i]);
                }
            } else if (i > 0 && Double.isFinite(values[i - 1]) != Double.isFinite(values[i])) {
                ifRoot(Double.isFinite(values[i]) ? grid[i] : grid[i - 1]).ifPresent(roots::add); } else if (i > 0 && values[i - 1] * values[i] < 0 && Math.abs(values[i - 1]) >= ZERO) {
                between(grid[i - 1], grid[i]).ifPresent(roots::add);
            } else if (i > 0 && i + 1 < grid.length && isDip(values[i - 1], values[i], values[i + 1])) {
                roots.addAll(inDip(grid[i - 1], grid[i + 1], Math.signum(values[i])));
            }
        }
        return roots;
    }

    /** The residual on the grid, and on more points towards each border between regions, since it is steep there. */
    private NavigableMap<Double, Double> sample() {
        NavigableMap<Double, Double> points = new TreeMap<>();
        double previous = Double.NaN;
        long previousRegion = 0;
        for (double x : domain.grid(fineness)) {
            double value = residual.value(x);
            long region = regionOf(value);
            if (!points.isEmpty() && region != previousRegion) {
                refine(previous, x, previousRegion, points);
                refine(x, previous, region, points);
            }
            points.put(x, value);
            previous = x;
            previousRegion = region;
        }
        return points;
    }

    private void refine(double inside, double outside, long region, Map<Double, Double> points) {
        if (region != NO_VALUE) {
            double border = lastWhere(inside, outside, x -> regionOf(residual.value(x)) == region);
            for (int step = 0; step < EDGE_STEPS; step++) {
                points.computeIfAbsent(border + (inside - border) * Math.pow((double) step / EDGE_STEPS, 3), residual::value);
            }
        }
    }

    /** The region of the point at which the residual has just come to this value. */
    private long regionOf(double value) {
        return Double.isFinite(value) ? latestRegion.getAsLong() : NO_VALUE;
    }

    

    /** The root nearest to a start, or NaN. It serves to repeat a step with a student's slightly different numbers. */
    double rootNear(double start) {
        if (Math.abs(residual.value(start)) < ZERO) {
            return start;
        }
        for (double reach = NUDGE / 64; reach < 8; reach *= 2) {
            double step = reach * domain.scaleAt(start);
            double below = domain.lowest() < start - step ? start - step : (domain.lowest() + start / (1 + reach)) / 2;
            Optional<Double> root = between(start, Math.min(start + step, domain.highest())).or(() -> between(below, start));
            if (root.isPresent()) {
                return root.get();
            }
        }
        return ifRoot(start).orElse(Double.NaN);
    }

    /** Whether the residual stays zero on one side of a root, so that the root is one value of a range. */
    boolean isFlatAt(double root) {
        double step = (fineness > 1 ? NARROWEST_STEP : NUDGE) * domain.scaleAt(root); return Math.abs(residual.value(root - step)) < ZERO || Math.abs(residual.value(root + step)) < ZERO;
    }

    /** The stretch around a root on which the residual vanishes. An end is infinite if the search did not reach it. */
    UsualRange stretchAround(double root) {
        DoublePredicate isZero = x -> Math.abs(residual.value(x)) < ZERO;
        double[] grid = domain.grid(fineness);
        return new UsualRange(
                Arrays.stream(grid).filter(x -> x < root && !isZero.test(x)).max().stream()
                        .map(outside -> lastWhere(root, outside, isZero)).findFirst().orElse(Double.NEGATIVE_INFINITY),
                Arrays.stream(grid).filter(x -> x > root && !isZero.test(x)).min().stream()
                        .map(outside -> lastWhere(root, outside, isZero)).findFirst().orElse(Double.POSITIVE_INFINITY));
    }

    private Optional<Double> between(double a, double b) {
        if (!(residual.value(a) * residual.value(b) <= 0) || a == b) {
            return Optional.empty();
        }
        try {
            double accuracy = 1e-15 * Math.min(domain.scaleAt(a), domain.scaleAt(b));
            return ifRoot(new BrentSolver(1e-15, accuracy, 1e-15).solve(MAX_EVALUATIONS, residual, Math.min(a, b), Math.max(a, b)));
        } catch (MathRuntimeException noConvergence) {
            return Optional.empty();
        }
    }

    /** The sign also changes at a pole and at a jump, which are no roots. */
    private Optional<Double> ifRoot(double x) {
        return Math.abs(residual.value(x)) < Equation.TOLERANCE / 10 ? Optional.of(x) : Optional.empty();
    }

    private static boolean isDip(double before, double middle, double after) {
        double sign = Math.signum(middle);
        return sign * middle <= Math.min(sign * before, sign * after) && sign * (before + after) > 2.2 * sign * middle;
    }

    /** Two roots may lie so close together that no point of the grid parts them. The residual turns between them. */
    private List<Double> inDip(double from, double to, double sign) {
        double step = 1e-6 * (to - from);
        double turn = lastWhere(from, to, x -> sign * (residual.value(x + step) - residual.value(x - step)) < 0);
        return sign * residual.value(turn) < -ZERO
                ? Stream.of(between(from, turn), between(turn, to)).flatMap(Optional::stream).toList()
                : ifRoot(turn).stream().toList();
    }

    /** The last point on the way from {@code inside} to {@code outside} at which a condition holds. */
    private static double lastWhere(double inside, double outside, DoublePredicate condition) {
        double good = inside;
        double bad = outside;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (good + bad) / 2;
            if (condition.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
