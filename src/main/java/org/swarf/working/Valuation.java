package org.swarf.working;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swarf.formula.Expr;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;

/** A value for every name: the true ones, or those that follow from what the student has claimed. */
final class Valuation {
    /** Added to the name of a whole count, it names the count before it is rounded up or down. */
    static final String UNROUNDED = " unrounded";

    private static final Amount NO_VALUE = Amount.bare(Estimate.exact(Double.NaN));

    private final WorkedExercise exercise;
    private final double[] numbers;
    private final Map<Integer, Double> held = new HashMap<>();
    private final Map<String, Amount> amounts = new HashMap<>();
    private final List<Restatement> corrections;

    /**
     * @param claims the names whose values are taken as they stand. Every other result is worked out again from them
     * @param corrections the numbers that are replaced by their exact values wherever they are written
     */
    Valuation(
            WorkedExercise exercise,
            Map<String, Amount> claims,
            List<OwnName> ownNames,
            List<Restatement> corrections) {
        this.exercise = exercise;
        this.corrections = corrections;
        amounts.putAll(claims);
        claims.forEach((name, amount) -> {
            Variable variable = exercise.names().variable(name);
            if (variable != null) {
                held.put(
                        variable.slot(),
                        amount.value().value() / variable.unit().size());
            }
        });
        numbers = exercise.numbersWith(held);
        ownNames.forEach(own -> {
            if (!amounts.containsKey(own.name())) {
                amounts.put(own.name(), own.amountIn(this));
            }
        });
    }

    private Valuation(Valuation original, List<Restatement> corrections) {
        exercise = original.exercise;
        numbers = original.numbers;
        held.putAll(original.held);
        amounts.putAll(original.amounts);
        this.corrections = corrections;
    }

    /** These values with one changed, and nothing worked out again. */
    Valuation with(String name, Amount amount) {
        Valuation changed = new Valuation(this, corrections);
        changed.amounts.put(name, amount);
        return changed;
    }

    Valuation correcting(List<Restatement> numbersToCorrect) {
        return new Valuation(this, numbersToCorrect);
    }

    WorkBudget budget() {
        return exercise.budget();
    }

    /** The claimed values of the problem's quantities, by slot and in their own units. */
    Map<Integer, Double> held() {
        return held;
    }

    boolean isGiven(Expr.Name name) {
        Variable variable = exercise.names().variable(name.name());
        return variable != null && exercise.names().stepOf(variable) == null;
    }

    Amount amountOf(String name) {
        Amount known = amounts.get(name);
        if (known != null) {
            return known;
        }
        boolean unrounded = name.endsWith(UNROUNDED);
        Variable variable =
                exercise.names().variable(unrounded ? name.substring(0, name.length() - UNROUNDED.length()) : name);
        if (variable == null) {
            return NO_VALUE;
        }
        Step step = exercise.names().stepOf(variable);
        double number = unrounded && step != null ? unroundedValue(step) : numbers[variable.slot()];
        Amount amount = Amount.of(Estimate.exact(number), variable.unit());
        amounts.put(name, amount);
        return amount;
    }

    private double unroundedValue(Step step) {
        return step.caseFor(numbers)
                .expression()
                .rewrite(node ->
                        node instanceof Expr.Call call && WorkingNames.roundsToWhole(call) ? call.argument() : node)
                .evaluate(numbers, Expr.EXACT);
    }

    /** The value of a typed number, with the error that it has if it was rounded. */
    Estimate numberOf(Expr.Constant number) {
        budget().spend(corrections.size() / 4);
        double error = exercise.roundingErrorOf(number);
        if (!corrections.isEmpty() && !exercise.isGivenNumber(number)) {
            for (int i = corrections.size() - 1; i >= 0; i--) {
                Restatement earlier = corrections.get(i);
                if (Numerals.isRounding(
                        number, earlier.number(), exercise.rules().figures())) {
                    return new Estimate(number.value(), error).times(earlier.factor());
                }
            }
        }
        return new Estimate(number.value(), error);
    }
}
