package org.swarf.grading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.swarf.answer.AlternativeAnswers;
import org.swarf.answer.formula.FormulaAnswer;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Instance;
import org.swarf.problem.JudgedInstance;
import org.swarf.problem.Solution;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;
import org.swarf.quantity.Quantity;

/**
 * What earns full marks in one box, for a person or another system that marks without the grader.
 *
 * @param range the accepted range of a number, in the unit of its box
 * @param others other right answers as they are typed, such as whole numbers of pieces or other set-ups
 * @param rule what makes any other set-up right, or that a number gets no follow-through credit; otherwise empty
 */
public record Key(Solution.Answer answer, Optional<Range> range, List<String> others, String rule) {
    /** Every value from one end to the other is marked right. For an exact value they are the same. */
    public record Range(BigDecimal low, BigDecimal high) {
        private static final int FIGURES = 4;

        /** Enough figures for any size on a drawing, and too few to show floating-point error. */
        private static final int CLEAN_FIGURES = 10;

        /** The ends are rounded inwards, to as few figures as leave the exact value between them. */
        private static Range of(double low, double exact, double high) {
            for (int figures = FIGURES; ; figures++) {
                BigDecimal from = rounded(low, figures, RoundingMode.CEILING);
                BigDecimal to = rounded(high, figures, RoundingMode.FLOOR);
                if ((from.doubleValue() <= exact && exact <= to.doubleValue()) || figures > 12) {
                    return new Range(from, to);
                }
            }
        }

        /** The ends of a fixed tolerance are rounded inwards by less than a hundredth of it. */
        private static Range around(double exact, double tolerance) {
            BigDecimal middle = BigDecimal.valueOf(exact).round(new MathContext(CLEAN_FIGURES));
            if (tolerance == 0) {
                return new Range(plain(middle), plain(middle));
            }
            BigDecimal reach = BigDecimal.valueOf(tolerance).round(new MathContext(CLEAN_FIGURES));
            int places = reach.scale() - reach.precision() + 3;
            return new Range(
                    plain(middle.subtract(reach).setScale(places, RoundingMode.CEILING)),
                    plain(middle.add(reach).setScale(places, RoundingMode.FLOOR)));
        }

        private static BigDecimal plain(BigDecimal value) {
            return new BigDecimal(value.stripTrailingZeros().toPlainString());
        }

        private static BigDecimal rounded(double value, int figures, RoundingMode mode) {
            BigDecimal clean = BigDecimal.valueOf(value).round(new MathContext(13));
            return plain(clean.round(new MathContext(figures, mode)));
        }
    }

    /** Returns a key for each box, in order. */
    public static List<Key> of(Instance instance, Rules rules) {
        return of(instance, instance.solution(), rules);
    }

    /** The same for a caller who has the instance's solution already. */
    public static List<Key> of(Instance instance, Solution solution, Rules rules) {
        return solution.answers().stream()
                .map(answer -> instance instanceof JudgedInstance judged
                        ? ofJudged(judged, answer, rules)
                        : ofStep(instance.calculation().orElseThrow(), answer, rules))
                .toList();
    }

    private static Key ofStep(CalculationInstance instance, Solution.Answer answer, Rules rules) {
        if (answer.value().isPresent()) {
            return ofNumber(instance, answer, rules);
        }
        String rule = answer.ask().type() instanceof FormulaAnswer ? "any equivalent form" : "";
        return new Key(answer, Optional.empty(), List.of(), rule);
    }

    private static Key ofNumber(CalculationInstance instance, Solution.Answer answer, Rules rules) {
        Step step = instance.derivation().steps().stream()
                .filter(each -> each.result().name().equals(answer.ask().name()))
                .findFirst()
                .orElseThrow();
        AcceptedRange acceptedRange =
                AcceptedRange.of(rules, new Recalculation(instance.derivation(), instance.values(), step));
        double exact = acceptedRange.exact();
        boolean restsOnAnAnswer = instance.derivation().steps().stream()
                .anyMatch(each -> each.asked() && instance.derivation().dependsOn(step.slot(), each.slot()));
        String rule = !acceptedRange.mayBeCarried() && restsOnAnAnswer ? "no follow-through" : "";
        if (step.result().fixedTolerance().isPresent()) {
            return new Key(answer, Optional.of(Range.around(exact, acceptedRange.tolerance())), List.of(), rule);
        }
        double[] ends = acceptedRange.bounds();
        List<String> wholePieces = step.result().count() != Variable.Count.ROUNDED
                ? List.of()
                : List.of(Math.floor(exact), Math.ceil(exact)).stream()
                        .filter(whole -> whole > 0 && (whole < ends[0] || whole > ends[1]))
                        .map(whole -> Long.toString(whole.longValue()))
                        .toList();
        return new Key(answer, Optional.of(Range.of(ends[0], exact, ends[1])), wholePieces, rule);
    }

    private static Key ofJudged(JudgedInstance instance, Solution.Answer answer, Rules rules) {
        Quantity quantity = instance.quantities().get(answer.ask().name());
        if (quantity != null) {
            double exact = quantity.value();
            double tolerance = JudgedGrader.toleranceOf(rules, quantity);
            return new Key(answer, Optional.of(Range.of(exact - tolerance, exact, exact + tolerance)), List.of(), "");
        }
        AlternativeAnswers alternatives = instance.alternatives(answer);
        return new Key(answer, Optional.empty(), alternatives.answers(), alternatives.rule());
    }
}
