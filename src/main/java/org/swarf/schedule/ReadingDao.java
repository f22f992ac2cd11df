package org.swarf.schedule;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The SQL for a course's readings, and for the problems by which a homework leads to its lessons. */
public record ReadingDao(Handle handle) {

    /** Returns the course's readings, earliest first. */
    public List<WeekReading> in(long course) {
        return select("course_id = ? ORDER BY epoch_day, topic, note, id", course);
    }

    Optional<WeekReading> findLocked(long course, long id) {
        return select("course_id = ? AND id = ? FOR UPDATE", course, id).stream()
                .findFirst();
    }

    private List<WeekReading> select(String where, Object... values) {
        return handle.select("SELECT * FROM reading WHERE " + where, values)
                .map((row, context) -> new WeekReading(
                        row.getLong("id"),
                        LocalDate.ofEpochDay(row.getLong("epoch_day")),
                        row.getString("topic"),
                        row.getString("note")))
                .list();
    }

    Map<Long, List<String>> problemsOfHomework(long course) {
        return handle.select("""
                        SELECT a.id, p.problem_id FROM assessment a
                        JOIN question q ON q.assessment_id = a.id JOIN pool_entry p ON p.question_id = q.id
                        WHERE a.course_id = ? AND a.published AND a.kind = 'HOMEWORK' ORDER BY q.place, p.problem_id""", course)
                .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    public void insert(long course, WeekReading reading) {
        handle.execute(
                "INSERT INTO reading (id, course_id, epoch_day, topic, note) VALUES (?, ?, ?, ?, ?)",
                reading.id(),
                course,
                reading.day().toEpochDay(),
                reading.topic(),
                reading.note());
    }

    /** Copies every reading to another course, on the day that {@code days} gives for its own. */
    public void copy(long fromCourse, long toCourse, UnaryOperator<LocalDate> days) {
        for (WeekReading reading : in(fromCourse)) {
            insert(toCourse, WeekReading.of(days.apply(reading.day()), reading.topic(), reading.note()));
        }
    }

    /** Moves every reading of the course to the day that {@code days} gives for its own. */
    public void moveAll(long course, UnaryOperator<LocalDate> days) {
        in(course).forEach(reading -> update(course, reading.on(days.apply(reading.day()))));
    }

    void update(long course, WeekReading reading) {
        handle.execute(
                "UPDATE reading SET epoch_day = ?, note = ? WHERE course_id = ? AND id = ?",
                reading.day().toEpochDay(),
                reading.note(),
                course,
                reading.id());
    }

    void delete(long course, long id) {
        handle.execute("DELETE FROM reading WHERE course_id = ? AND id = ?", course, id);
    }
}
