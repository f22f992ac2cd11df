package org.swarf.tutor;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.swarf.drawing.LinePlot;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberFormatter;

/**
 * The values that a slider offers for one given. They go in round steps from the instance's own value, and reach well
 * beyond the range that the given is drawn from.
 */
public record SliderRange(
        CalculationInstance instance, Variable given, BigDecimal low, BigDecimal high, BigDecimal step) {
    private static final int MAX_STEPS = 100;
    private static final int FIGURES = 6;

    public static SliderRange of(CalculationInstance instance, Variable given) {
        double value = instance.values()[given.slot()];
        DoubleSummaryStatistics usual = instance.usualRange(given);
        double width = usual.getMax() - usual.getMin();
        double margin = Math.max(
                        width > 0 ? width : value == 0 ? 2 : Math.abs(value),
                        given.count() == Variable.Count.EXACT ? 4 : 0)
                / 2;
        double min = switch (given.sign()) {
            case POSITIVE -> Math.max(usual.getMin() - margin, usual.getMin() / 2);
            case NOT_NEGATIVE -> Math.max(usual.getMin() - margin, 0);
            case ANY -> usual.getMin() - margin;
        };
        double max = usual.getMax() + margin;
        double stepSize =
                Math.max(LinePlot.roundStep((max - min) / MAX_STEPS), given.count() == Variable.Count.EXACT ? 1 : 0);
        BigDecimal step = decimal(stepSize);
        BigDecimal current = decimal(value);
        return new SliderRange(
                instance,
                given,
                current.subtract(step.multiply(BigDecimal.valueOf((long) ((value - min) / stepSize)))),
                current.add(step.multiply(BigDecimal.valueOf((long) ((max - value) / stepSize)))),
                step);
    }

    /** The results that can be plotted, which are all but the decisions and those that have only a formula. */
    public static List<Variable> resultsOf(CalculationInstance instance) {
        return instance.derivation().steps().stream()
                .filter(step -> step.isCalculated() && instance.showsNumberOf(step.result()))
                .map(Step::result)
                .toList();
    }

    public BigDecimal start() {
        return decimal(instance.values()[given.slot()]);
    }

    /** The slider's value that is nearest to this number. */
    public BigDecimal nearest(double number) {
        BigDecimal within = BigDecimal.valueOf(Math.max(low.doubleValue(), Math.min(high.doubleValue(), number)));
        return plain(low.add(
                within.subtract(low).divide(step, 0, RoundingMode.HALF_UP).multiply(step)));
    }

    /** Plots a result against the given. The result is NaN wherever the given is physically impossible. */
    public LinePlot plot(Variable result) {
        List<LinePlot.Sample> samples = new ArrayList<>();
        for (BigDecimal x = low; x.compareTo(high) <= 0; x = x.add(step)) {
            samples.add(sample(x, result));
        }
        return new LinePlot(
                LinePlot.title(given.label(), given.unit().text()),
                LinePlot.title(result.label(), result.unit().text()),
                samples);
    }

    public LinePlot.Sample sample(BigDecimal x, Variable result) {
        try {
            return new LinePlot.Sample(x.doubleValue(), instance.with(given, x).values()[result.slot()]);
        } catch (InvalidInputException impossible) {
            return new LinePlot.Sample(x.doubleValue(), Double.NaN);
        }
    }

    private static BigDecimal decimal(double number) {
        return plain(BigDecimal.valueOf(NumberFormatter.round(number, FIGURES)));
    }

    private static BigDecimal plain(BigDecimal number) {
        return new BigDecimal(number.stripTrailingZeros().toPlainString());
    }
}
