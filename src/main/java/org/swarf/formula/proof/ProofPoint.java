package org.swarf.formula.proof;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;

/**
 * A value for each free quantity of a derivation, in base units and radians. Every defined name is a function of these,
 * so a derivative or an integral sees through it.
 */
final class ProofPoint {
    /**
     * Lobatto's rule of seven points. Unlike Gauss's it looks at the ends, and so notices a corner near one. Its last
     * node lies a hair inside, since an integrand may have no value at its limit.
     */
    private static final double[] NODES = {0, 0.4688487934707142, 0.830223896278567, 1 - 1e-12};

    private static final double[] WEIGHTS = {128.0 / 525, 0.4317453812098626, 0.2768260473615659, 1.0 / 21};

    private static final double INTEGRAL_ERROR = 1e-12;
    private static final int MAX_HALVINGS = 36;
    private static final int MAX_SUMMANDS = 1000;
    private static final int COST_OF_A_POINT = 5;

    private final ProofNames names;
    private final ProofBudget budget;
    private final ProofDerivatives derivatives;

    /** The values that were drawn or changed, and those that have been worked out since. */
    private final Map<String, Double> values = new HashMap<>();

    private final Map<String, Double> sizes = new HashMap<>();

    /** The point that this one differs from in one quantity, and which has every value that does not depend on that. */
    private @Nullable ProofPoint origin;

    private String changed = "";

    ProofPoint(ProofNames names, ProofBudget budget, ProofDerivatives derivatives, Map<String, Double> free) {
        this.names = names;
        this.budget = budget;
        this.derivatives = derivatives;
        values.putAll(free);
    }

    ProofPoint with(String name, double value) {
        budget.spend(COST_OF_A_POINT);
        ProofPoint other = new ProofPoint(names, budget, derivatives, Map.of(name, value));
        other.origin = this;
        other.changed = name;
        return other;
    }

    double value(String name) {
        Double value = values.get(name);
        if (value == null) {
            value = origin != null && !derivatives.mayDependOn(name, changed)
                    ? origin.value(name)
                    : value(derivatives.formulaOf(name));
            values.put(name, value);
        }
        return value;
    }

    double value(Expr expr) {
        budget.spend(1);
        budget.descend();
        try {
            return valueByParts(expr);
        } finally {
            budget.ascend();
        }
    }

    private double valueByParts(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return value(name.name());
        }
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().apply(value(binary.left()), value(binary.right()));
        }
        if (expr instanceof Expr.Constant constant) {
            return constant.value() * ProofNames.sizeOf(constant.unit());
        }
        if (expr instanceof Expr.Call call) {
            double argument = value(call.argument());
            double result = call.function().apply(call.function().takesAngle() ? Math.toDegrees(argument) : argument);
            return call.function().givesAngle() ? Math.toRadians(result) : result;
        }
        if (expr instanceof Expr.NumberOf number) {
            return value(number.operand()) / ProofNames.sizeOf(number.unit());
        }
        if (expr instanceof Expr.WithUnit with) {
            return value(with.operand()) * ProofNames.sizeOf(with.unit());
        }
        if (expr instanceof Expr.Calculus calculus) {
            return valueOfCalculus(calculus);
        }
        return expr instanceof Expr.Negative negative ? -value(negative.operand()) : Math.PI;
    }

    /** How large the term would be if nothing in it cancelled. Rounding errors are in proportion to this. */
    double size(Expr expr) {
        budget.spend(1);
        if (expr instanceof Expr.Name name && !names.free.containsKey(name.name())) {
            Double size = sizes.get(name.name());
            if (size == null) {
                size = origin != null && !derivatives.mayDependOn(name.name(), changed)
                        ? origin.size(name)
                        : size(derivatives.formulaOf(name.name()));
                sizes.put(name.name(), size);
            }
            return size;
        }
        if (expr instanceof Expr.Binary binary) {
            return switch (binary.operator()) {
                case PLUS, MINUS -> Math.max(size(binary.left()), size(binary.right()));
                case TIMES -> size(binary.left()) * size(binary.right());
                case OVER -> size(binary.left()) / Math.abs(value(binary.right()));
                case POWER, MIN, MAX -> Math.abs(value(expr));
            };
        }
        if (expr instanceof Expr.Negative negative) {
            return size(negative.operand());
        }
        double size = Math.abs(value(expr));
        if (expr instanceof Expr.Call call && (call.function().takesAngle() || call.function() == BuiltinFunction.LN)) {
            return Math.max(size, Math.min(1, size(call.argument())));
        }
        if (expr instanceof Expr.Calculus calculus) {
            return Math.max(size, sizeOfCalculus(calculus));
        }
        return size;
    }

    private double sizeOfCalculus(Expr.Calculus calculus) {
        if (calculus.kind() == Expr.Calculus.Kind.DIFF) {
            return size(derivatives.of(calculus));
        }
        double from = value(calculus.limits().get(0));
        double to = value(calculus.limits().get(calculus.limits().size() - 1));
        DoubleUnaryOperator size = x -> with(calculus.variable(), x).size(calculus.body());
        return calculus.kind() == Expr.Calculus.Kind.INTEGRAL
                ? Math.abs(lobatto(size, from, to))
                : Math.max(size.applyAsDouble(from), size.applyAsDouble(to));
    }

    /** The size of a free quantity, which stays above 0 where the quantity passes through it. */
    double scale(String name) {
        Proof.Range range = Objects.requireNonNull(names.free.get(name));
        double value = Math.abs(value(name));
        return range.from() > 0 && value > 0
                ? value
                : Math.max(value, (range.to() - range.from()) * ProofNames.sizeOf(range.unit()) / 10);
    }

    private double valueOfCalculus(Expr.Calculus calculus) {
        DoubleUnaryOperator body = x -> with(calculus.variable(), x).value(calculus.body());
        double[] limits = calculus.limits().stream().mapToDouble(this::value).toArray();
        return switch (calculus.kind()) {
            case DIFF -> value(derivatives.of(calculus));
            case INTEGRAL -> integral(body, limits[0], limits[1]);
            case SUM -> sum(body, limits[0], limits[1]);
            case AT ->
                limits.length == 1
                        ? body.applyAsDouble(limits[0])
                        : body.applyAsDouble(limits[1]) - body.applyAsDouble(limits[0]);
        };
    }

    private static double sum(DoubleUnaryOperator f, double from, double to) {
        double first = Math.rint(from);
        double count = Math.rint(to) - first + 1;
        if (!(Math.abs(from - first) + Math.abs(to - Math.rint(to)) < 1e-9) || count > MAX_SUMMANDS) {
            throw new IllegalArgumentException("A sum runs between whole numbers, and has at most " + MAX_SUMMANDS
                    + " terms. A range of whole numbers ends in 'by 1'.");
        }
        return IntStream.range(0, (int) count)
                .mapToDouble(i -> f.applyAsDouble(first + i))
                .sum();
    }

    private static double integral(DoubleUnaryOperator f, double from, double to) {
        double allowed = INTEGRAL_ERROR * Math.abs(lobatto(x -> Math.abs(f.applyAsDouble(x)), from, to));
        return refined(f, from, to, lobatto(f, from, to), allowed, MAX_HALVINGS);
    }

    /** Halves the interval wherever that changes the result, so that a corner of the integrand costs little. */
    private static double refined(
            DoubleUnaryOperator f, double from, double to, double whole, double allowed, int halvings) {
        double middle = (from + to) / 2;
        double left = lobatto(f, from, middle);
        double right = lobatto(f, middle, to);
        return halvings > 0 && Math.abs(left + right - whole) > allowed
                ? refined(f, from, middle, left, allowed, halvings - 1)
                        + refined(f, middle, to, right, allowed, halvings - 1)
                : left + right;
    }

    private static double lobatto(DoubleUnaryOperator f, double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < NODES.length; i++) {
            double inset = half * (1 - NODES[i]);
            sum += WEIGHTS[i] * (f.applyAsDouble(from + inset) + f.applyAsDouble(to - inset));
        }
        return half * sum;
    }
}
