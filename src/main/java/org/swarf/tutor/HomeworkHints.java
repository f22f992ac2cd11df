package org.swarf.tutor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.formula.Expr;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Given;
import org.swarf.problem.Instance;
import org.swarf.problem.Prose;
import org.swarf.problem.SetupInstance;
import org.swarf.problem.Solution;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;

/**
 * The hints that may be given for work that is marked. Unlike those of a {@link HintGuide}, they stop short of every
 * result: they have the idea of each step, its formula and the givens that go into it, and never an earlier step's value.
 */
public final class HomeworkHints {
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?");

    /** A number that is this close to an answer, as a share of it, might be marked as right. */
    private static final double NEAR = 0.02;

    private HomeworkHints() {}

    /**
     * Returns the hints in order. The explanations of a concept question, a program or a written question are its answer,
     * so those have none.
     */
    public static List<Solution.Line> of(Instance instance) {
        if (instance instanceof CalculationInstance calculation) {
            return ofCalculation(calculation);
        }
        // A set-up's solution begins with the method, and each later line works out a part of the answer.
        return instance instanceof SetupInstance
                ? List.of(line("", instance.solution().lines().get(0).why(), List.of(), List.of()))
                : List.of();
    }

    private static List<Solution.Line> ofCalculation(CalculationInstance instance) {
        Solution solution = instance.solution();
        List<Step> steps = instance.derivation().steps();
        // Where a formula is asked for, those of the other steps would spell it out.
        boolean wordsOnly = steps.stream().anyMatch(step -> step.asked() && step.isFormula());
        List<Solution.Line> hints = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (tellsAResult(step, instance)) {
                continue;
            }
            Step.Case only = step.cases().get(0);
            String title = step.result().label();
            if (!quotesAnAnswer(only.why(), solution) && !(wordsOnly && hasFormula(only.why()))) {
                hints.add(line(title, only.why(), List.of(), List.of()));
            }
            if (!wordsOnly && only.source().isPresent()) {
                hints.add(line(
                        title,
                        Prose.of("The formula:"),
                        List.of(step.result().symbol() + " = " + only.formula()),
                        List.of()));
                findNumbers(step, instance, solution.lines().get(instance.openingLines() + i))
                        .ifPresent(hints::add);
            }
        }
        return hints;
    }

    /**
     * Whether to explain the step is to give a result away. That is so for a decision, for a formula that was chosen among
     * several, and for an answer that takes no arithmetic.
     */
    private static boolean tellsAResult(Step step, CalculationInstance instance) {
        return !step.isCalculated() || step.cases().size() > 1 || (step.asked() && takesNoArithmetic(step, instance));
    }

    /** Whether the result is a constant, or just one of the givens, perhaps with the other sign. */
    private static boolean takesNoArithmetic(Step step, CalculationInstance instance) {
        List<Integer> slots = step.cases().get(0).expression().all(Expr.Name.class).stream()
                .map(Expr.Name::slot)
                .toList();
        double[] values = instance.values();
        return slots.isEmpty()
                || (slots.size() == 1
                        && slots.get(0) < instance.derivation().givens().size()
                        && Math.abs(values[slots.get(0)]) == Math.abs(values[step.slot()]));
    }

    /** Puts the numbers into a formula that has only givens. For any other it lists the givens, since the rest are results. */
    private static Optional<Solution.Line> findNumbers(Step step, CalculationInstance instance, Solution.Line worked) {
        Set<String> used = step.cases().get(0).expression().all(Expr.Name.class).stream()
                .map(Expr.Name::name)
                .collect(Collectors.toSet());
        Set<String> shown = instance.shownGivens().stream()
                .map(Variable::name)
                .filter(used::contains)
                .collect(Collectors.toSet());
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        String title = step.result().label();
        if (shown.equals(used) && worked.pieces().size() == 3 && step.kind().lawPieces() == 0) {
            return Optional.of(line(
                    title,
                    Prose.of("With your numbers:"),
                    List.of(step.result().symbol() + " " + worked.pieces().get(1)),
                    worked.conversions()));
        }
        List<Prose.Span> spans = new ArrayList<>();
        for (Given given : instance.givens()) {
            if (shown.contains(given.name())) {
                spans.add(new Prose.Span(Prose.Role.TEXT, spans.isEmpty() ? "Put in " : ", "));
                spans.add(new Prose.Span(Prose.Role.MATH, given.equation()));
            }
        }
        spans.add(new Prose.Span(Prose.Role.TEXT, shown.equals(used) ? "." : ", and what you have worked out before."));
        return Optional.of(line(title, new Prose(spans), List.of(), worked.conversions()));
    }

    /** An author's explanation may mention the result, above all in a problem whose numbers are fixed. */
    private static boolean quotesAnAnswer(Prose why, Solution solution) {
        String text = why.plain().toLowerCase(Locale.ROOT);
        List<Double> numbers = NUMBER.matcher(text)
                .results()
                .map(number -> Double.valueOf(number.group()))
                .toList();
        for (Solution.Answer answer : solution.answers()) {
            double size = Math.abs(answer.value().orElse(0));
            if (answer.value().isPresent()
                    ? numbers.stream().anyMatch(number -> Math.abs(number - size) <= NEAR * size)
                    : Pattern.compile("(?<!\\p{L})"
                                    + Pattern.quote(answer.text().toLowerCase(Locale.ROOT)) + "(?!\\p{L})")
                            .matcher(text)
                            .find()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the sentence has more mathematics than single symbols. */
    private static boolean hasFormula(Prose why) {
        return why.spans().stream()
                .anyMatch(span ->
                        span.role() == Prose.Role.MATH && !span.content().matches("\\\\?[A-Za-z]+(_(\\w|\\{[^ ]*}))?"));
    }

    private static Solution.Line line(String title, Prose why, List<String> pieces, List<String> conversions) {
        return new Solution.Line(title, why, pieces, conversions, Optional.empty());
    }
}
