package org.swarf.assessment.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.StatementContext;
import org.swarf.course.Enrolment;

/** The SQL for reports and their messages. */
record ReportDao(Handle handle) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final RowMapper<Enrolment> STUDENT = ConstructorMapper.of(Enrolment.class);
    private static final RowMapper<ReportMessage> MESSAGE = ConstructorMapper.of(ReportMessage.class);
    private static final String SELECT = """
            SELECT s.*, r.id AS report_id, r.kind, r.subject, r.assessment_id, r.place, r.problem_id, r.address, r.made_at,
                r.resolved, r.reply_unread
            FROM seat s JOIN report r ON r.seat_id = s.id
            """;

    /** How many reports the students of one section have made, and how many of those are open. */
    record SectionCount(String section, int made, int unresolved) {}

    void insert(Report report, ReportedWork work) {
        try {
            handle.createUpdate("""
                            INSERT INTO report (id, seat_id, kind, subject, assessment_id, place, problem_id, address, work,
                                made_at, resolved, reply_unread)
                            VALUES (:id, :student.id, :kind, :subject.title, :subject.assessmentId, :subject.place,
                                :subject.problemId, :subject.address, :work, :madeAt, FALSE, FALSE)""")
                    .bindMethods(report)
                    .bind("work", JSON.writeValueAsString(work))
                    .execute();
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    ReportedWork workOf(long report) {
        try {
            return JSON.readValue(
                    handle.select("SELECT work FROM report WHERE id = ?", report)
                            .mapTo(String.class)
                            .one(),
                    ReportedWork.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<Report> find(long course, long id) {
        return handle.select(SELECT + "WHERE r.id = ? AND s.course_id = ?", id, course)
                .map(ReportDao::report)
                .findOne();
    }

    List<Report> inCourse(long course) {
        return handle.select(SELECT + "WHERE s.course_id = ? ORDER BY r.made_at, r.id", course)
                .map(ReportDao::report)
                .list();
    }

    List<Report> by(long student) {
        return handle.select(SELECT + "WHERE s.id = ? ORDER BY r.made_at, r.id", student)
                .map(ReportDao::report)
                .list();
    }

    List<SectionCount> countsIn(long course) {
        return handle.select("""
                        SELECT s.section, COUNT(*) AS made, SUM(CASE WHEN r.resolved THEN 0 ELSE 1 END) AS unresolved
                        FROM seat s JOIN report r ON r.seat_id = s.id WHERE s.course_id = ? GROUP BY s.section""", course)
                .map((row, context) -> new SectionCount(row.getString(1), row.getInt(2), row.getInt(3)))
                .list();
    }

    /** Locks the report's row until the transaction ends, and returns whether it still exists. */
    boolean lock(long id) {
        return handle.select("SELECT id FROM report WHERE id = ? FOR UPDATE", id)
                .mapTo(long.class)
                .findOne()
                .isPresent();
    }

    void setResolved(long id, boolean resolved) {
        handle.execute("UPDATE report SET resolved = ? WHERE id = ?", resolved, id);
    }

    void setReplyUnread(long id, boolean unread) {
        handle.execute("UPDATE report SET reply_unread = ? WHERE id = ?", unread, id);
    }

    void addMessage(long report, int serial, Enrolment author, String content, Instant now) {
        handle.execute(
                "INSERT INTO report_message (report_id, serial, author_id, from_staff, content, made_at) VALUES (?, ?, ?, ?, ?, ?)",
                report,
                serial,
                author.id(),
                !author.isStudent(),
                content,
                now);
    }

    List<ReportMessage> messagesOf(long report) {
        return handle.select("""
                        SELECT s.name AS author, m.from_staff, m.content, m.made_at
                        FROM report_message m LEFT JOIN seat s ON s.id = m.author_id
                        WHERE m.report_id = ? ORDER BY m.serial""", report).map(MESSAGE).list();
    }

    /** The last message of each report in the course, by the report's id. */
    Map<Long, ReportMessage> lastMessagesIn(long course) {
        return handle.select("""
                        SELECT m.report_id, a.name AS author, m.from_staff, m.content, m.made_at
                        FROM seat s JOIN report r ON r.seat_id = s.id JOIN report_message m ON m.report_id = r.id
                        LEFT JOIN seat a ON a.id = m.author_id
                        WHERE s.course_id = ? AND m.serial = (SELECT MAX(serial) FROM report_message WHERE report_id = r.id)""", course).reduceResultSet(new HashMap<>(), (found, row, context) -> {
            found.put(row.getLong("report_id"), MESSAGE.map(row, context));
            return found;
        });
    }

    List<ReportMessage> repliesBy(long staff) {
        return handle.select("""
                        SELECT s.name AS author, m.from_staff, m.content, m.made_at
                        FROM report_message m JOIN seat s ON s.id = m.author_id
                        WHERE m.author_id = ? AND m.from_staff ORDER BY m.made_at""", staff).map(MESSAGE).list();
    }

    private static Report report(ResultSet row, StatementContext context) throws SQLException {
        return new Report(
                row.getLong("report_id"),
                STUDENT.map(row, context),
                Report.Kind.valueOf(row.getString("kind")),
                new ReportSubject(
                        row.getString("subject"),
                        row.getObject("assessment_id", Long.class),
                        row.getInt("place"),
                        row.getString("problem_id"),
                        row.getString("address")),
                Instant.ofEpochMilli(row.getLong("made_at")),
                row.getBoolean("resolved"),
                row.getBoolean("reply_unread"));
    }
}
