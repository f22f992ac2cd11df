package org.swarf.solver.algebra;

import static org.swarf.solver.algebra.Formulas.ONE;
import static org.swarf.solver.algebra.Formulas.TWO;
import static org.swarf.solver.algebra.Formulas.ZERO;
import static org.swarf.solver.algebra.Formulas.call;
import static org.swarf.solver.algebra.Formulas.degrees;
import static org.swarf.solver.algebra.Formulas.has;
import static org.swarf.solver.algebra.Formulas.minus;
import static org.swarf.solver.algebra.Formulas.negative;
import static org.swarf.solver.algebra.Formulas.over;
import static org.swarf.solver.algebra.Formulas.plus;
import static org.swarf.solver.algebra.Formulas.power;
import static org.swarf.solver.algebra.Formulas.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;

/**
 * A polynomial in one or two unknowns, whose coefficients are formulas.
 *
 * @param coefficients none of them is zero
 */
record Polynomial(Map<Degrees, Expr> coefficients) {
    private static final int MAX_DEGREE = 4;
    private static final int MAX_SIZE = 200;
    private static final Polynomial UNITY = constant(ONE);

    /** The powers of the two unknowns in one term. */
    record Degrees(int first, int second) {
        int total() {
            return first + second;
        }
    }

    private record Quotient(Polynomial above, Polynomial below) {
        Quotient multipliedBy(Quotient other) {
            return new Quotient(above.multipliedBy(other.above), below.multipliedBy(other.below));
        }

        Quotient inverted() {
            return new Quotient(/* above= */ below, /* below= */ above);
        }

        Quotient negated() {
            return new Quotient(above.multipliedBy(constant(negative(ONE))), below);
        }

        Quotient add(Quotient other) {
            return below.equals(other.below)
                    ? new Quotient(above.add(other.above), below)
                    : new Quotient(
                            above.multipliedBy(other.below).add(other.above.multipliedBy(below)),
                            below.multipliedBy(other.below));
        }

        boolean isSmall() {
            return above.isSmall() && below.isSmall();
        }
    }

    /**
     * The polynomial that is zero where the formula is, after its fractions are cleared. It is empty if an unknown stands in
     * a function or a broken power, or if the polynomial would be too large to read.
     */
    static Optional<Polynomial> numeratorOf(Expr formula, Expr first, Expr second) {
        return quotient(formula, first, second).map(Quotient::above);
    }

    Expr coefficient(int first, int second) {
        return coefficients.getOrDefault(new Degrees(first, second), ZERO);
    }

    Set<Integer> totalDegrees() {
        return coefficients.keySet().stream().map(Degrees::total).collect(Collectors.toSet());
    }

    /** Multiplies the constant term by the sum of the unknowns' squares, which is 1 for a sine and a cosine. */
    Polynomial withConstantOnCircle() {
        Expr constant = coefficient(0, 0);
        return add(constant(negative(constant))).add(term(2, 0, constant)).add(term(0, 2, constant));
    }

    /** The roots in the first unknown, with 1 for the second. There are none if no formula of school algebra gives them. */
    List<Expr> roots() {
        TreeMap<Integer, Expr> byPower = new TreeMap<>();
        coefficients.forEach((degrees, coefficient) -> byPower.merge(degrees.first, coefficient, Formulas::plus));
        if (byPower.size() < 2) {
            return List.of();
        }
        int span = byPower.lastKey() - byPower.firstKey();
        Expr highest = byPower.lastEntry().getValue();
        Expr lowest = byPower.firstEntry().getValue();
        List<Expr> roots = new ArrayList<>();
        if (byPower.size() == 2) {
            roots.addAll(Inverses.bases(Expr.Constant.of(span), over(negative(lowest), highest)));
        } else if (span == 2) {
            roots.addAll(quadraticRoots(highest, byPower.getOrDefault(byPower.firstKey() + 1, ZERO), lowest));
        }
        if (!roots.isEmpty() && byPower.firstKey() > 0) {
            roots.add(ZERO);
        }
        return roots;
    }

    private static List<Expr> quadraticRoots(Expr a, Expr b, Expr c) {
        if (Simplifier.productOf(a).number().signum() < 0) {
            return quadraticRoots(Simplifier.simplify(negative(a)), negative(b), negative(c));
        }
        boolean isEven = Simplifier.productOf(b).number().getNumerator().getLowestSetBit() > 0;
        Expr half = isEven ? over(b, TWO) : b;
        Expr root = call(
                BuiltinFunction.SQRT, minus(power(half, TWO), times(Expr.Constant.of(isEven ? 1 : 4), times(a, c))));
        Expr below = isEven ? a : times(TWO, a);
        return List.of(over(plus(negative(half), root), below), over(minus(negative(half), root), below));
    }

    private static Polynomial constant(Expr coefficient) {
        return term(0, 0, coefficient);
    }

    private static Polynomial term(int first, int second, Expr coefficient) {
        return tidied(Map.of(new Degrees(first, second), coefficient));
    }

    private static Polynomial tidied(Map<Degrees, Expr> raw) {
        Map<Degrees, Expr> tidy = new LinkedHashMap<>(raw);
        tidy.replaceAll((degrees, coefficient) -> Simplifier.simplify(coefficient));
        tidy.values().removeIf(ZERO::equals);
        return new Polynomial(tidy);
    }

    private Polynomial add(Polynomial other) {
        Map<Degrees, Expr> sum = new LinkedHashMap<>(coefficients);
        other.coefficients.forEach((degrees, coefficient) -> sum.merge(degrees, coefficient, Formulas::plus));
        return tidied(sum);
    }

    private Polynomial multipliedBy(Polynomial other) {
        Map<Degrees, Expr> product = new LinkedHashMap<>();
        coefficients.forEach((own, a) -> other.coefficients.forEach((its, b) -> product.merge(
                new Degrees(own.first + its.first, own.second + its.second), times(a, b), Formulas::plus)));
        return tidied(product);
    }

    private boolean isSmall() {
        return totalDegrees().stream().allMatch(degree -> degree <= MAX_DEGREE)
                && coefficients.values().stream().mapToInt(Formulas::size).sum() <= MAX_SIZE;
    }

    private static Optional<Quotient> quotient(Expr formula, Expr first, Expr second) {
        if (formula.equals(first) || formula.equals(second)) {
            return Optional.of(new Quotient(formula.equals(first) ? term(1, 0, ONE) : term(0, 1, ONE), UNITY));
        }
        if (!has(formula, first) && !has(formula, second)) {
            return Optional.of(new Quotient(constant(formula), UNITY));
        }
        if (formula instanceof Expr.Negative negative) {
            return quotient(negative.operand(), first, second).map(Quotient::negated);
        }
        if (formula instanceof Expr.WithUnit with) {
            return quotient(times(with.operand(), new Expr.WithUnit(ONE, with.unit())), first, second);
        }
        if (!(formula instanceof Expr.Binary binary)) {
            return Optional.empty();
        }
        return quotient(binary.left(), first, second)
                .flatMap(left -> binary.operator() == Operator.POWER
                        ? raised(left, Formulas.wholeValue(binary.right()))
                        : quotient(binary.right(), first, second)
                                .flatMap(right -> combined(binary.operator(), left, right)))
                .filter(Quotient::isSmall);
    }

    private static Optional<Quotient> combined(Operator operator, Quotient left, Quotient right) {
        return switch (operator) {
            case PLUS -> Optional.of(left.add(right));
            case MINUS -> Optional.of(left.add(right.negated()));
            case TIMES -> Optional.of(left.multipliedBy(right));
            case OVER -> Optional.of(left.multipliedBy(right.inverted()));
            case POWER, MIN, MAX -> Optional.empty();
        };
    }

    private static Optional<Quotient> raised(Quotient base, OptionalInt exponent) {
        Optional<Quotient> result = exponent.isPresent() ? Optional.of(new Quotient(UNITY, UNITY)) : Optional.empty();
        for (int i = 0; i < Math.abs(exponent.orElse(0)); i++) {
            result = result.map(so -> so.multipliedBy(exponent.getAsInt() < 0 ? base.inverted() : base))
                    .filter(Quotient::isSmall);
        }
        return result;
    }
}
