package org.swarf.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.answer.BubbleForm;
import org.swarf.grading.Key;
import org.swarf.grading.Rules;
import org.swarf.problem.Instance;
import org.swarf.problem.NoValidInstanceException;
import org.swarf.problem.Solution;
import org.swarf.problem.UnitSystem;

/**
 * Decides how many columns the bubbles of a number have. That depends on a sample of the problem's instances, and not
 * on the instance that is printed, so it tells a student nothing about their own answer.
 */
final class BubbleColumns {
    static final int FEWEST = 6;

    /** As many as fit across a page. A longer answer is written in the box beside the bubbles. */
    static final int MOST = 24;

    private static final int SAMPLE = 60;
    private static final int CLEAN_FIGURES = 10;
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Pattern KEY_NUMBER = Pattern.compile(
            "(?<digits>[0-9]+(?:\\.[0-9]+)?)(?:(?<fraction>(?: [0-9]+)?/[0-9])|(?<power>\\h?×|[eE][-+−]?[0-9]))?");

    private final int figures;
    private final Map<Source, Map<String, Integer>> longest = new HashMap<>();

    private record Source(String problemText, UnitSystem units) {}

    /** {@code figures} is how many significant figures an answer must have, or 0 for any. */
    BubbleColumns(int figures) {
        this.figures = figures;
    }

    /** One more than the sample's longest key needs, since a rare instance needs more, and students write more. */
    int ofNumber(Instance instance, Solution.Answer answer) {
        int columns = Math.max(FEWEST, longestInSample(instance, answer) + 1);
        if (length(answer) > columns) {
            // A result near zero has a long key. It would show if the grid grew, and it may well be rounded to fit.
            while (columns < Math.min(MOST, length(answer)) && !canBeRounded(instance, answer, columns)) {
                columns++;
            }
        }
        return Math.min(MOST, columns);
    }

    /** The digits of each of a crank movement's three numbers. */
    int ofCrank(Instance instance, Solution.Answer answer, BubbleForm.Crank form) {
        return Math.min(MOST / 3, Math.max(form.digits(), Math.max(longestInSample(instance, answer), length(answer))));
    }

    private boolean canBeRounded(Instance instance, Solution.Answer answer, int columns) {
        Optional<Key.Range> range = Key.of(instance, Rules.packed()).stream()
                .filter(key -> key.answer().ask().name().equals(answer.ask().name()))
                .findFirst()
                .flatMap(Key::range);
        if (figures > 0 || range.isEmpty()) {
            return false;
        }
        BigDecimal value = BigDecimal.valueOf(answer.value().orElse(0));
        int decimals = columns - 1 - value.abs().toBigInteger().toString().length();
        BigDecimal rounded = value.setScale(Math.max(0, decimals), RoundingMode.HALF_UP);
        return decimals >= -1
                && rounded.compareTo(range.get().low()) >= 0
                && rounded.compareTo(range.get().high()) <= 0;
    }

    private int longestInSample(Instance instance, Solution.Answer answer) {
        return longest.computeIfAbsent(
                        new Source(instance.problem().text(), instance.units()), source -> sample(instance))
                .getOrDefault(answer.ask().name(), 0);
    }

    private Map<String, Integer> sample(Instance instance) {
        Map<String, Integer> lengths = new HashMap<>();
        Supplier<Instance> draws = instance.problem().instances(0, instance.units());
        try {
            for (int i = 0; i < SAMPLE; i++) {
                draws.get()
                        .solution()
                        .answers()
                        .forEach(answer -> lengths.merge(answer.ask().name(), length(answer), Math::max));
            }
            return lengths;
        } catch (NoValidInstanceException e) {
            // A stored paper must print even if its problem seldom gives an instance.
            return lengths;
        }
    }

    /** The columns that the key takes without its sign, or for a crank movement those of its longest number. */
    private int length(Solution.Answer answer) {
        if (answer.value().isEmpty()) {
            return DIGITS.matcher(answer.text())
                    .results()
                    .mapToInt(digits -> digits.group().length())
                    .max()
                    .orElse(0);
        }
        BigDecimal size = BigDecimal.valueOf(answer.value().getAsDouble()).abs();
        int asPrinted = inDecimals(answer.text(), size).length();
        return figures == 0
                ? asPrinted
                : Math.max(asPrinted, rounded(size, figures).toPlainString().length());
    }

    /** A key's number as it is printed, or with its fraction or its power of ten written out. */
    private static String inDecimals(String key, BigDecimal size) {
        Matcher number = KEY_NUMBER.matcher(key);
        if (!number.find() || number.group("fraction") != null) {
            return rounded(size, CLEAN_FIGURES).stripTrailingZeros().toPlainString();
        }
        BigDecimal printed = new BigDecimal(number.group("digits"));
        return (number.group("power") == null ? printed : rounded(size, printed.precision())).toPlainString();
    }

    /** Keeps the trailing zeros that are significant. */
    private static BigDecimal rounded(BigDecimal value, int figures) {
        BigDecimal rounded = value.round(new MathContext(figures));
        return rounded.setScale(rounded.scale() + figures - rounded.precision());
    }
}
