package org.swarf.working;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.swarf.quantity.NumberFormatter;

/** A number, and how far rounding may have moved it. */
record Estimate(double value, double error) {
    static Estimate exact(double value) {
        return new Estimate(value, 0);
    }

    Estimate times(double factor) {
        return new Estimate(value * factor, error * Math.abs(factor));
    }

    Estimate map(DoubleUnaryOperator function) {
        double result = function.applyAsDouble(value);
        return new Estimate(result, spread(function, result));
    }

    Estimate combine(Estimate other, DoubleBinaryOperator operator) {
        double result = operator.applyAsDouble(value, other.value);
        return new Estimate(
                result,
                spread(left -> operator.applyAsDouble(left, other.value), result)
                        + other.spread(right -> operator.applyAsDouble(value, right), result));
    }

    /** The same number, which a student may have rounded to this many figures before going on. */
    Estimate perhapsRounded(int figures) {
        double moved = 0;
        for (int side = error == 0 ? 0 : -1; side <= (error == 0 ? 0 : 1); side++) {
            moved = Math.max(moved, Math.abs(NumberFormatter.round(value + side * error, figures) - value));
        }
        return new Estimate(value, Double.isFinite(moved) ? Math.max(error, moved) : error);
    }

    private double spread(DoubleUnaryOperator function, double result) {
        if (error == 0) {
            return 0;
        }
        return Math.max(
                finiteOrZero(Math.abs(function.applyAsDouble(value + error) - result)),
                finiteOrZero(Math.abs(function.applyAsDouble(value - error) - result)));
    }

    private static double finiteOrZero(double distance) {
        return Double.isFinite(distance) ? distance : 0;
    }
}
