package org.swarf.working;

import org.swarf.formula.Expr;

/**
 * One way to take a side of an equation as a quantity.
 *
 * @param converted whether Swarf converts the units within the expression. If not, it is the number that a calculator gives
 * @param scale turns that value or number into base units
 * @param shift is added after that, for a temperature on another scale
 */
record Meaning(Expr expr, AngleMode mode, boolean converted, double scale, double shift, QuantityKind kind) {
    Meaning(Expr expr, AngleMode mode, boolean converted, double scale, QuantityKind kind) {
        this(expr, mode, converted, scale, 0, kind);
    }

    Amount amountIn(Valuation valuation, int figures) {
        return new SideEvaluator(valuation, mode, figures).of(expr);
    }

    Estimate of(Amount amount) {
        Estimate scaled = (converted ? amount.value() : amount.number()).times(scale);
        return new Estimate(scaled.value() + shift, scaled.error());
    }

    double valueIn(Valuation valuation) {
        return of(amountIn(valuation, Expr.EXACT)).value();
    }

    boolean hasNames() {
        return !Side.leaves(expr, Expr.Name.class).isEmpty();
    }

    boolean isUnrounded() {
        return expr instanceof Expr.Name name && name.name().endsWith(Valuation.UNROUNDED);
    }

    boolean isLoneNumber() {
        return Side.loneNumber(expr) != null;
    }
}
