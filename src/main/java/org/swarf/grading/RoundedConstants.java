package org.swarf.grading;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.swarf.formula.Expr;
import org.swarf.quantity.Unit;

/**
 * Tests whether two formulas differ only in how their constants are rounded, as with 3.14 for π. It looks for the values
 * of those constants that make the formulas agree exactly. A plain tolerance would also pass a formula that is merely near.
 */
final class RoundedConstants {
    /** The furthest that a constant may be from its true value, which is the most that three figures can be. */
    private static final double FURTHEST = 0.005;

    private static final int MAX_CONSTANTS = 6;
    private static final int FIT_POINTS = 10;
    private static final int ROUNDS = 4;
    private static final double UNMOVED = 1e-5;
    private static final int EXACT_PARTS = 16;

    /** Rounded constants leave a formula this near to the right one at most points. */
    private static final double NEAR = 0.1;

    /** The change in a constant that its slope is found from, in units of its last place. */
    private static final double NUDGE = 1e-4;

    /** A constant that would have to change by this many of its last places is not a rounded one. */
    private static final double HOPELESS = 3;

    private final FormulaKey key;
    private final Expr typed;
    private final Expr wanted;
    private final List<Double> constants = new ArrayList<>();

    /** The first this many constants are the student's, and the rest are the author's. */
    private final int typedCount;

    enum Outcome {
        SAME,
        /** They are the same formula, but a constant has too few figures. */
        COARSE,
        DIFFERENT
    }

    private RoundedConstants(FormulaKey key, Expr typed, Expr wanted) {
        this.key = key;
        this.typed = typed;
        this.wanted = wanted;
        in(typed, 2).stream().limit(MAX_CONSTANTS).forEach(constants::add);
        typedCount = constants.size();
        // An author means a whole number, or one such as 2.75, exactly.
        in(wanted, 3).stream()
                .filter(value -> value * EXACT_PARTS % 1 != 0)
                .limit(MAX_CONSTANTS - typedCount)
                .forEach(constants::add);
    }

    /** Compares two pieces of arithmetic at the key's points. */
    static Outcome compare(FormulaKey key, Expr typed, Expr wanted) {
        long near = IntStream.range(0, FIT_POINTS)
                .filter(point -> Math.abs(key.error(key.evaluate(typed, point), key.evaluate(wanted, point))) < NEAR)
                .count();
        return near < FIT_POINTS / 2 ? Outcome.DIFFERENT : new RoundedConstants(key, typed, wanted).fit();
    }

    static boolean areIn(Expr arithmetic) {
        return !in(arithmetic, 2).isEmpty();
    }

    /** The constants that may be rounded: decimals of at least this many figures, integers of three, and the 22 of 22/7. */
    private static List<Double> in(Expr arithmetic, int figures) {
        List<Double> written = arithmetic.all(Expr.Constant.class).stream()
                .filter(constant -> !constant.numeral().isEmpty() && Double.isFinite(constant.value()))
                .map(Expr.Constant::value)
                .distinct()
                .toList();
        boolean hasSeven = written.stream()
                .anyMatch(value -> digitsOf(value).unscaledValue().equals(BigInteger.valueOf(7)));
        return written.stream()
                .filter(value -> digitsOf(value).precision() >= (value == Math.rint(value) ? 3 : figures)
                        || (digitsOf(value).unscaledValue().equals(BigInteger.valueOf(22)) && hasSeven))
                .toList();
    }

    private static BigDecimal digitsOf(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros();
    }

    private static double lastPlace(double value) {
        return Math.copySign(StrictMath.pow(10, -digitsOf(value).scale()), value);
    }

    /** The Gauss-Newton method, over the changes of the constants in units of their last places. */
    private Outcome fit() {
        if (constants.isEmpty()) {
            return Outcome.DIFFERENT;
        }
        double[] changes = new double[constants.size()];
        for (int round = 0; round < ROUNDS; round++) {
            double[] errors = errors(changes);
            double[][] slopes = new double[FIT_POINTS][changes.length];
            for (int i = 0; i < changes.length; i++) {
                double[] nudged = changes.clone();
                // A constant of many figures needs more, or the change would be lost in floating-point error.
                double nudge = Math.max(NUDGE, 1e-8 * constants.get(i) / lastPlace(constants.get(i)));
                nudged[i] += nudge;
                double[] moved = errors(nudged);
                for (int point = 0; point < FIT_POINTS; point++) {
                    slopes[point][i] = (moved[point] - errors[point]) / nudge;
                }
            }
            double[] excess = leastSquares(slopes, errors);
            Arrays.setAll(changes, i -> changes[i] - excess[i]);
            if (Arrays.stream(changes).anyMatch(change -> !(Math.abs(change) < HOPELESS))) {
                return Outcome.DIFFERENT;
            }
        }
        Expr fittedTyped = changed(typed, 0, typedCount, changes);
        Expr fittedWanted = changed(wanted, typedCount, changes.length, changes);
        // If no constant had to move, the formulas differ in something else, however slightly.
        if (Arrays.stream(changes).allMatch(change -> Math.abs(change) < UNMOVED)
                || !IntStream.range(0, changes.length).allMatch(i -> isRounding(i, changes[i]))
                || !key.agree(
                        point -> key.evaluate(fittedTyped, point),
                        point -> key.evaluate(fittedWanted, point),
                        FormulaKey.EXACT)) {
            return Outcome.DIFFERENT;
        }
        return IntStream.range(0, typedCount)
                        .allMatch(
                                i -> Math.abs(changes[i] * lastPlace(constants.get(i)) / constants.get(i)) <= FURTHEST)
                ? Outcome.SAME
                : Outcome.COARSE;
    }

    /** A constant may be rounded to the nearest, or cut short as in 0.666. */
    private boolean isRounding(int index, double change) {
        double value = constants.get(index);
        // Otherwise a student's 4.51 and an author's 4.52 would meet halfway.
        boolean besideAuthors = index < typedCount
                && constants.subList(typedCount, constants.size()).stream()
                        .anyMatch(own -> lastPlace(own) == lastPlace(value)
                                && Math.rint(Math.abs((own - value) / lastPlace(value))) == 1);
        double shift = change * lastPlace(value);
        boolean otherInteger = value % 1 == 0 && Math.abs(shift) > 0.5 && Math.abs(shift - Math.rint(shift)) < 1e-4;
        return change > -0.501 && change < 0.99 && !otherInteger && !besideAuthors;
    }

    /** Two constants in one product cannot be told apart, so a slight damping picks the least change that does. */
    private static double[] leastSquares(double[][] slopes, double[] errors) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(slopes);
        RealMatrix normal = matrix.transposeMultiply(matrix);
        int size = normal.getRowDimension();
        double damping = 1e-9 * normal.getTrace() + 1e-40;
        RealMatrix damped =
                normal.add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(damping));
        DecompositionSolver solver = new LUDecomposition(damped, damping / 2).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(matrix.preMultiply(errors))).toArray()
                : new double[size];
    }

    private double[] errors(double[] changes) {
        Expr left = changed(typed, 0, typedCount, changes);
        Expr right = changed(wanted, typedCount, changes.length, changes);
        return IntStream.range(0, FIT_POINTS)
                .mapToDouble(point -> key.error(key.evaluate(left, point), key.evaluate(right, point)))
                .map(error -> Double.isFinite(error) ? error : 0)
                .toArray();
    }

    private Expr changed(Expr arithmetic, int from, int to, double[] changes) {
        Map<Double, Expr> replacements = new HashMap<>();
        for (int i = from; i < to; i++) {
            double value = constants.get(i);
            replacements.put(value, new Expr.Constant(value + changes[i] * lastPlace(value), "", Unit.ONE));
        }
        return arithmetic.rewrite(node ->
                node instanceof Expr.Constant constant && !constant.numeral().isEmpty()
                        ? replacements.getOrDefault(constant.value(), node)
                        : node);
    }
}
