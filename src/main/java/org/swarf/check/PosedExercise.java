package org.swarf.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.grading.Grader;
import org.swarf.grading.Marking;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.LawSet;
import org.swarf.problem.Model;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.NumberFormatter;
import org.swarf.solver.Exercise;

/**
 * An exercise that is made from a set of values for which a model's laws hold, so that its answers are known beforehand.
 *
 * @param expected the unknowns' values, by name
 */
public record PosedExercise(Model model, Exercise exercise, Map<String, Double> expected) {
    /** An answer is printed to four figures, and a route may magnify the rounding of givens that have nine. */
    private static final double TOLERANCE = 5e-5;

    /** Gives some of the values with all their figures, and asks for others. */
    public static PosedExercise of(LawSet laws, double[] values, List<Variable> known, List<Variable> unknown) {
        Map<String, String> givens = new LinkedHashMap<>();
        known.forEach(given -> givens.put(
                given.name(),
                (NumberFormatter.of(values[given.slot()], 15) + " "
                                + given.unit().symbol())
                        .strip()));
        Map<String, Double> expected = new LinkedHashMap<>();
        unknown.forEach(variable -> expected.put(variable.name(), values[variable.slot()]));
        List<String> assume =
                laws.assumptions().stream().map(Model.Assumption::id).toList();
        return new PosedExercise(
                laws.model(), new Exercise(givens, List.copyOf(expected.keySet()), assume, laws.units()), expected);
    }

    /** What is wrong with the solver's instance: its answers, a printed line, its marking or its figure. */
    public Optional<String> fault(CalculationInstance solved, Grader grader) {
        List<CalculationInstance> all = Stream.concat(Stream.of(solved), solved.otherSolutions().stream())
                .toList();
        if (all.stream().noneMatch(this::isExpected)) {
            return Optional.of("It should give " + expected + ", but gives "
                    + all.stream().map(PosedExercise::answers).toList() + ".");
        }
        for (CalculationInstance each : all) {
            if (grader.grade(solved, answers(each), Marking.USUAL).score() != 1) {
                return Optional.of("Its own answers, " + answers(each) + ", do not earn full marks.");
            }
        }
        if (solved.figure(true)
                .filter(svg -> svg.contains("NaN") || svg.contains("Infinity"))
                .isPresent()) {
            return Optional.of("Its figure has a coordinate that is not finite.");
        }
        return solved.solution().lines().stream()
                .flatMap(line -> PrintedStepCheck.fault(line).stream())
                .findFirst();
    }

    /** The exercise as a command, to try it again. */
    public String command() {
        return "swarf solve " + model.id()
                + exercise.givens().entrySet().stream()
                        .map(given -> " '" + given.getKey() + "=" + given.getValue() + "'")
                        .collect(Collectors.joining())
                + " --find " + String.join(",", exercise.find())
                + (exercise.assume().isEmpty() ? "" : " --assume " + String.join(",", exercise.assume()))
                + (exercise.units() == UnitSystem.SI
                        ? ""
                        : " --units " + exercise.units().id());
    }

    private boolean isExpected(CalculationInstance instance) {
        return instance.solution().answers().stream().allMatch(answer -> {
            double value = Objects.requireNonNull(expected.get(answer.ask().name()));
            return Math.abs(answer.value().orElse(value) - value)
                    <= TOLERANCE * Math.abs(value)
                            + (value == 0 || answer.ask().unit().dimension().equals(Dimension.ANGLE)
                                    ? 2 * TOLERANCE
                                    : 1e-9);
        });
    }

    private static Map<String, String> answers(CalculationInstance instance) {
        Map<String, String> answers = new LinkedHashMap<>();
        instance.solution().answers().forEach(answer -> answers.put(answer.ask().name(), answer.text()));
        return answers;
    }
}
