package org.swarf.solver;

import java.util.Optional;
import java.util.function.Supplier;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.problem.Derivation;
import org.swarf.problem.Variable;
import org.swarf.problem.WordList;
import org.swarf.quantity.NumberFormatter;

/**
 * Why a branch of the search has no physical solution. Most are never shown, so the words are made only on demand.
 *
 * @param givens the givens that lead to it
 */
record Obstacle(Supplier<String> why, long givens) {
    static Obstacle notAllowed(Domain domain, double value, long givens) {
        Variable variable = domain.variable();
        return new Obstacle(
                () -> {
                    String start = "The " + variable.label() + " would be " + Wording.value(variable, value);
                    return variable.allows(value)
                            ? start + ", but it lies between " + Wording.value(variable, domain.lowest()) + " and "
                                    + Wording.value(variable, domain.highest()) + "."
                            : start + ", but it " + variable.whyNotAllowed(value) + ".";
                },
                givens);
    }

    static Obstacle belowAbsoluteZero(Variable variable, double value, long givens) {
        return new Obstacle(
                () -> "The " + variable.label() + " would be " + Wording.value(variable, value)
                        + ", which is below absolute zero.",
                givens);
    }

    static Obstacle brokenRule(Derivation.Rule rule, Variable variable, double value, long givens, boolean isGiven) {
        return new Obstacle(
                () -> (isGiven ? "" : "The " + variable.label() + " would be " + Wording.value(variable, value) + ". ")
                        + rule.message(),
                givens);
    }

    static Obstacle brokenLaw(Equation equation, double[] values, long givens) {
        return new Obstacle(() -> "They do not satisfy " + Wording.law(equation, values) + ".", givens);
    }

    static Obstacle noRoot(Equation equation, Variable variable, double[] values, long givens) {
        return new Obstacle(
                () -> {
                    Optional<String> need = equation.formulasFor(variable.slot()).stream()
                            .limit(1)
                            .flatMap(formula -> formula.arithmetic().nodes().stream())
                            .flatMap(node -> impossibleOperation(node, values).stream())
                            .findFirst();
                    return "No value of the " + variable.label() + " satisfies " + Wording.law(equation, values)
                            + need.map(what -> ": it would take " + what).orElse("") + ".";
                },
                givens);
    }

    static Obstacle noRoot(Loop loop, Variable variable, double[] values, long givens) {
        return new Obstacle(
                () -> "No possible value of the " + variable.label() + " satisfies "
                        + WordList.of(
                                loop.equations().stream()
                                        .map(equation -> Wording.law(equation, values))
                                        .toList(),
                                "and")
                        + " together.",
                givens);
    }

    /** Names an operation that has no result although its operands have values. */
    private static Optional<String> impossibleOperation(Expr node, double[] values) {
        if (Double.isFinite(node.evaluate(values, Expr.EXACT))
                || !node.children().stream().allMatch(child -> Double.isFinite(child.evaluate(values, Expr.EXACT)))) {
            return Optional.empty();
        }
        if (node instanceof Expr.Call call) {
            String operand =
                    NumberFormatter.text(NumberFormatter.of(call.argument().evaluate(values, Expr.EXACT), 4));
            return switch (call.function()) {
                case ASIN -> Optional.of("an angle whose sine is " + operand);
                case ACOS -> Optional.of("an angle whose cosine is " + operand);
                case SQRT -> Optional.of("the square root of a negative number");
                case LN, LOG -> Optional.of("the logarithm of " + operand);
                default -> Optional.empty();
            };
        }
        if (Operator.OVER.heads(node)) {
            return Optional.of("a division by zero");
        }
        return Operator.POWER.heads(node) && node.children().get(0).evaluate(values, Expr.EXACT) < 0
                ? Optional.of("a root of a negative number")
                : Optional.empty();
    }
}
