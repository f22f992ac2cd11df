package org.swarf.solver.algebra;

import static org.swarf.solver.algebra.Formulas.ONE;
import static org.swarf.solver.algebra.Formulas.ZERO;
import static org.swarf.solver.algebra.Formulas.call;
import static org.swarf.solver.algebra.Formulas.has;
import static org.swarf.solver.algebra.Formulas.negative;
import static org.swarf.solver.algebra.Formulas.over;
import static org.swarf.solver.algebra.Formulas.plus;
import static org.swarf.solver.algebra.Formulas.power;
import static org.swarf.solver.algebra.Formulas.times;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.Unit;

/** Solves an equation between two products, in which the unknown is raised to broken powers or stands in exponents. */
record PowerEquation(Rearranger rearranger, Expr unknown) {
    /** A formula of the form {@code factor * u^exponent}. */
    private record PowerLaw(Expr factor, Expr exponent) {}

    List<Expr> solve(Expr difference) {
        List<Product> terms = Simplifier.termsOf(difference);
        if (terms.size() != 2) {
            return List.of();
        }
        // The equation is now ratio = 1.
        Expr ratio =
                terms.get(0).multipliedBy(terms.get(1).negated().raisedTo(-1)).formula();
        return logarithm(ratio)
                .map(log -> rearranger.isolate(log, ZERO, unknown))
                .orElseGet(() -> byCommonBase(ratio));
    }

    /** A base with a broken exponent is a plain number, so every power is written as one of that base. */
    private List<Expr> byCommonBase(Expr ratio) {
        Optional<Expr> base = ratio.all(Expr.Binary.class).stream()
                .filter(node -> node.operator() == Operator.POWER
                        && Formulas.wholeValue(node.right()).isEmpty())
                .map(Expr.Binary::left)
                .filter(candidate -> Formulas.count(candidate, unknown) == 1)
                .reduce((outer, inner) -> inner);
        if (base.isEmpty()) {
            return List.of();
        }
        Expr u = rearranger.placeholder();
        return rearranger.forEach(
                rearranger.isolate(base.get(), u, unknown),
                inTermsOfBase -> powerLaw(
                                Formulas.replace(Formulas.replace(ratio, base.get(), u), unknown, inTermsOfBase), u)
                        .map(law -> List.of(Formulas.replace(
                                inTermsOfBase, u, power(over(ONE, law.factor), over(ONE, law.exponent)))))
                        .orElse(List.of()));
    }

    private static Optional<PowerLaw> powerLaw(Expr formula, Expr u) {
        if (formula.equals(u)) {
            return Optional.of(new PowerLaw(ONE, ONE));
        }
        Product product = Simplifier.productOf(formula);
        Product varying = product.part(factor -> has(factor, u));
        Expr factor = product.multipliedBy(varying.raisedTo(-1)).formula();
        Expr exponent = ZERO;
        for (Map.Entry<Expr, Integer> each : varying.factors().entrySet()) {
            Expr raisedTo = Formulas.number(each.getValue(), Unit.ONE);
            Expr base = each.getKey();
            if (base instanceof Expr.Binary binary && binary.operator() == Operator.POWER && !has(binary.right(), u)) {
                raisedTo = times(raisedTo, binary.right());
                base = binary.left();
            } else if (!base.equals(u)) {
                return Optional.empty();
            }
            Optional<PowerLaw> inner = powerLaw(base, u);
            if (inner.isEmpty()) {
                return Optional.empty();
            }
            factor = times(factor, power(inner.get().factor, raisedTo));
            exponent = plus(exponent, times(raisedTo, inner.get().exponent));
        }
        return Optional.of(new PowerLaw(factor, exponent));
    }

    /** The logarithm of a plain number, multiplied out. It is empty unless the unknown stands only in exponents. */
    private Optional<Expr> logarithm(Expr formula) {
        Product product = Simplifier.productOf(formula);
        Product varying = product.part(factor -> has(factor, unknown));
        Product fixed = product.multipliedBy(varying.raisedTo(-1));
        Expr sum = fixed.equals(Product.UNITY)
                ? ZERO
                : negative(call(BuiltinFunction.LN, fixed.raisedTo(-1).formula()));
        for (Map.Entry<Expr, Integer> each : varying.factors().entrySet()) {
            Optional<Expr> log = Optional.empty();
            if (each.getKey() instanceof Expr.Binary binary && binary.operator() == Operator.POWER) {
                log = has(binary.left(), unknown)
                        ? logarithm(binary.left()).map(inner -> times(binary.right(), inner))
                        : Optional.of(times(binary.right(), call(BuiltinFunction.LN, binary.left())));
            } else if (each.getKey() instanceof Expr.Call call && call.function() == BuiltinFunction.EXP) {
                log = Optional.of(call.argument());
            }
            if (log.isEmpty()) {
                return log;
            }
            sum = plus(sum, times(Formulas.number(each.getValue(), Unit.ONE), log.get()));
        }
        return Optional.of(sum);
    }
}
