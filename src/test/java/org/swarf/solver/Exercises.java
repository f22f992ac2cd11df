package org.swarf.solver;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.Collectors;
import org.swarf.Fixtures;
import org.swarf.formula.TexToPlainText;
import org.swarf.grading.Marking;
import org.swarf.grading.Marks;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Instance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;
import org.swarf.problem.UnitSystem;

/** Short ways to pose an exercise and to read its solution. */
final class Exercises {
    static final String CUTTING = "orthogonal-cutting";

    private Exercises() {}

    static Model model(String id) {
        return Fixtures.BANK.findModel(id).orElseGet(() -> Solver.modelOf(Fixtures.BANK.get(id)));
    }

    static Exercise exercise(String givens, String... find) {
        return new Exercise(Fixtures.pairs(givens), List.of(find), List.of(), UnitSystem.SI);
    }

    static CalculationInstance solve(String id, String givens, String... find) {
        return Solver.solve(model(id), exercise(givens, find));
    }

    static InvalidInputException refusal(String id, String givens, String find) {
        return catchThrowableOfType(InvalidInputException.class, () -> solve(id, givens, find));
    }

    static double value(CalculationInstance solved, String name) {
        return solved.solution().answers().stream()
                .filter(answer -> answer.ask().name().equals(name))
                .findFirst()
                .orElseThrow()
                .value()
                .orElseThrow();
    }

    static Marks marks(Instance instance, String answers) {
        return Fixtures.GRADER.grade(instance, Fixtures.pairs(answers), Marking.USUAL);
    }

    static String text(CalculationInstance solved) {
        return solved.solution().lines().stream()
                .map(line -> line.title() + " " + line.why().plain() + " " + TexToPlainText.of(line.tex()))
                .collect(Collectors.joining("\n"));
    }
}
