package org.swarf.check;

import java.util.ArrayList;
import java.util.List;
import org.swarf.formula.Expr;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.FormulaStepKind;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberStyle;

/** Checks the steps that are answered with a formula, at the points where students' formulas are judged. */
final class FormulaStepCheck {

    private final List<double[]> points;
    private final List<String> faults = new ArrayList<>();

    private FormulaStepCheck(CalculationInstance instance) {

        points = instance.samplePoints();
    }

    static List<String> faults(CalculationInstance instance) {
        if (!instance.derivation().asksForFormulas()) {
            return List.of();
        }
        FormulaStepCheck check = new FormulaStepCheck(instance);
        instance.derivation().steps().stream().filter(Step::isFormula).forEach(check::check);
        return check.faults;
    }

    private void check(Step step) {
        FormulaStepKind kind = (FormulaStepKind) step.kind();
        String name = step.result().name();
        if (!isResult(step, kind.arithmetic())) {
            faults.add("The formula " + kind.text() + " does not give " + name + " everywhere in the ranges.");
        }
        if (kind.type().read(kind.text(), NumberStyle.POINT).value().isEmpty()) {
            faults.add("No student could type the formula for " + name + ", " + kind.text()
                    + ". Simplify it, or rename its names.");
        }
        for (Variable input : kind.inputs()) {
            if (!(kind.printed() instanceof Expr.Name)
                    && isResult(step, new Expr.Name(input.name(), input.slot(), input.unit()))) {
                faults.add(input.name() + " alone would be a right answer for " + name + ". Take it out of 'in'.");
            }
        }
        for (Step.Mistake mistake : step.cases().get(0).mistakes()) {
            if (mistake.redraw() && isResult(step, mistake.expression())) {
                faults.add("The mistake '" + mistake.id() + "' in " + name + " is a right formula.");
            }
        }
    }

    private boolean isResult(Step step, Expr arithmetic) {
        return points.stream()
                .allMatch(point -> Math.abs(arithmetic.evaluate(point, Expr.EXACT) - point[step.slot()])
                        <= 1e-9 * Math.max(1e-3, Math.abs(point[step.slot()])));
    }
}
