package org.swarf.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.swarf.answer.formula.FormulaAnswer;
import org.swarf.grading.Grader;
import org.swarf.grading.Mark;
import org.swarf.grading.Marking;
import org.swarf.grading.Verdict;
import org.swarf.problem.Example;
import org.swarf.problem.Instance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;
import org.swarf.problem.ModelExample;
import org.swarf.problem.Problem;
import org.swarf.problem.Solution;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.Quantity;
import org.swarf.quantity.QuantityReader;
import org.swarf.quantity.Reading;
import org.swarf.solver.Exercise;
import org.swarf.solver.Solver;

/**
 * Runs the examples in a problem's file. An expected number must agree with the calculated one to its last written
 * figure, which is stricter than being marked right.
 */
final class ExampleCheck {
    /** The relative tolerance for an expected value that has no last figure, such as a fraction. */
    private static final double FRACTION_TOLERANCE = 1e-4;

    private ExampleCheck() {}

    static List<String> faults(Problem problem, Grader grader) {
        List<String> faults = new ArrayList<>();
        for (Example example : problem.examples()) {
            faults.addAll(faults(example, () -> problem.with(example.givens(), example.units()), grader));
        }
        return faults;
    }

    static List<String> faults(Model model, Grader grader) {
        List<String> faults = new ArrayList<>();
        for (ModelExample each : model.examples()) {
            Example example = each.example();
            Exercise exercise = new Exercise(
                    example.givens(), List.copyOf(example.expected().keySet()), each.assume(), example.units());
            faults.addAll(faults(example, () -> Solver.solve(model, exercise), grader));
        }
        return faults;
    }

    private static List<String> faults(Example example, Supplier<Instance> solver, Grader grader) {
        return causes(example, solver, grader).stream()
                .map(cause -> String.valueOf(example.place().fault(cause).getMessage()))
                .toList();
    }

    private static List<String> causes(Example example, Supplier<Instance> solver, Grader grader) {
        try {
            Instance instance = solver.get();
            var marks =
                    grader.grade(instance, example.expected(), Marking.USUAL).parts();
            List<String> causes = new ArrayList<>();
            for (Solution.Answer answer : instance.solution().answers()) {
                String expected = example.expected().get(answer.ask().name());
                Mark mark = marks.get(answer.ask().name());
                if (expected != null && mark != null) {
                    disagreement(valueOf(instance, answer), answer, expected, mark)
                            .ifPresent(why -> causes.add(
                                    "The example expects " + answer.ask().name() + " = " + expected + ", but " + why));
                }
            }
            return causes;
        } catch (InvalidInputException e) {
            return List.of("The example cannot be solved. " + e.getMessage());
        }
    }

    /** The number that an example may expect. For a formula, that is its value with the example's givens. */
    private static OptionalDouble valueOf(Instance instance, Solution.Answer answer) {
        if (answer.ask().type().isQuantity()) {
            return answer.value();
        }
        return instance.calculation().stream()
                .flatMapToDouble(calculation -> calculation.derivation().steps().stream()
                        .filter(step -> step.isFormula()
                                && step.result().name().equals(answer.ask().name()))
                        .mapToDouble(step -> calculation.values()[step.slot()]))
                .findFirst();
    }

    private static Optional<String> disagreement(
            OptionalDouble number, Solution.Answer answer, String expected, Mark mark) {
        boolean isFormula = answer.ask().type() instanceof FormulaAnswer;
        if (isFormula && mark.verdict() == Verdict.CORRECT) {
            return Optional.empty();
        }
        if (number.isPresent()
                && QuantityReader.read(expected, answer.ask().unit(), NumberStyle.POINT)
                        instanceof Reading.Value read) {
            double value = number.getAsDouble();
            if (Math.abs(value - read.value()) > allowedError(read) * (1 + 1e-9)) {
                return Optional.of(
                        "the steps give " + new Quantity(value, answer.ask().unit()).text(7) + ".");
            }
            if (isFormula) {
                return Optional.empty();
            }
        }
        return mark.verdict() == Verdict.CORRECT
                ? Optional.empty()
                : Optional.of("that is marked " + mark.verdict().id() + ": " + mark.message());
    }

    private static double allowedError(Reading.Value read) {
        Reading.Figures figures = read.figures();
        if (figures.written() == 0) {
            return Math.max(1e-9, FRACTION_TOLERANCE * Math.abs(read.value()));
        }
        return NumberFormatter.lastPlace(figures.written(), figures.least())
                / 2
                * Math.abs(read.value() / figures.written());
    }
}
