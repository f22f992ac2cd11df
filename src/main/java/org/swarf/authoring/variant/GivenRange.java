package org.swarf.authoring.variant;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.swarf.problem.Variable;

/**
 * The values that a given of a variant is drawn from, in one scenario and one unit system.
 *
 * @param values in ascending order
 * @param step the numeral of the step between them, or empty if they are listed one by one
 * @param asWritten the original's entry for these values, unless they are new or have been narrowed
 */
record GivenRange(List<Value> values, String unit, String step, Optional<Object> asWritten) {
    /** The share of the sample at either end that a new range leaves out. */
    private static final double TAIL = 0.05;

    private static final int STEPS = 25;
    private static final int MAX_STEPS = 2000;
    private static final int MAX_LISTED = 12;
    private static final int SINGLE_FIGURES = 4;

    record Value(double number, String numeral) {}

    /** A range of round numbers over most of a sample. Each level of {@code fineness} makes its step about five times smaller. */
    static GivenRange over(double[] sample, Variable variable, int fineness) {
        double[] sorted = Arrays.stream(sample).sorted().toArray();
        int tail = (int) (sorted.length * TAIL);
        double low = sorted[tail];
        double high = sorted[sorted.length - 1 - tail];
        double size = Math.max(Math.abs(low), Math.abs(high));
        // A file's numerals have up to nine digits on either side of the point.
        int power = size != 0 && (size < 1e-3 || size >= 1e8) ? (int) Math.floor(Math.log10(size)) : 0;
        String unit = variable.unit().symbol();
        if (high - low <= size * VariantAgreement.EXACT) {
            BigDecimal only =
                    new BigDecimal(low, new MathContext(variable.count() == Variable.Count.EXACT ? 9 : SINGLE_FIGURES));
            return new GivenRange(List.of(value(only.stripTrailingZeros(), power)), unit, "", Optional.empty());
        }
        // The least values of a wide range need a fine step too.
        double wanted = Math.min((high - low) / STEPS, low > 0 ? low / 4 : size) / Math.pow(5, fineness);
        double finest = Math.max((high - low) / MAX_STEPS, variable.count() == Variable.Count.NO ? size * 1e-5 : 1);
        BigDecimal step = roundNumberUpTo(Math.max(wanted, finest));
        long first = (long) Math.ceil(low / step.doubleValue() - VariantAgreement.EXACT);
        long last = Math.max(first, (long) Math.floor(high / step.doubleValue() + VariantAgreement.EXACT));
        return new GivenRange(
                LongStream.rangeClosed(first, last)
                        .mapToObj(i -> value(step.multiply(BigDecimal.valueOf(i)), power))
                        .toList(),
                unit,
                value(step, power).numeral,
                Optional.empty());
    }

    /** The largest of 1, 2 and 5 times a power of ten that is at most this. */
    private static BigDecimal roundNumberUpTo(double most) {
        BigDecimal digit = BigDecimal.valueOf(most).round(new MathContext(1, RoundingMode.DOWN));
        int leading = digit.unscaledValue().intValue();
        return BigDecimal.valueOf(leading >= 5 ? 5 : Math.min(leading, 2), digit.scale());
    }

    private static Value value(BigDecimal number, int power) {
        return new Value(
                number.doubleValue(), number.movePointLeft(power).toPlainString() + (power == 0 ? "" : "e" + power));
    }

    int size() {
        return values.size();
    }

    double least() {
        return values.get(0).number;
    }

    double most() {
        return values.get(size() - 1).number;
    }

    /** A long list of values could not be written neatly with some left out. */
    boolean canBeNarrowed() {
        return !step.isEmpty() || size() <= MAX_LISTED;
    }

    /** The values from one index up to another. */
    GivenRange part(int from, int to) {
        return new GivenRange(values.subList(from, to), unit, step, Optional.empty());
    }

    /** The entry for a file, which is a text or a list of texts. */
    Object written() {
        if (asWritten.isPresent()) {
            return asWritten.get();
        }
        if (size() > 1 && !step.isEmpty()) {
            return values.get(0).numeral + ".." + withUnit(values.get(size() - 1)) + " by " + step;
        }
        return size() == 1
                ? withUnit(values.get(0))
                : values.stream().map(this::withUnit).toList();
    }

    private String withUnit(Value value) {
        return (value.numeral + " " + unit).strip();
    }
}
