package org.swarf.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The SQL that reads the work of many attempts at once. */
public record ItemAnalysisDao(Handle handle) {
    /** An item, with the question that it was drawn for. */
    public record QuestionItem(long questionId, AttemptItem item) {}

    /** Returns the items of each attempt in their order, by the attempt's id. */
    public Map<Long, List<QuestionItem>> items(List<Long> attempts) {
        return attempts.isEmpty()
                ? Map.of()
                : handle.createQuery("SELECT * FROM item WHERE sitting_id IN (<attempts>) ORDER BY place")
                        .bindList("attempts", attempts)
                        .map((row, context) -> new QuestionItem(row.getLong("question_id"), AttemptDao.item(row)))
                        .collect(Collectors.groupingBy(found -> found.item().attemptId()));
    }

    /** Returns the keys of the items that have one, by the item's id. */
    public Map<Long, ItemKey> keys(List<Long> attempts) {
        return attempts.isEmpty()
                ? Map.of()
                : handle.createQuery("""
                        SELECT k.item_id, k.answer_key FROM item i JOIN item_key k ON k.item_id = i.id
                        WHERE i.sitting_id IN (<attempts>) AND k.answer_key IS NOT NULL""")
                        .bindList("attempts", attempts)
                        .reduceResultSet(new HashMap<>(), (found, row, context) -> {
                            long item = row.getLong("item_id");
                            AnswerJson.key(row.getString("answer_key")).ifPresent(key -> found.put(item, key));
                            return found;
                        });
    }

    /** Returns the checks of each item, oldest first, by the item's id. */
    public Map<Long, List<AnswerEvent>> checks(List<Long> attempts) {
        return attempts.isEmpty()
                ? Map.of()
                : handle.createQuery("""
                        SELECT a.* FROM item i JOIN answer a ON a.item_id = i.id
                        WHERE i.sitting_id IN (<attempts>) AND a.kind = 'CHECK' ORDER BY a.serial""")
                        .bindList("attempts", attempts)
                        .reduceResultSet(new HashMap<>(), (found, row, context) -> {
                            found.computeIfAbsent(row.getLong("item_id"), item -> new ArrayList<>())
                                    .add(AttemptDao.answer(row));
                            return found;
                        });
    }
}
