package org.swarf.web.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.problem.Ask;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Given;
import org.swarf.problem.Instance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.LawSet;
import org.swarf.problem.Model;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.solver.Exercise;
import org.swarf.solver.Solver;

/**
 * A calculation for which a learner has left givens blank or has filled in results. It asks for whichever of the blank
 * givens and answers the solver can find.
 */
public final class BackwardCalculation {
    private final Model model;
    private final Map<String, String> known;
    private final UnitSystem units;

    /** The names of the problem's givens and answers that are not known. */
    private final List<String> blank;

    private BackwardCalculation(Model model, Map<String, String> known, UnitSystem units, List<String> blank) {
        this.model = model;
        this.known = known;
        this.units = units;
        this.blank = blank;
    }

    /** It is empty if the problem cannot run backwards, or if its givens are known and nothing else is. */
    static Optional<BackwardCalculation> of(Problem problem, Map<String, String> known, UnitSystem units) {
        return Model.of(problem).filter(Model::isProblem).flatMap(model -> {
            Instance sample = problem.instances(0, problem.unitSystems().get(0)).get();
            List<String> givens = sample.givens().stream().map(Given::name).toList();
            List<String> blank = Stream.concat(givens.stream(), sample.asks().stream().map(Ask::name))
                    .filter(name -> !known.containsKey(name))
                    .toList();
            return known.keySet().equals(Set.copyOf(givens))
                    ? Optional.empty()
                    : Optional.of(new BackwardCalculation(model, known, units, blank));
        });
    }

    /** @throws InvalidInputException if the solver refuses the known values, or nothing can be found from them */
    CalculationInstance solve() {
        List<String> findable = findable();
        if (blank.isEmpty()) {
            throw new InvalidInputException(
                    "Every value is filled in, so nothing is left to find. Leave blank what your exercise asks for.",
                    List.of());
        }
        // If nothing can be found, asking for everything makes the solver say what would be enough.
        return Solver.solve(model, exercise(findable.isEmpty() ? blank : findable));
    }

    /** Says which blank values stay open, and what would fix them. It is empty if all of them can be found. */
    Optional<String> leftOpen() {
        List<String> open = new ArrayList<>(blank);
        open.removeAll(findable());
        if (open.isEmpty()) {
            return Optional.empty();
        }
        LawSet laws = model.laws(units);
        String said = "Left open, and not asked for here: "
                + open.stream()
                        .map(name -> "the " + laws.findVariable(name).orElseThrow().label())
                        .collect(Collectors.joining(", "))
                + ".";
        try {
            Solver.solve(model, exercise(open));
            return Optional.of(said);
        } catch (InvalidInputException refusal) {
            return Optional.of(said + " " + refusal.getMessage());
        }
    }

    private List<String> findable() {
        return Solver.findable(model, exercise(List.of())).stream()
                .map(Variable::name)
                .filter(blank::contains)
                .toList();
    }

    private Exercise exercise(List<String> find) {
        return new Exercise(known, find, List.of(), units);
    }
}
