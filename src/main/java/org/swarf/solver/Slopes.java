package org.swarf.solver;

import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.problem.Law;
import org.swarf.problem.Step;

/**
 * Differentiates laws, to learn which variables they tie together. Rounding, an absolute value, a minimum, a maximum and the choice of a case
 * count as depending on all that stands in them, although their true slope is often zero.
 */
final class Slopes {
    private static final double RADIAN = Math.PI / 180;

    /** An arbitrary weight, chosen so that it cancels nothing. */
    private static final double SHARE = 0.3719;

    private Slopes() {}

    /** The slope of a law's left side less its right side, in each variable by slot. */
    static double[] of(Equation equation, double[] values) {
        double[] slopes = new double[values.length];
        Law law = equation.law();
        for (int slot : Slots.each(equation.slots())) {
            double right = 0;
            double weight = 1;
            for (Step.Case each : law.cases()) {
                double slope = slope(each.expression(), slot, values);
                right += Double.isFinite(slope) || law.cases().size() == 1 ? weight * slope : 0;
                weight *= SHARE;
            }
            boolean isOnlyInCondition = right == 0 && law.cases().size() > 1 && !equation.gives(slot);
            slopes[slot] = isOnlyInCondition
                    ? SHARE * equation.rightSide(values) / values[slot]
                    : slope(law.leftValue(), slot, values) - right;
        }
        return slopes;
    }

    private static double slope(Expr expr, int slot, double[] values) {
        if (expr instanceof Expr.Name name) {
            return name.slot() == slot ? 1 : 0;
        }
        if (expr instanceof Expr.Negative negative) {
            return -slope(negative.operand(), slot, values);
        }
        if (expr instanceof Expr.Call call) {
            double inner = slope(call.argument(), slot, values);
            double outer = inner == 0 ? 0 : slope(call.function(), call.argument().evaluate(values, Expr.EXACT));
            // The slope of a root is infinite at zero, where any number serves to say that it has one.
            return inner * (Double.isInfinite(outer) ? SHARE : outer);
        }
        if (!(expr instanceof Expr.Binary binary)) {
            return 0;
        }
        double da = slope(binary.left(), slot, values);
        double db = slope(binary.right(), slot, values);
        if (da == 0 && db == 0) {
            return 0;
        }
        double a = binary.left().evaluate(values, Expr.EXACT);
        double b = binary.right().evaluate(values, Expr.EXACT);
        return switch (binary.operator()) {
            case PLUS -> da + db;
            case MINUS -> da - db;
            case TIMES -> da * b + a * db;
            case OVER -> (da - a * db / b) / b;
            case POWER -> (da == 0 ? 0 : da * b * Math.pow(a, b - 1)) + (db == 0 ? 0 : db * Math.log(a) * Math.pow(a, b));
            case MIN, MAX -> SHARE * da + (1 - SHARE) * db;
        };
    }

    private static double slope(BuiltinFunction function, double x) {
        return switch (function) {
            case SIN -> RADIAN * sine(90 - x);
            case COS -> -RADIAN * sine(x);
            case TAN -> RADIAN / Math.pow(sine(90 - x), 2);
            case COT -> -RADIAN / Math.pow(sine(x), 2);
            case ASIN -> 1 / (RADIAN * Math.sqrt(1 - x * x));
            case ACOS -> -1 / (RADIAN * Math.sqrt(1 - x * x));
            case ATAN -> 1 / (RADIAN * (1 + x * x));
            case SQRT -> 0.5 / Math.sqrt(x);
            case LN -> 1 / x;
            case LOG -> 1 / (x * Math.log(10));
            case EXP -> Math.exp(x);
            // Two such slopes of exactly 1 would cancel on one side of zero and not on the other.
case ABS -> (x < 0 ? -1 : 1) * (1 + SHARE * sine(Math.abs(x) * 1e3));
            case CEIL, FLOOR -> SHARE;
        };
    }

    private static double sine(double degrees) {
        return degrees % 180 == 0 ? 0 : Math.sin(RADIAN * degrees);
    }
}
