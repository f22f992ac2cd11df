package org.swarf.assessment.marking;

import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.swarf.course.Enrolment;

/** The SQL for the markers' claims on the answers to one question. Lock the assessment before changing them. */
record MarkingClaimDao(Handle handle, QuestionToMark question) {
    /** Returns the claims that hold at this time, by the id of their item. */
    Map<Long, MarkingClaim> holding(Instant now) {
        return handle.select("""
                SELECT c.item_id, c.marker_id, s.name AS marker_name
                FROM item i JOIN marking_claim c ON c.item_id = i.id JOIN seat s ON s.id = c.marker_id
                WHERE i.question_id = ? AND i.problem_id = ? AND c.expires_at > ? AND s.active""", question.questionId(), question.problemId(), now)
                .map(ConstructorMapper.of(MarkingClaim.class))
                .collect(Collectors.toMap(MarkingClaim::itemId, claim -> claim));
    }

    /** Gives the item to the marker, in place of any other that they hold. */
    void claim(long item, Enrolment marker, Instant until) {
        releaseAll(marker);
        release(item);
        handle.execute(
                "INSERT INTO marking_claim (item_id, marker_id, expires_at) VALUES (?, ?, ?)",
                item,
                marker.id(),
                until);
    }

    void release(long item) {
        handle.execute("DELETE FROM marking_claim WHERE item_id = ?", item);
    }

    void releaseAll(Enrolment marker) {
        handle.execute("""
                DELETE FROM marking_claim WHERE marker_id = ?
                AND EXISTS (SELECT 1 FROM item i WHERE i.id = marking_claim.item_id AND i.question_id = ? AND i.problem_id = ?)""", marker.id(), question.questionId(), question.problemId());
    }
}
