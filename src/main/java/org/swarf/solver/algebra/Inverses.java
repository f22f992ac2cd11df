package org.swarf.solver.algebra;

import static org.swarf.solver.algebra.Formulas.ONE;
import static org.swarf.solver.algebra.Formulas.TWO;
import static org.swarf.solver.algebra.Formulas.call;
import static org.swarf.solver.algebra.Formulas.degrees;
import static org.swarf.solver.algebra.Formulas.minus;
import static org.swarf.solver.algebra.Formulas.negative;
import static org.swarf.solver.algebra.Formulas.over;
import static org.swarf.solver.algebra.Formulas.plus;
import static org.swarf.solver.algebra.Formulas.power;
import static org.swarf.solver.algebra.Formulas.times;

import java.util.List;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;

/** Undoes the outermost operation of a formula. */
final class Inverses {
    private Inverses() {}

    /**
     * The values of one operand for which the formula equals {@code value}, the principal one first. There are none for
     * rounding up or down, which cannot be undone.
     */
    static List<Expr> operands(Expr formula, int operand, Expr value) {
        if (formula instanceof Expr.Negative) {
            return List.of(negative(value));
        }
        if (formula instanceof Expr.NumberOf number) {
            return List.of(new Expr.WithUnit(value, number.unit()));
        }
        if (formula instanceof Expr.WithUnit with) {
            return List.of(new Expr.NumberOf(value, with.unit()));
        }
        if (formula instanceof Expr.Call call) {
            return arguments(call.function(), value);
        }
        Expr.Binary binary = (Expr.Binary) formula;
        boolean isLeft = operand == 0;
        Expr other = isLeft ? binary.right() : binary.left();
        return switch (binary.operator()) {
            case PLUS -> List.of(minus(value, other));
            case MINUS -> List.of(isLeft ? plus(value, other) : minus(other, value));
            case TIMES -> List.of(over(value, other));
            case OVER -> List.of(isLeft ? times(value, other) : over(other, value));
            case POWER ->
                isLeft
                        ? bases(other, value)
                        : List.of(over(call(BuiltinFunction.LN, value), call(BuiltinFunction.LN, other)));
            case MIN, MAX -> List.of(value);
        };
    }

    /** The numbers that give {@code value} when they are raised to the exponent. */
    static List<Expr> bases(Expr exponent, Expr value) {
        int whole = Formulas.wholeValue(exponent).orElse(1);
        Expr root = whole == 2 ? call(BuiltinFunction.SQRT, value) : power(value, over(ONE, exponent));
        return whole % 2 == 0 ? List.of(root, negative(root)) : List.of(root);
    }

    static List<Expr> arguments(BuiltinFunction function, Expr value) {
        return switch (function) {
            case SIN ->
                List.of(call(BuiltinFunction.ASIN, value), minus(degrees(180), call(BuiltinFunction.ASIN, value)));
            case COS -> {
                Expr angle = call(BuiltinFunction.ACOS, value);
                yield List.of(angle, negative(angle), minus(degrees(360), angle));
            }
            case TAN -> {
                Expr angle = call(BuiltinFunction.ATAN, value);
                yield List.of(angle, plus(degrees(180), angle), minus(angle, degrees(180)));
            }
            case COT -> arguments(BuiltinFunction.TAN, over(ONE, value));
            case ASIN -> List.of(call(BuiltinFunction.SIN, value));
            case ACOS -> List.of(call(BuiltinFunction.COS, value));
            case ATAN -> List.of(call(BuiltinFunction.TAN, value));
            case SQRT -> List.of(power(value, TWO));
            case LN -> List.of(call(BuiltinFunction.EXP, value));
            case LOG -> List.of(power(Expr.Constant.of(10), value));
            case EXP -> List.of(call(BuiltinFunction.LN, value));
            case ABS -> List.of(value, negative(value));
            case CEIL, FLOOR -> List.of();
        };
    }
}
