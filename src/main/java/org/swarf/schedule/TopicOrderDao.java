package org.swarf.schedule;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The SQL for a course's order of topics. */
public record TopicOrderDao(Handle handle) {

    public TopicOrder of(long course) {
        List<Map.Entry<String, Boolean>> rows = handle.select(
                        "SELECT topic, hidden FROM course_topic WHERE course_id = ? ORDER BY place", course)
                .map((row, context) -> Map.entry(row.getString("topic"), row.getBoolean("hidden")))
                .list();
        return new TopicOrder(
                rows.stream().map(Map.Entry::getKey).toList(),
                rows.stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).collect(Collectors.toSet()));
    }

    public void save(long course, TopicOrder order) {
        handle.execute("DELETE FROM course_topic WHERE course_id = ?", course);
        int place = 0;
        for (String topic : order.ids()) {
            handle.execute(
                    "INSERT INTO course_topic (course_id, topic, place, hidden) VALUES (?, ?, ?, ?)",
                    course,
                    topic,
                    place++,
                    order.hides(topic));
        }
    }

    public void copy(long fromCourse, long toCourse) {
        save(toCourse, of(fromCourse));
    }
}
