package org.swarf.assessment.gradebook;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.TimeExtension;

/** The SQL for excusals, and for reading all of one student's scores at once. */
public record GradebookDao(Handle handle) {
    private static final RowMapper<Attempt> ATTEMPT = ConstructorMapper.of(Attempt.class);
    private static final RowMapper<TimeExtension> EXTENSION = ConstructorMapper.of(TimeExtension.class);

    /** Returns the ids of the enrolments that are excused from an assessment. */
    public Set<Long> excusedFrom(long assessment) {
        return handle.select("SELECT seat_id FROM excusal WHERE assessment_id = ?", assessment)
                .mapTo(Long.class)
                .set();
    }

    void setExcused(long assessment, long enrolment, boolean excused) {
        handle.execute("DELETE FROM excusal WHERE assessment_id = ? AND seat_id = ?", assessment, enrolment);
        if (excused) {
            handle.execute("INSERT INTO excusal (assessment_id, seat_id) VALUES (?, ?)", assessment, enrolment);
        }
    }

    /** Returns what is stored for one assessment, by the id of each enrolment. */
    StoredScores inAssessment(long assessment) {
        AssessmentDao dao = new AssessmentDao(handle);
        return new StoredScores(
                new AttemptDao(handle)
                        .all(assessment).stream().collect(Collectors.toMap(Attempt::enrolmentId, Function.identity())),
                dao.extensions(assessment),
                dao.totalOverrides(assessment),
                excusedFrom(assessment));
    }

    /** Returns what is stored for one student, by the id of each assessment. */
    StoredScores ofStudent(long enrolment) {
        return new StoredScores(
                handle.select("SELECT t.*, seat_id AS enrolment_id FROM sitting t WHERE seat_id = ?", enrolment)
                        .map(ATTEMPT)
                        .collect(Collectors.toMap(Attempt::assessmentId, Function.identity())),
                byAssessment("SELECT * FROM extension WHERE seat_id = ?", enrolment, EXTENSION),
                byAssessment(
                        "SELECT * FROM total_override WHERE seat_id = ?",
                        enrolment,
                        (row, context) -> row.getDouble("share")),
                handle.select("SELECT assessment_id FROM excusal WHERE seat_id = ?", enrolment)
                        .mapTo(Long.class)
                        .set());
    }

    /** Returns what each of a course's assessments is out of, as {@link Question#totalOf} has it. */
    Map<Long, Double> totals(long course) {
        return handle.select("""
                SELECT q.assessment_id, q.picks, q.points FROM assessment a JOIN question q ON q.assessment_id = a.id
                WHERE a.course_id = ? AND NOT q.retired AND EXISTS (SELECT 1 FROM pool_entry p WHERE p.question_id = q.id AND NOT p.dropped)
                ORDER BY q.place, q.id""", course)
                .map((row, context) -> Map.entry(row.getLong(1), row.getInt(2) * row.getDouble(3)))
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.summingDouble(Map.Entry::getValue)));
    }

    private <T> Map<Long, T> byAssessment(String sql, long enrolment, RowMapper<T> mapper) {
        return handle.select(sql, enrolment).reduceResultSet(new HashMap<>(), (found, row, context) -> {
            found.put(row.getLong("assessment_id"), mapper.map(row, context));
            return found;
        });
    }
}
