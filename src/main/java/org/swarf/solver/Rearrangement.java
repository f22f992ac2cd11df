package org.swarf.solver;

import java.util.List;
import org.swarf.formula.Expr;
import org.swarf.problem.LawSet;
import org.swarf.problem.Variable;
import org.swarf.solver.algebra.Rearranger;

/**
 * One branch of a law, or of several laws together, with one variable as its subject.
 *
 * @param written the formula as a file would have it
 * @param arithmetic the same with its unit factors
 */
record Rearrangement(Expr written, Expr arithmetic) {
    /** Every branch for a variable. There are none if algebra does not isolate it. */
    static List<Rearrangement> solve(Expr left, Expr right, Variable subject, LawSet laws) {
        return of(Rearranger.solve(left, right, subject.name()), subject, laws);
    }

    /** Compiles the formulas. There are none if the dimensions of one cannot be followed, as with a broken power of a length. */
    static List<Rearrangement> of(List<Expr> formulas, Variable subject, LawSet laws) {
        try {
            return formulas.stream()
                    .filter(formula -> !isZero(formula) || subject.allows(0))
                    .map(formula -> isZero(formula) ? new Expr.Constant(0, "0", subject.unit()) : formula)
                    .map(formula -> new Rearrangement(formula, laws.compile(formula, subject)))
                    .toList();
        } catch (IllegalArgumentException dimensions) {
            return List.of();
        }
    }

    double evaluate(double[] values) {
        return arithmetic.evaluate(values, Expr.EXACT);
    }

    private static boolean isZero(Expr formula) {
        return formula instanceof Expr.Constant constant && constant.value() == 0;
    }
}
