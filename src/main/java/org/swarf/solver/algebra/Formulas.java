package org.swarf.solver.algebra;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Unit;

/** Builds and inspects formulas as they are written, before any unit factor is added. */
public final class Formulas {
    static final Expr ZERO = Expr.Constant.of(0);
    static final Expr ONE = Expr.Constant.of(1);
    static final Expr TWO = Expr.Constant.of(2);

    private static final Unit DEGREE = Unit.parse("deg");

    private Formulas() {}

    public static Expr name(String name) {
        return new Expr.Name(name, -1, Unit.ONE);
    }

    /** Whether {@code part} occurs in the formula. */
    public static boolean has(Expr formula, Expr part) {
        return count(formula, part) > 0;
    }

    static int count(Expr formula, Expr part) {
        if (formula.equals(part)) {
            return 1;
        }
        int count = 0;
        for (Expr child : formula.children()) {
            count += count(child, part);
        }
        return count;
    }

    /** The number of names, numbers and operations that a reader sees. */
    public static int size(Expr formula) {
        int size = formula instanceof Expr.NumberOf || formula instanceof Expr.WithUnit ? 0 : 1;
        for (Expr child : formula.children()) {
            size += size(child);
        }
        return size;
    }

    public static Expr replace(Expr formula, Expr part, Expr replacement) {
        return formula.equals(part) ? replacement : formula.map(child -> replace(child, part, replacement));
    }

    static Expr degrees(int number) {
        return new Expr.Constant(number, Integer.toString(number), DEGREE);
    }

    /** A number as a formula writes it, with its sign as an operation. */
    public static Expr number(double value, Unit unit) {
        Expr size = new Expr.Constant(
                Math.abs(value),
                BigDecimal.valueOf(NumberFormatter.round(Math.abs(value), 12))
                        .stripTrailingZeros()
                        .toPlainString(),
                unit);
        return value < 0 ? negative(size) : size;
    }

    static Expr plus(Expr left, Expr right) {
        return Operator.PLUS.of(left, right);
    }

    static Expr minus(Expr left, Expr right) {
        return Operator.MINUS.of(left, right);
    }

    static Expr times(Expr left, Expr right) {
        return Operator.TIMES.of(left, right);
    }

    static Expr over(Expr left, Expr right) {
        return Operator.OVER.of(left, right);
    }

    static Expr power(Expr base, Expr exponent) {
        return Operator.POWER.of(base, exponent);
    }

    static Expr negative(Expr operand) {
        return new Expr.Negative(operand);
    }

    static Expr call(BuiltinFunction function, Expr argument) {
        return new Expr.Call(function, argument);
    }

    static boolean isSum(Expr formula) {
        return Operator.PLUS.heads(formula) || Operator.MINUS.heads(formula);
    }

    /** The value of a formula that has only plain numbers. */
    static OptionalDouble plainValue(Expr formula) {
        boolean isPlain = formula.nodes().stream()
                .allMatch(node -> node instanceof Expr.Binary
                        || node instanceof Expr.Negative
                        || (node instanceof Expr.Constant constant
                                && constant.unit().equals(Unit.ONE)));
        return isPlain ? OptionalDouble.of(formula.evaluate(new double[0], Expr.EXACT)) : OptionalDouble.empty();
    }

    /** The value of an exponent that is a small whole number. */
    static OptionalInt wholeValue(Expr exponent) {
        double value = plainValue(exponent).orElse(Double.NaN);
        return Math.abs(value) <= 9 && Math.abs(value - Math.rint(value)) < 1e-12
                ? OptionalInt.of((int) Math.rint(value))
                : OptionalInt.empty();
    }
}
