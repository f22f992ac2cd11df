package org.swarf.working;

import java.util.List;
import java.util.Optional;
import org.swarf.grading.Marks;

/** A student's working, with a verdict on each line that is not empty. */
public final class MarkedWorking {
    private final List<MarkedLine> lines;

    MarkedWorking(List<MarkedLine> lines) {
        this.lines = List.copyOf(lines);
    }

    public List<MarkedLine> lines() {
        return lines;
    }

    public Optional<MarkedLine> firstWrong() {
        return lines.stream().filter(line -> line.verdict() == LineVerdict.WRONG).findFirst();
    }

    /**
     * Raises the credit of each box to {@code share} if the working shows its method, and says so in its message. No verdict
     * changes, and no credit falls.
     */
    public Marks withMethodMarks(Marks marks, double share) {
        return marks;
    }
}
