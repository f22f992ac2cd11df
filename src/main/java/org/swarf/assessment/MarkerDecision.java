package org.swarf.assessment;

import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a marker gives one answer.
 *
 * @param ticked the serials of the rubric's lines and reusable comments that apply
 * @param adjustment points that are added to those of the lines, or taken off
 * @param comment a comment for this answer alone, or empty
 */
public record MarkerDecision(Set<Integer> ticked, double adjustment, String comment) {
    public static final MarkerDecision NONE = new MarkerDecision(Set.of(), 0, "");

    public MarkerDecision {
        ticked = Set.copyOf(ticked);
    }

    public boolean ticks(RubricEntry entry) {
        return ticked.contains(entry.serial());
    }

    /** The serials in order, separated by spaces. */
    public String tickList() {
        return ticked.stream().sorted().map(String::valueOf).collect(Collectors.joining(" "));
    }
}
