package org.swarf.assessment;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.swarf.course.Enrolment;

/**
 * A person's stored marking of one item.
 *
 * @param answer the answer as it stood when it was marked
 * @param markerId the marker's enrolment, or null if they have been erased
 * @param revision goes up from 1 each time that the marking is saved
 */
public record AnswerMarking(
        long itemId,
        String answer,
        MarkerDecision decision,
        @Nullable Long markerId,
        String markerName,
        Instant markedAt,
        int revision) {
    public boolean isBy(Enrolment marker) {
        return markerId != null && markerId == marker.id();
    }
}
