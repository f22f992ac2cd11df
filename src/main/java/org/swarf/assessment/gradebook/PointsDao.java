package org.swarf.assessment.gradebook;

import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Question;

/** The SQL that changes what a question is worth. Lock the assessment and its attempts first. */
record PointsDao(Handle handle) {
    /** The id of each item's question, by the id of the item. */
    Map<Long, Long> questionsOfItems(long assessment) {
        return handle.select(
                        "SELECT i.id, i.question_id FROM question q JOIN item i ON i.question_id = q.id WHERE q.assessment_id = ?",
                        assessment)
                .map((row, context) -> Map.entry(row.getLong(1), row.getLong(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** A marking gets a new revision, so that a marker's open page cannot save the old adjustment back. */
    void setPoints(Question question, double points) {
        handle.execute("UPDATE question SET points = ? WHERE id = ?", points, question.id());
        handle.execute("""
                UPDATE marking SET adjustment = adjustment * CAST(? AS DOUBLE PRECISION) / CAST(? AS DOUBLE PRECISION), revision = revision + 1
                WHERE adjustment <> 0 AND item_id IN (SELECT id FROM item WHERE question_id = ?)""", points, question.points(), question.id());
    }

    void update(AttemptItem item) {
        handle.createUpdate(
                        "UPDATE item SET points = :points, overridden = :override, draft_score = :score WHERE id = :id")
                .bind("points", item.points())
                .bind("override", item.overridePoints())
                .bind("score", item.score().draft())
                .bind("id", item.id())
                .execute();
    }
}
