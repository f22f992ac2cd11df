package org.swarf.working;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swarf.formula.Expr;
import org.swarf.grading.Grader;
import org.swarf.grading.ResultJudge;
import org.swarf.grading.Rules;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Derivation;
import org.swarf.problem.Step;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;

/** The instance that a working belongs to, with its true values. */
final class WorkedExercise {
    private static final double SAME = 1e-12;
    private static final int JUDGE_COST = 500;

    private final CalculationInstance instance;
    private final WorkingNames names;
    private final double[] truth;
    private final Rules rules;
    private final ResultJudge judge;
    private final WorkBudget budget = new WorkBudget();
    private List<double[]> samplePoints = List.of();

    WorkedExercise(Grader grader, CalculationInstance instance) {
        this.instance = instance;
        names = WorkingNames.of(instance.derivation());
        truth = instance.values();
        rules = grader.rules();
        judge = new ResultJudge(grader, instance);
    }

    WorkingNames names() {
        return names;
    }

    Derivation derivation() {
        return instance.derivation();
    }

    UnitSystem units() {
        return instance.units();
    }

    Rules rules() {
        return rules;
    }

    WorkBudget budget() {
        return budget;
    }

    /** The judge works the problem many times over, so each use of it is charged to the budget. */
    ResultJudge judge() {
        budget.spend(JUDGE_COST);
        return judge;
    }

    /** Every value by slot, when some are held at other values and the results that rest on those are worked out again. */
    double[] numbersWith(Map<Integer, Double> held) {
        budget.spend(truth.length + held.size());
        double[] numbers = truth.clone();
        held.forEach((slot, number) -> numbers[slot] = number);
        for (Step step : held.isEmpty() ? List.<Step>of() : derivation().steps()) {
            if (!held.containsKey(step.slot())
                    && held.keySet().stream().anyMatch(slot -> derivation().dependsOn(step.slot(), slot))) {
                numbers[step.slot()] = step.caseFor(numbers).expression().evaluate(numbers, Expr.EXACT);
            }
        }
        return numbers;
    }

    /** The results that other givens lead to by the formulas that apply to this instance, together with those givens. */
    Map<String, Amount> withResults(Map<String, Amount> givens) {
        budget.spend(10 * truth.length);
        double[] numbers = truth.clone();
        for (Variable given : derivation().givens()) {
            Amount other = givens.get(given.name());
            numbers[given.slot()] =
                    other == null ? truth[given.slot()] : other.number().value();
        }
        Map<String, Amount> all = new HashMap<>(givens);
        for (Step step : derivation().steps()) {
            numbers[step.slot()] = step.caseFor(truth).expression().evaluate(numbers, Expr.EXACT);
            all.put(
                    step.result().name(),
                    Amount.of(
                            Estimate.exact(numbers[step.slot()]), step.result().unit()));
        }
        return all;
    }

    /** Whether the statement leaves the value open, as that of a derivation does. */
    boolean isOpen(Variable variable) {
        return !instance.showsNumberOf(variable);
    }

    boolean hasOpenValues() {
        return derivation().asksForFormulas();
    }

    /** Other values for the givens that the statement leaves open, by name. */
    Map<String, Amount> otherOpenGivens(int sample) {
        Map<String, Amount> givens = new HashMap<>();
        if (hasOpenValues()) {
            if (samplePoints.isEmpty()) {
                samplePoints = instance.samplePoints();
            }
            for (Variable given : derivation().givens()) {
                if (isOpen(given) && sample < samplePoints.size()) {
                    double number = samplePoints.get(sample)[given.slot()];
                    givens.put(given.name(), Amount.of(Estimate.exact(number), given.unit()));
                }
            }
        }
        return givens;
    }

    /**
     * Other values for all the givens, by name. Each that is shown is 3 to 12% from its own, and zero stays zero, because a
     * law for a tool with no rake is the right law there.
     */
    Map<String, Amount> otherGivens(int sample) {
        Map<String, Amount> givens = otherOpenGivens(sample);
        for (Variable given : derivation().givens()) {
            double spread = ((given.slot() + 1) * Math.sqrt(2) * (sample + 1) + sample * Math.sqrt(3)) % 1;
            int sign = ((given.slot() >> (sample % 3)) + sample / 3) % 2 == 0 ? 1 : -1;
            double number = truth[given.slot()] * (1 + sign * (0.03 + 0.09 * spread));
            givens.putIfAbsent(given.name(), Amount.of(Estimate.exact(number), given.unit()));
        }
        return givens;
    }

    boolean isGivenNumber(Expr.Constant number) {
        for (int slot = 0; slot < derivation().givens().size(); slot++) {
            if (Math.abs(Math.abs(truth[slot]) - number.value()) <= SAME * number.value()) {
                return true;
            }
        }
        return false;
    }

    /** A given is exact, and so is a short whole number such as 2 or 1000 unless some result rounds to it. */
    double roundingErrorOf(Expr.Constant number) {
        if (isGivenNumber(number)) {
            return 0;
        }
        boolean whole = number.numeral().indexOf('.') < 0 && Numerals.figures(number) < rules.figures();
        boolean exact = whole && (number.value() < 100 || Numerals.figures(number) == 1) && !isRoundedResult(number);
        return exact ? 0 : Numerals.roundingError(number, rules.figures());
    }

    private boolean isRoundedResult(Expr.Constant number) {
        for (int slot = derivation().givens().size(); slot < truth.length; slot++) {
            if (Math.abs(truth[slot]) != number.value() && Numerals.isRounding(number, truth[slot], rules.figures())) {
                return true;
            }
        }
        return false;
    }
}
