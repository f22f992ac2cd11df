package org.swarf.authoring.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.swarf.answer.AnswerType;
import org.swarf.answer.formula.FormulaAnswer;
import org.swarf.grading.Dealer;
import org.swarf.problem.Ask;
import org.swarf.problem.Problem;
import org.swarf.problem.Solution;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.Quantity;

/**
 * How one answer varies over the instances of a problem.
 *
 * @param least the smallest value with its unit. It is empty for a decision, as are the median and the greatest
 * @param bars the share of the instances in each of several equal intervals, or with each answer of a decision
 */
public record AnswerSpread(String label, String units, String least, String median, String greatest, List<Bar> bars) {

    private static final int BARS = 16;
    private static final int FIGURES = 3;

    public record Bar(String label, double share) {}

    /** The largest share among the bars, to which a chart is scaled. */
    public double tallest() {
        return bars.stream().mapToDouble(Bar::share).max().orElse(1);
    }

    /** The spread of each answer of a calculation, in each of its unit systems. A formula has none. */
    static List<AnswerSpread> of(Problem problem, Dealer dealer, int seeds) {
        List<AnswerSpread> spreads = new ArrayList<>();
        for (UnitSystem units : problem.unitsMatter()
                ? problem.unitSystems()
                : problem.unitSystems().subList(0, 1)) {
            List<List<Solution.Answer>> samples = LongStream.rangeClosed(1, seeds)
                    .mapToObj(
                            seed -> dealer.deal(problem, units, seed).solution().answers())
                    .toList();
            String system = problem.unitsMatter() && problem.unitSystems().size() > 1 ? units.name() : "";
            for (int box = 0; box < samples.get(0).size(); box++) {
                int index = box;
                List<Solution.Answer> answers =
                        samples.stream().map(sample -> sample.get(index)).toList();
                AnswerType<?> type = answers.get(0).ask().type();
                if (!(type instanceof FormulaAnswer)) {
                    spreads.add(type.isQuantity() ? ofNumbers(answers, system) : ofChoices(answers, system));
                }
            }
        }
        return spreads;
    }

    private static AnswerSpread ofNumbers(List<Solution.Answer> answers, String system) {
        Ask ask = answers.get(0).ask();
        double[] values = answers.stream()
                .mapToDouble(answer -> answer.value().orElseThrow())
                .sorted()
                .toArray();
        double least = values[0];
        double width = (values[values.length - 1] - least) / BARS;
        int[] counts = new int[width == 0 ? 1 : BARS];
        for (double value : values) {
            counts[width == 0 ? 0 : Math.min(BARS - 1, (int) ((value - least) / width))]++;
        }
        DoubleFunction<String> text = value -> new Quantity(value, ask.unit()).text(FIGURES);
        return new AnswerSpread(
                ask.label(),
                system,
                text.apply(least),
                text.apply(values[values.length / 2]),
                text.apply(values[values.length - 1]),
                IntStream.range(0, counts.length)
                        .mapToObj(bar -> new Bar(
                                "From " + text.apply(least + bar * width), (double) counts[bar] / values.length))
                        .toList());
    }

    private static AnswerSpread ofChoices(List<Solution.Answer> answers, String system) {
        Map<String, Long> counts = answers.stream()
                .collect(Collectors.groupingBy(Solution.Answer::text, TreeMap::new, Collectors.counting()));
        return new AnswerSpread(
                answers.get(0).ask().label(),
                system,
                "",
                "",
                "",
                counts.entrySet().stream()
                        .map(choice -> new Bar(choice.getKey(), (double) choice.getValue() / answers.size()))
                        .toList());
    }
}
