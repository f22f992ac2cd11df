package org.swarf.working;

import org.jspecify.annotations.Nullable;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.Unit;

/**
 * A name that the student has defined.
 *
 * @param unit the unit that the student gave its value in, if any
 * @param scale turns the number that the definition gives into a number of that unit
 */
record OwnName(String name, Expr definition, @Nullable Unit unit, double scale) {
    /** The name that is defined by setting {@code definition}'s head equal to {@code value}. */
    static OwnName of(ReadLine.Definition definition, Expr value) {
        Expr formula = value;
        if (definition.head() instanceof Expr.Call call) {
            formula = switch (call.function()) {
                case SIN -> new Expr.Call(BuiltinFunction.ASIN, value);
                case COS -> new Expr.Call(BuiltinFunction.ACOS, value);
                case TAN -> new Expr.Call(BuiltinFunction.ATAN, value);
                default -> new Expr.Call(BuiltinFunction.ATAN, Operator.OVER.of(Expr.Constant.of(1), value));
            };
        } else if (definition.head() instanceof Expr.Binary) {
            formula = new Expr.Call(BuiltinFunction.SQRT, value);
        }
        return new OwnName(definition.name(), formula, Side.unitOf(formula), 1);
    }

    Amount amountIn(Valuation valuation) {
        Amount amount = new SideEvaluator(valuation, AngleMode.DEGREES, Expr.EXACT).of(definition);
        return unit == null ? amount : Amount.of(amount.number().times(scale), unit);
    }
}
