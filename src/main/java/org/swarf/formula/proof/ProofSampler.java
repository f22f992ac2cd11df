package org.swarf.formula.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;

/** Draws the same points every time from those at which all the premises so far hold. */
final class ProofSampler {
    static final int POINTS = 100;

    private static final int MAX_DRAWS = 20_000;
    private static final int MAX_FIXED = 4;
    private static final int MAX_ITERATIONS = 40;
    private static final double SLOPE_STEP = 1e-6;

    /** A step of Newton's method below this share of its quantity leaves an error far below the check's tolerance. */
    private static final double CONVERGED = 1e-9;

    private final ProofNames names;
    private final ProofBudget budget;
    private final ProofDerivatives derivatives;
    private final List<Proof.Line> equations = new ArrayList<>();
    private final List<Proof.Line> inequalities = new ArrayList<>();
    private final List<ProofPoint> points = new ArrayList<>();
    private int namesWhenDrawn;

    ProofSampler(ProofNames names, ProofBudget budget) {
        this.budget = budget;
        derivatives = new ProofDerivatives(names, budget);
        this.names = names;
    }

    /** From now on every point satisfies this {@code fix} or {@code assume} line. */
    void restrict(Proof.Line premise) {
        if (premise.role() == Proof.Role.FIX) {
            if (equations.size() == MAX_FIXED
                    || equations.stream().anyMatch(line -> line.name().equals(premise.name()))) {
                throw new IllegalArgumentException(
                        "A derivation may fix " + MAX_FIXED + " quantities, and each of them once.");
            }
            equations.add(premise);
        } else {
            inequalities.add(premise);
        }
        points.clear();
    }

    List<ProofPoint> points() {
        if (namesWhenDrawn != names.free.size() + names.inherited.size()) {
            namesWhenDrawn = names.free.size() + names.inherited.size();
            points.clear();
        }
        // The algorithm of Random is part of its specification, so every machine draws the same.
        Random random = new Random(1);
        for (int draw = 0; points.size() < POINTS; draw++) {
            if (draw == MAX_DRAWS || (draw == MAX_DRAWS / 20 && points.isEmpty())) {
                throw new IllegalArgumentException("The premises down to this line hold at too few points of the"
                        + " ranges. A quantity that is fixed must occur in its equation, and lie within its range.");
            }
            solved(draw(random)).filter(this::isAllowed).ifPresent(points::add);
        }
        return points;
    }

    private ProofPoint draw(Random random) {
        budget.spend(names.free.size() + 1);
        Map<String, Double> values = new HashMap<>();
        names.free.forEach((name, range) -> {
            double width = range.to() - range.from();
            double share = random.nextDouble();
            double offset = range.step() == 0
                    ? share * width
                    : range.step() * Math.floor(share * (Math.floor(width / range.step() + 1e-9) + 1));
            values.put(name, (range.from() + offset) * ProofNames.sizeOf(range.unit()));
        });
        return pointWith(values);
    }

    /** A point with just these values, whatever the premises say of them. */
    ProofPoint pointWith(Map<String, Double> values) {
        return new ProofPoint(names, budget, derivatives, values);
    }

    private boolean isAllowed(ProofPoint point) {
        return names.inherited.stream().allMatch(name -> Double.isFinite(point.value(name)))
                && inequalities.stream()
                        .allMatch(line -> IntStream.range(0, line.links().size())
                                .allMatch(link -> ProofVerifier.holds(line, link, point, 0)));
    }

    /** Newton's method from a random start, so that over many points it comes upon every root within the ranges. */
    private Optional<ProofPoint> solved(ProofPoint start) {
        ProofPoint point = start;
        for (int i = 0; i < MAX_ITERATIONS && !equations.isEmpty(); i++) {
            double[] shares = newtonStep(point);
            if (!Arrays.stream(shares).allMatch(Double::isFinite)) {
                return Optional.empty();
            }
            ProofPoint next = moved(point, shares);
            if (Arrays.stream(shares).allMatch(share -> Math.abs(share) < CONVERGED)) {
                return Optional.of(next);
            }
            point = next;
        }
        return equations.isEmpty() ? Optional.of(start) : Optional.empty();
    }

    /** The change of each fixed quantity as a share of its scale, or NaN if the equations do not determine it. */
    private double[] newtonStep(ProofPoint point) {
        int count = equations.size();
        double[] errors = new double[count];
        double[][] slopes = new double[count][count];
        for (int row = 0; row < count; row++) {
            List<Expr> sides = equations.get(row).terms();
            Expr excess = Operator.MINUS.of(sides.get(0), sides.get(1));
            double error = point.value(excess);
            double size = point.size(excess);
            errors[row] = -error / size;
            for (int column = 0; column < count; column++) {
                String name = equations.get(column).name();
                ProofPoint beside = point.with(name, point.value(name) + SLOPE_STEP * point.scale(name));
                slopes[row][column] = (beside.value(excess) / size + errors[row]) / SLOPE_STEP;
            }
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(slopes), 1e-7).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(errors)).toArray()
                : new double[] {Double.NaN};
    }

    /** A quantity that would leave its range goes half-way to that end. */
    private ProofPoint moved(ProofPoint point, double[] shares) {
        ProofPoint next = point;
        for (int i = 0; i < shares.length; i++) {
            String name = equations.get(i).name();
            Proof.Range range = Objects.requireNonNull(names.free.get(name));
            double unit = ProofNames.sizeOf(range.unit());
            double wanted = point.value(name) + shares[i] * point.scale(name);
            double possible = Math.max(range.from() * unit, Math.min(range.to() * unit, wanted));
            next = next.with(name, possible == wanted ? wanted : (point.value(name) + possible) / 2);
        }
        return next;
    }
}
