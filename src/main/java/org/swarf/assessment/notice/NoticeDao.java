package org.swarf.assessment.notice;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The SQL for notices. Lists have the newest first. */
record NoticeDao(Handle handle) {
    private static final String SELECT = """
            SELECT n.*, a.title AS exam_title FROM notice n LEFT JOIN assessment a ON a.id = n.assessment_id
            WHERE n.course_id = ? AND\s""";

    void insert(long course, Notice notice) {
        handle.createUpdate("""
                INSERT INTO notice (id, course_id, assessment_id, section, content, posted_at)
                VALUES (:id, :course, :assessmentId, :section, :content, :postedAt)""").bind("course", course).bindMethods(notice).execute();
    }

    boolean delete(long id) {
        return handle.execute("DELETE FROM notice WHERE id = ?", id) == 1;
    }

    Optional<Notice> find(long course, long id) {
        return select("n.id = ?", course, id).stream().findFirst();
    }

    List<Notice> ofExam(long course, long exam) {
        return select("n.assessment_id = ?", course, exam);
    }

    /** Returns the course's own notices, and those since the given time of the exams that this person has started. */
    List<Notice> ofCourseAndStartedExams(long course, long enrolment, Instant since) {
        return select("""
                (n.assessment_id IS NULL OR (n.posted_at > ? AND EXISTS (
                    SELECT 1 FROM sitting t WHERE t.assessment_id = n.assessment_id AND t.seat_id = ?)))""", course, since, enrolment);
    }

    private List<Notice> select(String condition, Object... values) {
        return handle.select(SELECT + condition + " ORDER BY n.posted_at DESC, n.id", values)
                .map((row, context) -> new Notice(
                        row.getLong("id"),
                        row.getObject("assessment_id", Long.class),
                        row.getString("exam_title"),
                        row.getString("section"),
                        row.getString("content"),
                        Instant.ofEpochMilli(row.getLong("posted_at"))))
                .list();
    }
}
