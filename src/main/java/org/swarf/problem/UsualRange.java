package org.swarf.problem;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The values that a quantity has in ordinary practice, in the quantity's unit. */
public record UsualRange(double least, double most) {
    private static final double FAR_FACTOR = 10;

    /**
     * Whether a value is many times larger or smaller than any in this range. Money never is, because its size depends on
     * the currency, the year and the job.
     */
    boolean isFarFrom(Variable variable, double value) {
        double max = FAR_FACTOR * Math.max(Math.abs(least), Math.abs(most));
        double min = variable.sign() == Variable.Sign.POSITIVE ? least / FAR_FACTOR : -max;
        return variable.unit().currency().isEmpty() && max != 0 && !(min <= value && value <= max);
    }

    DoubleSummaryStatistics asStatistics() {
        return DoubleStream.of(least, most).summaryStatistics();
    }
}
