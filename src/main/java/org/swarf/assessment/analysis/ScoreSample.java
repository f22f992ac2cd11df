package org.swarf.assessment.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/** Students' scores on one question or part, each with their score on the rest of the assessment where that is known. */
final class ScoreSample {
    /** With fewer students a correlation says nothing. */
    private static final int MIN_STUDENTS = 5;

    private final DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    private final List<Pair> pairs = new ArrayList<>();

    private record Pair(double share, double rest) {}

    void add(double share, OptionalDouble rest) {
        shares.accept(share);
        rest.ifPresent(known -> pairs.add(new Pair(share, known)));
    }

    int size() {
        return (int) shares.getCount();
    }

    OptionalDouble mean() {
        return size() == 0 ? OptionalDouble.empty() : OptionalDouble.of(shares.getAverage());
    }

    /** Pearson's correlation coefficient. It is empty if there are too few students or either side does not vary. */
    OptionalDouble correlation() {
        double meanX = pairs.stream().mapToDouble(Pair::share).average().orElse(0);
        double meanY = pairs.stream().mapToDouble(Pair::rest).average().orElse(0);
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (Pair pair : pairs) {
            double x = pair.share - meanX;
            double y = pair.rest - meanY;
            xx += x * x;
            yy += y * y;
            xy += x * y;
        }
        return pairs.size() >= MIN_STUDENTS && xx > 1e-12 && yy > 1e-12
                ? OptionalDouble.of(xy / Math.sqrt(xx * yy))
                : OptionalDouble.empty();
    }
}
