package org.swarf.web.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swarf.answer.MathText;
import org.swarf.problem.Instance;
import org.swarf.problem.ProblemKind;
import org.swarf.problem.Solution;

/**
 * A worked solution, as a page shows it.
 *
 * @param results empty for a concept question, whose steps are its answers
 * @param figure SVG, or empty
 * @param rounded whether its results are rounded; a set-up problem is worked in exact fractions
 * @param others the further solutions that a learner's own values allow. Their steps are among {@code steps}
 */
public record SolutionView(
        List<Step> steps, List<Result> results, String figure, boolean rounded, List<Outcome> others) {
    private static final Pattern LONG_NUMBER = Pattern.compile("(?<![\\d.])\\d{5,}");

    /** One step. {@code heading} is its title with the mathematics. {@code derivation} links to the lesson that derives its relation, or is empty. */
    public record Step(
            String title,
            List<TextSpan> heading,
            List<TextSpan> why,
            List<TextSpan> pieces,
            String note,
            String derivation) {}

    /** One answer. {@code spans} is its text with the mathematics. */
    public record Result(String label, @Nullable TextSpan symbol, String text, List<TextSpan> spans, boolean code) {}

    /** The answers of one solution, and its figure as SVG or empty. */
    public record Outcome(List<Result> results, String figure) {}

    public static SolutionView of(Instance instance, Function<String, Optional<String>> derivations) {
        Solution solution = instance.solution();
        ProblemKind kind = instance.problem().problemKind();
        return new SolutionView(
                steps(solution.lines(), derivations),
                kind.isWorked()
                        ? solution.answers().stream().map(SolutionView::result).toList()
                        : List.of(),
                instance.figure(true).orElse(""),
                kind.hasDerivation(),
                instance.calculation().stream()
                        .flatMap(calculation -> calculation.otherSolutions().stream())
                        .map(SolutionView::outcome)
                        .toList());
    }

    private static Outcome outcome(Instance other) {
        return new Outcome(
                other.solution().answers().stream().map(SolutionView::result).toList(),
                other.figure(true).orElse(""));
    }

    public static List<Step> steps(List<Solution.Line> lines, Function<String, Optional<String>> derivations) {
        return lines.stream()
                .map(line -> step(line, line.relation().flatMap(derivations).orElse("")))
                .toList();
    }

    private static Step step(Solution.Line line, String derivation) {
        return new Step(
                line.title(),
                TextSpan.from(line.heading()),
                TextSpan.of(line.why()),
                line.pieces().stream().map(TextSpan::math).toList(),
                line.note(),
                derivation);
    }

    private static Result result(Solution.Answer answer) {
        String symbol = answer.ask().symbol();
        return new Result(
                answer.ask().heading().plain(),
                symbol.isEmpty() ? null : TextSpan.math(symbol),
                grouped(answer),
                TextSpan.from(answer.value().isEmpty() ? answer.shown() : MathText.of(grouped(answer))),
                answer.ask().type().isMultiline());
    }

    /** The text of an answer, with the digits of long numbers grouped in threes as they are in the steps. */
    private static String grouped(Solution.Answer answer) {
        return answer.value().isEmpty()
                ? answer.text()
                : LONG_NUMBER
                        .matcher(answer.text())
                        .replaceAll(number -> number.group().replaceAll("\\B(?=(\\d{3})+$)", "\u202F"));
    }
}
