package org.swarf.authoring.variant;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.problem.RouteStep;
import org.swarf.problem.Step;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.problem.WordList;
import org.swarf.quantity.Unit;

/**
 * A way to find one quantity from a variant's givens and earlier steps.
 *
 * @param kept the original's step, if it is used as it stands
 * @param formula as a file would have it. A kept step has none if it has cases or is a decision
 * @param unrounded the formula of a count that is worked backwards, before it is rounded to a whole number
 */
record VariantStep(
        String name,
        List<String> inputs,
        Optional<Step> kept,
        Optional<Expr> formula,
        Optional<Expr> unrounded,
        String why) {
    private static final Expr HALF = new Expr.Constant(0.5, "0.5", Unit.ONE);

    static VariantStep keeping(Step step) {
        Optional<Expr> formula =
                step.cases().size() == 1 ? step.cases().get(0).source().map(Step.Source::formula) : Optional.empty();
        return new VariantStep(
                step.result().name(), OriginalProblem.inputsOf(step), Optional.of(step), formula, Optional.empty(), "");
    }

    /** The step must not be numerical. */
    static VariantStep writing(RouteStep step) {
        Step.Source source = step.formula().source().orElseThrow();
        String name = step.result().name();
        List<String> laws = source.laws().stream().map(law -> "`" + law + "`").toList();
        String why = source.why()
                + (laws.isEmpty()
                        ? ""
                        : (laws.size() == 1 ? " Rearrange " : " Solve ") + WordList.of(laws, "and") + " for `" + name
                                + "`.")
                + (step.roundsToWhole() ? " Round it to the nearest whole number." : "");
        Expr formula = step.roundsToWhole()
                ? new Expr.Call(BuiltinFunction.FLOOR, Operator.PLUS.of(source.formula(), HALF))
                : source.formula();
        return new VariantStep(
                name,
                OriginalProblem.namesIn(formula),
                Optional.empty(),
                Optional.of(formula),
                Optional.of(source.formula()).filter(exact -> step.roundsToWhole()),
                why);
    }

    /** The step's arithmetic, which writes its result into the values. */
    Consumer<double[]> compile(OriginalProblem original, UnitSystem units) {
        Variable result = original.variable(name, units);
        if (kept.isPresent()) {
            Step step = original.derivation(units)
                    .steps()
                    .get(result.slot() - original.steps().get(0).slot());
            return values ->
                    values[result.slot()] = step.caseFor(values).expression().evaluate(values, Expr.EXACT);
        }
        Expr arithmetic = original.compiler(units).of(formula.orElseThrow(), result.unit());
        return values -> values[result.slot()] = arithmetic.evaluate(values, Expr.EXACT);
    }
}
