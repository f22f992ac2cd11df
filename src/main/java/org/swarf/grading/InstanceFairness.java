package org.swarf.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Derivation;
import org.swarf.problem.Step;

/** Tests whether the numbers of one instance let the grader tell a right method from a wrong one. */
final class InstanceFairness {
    private final double[] values;
    private final List<Recalculation> recalculations = new ArrayList<>();
    private final List<AcceptedRange> acceptedRanges = new ArrayList<>();

    InstanceFairness(CalculationInstance instance, Function<Recalculation, AcceptedRange> rangeOf) {
        values = instance.values();
        Derivation derivation = instance.derivation();
        for (Step step : derivation.steps()) {
            if (step.asked() && !step.isFormula()) {
                Recalculation recalculation = new Recalculation(derivation, values, step);
                recalculations.add(recalculation);
                acceptedRanges.add(rangeOf.apply(recalculation));
            }
        }
    }

    /** Whether rounding the intermediate results keeps every answer near its exact value. */
    boolean isSteady() {
        return acceptedRanges.stream().allMatch(AcceptedRange::isSteady);
    }

    /** Whether the slip can be made at all with these numbers. */
    boolean isPossible(Slip slip) {
        return slip.canBeMadeWith(values);
    }

    /** Whether the slip would go unnoticed, because the first answer that it affects would still be marked right. */
    boolean hides(Slip slip) {
        if (!isPossible(slip)) {
            return false;
        }
        for (int i = 0; i < recalculations.size(); i++) {
            if (recalculations.get(i).target().isCalculated()
                    && recalculations.get(i).isAffectedBy(slip)) {
                return acceptedRanges.get(i).accepts(recalculations.get(i).resultWith(slip));
            }
        }
        return false;
    }
}
