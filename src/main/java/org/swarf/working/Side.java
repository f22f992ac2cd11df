package org.swarf.working;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.quantity.Unit;

/**
 * What stands on one side of an equals sign.
 *
 * @param readings the expressions that the text can stand for, the likeliest first
 * @param approximate whether the sign before it is ≈
 */
record Side(String text, List<Expr> readings, boolean approximate) {
    /** Null unless the side is one name alone. */
    @Nullable
    String loneName() {
        return readings.get(0) instanceof Expr.Name name ? name.name() : null;
    }

    /** Null unless the expression is one number, perhaps with a sign and a unit. */
    static Expr.@Nullable Constant loneNumber(Expr expr) {
        if (expr instanceof Expr.Negative || expr instanceof Expr.WithUnit) {
            return loneNumber(expr.children().get(0));
        }
        return expr instanceof Expr.Constant number ? number : null;
    }

    /** The unit of an expression that is a number with its unit, or null for any other. */
    static @Nullable Unit unitOf(Expr expr) {
        if (expr instanceof Expr.Negative negative) {
            return unitOf(negative.operand());
        }
        if (expr instanceof Expr.WithUnit with) {
            return with.unit();
        }
        return expr instanceof Expr.Constant number && !number.unit().equals(Unit.ONE) ? number.unit() : null;
    }

    /** The leaves of one type, from left to right. */
    static <T extends Expr> List<T> leaves(Expr expr, Class<T> type) {
        List<T> found = new ArrayList<>();
        collect(expr, type, found);
        return found;
    }

    private static <T extends Expr> void collect(Expr expr, Class<T> type, List<T> found) {
        if (type.isInstance(expr)) {
            found.add(type.cast(expr));
        }
        expr.children().forEach(child -> collect(child, type, found));
    }
}
