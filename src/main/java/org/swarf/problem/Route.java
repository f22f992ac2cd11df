package org.swarf.problem;

import java.util.List;
import java.util.stream.Stream;
import org.swarf.formula.Expr;

/**
 * The way from an exercise's givens to its unknowns, for one solution. Its variables and arrays have the slots of the
 * {@link LawSet}.
 *
 * @param arbitrary quantities that are not known and that cancel, for which the steps take a value
 * @param unknowns the quantities and decisions that are asked for
 * @param values what the givens fix, and the arbitrary values with what follows from them. The rest is NaN
 * @param pictured the same, with ordinary values for as much of the rest as could be filled in
 */
@SuppressWarnings("ArrayRecordComponent")
public record Route(
        LawSet laws,
        TypedGivens givens,
        List<Variable> arbitrary,
        List<RouteStep> steps,
        List<Variable> unknowns,
        double[] values,
        double[] pictured,
        List<UsualRange> usualRanges) {

    /** The exercise as an ordinary instance, which is marked, guided and printed like any other. */
    public CalculationInstance instance(List<String> warnings, List<CalculationInstance> otherSolutions) {
        return new ExerciseBuilder(this).build(warnings, otherSolutions);
    }

    boolean finds(Variable variable) {
        return steps.stream().anyMatch(step -> step.result().equals(variable));
    }

    /** Whether a step or a decision uses the variable, or finds it. */
    boolean involves(Variable variable) {
        Stream<Expr.Name> inSteps =
                steps.stream().flatMap(step -> step.formula().expression().all(Expr.Name.class).stream());
        Stream<Expr.Name> inDecisions = decisions().stream().flatMap(step -> Derivation.namesIn(step).stream());
        return finds(variable) || Stream.concat(inSteps, inDecisions).anyMatch(name -> name.slot() == variable.slot());
    }

    List<Step> decisions() {
        return laws.decisions().stream()
                .filter(step -> unknowns.contains(step.result()))
                .toList();
    }
}
