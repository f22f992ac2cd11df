package org.swarf.assessment.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.swarf.assessment.gradebook.GradebookEntry;

/** The scores of a class, each as a share of the total. Extra credit may take one above 1. */
public record ScoreDistribution(List<Double> shares) {
    public ScoreDistribution {
        shares = shares.stream().sorted().toList();
    }

    /** The scores in one assessment. Students who never started are left out, unless their total was overridden. */
    public static ScoreDistribution of(List<GradebookEntry> entries) {
        return new ScoreDistribution(entries.stream()
                .filter(entry -> entry.points().isPresent() && entry.outOf() > 0)
                .filter(entry -> entry.state() != GradebookEntry.State.MISSED || entry.overridden())
                .map(entry -> entry.points().getAsDouble() / entry.outOf())
                .toList());
    }

    public int count() {
        return shares.size();
    }

    public OptionalDouble mean() {
        return shares.stream().mapToDouble(Double::doubleValue).average();
    }

    /** The sample standard deviation, which needs two scores. */
    public OptionalDouble standardDeviation() {
        double mean = mean().orElse(0);
        double squares = shares.stream()
                .mapToDouble(share -> (share - mean) * (share - mean))
                .sum();
        return count() < 2 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(squares / (count() - 1)));
    }

    /** The lowest score for 0, the median for 2 and the highest for 4. It interpolates as a spreadsheet's QUARTILE does. */
    public OptionalDouble quartile(int which) {
        if (shares.isEmpty()) {
            return OptionalDouble.empty();
        }
        int quarters = which * (count() - 1);
        double below = shares.get(quarters / 4);
        double above = shares.get((quarters + 3) / 4);
        return OptionalDouble.of(below + (above - below) * (quarters % 4) / 4);
    }

    public OptionalDouble median() {
        return quartile(2);
    }
}
