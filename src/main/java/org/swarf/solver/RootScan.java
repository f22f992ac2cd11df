package org.swarf.solver;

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
    private static final double NUDGE = 1e-3;

    /** A residual below this is zero as far as the arithmetic can tell. */
    private static final double ZERO = 1e-12;

    /** A residual with jumps may have a root between any two of them, so its grid is this much finer. */
private static final int FINENESS_FOR_STEPS = 16;

private final UnivariateFunction residual;
    private final Domain domain;
private final int fineness;

    RootScan(UnivariateFunction residual, Domain domain, boolean isSmooth) {
fineness = isSmooth ? 1 : FINENESS_FOR_STEPS;
        this.residual = residual;
        this.domain = domain;
    }

    /** The roots in ascending order. A stretch on which the residual vanishes yields some of its points. */
    List<Double> roots() {
        double[] grid = domain.grid(fineness);
        double[] values = Arrays.stream(grid).map(residual::value).toArray();
        List<Double> roots = new ArrayList<>();
        for (int i = 0; i < grid.length; i++) {
            if (Math.abs(values[i]) < ZERO) {
                if (i == 0 || !(Math.abs(values[i - 1]) < ZERO)) {
                    roots.add(grid[i]);
                }
            } else if (i > 0 && Double.isFinite(values[i - 1]) != Double.isFinite(values[i])) {
                double inside = Double.isFinite(values[i]) ? grid[i] : grid[i - 1];
                double edge = lastWhere(inside, grid[i] + grid[i - 1] - inside, x -> Double.isFinite(residual.value(x)));
                between(inside, edge).or(() -> ifRoot(edge)).ifPresent(roots::add);
            } else if (i > 0 && values[i - 1] * values[i] < 0 && Math.abs(values[i - 1]) >= ZERO) {
                between(grid[i - 1], grid[i]).ifPresent(roots::add);
            } else if (i > 0 && i + 1 < grid.length && isDip(values[i - 1], values[i], values[i + 1])) {
                roots.addAll(inDip(grid[i - 1], grid[i + 1], Math.signum(values[i])));
            }
        }
        return roots;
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
        double step = NUDGE * domain.scaleAt(root);
        return Math.abs(residual.value(root - step)) < ZERO || Math.abs(residual.value(root + step)) < ZERO;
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
