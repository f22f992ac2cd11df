package org.swarf.grading;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.problem.Variable;
import org.swarf.quantity.Currency;
import org.swarf.quantity.Dimension;

/** Says what does not fit in the dimensions of a formula. An angle counts as a plain number, as it does in {@code r θ}. */
final class FormulaDimensions {
    private static final int BASES = 8;

    private final List<Variable> inputs;
    private Optional<String> misfit = Optional.empty();

    /** Whether the formula has a part, such as {@code T^n}, whose dimension depends on a value. */
    private boolean empirical;

    private FormulaDimensions(List<Variable> inputs) {
        this.inputs = inputs;
    }

    /** Words that follow "your formula", or empty if no fault is certain. */
    static Optional<String> misfit(Expr formula, List<Variable> inputs, Variable result) {
        FormulaDimensions check = new FormulaDimensions(inputs);
        double[] found = check.measure(formula);
        double[] wanted = powersOf(result.unit().dimension());
        if (check.empirical || check.misfit.isPresent() || areAlike(found, wanted)) {
            return check.empirical ? Optional.empty() : check.misfit;
        }
        String kind = result.unit().kind();
        return Optional.of(
                nameOf(found).map(name -> "gives " + name + ", not " + kind).orElse("does not give " + kind));
    }

    private double[] measure(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return powersOf(constant.unit().dimension());
        }
        if (expr instanceof Expr.Name name) {
            return powersOf(inputs.stream()
                    .filter(input -> input.name().equals(name.name()))
                    .findFirst()
                    .orElseThrow()
                    .unit()
                    .dimension());
        }
        if (expr instanceof Expr.Binary binary) {
            return measure(binary, measure(binary.left()), measure(binary.right()));
        }
        double[] operand = expr.children().isEmpty()
                ? new double[BASES]
                : measure(expr.children().get(0));
        if (!(expr instanceof Expr.Call call) || call.function() == BuiltinFunction.ABS) {
            return operand;
        }
        if (call.function() == BuiltinFunction.SQRT) {
            return sum(new double[BASES], operand, 0.5);
        }
        if (call.function().takesAngle() || call.function().givesAngle()) {
            requirePlain(operand, "takes " + call.function().name().toLowerCase(Locale.ROOT) + " of ");
        } else {
            empirical |= !areAlike(operand, new double[BASES]);
        }
        return new double[BASES];
    }

    private double[] measure(Expr.Binary binary, double[] left, double[] right) {
        return switch (binary.operator()) {
            case TIMES -> sum(left, right, 1);
            case OVER -> sum(left, right, -1);
            case POWER -> {
                requirePlain(right, "has an exponent that is ");
                if (!binary.right().all(Expr.Name.class).isEmpty()) {
                    empirical |= !areAlike(left, new double[BASES]);
                    yield left;
                }
                yield sum(new double[BASES], left, binary.right().evaluate(new double[0], Expr.EXACT));
            }
            case PLUS, MINUS, MIN, MAX -> {
                if (!areAlike(left, right) && misfit.isEmpty()) {
                    misfit = Optional.of(
                            "combines terms of different kinds, " + nameOf(left).orElse("one quantity") + " and "
                                    + nameOf(right).orElse("another quantity"));
                }
                yield left;
            }
        };
    }

    private void requirePlain(double[] powers, String words) {
        if (!areAlike(powers, new double[BASES]) && misfit.isEmpty()) {
            misfit = Optional.of(words + nameOf(powers).orElse("a quantity with units"));
        }
    }

    private static double[] powersOf(Dimension kind) {
        return new double[] {
            kind.length(),
            kind.mass(),
            kind.time(),
            kind.money(),
            kind.temperature(),
            kind.current(),
            kind.amount(),
            kind.luminosity()
        };
    }

    private static Optional<String> nameOf(double[] powers) {
        int[] whole =
                Arrays.stream(powers).mapToInt(power -> (int) Math.rint(power)).toArray();
        Dimension kind = new Dimension(
                whole[0], whole[1], whole[2], 0, whole[3], whole[4], whole[5], whole[6], whole[7], Currency.DOLLAR);
        return areAlike(powers, powersOf(kind)) ? kind.name() : Optional.empty();
    }

    private static double[] sum(double[] first, double[] second, double times) {
        return IntStream.range(0, BASES)
                .mapToDouble(i -> first[i] + times * second[i])
                .toArray();
    }

    /** The margin lets 0.333 pass for a third. */
    private static boolean areAlike(double[] first, double[] second) {
        return IntStream.range(0, BASES).allMatch(i -> Math.abs(first[i] - second[i]) < 0.02);
    }
}
