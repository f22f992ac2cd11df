package org.swarf.assessment.room;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.swarf.course.SectionNames;
import org.swarf.storage.Database;

/** The SQL for start codes, and for the wrong ones that students have typed. */
public record StartCodeDao(Handle handle) {
    record Failures(int count, Instant lastAt) {}

    /** Gives the copy of an exam a new code for everybody, if the original asks anyone for one. */
    public void copy(long fromAssessment, long toCourse, long toAssessment) {
        StartCodes original = of(fromAssessment);
        if (!original.common().isEmpty()
                || original.bySection().values().stream().anyMatch(code -> !code.isEmpty())) {
            set(toCourse, toAssessment, "", StartCodes.draw());
        }
    }

    StartCodes of(long assessment) {
        Map<String, String> codes = new TreeMap<>(SectionNames.ORDER);
        handle.select("SELECT COALESCE(section, ''), code FROM start_code WHERE assessment_id = ?", assessment)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(row -> codes.put(row.getKey(), row.getValue()));
        return new StartCodes(Objects.requireNonNullElse(codes.remove(""), ""), codes);
    }

    /** Sets one section's code, or with an empty name everybody's, and forgets the failures of those students. */
    void set(long course, long assessment, String section, String code) {
        for (String statement : List.of(
                "DELETE FROM start_code WHERE assessment_id = :assessment AND (:everybody OR section = :section)",
                """
                DELETE FROM start_code_failure WHERE assessment_id = :assessment
                    AND seat_id IN (SELECT id FROM seat WHERE course_id = :course AND (:everybody OR section = :section))""",
                """
                INSERT INTO start_code (id, course_id, assessment_id, section, code)
                VALUES (:id, :course, :assessment, NULLIF(:section, ''), :code)""")) {
            handle.createUpdate(statement)
                    .bind("id", Database.newId())
                    .bind("course", course)
                    .bind("assessment", assessment)
                    .bind("everybody", section.isEmpty())
                    .bind("section", section)
                    .bind("code", code)
                    .execute();
        }
    }

    Failures failures(long assessment, long enrolment) {
        return handle.select(
                        "SELECT failures, last_at FROM start_code_failure WHERE assessment_id = ? AND seat_id = ?",
                        assessment,
                        enrolment)
                .map((row, context) -> new Failures(row.getInt(1), Instant.ofEpochMilli(row.getLong(2))))
                .findOne()
                .orElse(new Failures(0, Instant.EPOCH));
    }

    void setFailures(long assessment, long enrolment, Failures failures) {
        handle.execute("DELETE FROM start_code_failure WHERE assessment_id = ? AND seat_id = ?", assessment, enrolment);
        handle.execute(
                "INSERT INTO start_code_failure (assessment_id, seat_id, failures, last_at) VALUES (?, ?, ?, ?)",
                assessment,
                enrolment,
                failures.count,
                failures.lastAt);
    }
}
