package org.swarf.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.swarf.formula.Expr;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.FixedTolerance;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;

/** Produces the answers that a student would type, either with rounding or with a particular mistake. */
final class SimulatedStudent {
    private static final int ALL_FIGURES = 12;

    private SimulatedStudent() {}

    /**
     * The answers of a student who rounds every result to this many figures and continues from the rounded value. A
     * result with a fixed tolerance is calculated without rounding, as the statement asks, and written with the fewest
     * figures that the tolerance allows.
     */
    static Map<String, String> answersWithRounding(CalculationInstance instance, int figures) {
        double[] right = instance.values();
        return answers(
                instance,
                (step, values) -> step.result()
                        .fixedTolerance()
                        .map(fixed -> writtenWithin(right[step.slot()], fixed))
                        .orElseGet(() -> written(step, step.caseFor(values).expression(), values, figures)));
    }

    /** The answers of a student who makes this one mistake and does everything else right. */
    static Map<String, String> answersWithMistake(CalculationInstance instance, Step faultyStep, Step.Mistake mistake) {
        return answers(instance, (step, values) -> {
            Expr expression = step.slot() == faultyStep.slot()
                    ? mistake.expression()
                    : step.caseFor(values).expression();
            return written(step, expression, values, ALL_FIGURES);
        });
    }

    static String format(double value, int figures) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(ALL_FIGURES))
                        .round(new MathContext(figures))
                        .toString()
                : "";
    }

    private static String written(Step step, Expr expression, double[] values, int figures) {
        return format(
                expression.evaluate(values, Expr.EXACT),
                step.result().count() == Variable.Count.EXACT ? ALL_FIGURES : figures);
    }

    private static String writtenWithin(double value, FixedTolerance fixed) {
        double allowed = Math.max(fixed.allowedErrorAt(value), FixedTolerance.EPSILON * Math.abs(value));
        int figures = 1;
        while (figures < ALL_FIGURES && Math.abs(Double.parseDouble(format(value, figures)) - value) > allowed) {
            figures++;
        }
        return format(value, figures);
    }

    /**
     * {@code writer} returns the text of a step's result from the values before it, or an empty text if the result is
     * not finite.
     */
    private static Map<String, String> answers(
            CalculationInstance instance, BiFunction<Step, double[], String> writer) {
        double[] values = instance.values();
        Map<String, String> answers = new LinkedHashMap<>();
        for (Step step : instance.derivation().steps()) {
            String written = writer.apply(step, values);
            double value = written.isEmpty() ? Double.NaN : Double.parseDouble(written);

            values[step.slot()] = value;
            if (step.asked()) {
                answers.put(step.result().name(), step.kind().textOf(value, written));
            }
        }
        return answers;
    }
}
