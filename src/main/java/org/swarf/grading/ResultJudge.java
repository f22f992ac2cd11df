package org.swarf.grading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Step;

/**
 * Judges a value for any step of a calculation as that step's box would. In each method, {@code earlier} has the student's
 * own values of givens and other results, by slot.
 */
public final class ResultJudge {
    private final Grader grader;
    private final CalculationInstance instance;

    public ResultJudge(Grader grader, CalculationInstance instance) {
        this.grader = grader;
        this.instance = instance;
    }

    public boolean accepts(Step step, Map<Integer, Double> earlier, double value) {
        return AcceptedRange.of(grader.rules(), recalculation(step, earlier)).accepts(value);
    }

    /** The mark of a wrong value that a typical slip explains. */
    public Optional<Mark> findSlip(Step step, Map<Integer, Double> earlier, double value) {
        List<Slip> slips = grader.slipsOf(instance.derivation());
        return value == 0
                ? Optional.empty()
                : new SlipDiagnosis(grader.rules(), slips, recalculation(step, earlier), instance.values())
                        .find(value)
                        .map(slip -> Mark.slip(slip.id(), slip.advice()));
    }

    private Recalculation recalculation(Step target, Map<Integer, Double> earlier) {
        double[] values = instance.values();
        earlier.forEach((slot, value) -> values[slot] = value);
        Recalculation recalculation = new Recalculation(instance.derivation(), values, target);
        for (Step step : instance.derivation().steps()) {
            if (step.slot() < target.slot() && earlier.containsKey(step.slot())) {
                recalculation = recalculation.withOverride(step, values[step.slot()]);
            }
        }
        return recalculation;
    }
}
