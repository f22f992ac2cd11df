package org.swarf.assessment;

import org.jspecify.annotations.Nullable;

/**
 * A line of an assessment's rubric, or a reusable comment. A marker ticks both alike.
 *
 * @param serial its number within the rubric, which never changes
 * @param share the share of the question's points, which is negative for a deduction and null for a comment
 * @param removed whether it is deleted. Its ticks are kept, so that it can be put back.
 */
public record RubricEntry(
        int serial, String wording, @Nullable Double share, boolean removed) {
    public boolean isLine() {
        return share != null;
    }

    /** Its points in a question that is worth this much. */
    public double pointsIn(double worth) {
        return share == null ? 0 : share * worth;
    }
}
