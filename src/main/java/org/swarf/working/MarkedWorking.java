package org.swarf.working;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.grading.Mark;
import org.swarf.grading.Marks;
import org.swarf.grading.Verdict;

/** A student's working, with a verdict on each line that is not empty. */
public final class MarkedWorking {
    private final List<MarkedLine> lines;

    private final MethodFinder methods;

    MarkedWorking(List<MarkedLine> lines, MethodFinder methods) {
        this.lines = List.copyOf(lines);
        this.methods = methods;
    }

    public List<MarkedLine> lines() {
        return lines;
    }

    public Optional<MarkedLine> firstWrong() {
        return lines.stream()
                .filter(line -> line.verdict() == LineVerdict.WRONG)
                .findFirst();
    }

    /**
     * Raises the credit of each box to {@code share} if the working shows its method, and says so in its message. No verdict
     * changes, and no credit falls.
     */
    public Marks withMethodMarks(Marks marks, double share) {
        if (lines.isEmpty() || marks.parts().values().stream().allMatch(mark -> mark.credit() >= share)) {
            return marks;
        }
        Set<String> shown = methods.find(marks.parts().entrySet().stream()
                .filter(part -> part.getValue().verdict() != Verdict.BLANK)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet()));
        Map<String, Mark> parts = new LinkedHashMap<>(marks.parts());
        parts.replaceAll((name, mark) -> mark.credit() < share && shown.contains(name)
                ? new Mark(
                        mark.verdict(), mark.mistake(), mark.message() + " " + LineMessages.methodMarks(share), share)
                : mark);
        return new Marks(parts, marks.weights());
    }
}
