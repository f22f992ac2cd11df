package org.swarf.solver.algebra;

import static org.swarf.solver.algebra.Formulas.ONE;
import static org.swarf.solver.algebra.Formulas.ZERO;
import static org.swarf.solver.algebra.Formulas.negative;
import static org.swarf.solver.algebra.Formulas.over;
import static org.swarf.solver.algebra.Formulas.power;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.swarf.formula.Expr;
import org.swarf.quantity.Unit;

/**
 * One term of a sum: a fraction times whole powers of factors.
 *
 * @param unit the unit that an empirical law attaches to the term's plain number
 */
record Product(BigFraction number, Map<Expr, Integer> factors, Unit unit) {
    static final Product UNITY = of(BigFraction.ONE);

    static Product of(BigFraction number) {
        return new Product(number, Map.of(), Unit.ONE);
    }

    static Product of(Expr factor) {
        return new Product(BigFraction.ONE, Map.of(factor, 1), Unit.ONE);
    }

    boolean isZero() {
        return number.signum() == 0;
    }

    boolean isLike(Product other) {
        return factors.equals(other.factors) && unit.equals(other.unit);
    }

    Product withNumber(BigFraction newNumber) {
        return new Product(newNumber, factors, unit);
    }

    Product negated() {
        return withNumber(number.negate());
    }

    Product multipliedBy(Product other) {
        Map<Expr, Integer> all = new LinkedHashMap<>(factors);
        other.factors.forEach((factor, exponent) -> all.merge(factor, exponent, (a, b) -> a + b == 0 ? null : a + b));
        return new Product(number.multiply(other.number), all, unit.times(other.unit));
    }

    /** A zero that divides stays a factor, so that the formula has no value. */
    Product raisedTo(int exponent) {
        if (exponent == 0) {
            return UNITY;
        }
        if (isZero() && exponent < 0) {
            return new Product(BigFraction.ONE, Map.of(ZERO, -1), Unit.ONE);
        }
        Map<Expr, Integer> raised = new LinkedHashMap<>();
        factors.forEach((factor, own) -> raised.put(factor, own * exponent));
        return new Product(number.pow(exponent), raised, unit.pow(exponent));
    }

    /** The factors that meet a condition, without the number and the unit. */
    Product part(Predicate<Expr> condition) {
        Map<Expr, Integer> kept = new LinkedHashMap<>(factors);
        kept.keySet().removeIf(condition.negate());
        return new Product(BigFraction.ONE, kept, Unit.ONE);
    }

    /** The term as one fraction, with numbers first and functions last. */
    Expr formula() {
        if (isZero()) {
            return ZERO;
        }
        Expr above = side(number.getNumerator().abs(), 1).orElse(ONE);
        Expr size = side(number.getDenominator(), -1)
                .map(below -> over(above, below))
                .orElse(above);
        Expr withUnit = unit.equals(Unit.ONE) ? size : attach(size);
        return number.signum() < 0 ? negative(withUnit) : withUnit;
    }

    private Expr attach(Expr size) {
        return size instanceof Expr.NumberOf plain && plain.unit().equals(unit)
                ? plain.operand()
                : new Expr.WithUnit(size, unit);
    }

    private Optional<Expr> side(BigInteger whole, int sign) {
        Stream<Expr> first = whole.equals(BigInteger.ONE)
                ? Stream.of()
                : Stream.of(new Expr.Constant(whole.doubleValue(), whole.toString(), Unit.ONE));
        Stream<Expr> rest = factors.entrySet().stream()
                .filter(factor -> factor.getValue() * sign > 0)
                .sorted(Comparator.comparingInt(factor -> rank(factor.getKey())))
                .map(factor -> factor.getValue() == sign
                        ? factor.getKey()
                        : power(factor.getKey(), Expr.Constant.of(factor.getValue() * sign)));
        return Stream.concat(first, rest).reduce(Formulas::times);
    }

    private static int rank(Expr factor) {
        if (factor instanceof Expr.Constant || factor instanceof Expr.Pi) {
            return factor instanceof Expr.Pi ? 1 : 0;
        }
        return factor instanceof Expr.Call ? 4 : Formulas.isSum(factor) ? 3 : 2;
    }
}
