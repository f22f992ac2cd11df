package org.swarf.assessment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.swarf.course.Enrolment;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;

/** The SQL for attempts, their items and their history. Lock an attempt before changing its items. */
public record AttemptDao(Handle handle) {
    private static final RowMapper<Attempt> ATTEMPT = (row, context) -> attempt(row);
    private static final RowMapper<Enrolment> ENROLMENT = ConstructorMapper.of(Enrolment.class);
    private static final String OF_ENROLMENT = "SELECT * FROM sitting WHERE assessment_id = ? AND seat_id = ?";
    private static final String OF_STUDENTS = """
            SELECT * FROM sitting t WHERE assessment_id = ?
                AND EXISTS (SELECT 1 FROM seat s WHERE s.id = t.seat_id AND s.role = 'STUDENT')""";

    public void insert(Attempt attempt) {
        handle.createUpdate("""
                        INSERT INTO sitting (id, assessment_id, seat_id, number_style, started_at, solutions_shown, earned,
                            earned_when_over, possible)
                        VALUES (:id, :assessmentId, :enrolmentId, :numberStyle, :startedAt, FALSE, 0, 0, 0)""").bindMethods(attempt).execute();
    }

    /** Locks the enrolment's row, so that two tabs cannot both start an attempt. */
    public void lockEnrolment(long enrolment) {
        handle.select("SELECT id FROM seat WHERE id = ? FOR UPDATE", enrolment)
                .mapTo(long.class)
                .list();
    }

    public Enrolment enrolment(long id) {
        return handle.select("SELECT * FROM seat WHERE id = ?", id)
                .map(ENROLMENT)
                .one();
    }

    public Optional<Attempt> find(long assessment, long enrolment) {
        return handle.select(OF_ENROLMENT, assessment, enrolment).map(ATTEMPT).findOne();
    }

    public Optional<Attempt> findAndLock(long assessment, long enrolment) {
        return handle.select(OF_ENROLMENT + " FOR UPDATE", assessment, enrolment)
                .map(ATTEMPT)
                .findOne();
    }

    /** Returns all attempts, the previews of staff included. */
    public List<Attempt> all(long assessment) {
        return handle.select("SELECT * FROM sitting WHERE assessment_id = ?", assessment)
                .map(ATTEMPT)
                .list();
    }

    public List<Attempt> lockAll(long assessment) {
        return handle.select("SELECT * FROM sitting WHERE assessment_id = ? ORDER BY id FOR UPDATE", assessment)
                .map(ATTEMPT)
                .list();
    }

    public boolean hasStudents(long assessment) {
        return handle.select(OF_STUDENTS + " FETCH FIRST 1 ROWS ONLY", assessment)
                .map(ATTEMPT)
                .findOne()
                .isPresent();
    }

    public boolean hasShownSolutions(long assessment) {
        return handle.select(OF_STUDENTS + " AND solutions_shown FETCH FIRST 1 ROWS ONLY", assessment)
                .map(ATTEMPT)
                .findOne()
                .isPresent();
    }

    public void setSubmitted(long attempt, @Nullable Instant time) {
        handle.createUpdate("UPDATE sitting SET submitted_at = :time WHERE id = :id")
                .bindByType("time", time, Instant.class)
                .bind("id", attempt)
                .execute();
    }

    /** Stores the attempt's totals, worked out from these items. */
    public void updateTotals(Attempt attempt, List<AttemptItem> items) {
        handle.createUpdate(
                        "UPDATE sitting SET earned = :earned, earned_when_over = :earnedWhenOver, possible = :possible, unmarked = :unmarked WHERE id = :id")
                .bindMethods(attempt.withTotals(items))
                .execute();
    }

    public void updateTotals(Attempt attempt) {
        updateTotals(attempt, items(attempt.id()));
    }

    public void setSolutionsShown(long attempt) {
        handle.execute("UPDATE sitting SET solutions_shown = TRUE WHERE id = ?", attempt);
    }

    public void delete(long attempt) {
        handle.execute("DELETE FROM sitting WHERE id = ?", attempt);
    }

    public void insert(AttemptItem item, long question, RulesAndKey rulesAndKey) {
        AttemptItem.Drawn drawn = item.drawn();
        handle.execute(
                """
                INSERT INTO item (id, sitting_id, question_id, place, problem_id, version_id, units, drawn, drawn_hash,
                    points, dropped, saved_at, draft, draft_marks, last_serial, tries_used, checked_score, draft_score)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '{}', '{}', 0, 0, 0, 0)""",
                item.id(),
                item.attemptId(),
                question,
                item.place(),
                drawn.problemId(),
                drawn.versionId(),
                drawn.units(),
                AnswerJson.of(drawn.values()),
                hash(drawn.values()),
                item.points(),
                item.dropped(),
                item.draft().savedAt());
        new ItemKeyDao(handle).insert(item.id(), rulesAndKey);
    }

    /**
     * Whether another student has these numbers for this question. It compares hashes, so it may rarely say so wrongly.
     */
    public boolean hasDrawn(long question, Map<String, String> values) {
        return handle.select(
                        "SELECT id FROM item WHERE question_id = ? AND drawn_hash = ? FETCH FIRST 1 ROWS ONLY",
                        question,
                        hash(values))
                .mapTo(long.class)
                .findOne()
                .isPresent();
    }

    private static long hash(Map<String, String> values) {
        return AnswerJson.of(values).hashCode();
    }

    public void update(AttemptItem item) {
        AttemptItem.Draft draft = item.draft();
        handle.execute(
                """
                UPDATE item SET draft = ?, draft_marks = ?, saved_at = ?, last_serial = ?, tries_used = ?,
                    checked_score = ?, draft_score = ? WHERE id = ?""",
                AnswerJson.of(draft.values()),
                AnswerJson.of(draft.marks()),
                draft.savedAt(),
                draft.lastSerial(),
                item.score().triesUsed(),
                item.score().checked(),
                item.score().draft(),
                item.id());
    }

    public void setVersion(long item, String version) {
        handle.execute("UPDATE item SET version_id = ? WHERE id = ?", version, item);
    }

    public void setOverride(long item, @Nullable Double points) {
        handle.createUpdate("UPDATE item SET overridden = :points WHERE id = :id")
                .bind("points", points)
                .bind("id", item)
                .execute();
    }

    public List<AttemptItem> items(long attempt) {
        return handle.select("SELECT * FROM item WHERE sitting_id = ? ORDER BY place", attempt)
                .map((row, context) -> item(row))
                .list();
    }

    /** Returns the items of all attempts that have this problem for this question. */
    public List<AttemptItem> itemsOf(long question, String problem) {
        return handle.select("SELECT * FROM item WHERE question_id = ? AND problem_id = ?", question, problem)
                .map((row, context) -> item(row))
                .list();
    }

    /** Returns the items of all attempts for this question, whichever of its problems they have. */
    public List<AttemptItem> itemsOf(long question) {
        return handle.select("SELECT * FROM item WHERE question_id = ?", question)
                .map((row, context) -> item(row))
                .list();
    }

    /** Returns the items of these attempts in which anything has been saved. */
    public List<AttemptItem> savedItems(List<Long> attempts) {
        return attempts.isEmpty()
                ? List.of()
                : handle.createQuery("SELECT * FROM item WHERE sitting_id IN (<attempts>) AND draft != '{}'")
                        .bindList("attempts", attempts)
                        .map((row, context) -> item(row))
                        .list();
    }

    /** Returns the ids of the attempts in which anything has been saved. */
    public Set<Long> withSaves(long assessment) {
        return handle.select("""
                SELECT id FROM sitting t WHERE assessment_id = ?
                    AND EXISTS (SELECT 1 FROM item i WHERE i.sitting_id = t.id AND i.draft != '{}')""", assessment).mapTo(long.class).set();
    }

    public Optional<Attempt> findOwnerOf(long item) {
        return handle.select("SELECT * FROM sitting WHERE id = (SELECT sitting_id FROM item WHERE id = ?)", item)
                .map(ATTEMPT)
                .findOne();
    }

    /** Locks the attempt that has an item. Returns empty if it has been deleted. */
    public Optional<Attempt> lockOwnerOf(long item) {
        return handle.select(
                        "SELECT * FROM sitting WHERE id = (SELECT sitting_id FROM item WHERE id = ?) FOR UPDATE", item)
                .map(ATTEMPT)
                .findOne();
    }

    /** Returns one item for each version of each problem that the assessment has set. */
    public List<AttemptItem> oneItemOfEachVersion(long assessment) {
        return handle.select("""
            SELECT * FROM item WHERE id IN (
                SELECT MIN(i.id) FROM question q JOIN item i ON i.question_id = q.id
                WHERE q.assessment_id = ? GROUP BY i.version_id)
            ORDER BY place""", assessment).map((row, context) -> item(row)).list();
    }

    static AttemptItem.Drawn drawn(ResultSet row) throws SQLException {
        return new AttemptItem.Drawn(
                row.getString("problem_id"),
                row.getString("version_id"),
                UnitSystem.valueOf(row.getString("units")),
                AnswerJson.drawnValues(row.getString("drawn")));
    }

    private static Attempt attempt(ResultSet row) throws SQLException {
        Long submittedAt = row.getObject("submitted_at", Long.class);
        return new Attempt(
                row.getLong("id"),
                row.getLong("assessment_id"),
                row.getLong("seat_id"),
                NumberStyle.valueOf(row.getString("number_style")),
                Instant.ofEpochMilli(row.getLong("started_at")),
                submittedAt == null ? null : Instant.ofEpochMilli(submittedAt),
                row.getBoolean("solutions_shown"),
                row.getDouble("earned"),
                row.getDouble("earned_when_over"),
                row.getDouble("possible"),
                row.getInt("unmarked"));
    }

    static AttemptItem item(ResultSet row) throws SQLException {
        String marked = row.getString("marked_answer");
        return new AttemptItem(
                row.getLong("id"),
                row.getLong("sitting_id"),
                row.getInt("place"),
                drawn(row),
                row.getDouble("points"),
                row.getBoolean("dropped"),
                new AttemptItem.Draft(
                        AnswerJson.fieldValues(row.getString("draft")),
                        AnswerJson.marks(row.getString("draft_marks")),
                        Instant.ofEpochMilli(row.getLong("saved_at")),
                        row.getInt("last_serial")),
                new AttemptItem.Score(
                        row.getInt("tries_used"), row.getDouble("checked_score"), row.getDouble("draft_score")),
                row.getObject("overridden", Double.class),
                marked == null ? null : new HandMark(marked, row.getDouble("marked_share")));
    }

    public void insert(long item, AnswerEvent answer) {
        handle.execute(
                "INSERT INTO answer (item_id, serial, kind, made_at, entries, marks) VALUES (?, ?, ?, ?, ?, ?)",
                item,
                answer.serial(),
                answer.kind(),
                answer.madeAt(),
                AnswerJson.of(answer.texts()),
                AnswerJson.of(answer.marks()));
    }

    public void setMarks(long item, AnswerEvent answer) {
        handle.execute(
                "UPDATE answer SET marks = ? WHERE item_id = ? AND serial = ?",
                AnswerJson.of(answer.marks()),
                item,
                answer.serial());
    }

    /** Returns the events of each item, oldest first, by the item's id. */
    public Map<Long, List<AnswerEvent>> history(long attempt) {
        return answers(attempt, "");
    }

    public Map<Long, List<AnswerEvent>> checks(long attempt) {
        return answers(attempt, " AND a.kind = 'CHECK'");
    }

    /** Returns the part of the history that a student sees. It leaves out the saves, which are nearly all of it. */
    public Map<Long, List<AnswerEvent>> historyForStudent(long attempt) {
        return answers(attempt, " AND a.kind IN ('CHECK', 'TOO_LATE', 'UNMARKED')");
    }

    /**
     * Returns what the item held at the due time and at the end of each late day before that of {@code last}. It reads
     * the texts of no other save, because this runs within every late save.
     */
    public List<AnswerEvent> savesAtDeadlines(long item, Schedule schedule, Instant last) {
        Map<Double, Integer> lastOfEachDay = new HashMap<>();
        handle.select("SELECT made_at, serial FROM answer WHERE item_id = ? AND kind = 'SAVE' ORDER BY serial", item)
                .map((row, context) -> Map.entry(Instant.ofEpochMilli(row.getLong(1)), row.getInt(2)))
                .forEach(save -> lastOfEachDay.put(schedule.lateFactor(save.getKey()), save.getValue()));
        lastOfEachDay.keySet().removeIf(factor -> factor <= schedule.lateFactor(last));
        return lastOfEachDay.values().stream()
                .map(serial -> handle.select("SELECT * FROM answer WHERE item_id = ? AND serial = ?", item, serial)
                        .map((row, context) -> answer(row))
                        .one())
                .toList();
    }

    /** Puts other texts into the draft's own entry. Returns false if the history does not end with that entry. */
    public boolean replaceSave(long item, AttemptItem.Draft draft, Map<String, String> texts, Instant now) {
        return handle.execute(
                        "UPDATE answer SET entries = ?, made_at = ? WHERE item_id = ? AND serial = ? AND kind = 'SAVE' AND made_at = ?",
                        AnswerJson.of(texts),
                        now,
                        item,
                        draft.lastSerial(),
                        draft.savedAt())
                == 1;
    }

    static AnswerEvent answer(ResultSet row) throws SQLException {
        return new AnswerEvent(
                row.getInt("serial"),
                AnswerEvent.Kind.valueOf(row.getString("kind")),
                Instant.ofEpochMilli(row.getLong("made_at")),
                AnswerJson.texts(row.getString("entries")),
                AnswerJson.marks(row.getString("marks")));
    }

    private Map<Long, List<AnswerEvent>> answers(long attempt, String condition) {
        Query query = handle.select(
                "SELECT a.* FROM item i JOIN answer a ON a.item_id = i.id WHERE i.sitting_id = ?" + condition
                        + " ORDER BY a.serial",
                attempt);
        return query.reduceResultSet(new HashMap<>(), (found, row, context) -> {
            found.computeIfAbsent(row.getLong("item_id"), item -> new ArrayList<>())
                    .add(answer(row));
            return found;
        });
    }
}
