package org.swarf.assessment.boxmarking;

import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.swarf.assessment.marking.MarkingClaim;
import org.swarf.course.Enrolment;

/** The SQL for the markers' claims on the scanned answers to one question. Lock the assessment before changing them. */
record BoxClaimDao(Handle handle, long question) {
    /** Returns the marker who holds each item at this time, by the item's id. */
    Map<Long, MarkingClaim> holding(Instant now) {
        return handle.select("""
                SELECT c.item_id, c.marker_id, s.name AS marker_name
                FROM item i JOIN marking_claim c ON c.item_id = i.id JOIN seat s ON s.id = c.marker_id
                WHERE i.question_id = ? AND c.expires_at > ? AND s.active""", question, now)
                .map(ConstructorMapper.of(MarkingClaim.class))
                .collect(Collectors.toMap(MarkingClaim::itemId, claim -> claim));
    }

    void claim(long item, Enrolment marker, Instant until) {
        handle.execute("DELETE FROM marking_claim WHERE item_id = ?", item);
        handle.execute(
                "INSERT INTO marking_claim (item_id, marker_id, expires_at) VALUES (?, ?, ?)",
                item,
                marker.id(),
                until);
    }

    void release(long item, Enrolment marker) {
        handle.execute("DELETE FROM marking_claim WHERE item_id = ? AND marker_id = ?", item, marker.id());
    }
}
