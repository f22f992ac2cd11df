package org.swarf.assessment.marking;

import org.swarf.course.Enrolment;

/** The hold of one marker on an answer, which has not lapsed yet. */
public record MarkingClaim(long itemId, long markerId, String markerName) {
    public boolean isBy(Enrolment marker) {
        return markerId == marker.id();
    }
}
