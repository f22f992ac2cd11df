package org.swarf.assessment.hint;

import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The SQL for how many hints have been shown for each item. */
record HintDao(Handle handle) {
    /** Returns the counts by the place of their item. */
    Map<Integer, Integer> shownIn(long attempt) {
        return handle.select(
                        "SELECT i.place, h.shown FROM item i JOIN hint_count h ON h.item_id = i.id WHERE i.sitting_id = ?",
                        attempt)
                .map((row, context) -> Map.entry(row.getInt(1), row.getInt(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    void setShown(long item, int shown) {
        if (handle.execute("UPDATE hint_count SET shown = ? WHERE item_id = ?", shown, item) == 0) {
            handle.execute("INSERT INTO hint_count (item_id, shown) VALUES (?, ?)", item, shown);
        }
    }
}
