package org.swarf.web.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Variable;
import org.swarf.solver.Exercise;
import org.swarf.solver.Solver;

/**
 * What the solver makes of a form that may be half filled in. A value that cannot be read is left out, so that the rest
 * of the page holds still while it is being typed.
 *
 * @param findable the names of the quantities that the values fix
 * @param conflict why the values contradict each other or are impossible
 * @param shortfall why the unknowns that were picked cannot all be found
 */
record ExerciseOutlook(
        List<String> findable,
        Optional<InvalidInputException> conflict,
        Optional<InvalidInputException> shortfall,
        List<String> warnings) {
    static ExerciseOutlook of(ExerciseForm form, Set<String> unreadable) {
        Map<String, String> givens = new LinkedHashMap<>(form.ref().givens());
        givens.keySet().removeAll(unreadable);
        Exercise exercise = new Exercise(givens, form.find(), form.assume(), form.units());
        List<String> findable;
        try {
            findable = Solver.findable(form.model(), exercise).stream()
                    .map(Variable::name)
                    .toList();
        } catch (InvalidInputException conflict) {
            return new ExerciseOutlook(List.of(), Optional.of(conflict), Optional.empty(), List.of());
        }
        try {
            List<String> warnings = form.find().isEmpty()
                    ? List.of()
                    : Solver.solve(form.model(), exercise).warnings();
            return new ExerciseOutlook(findable, Optional.empty(), Optional.empty(), warnings);
        } catch (InvalidInputException shortfall) {
            return new ExerciseOutlook(findable, Optional.empty(), Optional.of(shortfall), List.of());
        }
    }

    public String conflictText() {
        return conflict.map(Exception::getMessage).orElse("");
    }

    public String shortfallText() {
        return shortfall.map(Exception::getMessage).orElse("");
    }

    boolean conflictNames(String name) {
        return conflict.filter(refusal -> refusal.fields().contains(name)).isPresent();
    }
}
