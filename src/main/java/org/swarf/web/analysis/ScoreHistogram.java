package org.swarf.web.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.assessment.Points;
import org.swarf.assessment.analysis.ScoreDistribution;

/** The chart of a class's scores, in tenths of the total. The last bar includes full marks and more. */
public record ScoreHistogram(ScoreDistribution scores, List<Bar> bars) {
    private static final int BARS = 10;
    private static final int TALLEST = 130;

    /** {@code from} is in per cent, and {@code height} in the units of the chart. */
    public record Bar(int from, int students, int height) {}

    public static ScoreHistogram of(ScoreDistribution scores) {
        int[] counts = new int[BARS];
        for (double share : scores.shares()) {
            counts[Math.max(0, Math.min(BARS - 1, (int) (share * BARS + 1e-9)))]++;
        }
        int most = Math.max(1, Arrays.stream(counts).max().orElse(1));
        return new ScoreHistogram(
                scores,
                IntStream.range(0, BARS)
                        .mapToObj(i -> new Bar(i * 100 / BARS, counts[i], TALLEST * counts[i] / most))
                        .toList());
    }

    public String description() {
        return "Students by score. "
                + bars.stream()
                        .map(bar -> bar.from + " to " + (bar.from + 100 / BARS) + "%: " + bar.students)
                        .collect(Collectors.joining(", "))
                + ".";
    }

    /** The standard deviation, in percentage points. */
    public String spread() {
        return Points.text(Points.percent(scores.standardDeviation().orElse(0), 1));
    }
}
