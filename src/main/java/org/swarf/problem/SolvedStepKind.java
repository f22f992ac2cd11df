package org.swarf.problem;

import java.util.ArrayList;
import java.util.List;
import org.swarf.quantity.Quantity;

/** A step whose line has more than a formula: the laws that it comes from, a check, or the rounding of a count. */
final class SolvedStepKind extends NumberStepKind {
    private final RouteStep route;

    SolvedStepKind(Variable result, RouteStep route) {
        super(result);
        this.route = route;
    }

    @Override
    public int lawPieces() {
        return route.laws().size();
    }

    @Override
    Solution.Line solutionLine(Step step, double value, SolutionWriter writer) {
        List<String> pieces = new ArrayList<>();
        route.laws()
                .forEach(law ->
                        pieces.add(law + (pieces.size() < lawPieces() - 1 ? ",\\quad" : "\\quad\\Rightarrow\\quad")));
        Step.Case formula = step.cases().get(0);
        if (route.isNumerical()) {
            String result = new Quantity(value, step.result().unit()).tex(SolutionWriter.printed(step.result(), value));
            pieces.add(step.result().symbol() + " = " + result + ".\\quad");
            pieces.addAll(route.check());
            return new Solution.Line(
                    step.result().label(), formula.why(), pieces, route.conversions(), formula.relation());
        }
        Solution.Line line = route.roundsToWhole()
                ? writer.nearlyWholeLine(step, ExerciseBuilder.beforeRounding(formula.expression()))
                : super.solutionLine(step, value, writer);
        pieces.addAll(line.pieces());
        return new Solution.Line(line.title(), line.why(), pieces, line.conversions(), line.relation());
    }
}
