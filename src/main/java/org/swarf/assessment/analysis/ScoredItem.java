package org.swarf.assessment.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.swarf.assessment.AttemptItem;
import org.swarf.grading.Mark;
import org.swarf.grading.Marks;

/**
 * One student's question, with the marks of the answer that counts.
 *
 * @param over whether the attempt has ended, so that an answer counts even if it was never checked
 * @param marked the share of its points that the answer was marked with, before any late penalty or override
 * @param parts its answer boxes, in order
 * @param tries the marks of every answer that was checked or counts
 */
public record ScoredItem(
        AttemptItem item, long questionId, boolean over, double marked, List<Part> parts, List<Marks> tries) {
    /**
     * One answer box.
     *
     * @param label what it asks for, in words that are the same for every student who is asked that
     * @param worth its share of the question's points, in points
     * @param credit the share of its worth that it was marked with; empty while it waits for a marker
     * @param mark empty if no answer to the question counts
     */
    public record Part(String name, String label, double worth, OptionalDouble credit, Optional<Mark> mark) {
        public double points() {
            return worth * credit.orElse(0);
        }
    }

    /** The points that the gradebook counts. */
    public double earned() {
        return item.earned(over);
    }

    /** The points that say what the student could do: an override if there is one, and no late penalty. */
    public double pointsWithoutPenalty() {
        return item.overridePoints() != null ? earned() : Math.max(earned(), item.points() * marked);
    }
}
