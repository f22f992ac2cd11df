package org.swarf.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;

/** A result of a derivation that is one value of an open given, as the shear angle of least force is of the shear angle. */
record SpecialValue(Variable given, Variable result) {
    private static final int MAX_PAIRS = 6;

    /** Such a result is of the given's kind and does not depend on it. It has the given's letter, or is the last answer. */
    static List<SpecialValue> of(WorkedExercise exercise) {
        List<Step> steps = exercise.derivation().steps();
        List<SpecialValue> pairs = new ArrayList<>();
        for (Step step : steps) {
            for (Variable given : exercise.derivation().givens()) {
                Variable result = step.result();
                if (step.isFormula()
                        && exercise.isOpen(given)
                        && given.unit().dimension().equals(result.unit().dimension())
                        && (result.name().startsWith(given.name() + "_")
                                || step.slot() == steps.get(steps.size() - 1).slot())
                        && !exercise.derivation().dependsOn(result.slot(), given.slot())
                        && pairs.size() < MAX_PAIRS) {
                    pairs.add(new SpecialValue(given, result));
                }
            }
        }
        return pairs;
    }

    /** Other values for the open givens, with this one at its special value. */
    Map<String, Amount> givens(WorkedExercise exercise, int sample) {
        Map<String, Amount> givens = exercise.otherOpenGivens(sample);
        Amount special = Objects.requireNonNull(exercise.withResults(givens).get(result.name()));
        givens.put(
                given.name(), Amount.of(special.value().times(1 / given.unit().size()), given.unit()));
        return givens;
    }
}
