package org.swarf.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.Unit;

/** Writes each product of fractions as one fraction, and cancels the factors that stand both above and below its line. */
final class FractionTidier {
    private static final Expr ONE = Expr.Constant.of(1);

    private FractionTidier() {}

    static Expr tidy(Expr formula) {
        if (!Operator.TIMES.heads(formula) && !Operator.OVER.heads(formula)) {
            return formula.map(FractionTidier::tidy);
        }
        List<Expr> above = new ArrayList<>();
        List<Expr> below = new ArrayList<>();
        collect(formula, above, below);
        below.removeIf(above::remove);
        return below.isEmpty() ? product(above) : Operator.OVER.of(product(above), product(below));
    }

    private static void collect(Expr factor, List<Expr> above, List<Expr> below) {
        if (factor instanceof Expr.Binary binary && binary.operator() == Operator.TIMES) {
            collect(binary.left(), above, below);
            collect(binary.right(), above, below);
        } else if (factor instanceof Expr.Binary binary && binary.operator() == Operator.OVER) {
            collect(binary.left(), above, below);
            collect(binary.right(), below, above);
        } else if (!factor.equals(ONE)) {
            above.add(tidy(factor));
        }
    }

    /** Numbers come first, then π, and functions last, as a book prints them. */
    private static Expr product(List<Expr> factors) {
        return factors.stream()
                .sorted(Comparator.comparingInt(FractionTidier::rank))
                .reduce(Operator.TIMES::of)
                .orElse(ONE);
    }

    private static int rank(Expr factor) {
        if (factor instanceof Expr.Constant constant) {
            return constant.unit().equals(Unit.ONE) ? 0 : 2;
        }
        return factor instanceof Expr.Pi ? 1 : factor instanceof Expr.Call ? 3 : 2;
    }
}
