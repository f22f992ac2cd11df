package org.swarf.grading;

import java.util.function.DoubleUnaryOperator;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;

/**
 * The value of some arithmetic, with an estimate of its floating-point error. The error is large only where terms cancel,
 * so it tells a long way round to the right value from a formula with a tiny term too many.
 *
 * @param outOfDomain whether a function was given a number that it does not take, as in the root of a negative number
 */
record BoundedValue(double value, double error, boolean outOfDomain) {
    /** The relative error that each number and each operation is granted. It is about 500 times the true one. */
    private static final double GRANTED = 1e-13;

    static BoundedValue of(Expr arithmetic, double[] point) {
        if (arithmetic instanceof Expr.Negative negative) {
            BoundedValue operand = of(negative.operand(), point);
            return new BoundedValue(0 - operand.value, operand.error, operand.outOfDomain);
        }
        if (arithmetic instanceof Expr.Call call) {
            BoundedValue argument = of(call.argument(), point);
            double value = call.function().apply(argument.value);
            return rounded(
                    value,
                    argument.effect(call.function()::apply, value),
                    argument.outOfDomain || (Double.isNaN(value) && Double.isFinite(argument.value)));
        }
        if (arithmetic instanceof Expr.Binary binary) {
            return of(binary.operator(), of(binary.left(), point), of(binary.right(), point));
        }
        return rounded(arithmetic.evaluate(point, Expr.EXACT), 0, false);
    }

    private static BoundedValue of(Operator operator, BoundedValue left, BoundedValue right) {
        double value = operator.apply(left.value, right.value);
        boolean noRealPower = operator == Operator.POWER && Double.isNaN(value) && left.value < 0;
        return rounded(
                value,
                left.effect(moved -> operator.apply(moved, right.value), value)
                        + right.effect(moved -> operator.apply(left.value, moved), value),
                left.outOfDomain || right.outOfDomain || noRealPower);
    }

    private static BoundedValue rounded(double value, double inherited, boolean outOfDomain) {
        return new BoundedValue(value, inherited + GRANTED * Math.abs(value), outOfDomain);
    }

    /** How far this value's error can move a function of it. At the edge of the domain, the other side is tried. */
    private double effect(DoubleUnaryOperator function, double result) {
        double moved = function.applyAsDouble(value + error);
        double change = Math.abs((Double.isNaN(moved) ? function.applyAsDouble(value - error) : moved) - result);
        return Double.isNaN(change) ? 0 : change;
    }
}
