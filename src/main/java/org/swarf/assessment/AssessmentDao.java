package org.swarf.assessment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Question.Candidate;
import org.swarf.problem.UnitSystem;
import org.swarf.roster.ListedDetails;

/** The SQL for assessments, their questions, and the extensions and overrides of single students. */
public record AssessmentDao(Handle handle) {

    private static final RowMapper<Candidate> CANDIDATE = ConstructorMapper.of(Candidate.class);
    private static final RowMapper<TimeExtension> EXTENSION = ConstructorMapper.of(TimeExtension.class);

    private static final String SELECT =
            """
            SELECT a.*, c.time_zone, c.learner_id IS NOT NULL AS mock,
            """ + AudienceDao.FLAGS + "FROM assessment a JOIN course c ON c.id = a.course_id\n";

    private static final String OMITTED_FROM_ITS_PAPER = """
        EXISTS (SELECT 1 FROM paper_sitting s JOIN paper_item i ON i.paper_version_id = s.paper_version_id
        WHERE s.sitting_id = item.sitting_id AND i.place = item.place AND i.omitted)""";

    public void insert(Assessment assessment) {
        handle.createUpdate("""
                        INSERT INTO assessment (id, course_id, kind, published, released, title, instructions, units, opens_at,
                            due_at, closes_at, minutes, tries, late_penalty, units_required, figures, solutions, locks_practice,
                            method_marks, hints)
                VALUES (:id, :courseId, :kind, :published, :released, :title, :instructions, :units, :opensAt,
                            :dueAt, :closesAt, :minutes, :tries, :latePenalty, :unitsRequired, :figures, :solutions, :locksPractice,
                            :methodMarks, :hints)""")
                .bindMethods(assessment)
                .bindMethods(assessment.settings())
                .execute();
        if (assessment.settings().sections().isUsed()) {
            new AudienceDao(handle)
                    .setSections(assessment.id(), assessment.settings().sections());
        }
    }

    public void setSettings(long id, AssessmentSettings settings) {
        handle.createUpdate("""
                        UPDATE assessment SET title = :title, instructions = :instructions, units = :units,
                            opens_at = :opensAt, due_at = :dueAt, closes_at = :closesAt, minutes = :minutes, tries = :tries,
                            late_penalty = :latePenalty, units_required = :unitsRequired, figures = :figures,
                            solutions = :solutions, locks_practice = :locksPractice, method_marks = :methodMarks, hints = :hints
                        WHERE id = :id""").bind("id", id).bindMethods(settings).execute();
        new AudienceDao(handle).setSections(id, settings.sections());
    }

    public void setPublished(long id, boolean published) {
        handle.execute("UPDATE assessment SET published = ? WHERE id = ?", published, id);
    }

    public void setReleased(long id, boolean released) {
        handle.execute("UPDATE assessment SET released = ? WHERE id = ?", released, id);
    }

    public void delete(long id) {
        handle.execute("DELETE FROM assessment WHERE id = ?", id);
    }

    public Optional<Assessment> find(long course, long id) {
        return handle.select(SELECT + "WHERE a.id = ? AND a.course_id = ?", id, course)
                .map(this::assessment)
                .findOne();
    }

    public List<Assessment> inCourse(long course) {
        return handle.select(SELECT + "WHERE a.course_id = ? ORDER BY a.due_at, a.title", course)
                .map(this::assessment)
                .list();
    }

    /** Assessments that lock practice and may not have closed for everyone. The bound is generous, so check each. */
    public List<Assessment> lockingPractice(Instant now) {
        return handle.createQuery(SELECT + """
                        WHERE published AND locks_practice = TRUE AND :since <= GREATEST(a.closes_at,
                                (SELECT COALESCE(MAX(closes_at), 0) FROM assessment_section WHERE assessment_id = a.id),
                                (SELECT COALESCE(MAX(closes_at), 0) FROM audience_exception WHERE assessment_id = a.id),
                                (SELECT COALESCE(MAX(until_at), 0) FROM extension WHERE assessment_id = a.id))
                            + CAST(60000 AS BIGINT) * (:factor * a.minutes
                                + (SELECT COALESCE(SUM(minutes), 0) FROM extra_time WHERE assessment_id = a.id)
                                + (SELECT COALESCE(MAX(extra_minutes), 0) FROM audience_exception WHERE assessment_id = a.id)
                                + (SELECT COALESCE(MAX(extra_minutes), 0) FROM extension WHERE assessment_id = a.id))""")
                .bind("factor", ListedDetails.MAX_TIME_FACTOR)
                .bind("since", now.minus(Schedule.REST_OF_MINUTE).minus(Schedule.GRACE))
                .map(this::assessment)
                .list();
    }

    public List<Assessment> publishedWithoutPins() {
        return handle.select(SELECT + """
            WHERE a.published AND c.learner_id IS NULL AND EXISTS (
                SELECT 1 FROM question q JOIN pool_entry p ON p.question_id = q.id
                WHERE q.assessment_id = a.id AND NOT p.pinned)""").map(this::assessment).list();
    }

    private Assessment assessment(ResultSet row, StatementContext context) throws SQLException {
        long id = row.getLong("id");
        AudienceDao audience = new AudienceDao(handle);
        boolean everyone = row.getBoolean("for_everyone");
        AssessmentSettings settings = AssessmentSettings.builder()
                .title(row.getString("title"))
                .instructions(row.getString("instructions"))
                .units(UnitSystem.valueOf(row.getString("units")))
                .dates(AudienceDao.dates(row))
                .sections(
                        row.getBoolean("has_sections")
                                ? audience.sections(id, everyone)
                                : new SectionSettings(everyone, Set.of(), Map.of()))
                .hints(row.getBoolean("hints"))
                .minutes(row.getInt("minutes"))
                .tries(row.getInt("tries"))
                .latePenalty(row.getInt("late_penalty"))
                .unitsRequired(row.getBoolean("units_required"))
                .figures(row.getInt("figures"))
                .methodMarks(row.getInt("method_marks"))
                .solutions(AssessmentSettings.Solutions.valueOf(row.getString("solutions")))
                .locksPractice(row.getBoolean("locks_practice"))
                .build();
        return new Assessment(
                id,
                row.getLong("course_id"),
                Assessment.Kind.valueOf(row.getString("kind")),
                row.getBoolean("published"),
                row.getBoolean("released"),
                settings,
                row.getString("time_zone"),
                row.getBoolean("mock"),
                new Adjustments(
                        row.getBoolean("has_extra_time") ? audience.extraMinutes(id) : Map.of(),
                        row.getBoolean("has_exceptions") ? audience.exceptions(id) : Map.of()));
    }

    /** Locks the assessment's row until the transaction ends, and returns whether it still exists. */
    public boolean lock(long id) {
        return handle.select("SELECT id FROM assessment WHERE id = ? FOR UPDATE", id)
                .mapTo(long.class)
                .findOne()
                .isPresent();
    }

    public void insert(long assessment, Question question) {
        handle.createUpdate("""
                INSERT INTO question (id, assessment_id, place, label, picks, points)
                VALUES (:id, :assessment, :place, :label, :picks, :points)""")
                .bind("assessment", assessment)
                .bindMethods(question)
                .execute();
        question.pool()
                .forEach(candidate ->
                        handle.createUpdate("""
                INSERT INTO pool_entry (question_id, problem_id, version_id, pinned, dropped)
                VALUES (:questionId, :problemId, :versionId, :pinned, :dropped)""").bindMethods(candidate).execute());
    }

    public void update(long question, int place, double points) {
        handle.execute("UPDATE question SET place = ?, points = ? WHERE id = ?", place, points, question);
    }

    public void retire(long question) {
        handle.execute("UPDATE question SET retired = TRUE WHERE id = ?", question);
    }

    public void deleteQuestion(long question) {
        handle.execute("DELETE FROM question WHERE id = ?", question);
    }

    /** Returns the questions in order, and after them any that are retired. */
    public List<Question> questions(long assessment) {
        Map<Long, List<Candidate>> pools = handle.select(
                        "SELECT p.* FROM question q JOIN pool_entry p ON p.question_id = q.id WHERE q.assessment_id = ? ORDER BY p.problem_id",
                        assessment)
                .map(CANDIDATE)
                .collect(Collectors.groupingBy(Candidate::questionId));
        return handle.select("SELECT * FROM question WHERE assessment_id = ? ORDER BY retired, place, id", assessment)
                .map((row, context) -> new Question(
                        row.getLong("id"),
                        row.getInt("place"),
                        row.getString("label"),
                        row.getInt("picks"),
                        row.getDouble("points"),
                        pools.getOrDefault(row.getLong("id"), List.of()),
                        row.getBoolean("retired")))
                .list();
    }

    void pin(Candidate candidate, String versionId) {
        handle.execute(
                "UPDATE pool_entry SET version_id = ?, pinned = TRUE WHERE question_id = ? AND problem_id = ?",
                versionId,
                candidate.questionId(),
                candidate.problemId());
    }

    /** Lets a withdrawn assessment follow the bank again. */
    public void unpin(long assessment) {
        handle.execute(
                "UPDATE pool_entry SET pinned = FALSE WHERE question_id IN (SELECT id FROM question WHERE assessment_id = ?)",
                assessment);
    }

    public void setDropped(long assessment, String problem, boolean dropped) {
        String where =
                " SET dropped = ? WHERE problem_id = ? AND question_id IN (SELECT id FROM question WHERE assessment_id = ?)";
        handle.execute("UPDATE pool_entry" + where, dropped, problem, assessment);
        handle.execute("UPDATE item" + where + " AND NOT " + OMITTED_FROM_ITS_PAPER, dropped, problem, assessment);
    }

    public TimeExtension extension(long assessment, long enrolment) {
        return handle.select("SELECT * FROM extension WHERE assessment_id = ? AND seat_id = ?", assessment, enrolment)
                .map(EXTENSION)
                .findOne()
                .orElse(TimeExtension.NONE);
    }

    /** Returns the extensions by the id of their enrolment. */
    public Map<Long, TimeExtension> extensions(long assessment) {
        return handle.select("SELECT * FROM extension WHERE assessment_id = ?", assessment)
                .reduceResultSet(new HashMap<>(), (found, row, context) -> {
                    found.put(row.getLong("seat_id"), EXTENSION.map(row, context));
                    return found;
                });
    }

    public void setExtension(long assessment, long enrolment, TimeExtension extension) {
        handle.execute("DELETE FROM extension WHERE assessment_id = ? AND seat_id = ?", assessment, enrolment);
        if (!extension.equals(TimeExtension.NONE)) {
            handle.createUpdate("""
                INSERT INTO extension (assessment_id, seat_id, until_at, extra_minutes)
                VALUES (:assessment, :enrolment, :untilAt, :extraMinutes)""")
                    .bind("assessment", assessment)
                    .bind("enrolment", enrolment)
                    .bindMethods(extension)
                    .execute();
        }
    }

    /** Returns the overrides as shares of the total, by the id of their enrolment. */
    public Map<Long, Double> totalOverrides(long assessment) {
        return handle.select("SELECT * FROM total_override WHERE assessment_id = ?", assessment)
                .reduceResultSet(new HashMap<>(), (found, row, context) -> {
                    found.put(row.getLong("seat_id"), row.getDouble("share"));
                    return found;
                });
    }

    public void setTotalOverride(long assessment, long enrolment, @Nullable Double share) {
        handle.execute("DELETE FROM total_override WHERE assessment_id = ? AND seat_id = ?", assessment, enrolment);
        if (share != null) {
            handle.execute(
                    "INSERT INTO total_override (assessment_id, seat_id, share) VALUES (?, ?, ?)",
                    assessment,
                    enrolment,
                    share);
        }
    }
}
