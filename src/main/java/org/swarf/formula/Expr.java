package org.swarf.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.swarf.quantity.ConversionFactor;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Unit;

/**
 * The syntax tree of a formula, either as it was written or as the calculator arithmetic that {@link FormulaCompiler}
 * compiles it to.
 */
public sealed interface Expr {
    /** The value of {@code figures} that tells {@link #evaluate} not to round. */
    int EXACT = 0;

    /**
     * Evaluates compiled arithmetic. Each name's value is taken from its slot, an index into {@code values}.
     *
     * @param figures the significant figures that the result of every operation is rounded to, or {@link #EXACT}
     */
    double evaluate(double[] values, int figures);

    default List<Expr> children() {
        return List.of();
    }

    /** A copy of this node with {@code change} applied to each child. */
    default Expr map(UnaryOperator<Expr> change) {
        return this;
    }

    /** This node and all its descendants, from left to right. */
    default List<Expr> nodes() {
        List<Expr> nodes = new ArrayList<>(List.of(this));
        children().forEach(child -> nodes.addAll(child.nodes()));
        return nodes;
    }

    default <T extends Expr> List<T> all(Class<T> type) {
        return nodes().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Applies {@code change} to every node, children before their parent. */
    default Expr rewrite(UnaryOperator<Expr> change) {
        return change.apply(map(child -> child.rewrite(change)));
    }

    private static double rounded(double value, int figures) {
        return figures == EXACT ? value : NumberFormatter.round(value, figures);
    }

    /** A number as written, perhaps with a unit: {@code 0.005}, {@code 45 deg}. */
    record Constant(double value, String numeral, Unit unit) implements Expr {
        public static Constant of(int number) {
            return new Constant(number, Integer.toString(number), Unit.ONE);
        }

        @Override
        public double evaluate(double[] values, int figures) {
            return value;
        }
    }

    /** The name of a given or of an earlier result. Its slot and unit are set only in compiled arithmetic. */
    record Name(String name, int slot, Unit unit) implements Expr {
        static Name unbound(String name) {
            return new Name(name, -1, Unit.ONE);
        }

        @Override
        public double evaluate(double[] values, int figures) {
            return values[slot];
        }
    }

    record Pi() implements Expr {
        @Override
        public double evaluate(double[] values, int figures) {
            return rounded(Math.PI, figures);
        }
    }

    /** A unit conversion factor, such as the 1000 from m to mm. It occurs only in compiled arithmetic. */
    record Factor(ConversionFactor conversion) implements Expr {
        @Override
        public double evaluate(double[] values, int figures) {
            return conversion.number();
        }
    }

    record Negative(Expr operand) implements Expr {
        @Override
        public double evaluate(double[] values, int figures) {
            return 0 - operand.evaluate(values, figures);
        }

        @Override
        public List<Expr> children() {
            return List.of(operand);
        }

        @Override
        public Expr map(UnaryOperator<Expr> change) {
            return new Negative(change.apply(operand));
        }
    }

    record Binary(Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public double evaluate(double[] values, int figures) {
            return rounded(operator.apply(left.evaluate(values, figures), right.evaluate(values, figures)), figures);
        }

        @Override
        public List<Expr> children() {
            return List.of(left, right);
        }

        @Override
        public Expr map(UnaryOperator<Expr> change) {
            return new Binary(operator, change.apply(left), change.apply(right));
        }
    }

    record Call(BuiltinFunction function, Expr argument) implements Expr {
        @Override
        public double evaluate(double[] values, int figures) {
            double result = function.apply(argument.evaluate(values, figures));
            return function.roundsToInteger() ? result : rounded(result, figures);
        }

        @Override
        public List<Expr> children() {
            return List.of(argument);
        }

        @Override
        public Expr map(UnaryOperator<Expr> change) {
            return new Call(function, change.apply(argument));
        }
    }

    /**
     * A value that no formula gives, and that a root finder works out from its arguments. It occurs only in compiled
     * arithmetic, and is not printed.
     */
    record Root(List<Expr> arguments, ToDoubleFunction<double[]> finder) implements Expr {
        @Override
        public double evaluate(double[] values, int figures) {
            return rounded(
                    finder.applyAsDouble(arguments.stream()
                            .mapToDouble(argument -> argument.evaluate(values, figures))
                            .toArray()),
                    figures);
        }

        @Override
        public List<Expr> children() {
            return arguments;
        }

        @Override
        public Expr map(UnaryOperator<Expr> change) {
            return new Root(arguments.stream().map(change).toList(), finder);
        }
    }

    /**
     * A derivative, an integral, a sum or a substitution. It occurs only in the lines of a derivation.
     *
     * @param limits none for a derivative, one or two for a substitution, and otherwise two
     */
    record Calculus(Kind kind, Expr body, String variable, List<Expr> limits) implements Expr {
        /** The operations, which a line spells in lower case. */
        public enum Kind {
            DIFF,
            INTEGRAL,
            SUM,
            AT
        }

        @Override
        public double evaluate(double[] values, int figures) {
            throw new IllegalStateException("Only arithmetic can be evaluated");
        }

        @Override
        public List<Expr> children() {
            return Stream.concat(Stream.of(body), limits.stream()).toList();
        }

        @Override
        public Expr map(UnaryOperator<Expr> change) {
            return new Calculus(
                    kind,
                    change.apply(body),
                    variable,
                    limits.stream().map(change).toList());
        }
    }

    /** {@code T[min]}: the plain number of minutes in T, for an empirical law. It prints as T alone. */
    record NumberOf(Expr operand, Unit unit) implements Expr {
        @Override
        public double evaluate(double[] values, int figures) {
            throw new IllegalStateException("Only arithmetic can be evaluated");
        }

        @Override
        public List<Expr> children() {
            return List.of(operand);
        }

        @Override
        public Expr map(UnaryOperator<Expr> change) {
            return new NumberOf(change.apply(operand), unit);
        }
    }

    /** {@code x * [min]}: states that the plain number from an empirical law is in minutes. It prints as x alone. */
    record WithUnit(Expr operand, Unit unit) implements Expr {
        @Override
        public double evaluate(double[] values, int figures) {
            throw new IllegalStateException("Only arithmetic can be evaluated");
        }

        @Override
        public List<Expr> children() {
            return List.of(operand);
        }

        @Override
        public Expr map(UnaryOperator<Expr> change) {
            return new WithUnit(change.apply(operand), unit);
        }
    }
}
