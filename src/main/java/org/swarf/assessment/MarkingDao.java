package org.swarf.assessment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.grading.Verdict;

/** The SQL for rubrics and markings. Lock the assessment before changing either. */
public record MarkingDao(Handle handle) {
    private static final String MARKINGS = """
            SELECT m.*, COALESCE(s.name, 'Erased person') AS marker
            FROM item i JOIN marking m ON m.item_id = i.id LEFT JOIN seat s ON s.id = m.marker_id\s""";

    /** Returns a rubric with no entries if none is stored. */
    public AssessmentRubric rubric(long question, String problem) {
        return new AssessmentRubric(handle.select(
                        "SELECT * FROM rubric_entry WHERE question_id = ? AND problem_id = ? ORDER BY serial",
                        question,
                        problem)
                .map((row, context) -> new RubricEntry(
                        row.getInt("serial"),
                        row.getString("wording"),
                        row.getObject("share", Double.class),
                        row.getBoolean("removed")))
                .list());
    }

    /** The rubric for the working of this item's problem, which has no entries until staff add some. */
    public AssessmentRubric workingRubric(AttemptItem item) {
        return rubric(questionOf(item), WorkingTicks.rubricKey(item.drawn().problemId()));
    }

    public void store(long question, String problem, AssessmentRubric rubric) {
        if (rubric.equals(rubric(question, problem))) {
            return;
        }
        handle.execute("DELETE FROM rubric_entry WHERE question_id = ? AND problem_id = ?", question, problem);
        for (RubricEntry entry : rubric.entries()) {
            handle.createUpdate("""
                    INSERT INTO rubric_entry (question_id, problem_id, serial, wording, share, removed)
                    VALUES (:question, :problem, :serial, :wording, :share, :removed)""")
                    .bind("question", question)
                    .bind("problem", problem)
                    .bindMethods(entry)
                    .execute();
        }
    }

    public Optional<AnswerMarking> find(long item) {
        return handle.select(MARKINGS + "WHERE i.id = ?", item)
                .map((row, context) -> marking(row))
                .findOne();
    }

    /** Returns the markings of one problem of a question, by the id of their item. */
    public Map<Long, AnswerMarking> markings(long question, String problem) {
        return handle.select(MARKINGS + "WHERE i.question_id = ? AND i.problem_id = ?", question, problem)
                .map((row, context) -> marking(row))
                .collect(Collectors.toMap(AnswerMarking::itemId, marking -> marking));
    }

    /** Returns the markings of these items by their place. It reads nothing for an item that was never marked. */
    public Map<Integer, MarkedAnswer> markedAmong(List<AttemptItem> items) {
        Map<Integer, MarkedAnswer> found = new HashMap<>();
        for (AttemptItem item : items) {
            if (!item.workingTicks().serials().isEmpty()) {
                MarkerDecision decision = new MarkerDecision(item.workingTicks().serials(), 0, item.markerComment());
                found.put(
                        item.place(),
                        new MarkedAnswer(
                                new AnswerMarking(
                                        item.id(),
                                        "",
                                        decision,
                                        null,
                                        "",
                                        item.draft().savedAt(),
                                        1),
                                workingRubric(item)));
            } else if (item.handMark() != null) {
                find(item.id())
                        .ifPresent(marking -> found.put(
                                item.place(),
                                new MarkedAnswer(
                                        marking,
                                        rubric(questionOf(item), item.drawn().problemId()))));
            }
        }
        return found;
    }

    public List<Instant> timesMarkedBy(long marker) {
        return handle.select("SELECT marked_at FROM marking WHERE marker_id = ? ORDER BY marked_at", marker)
                .mapTo(Instant.class)
                .list();
    }

    public long questionOf(AttemptItem item) {
        return handle.select("SELECT question_id FROM item WHERE id = ?", item.id())
                .mapTo(long.class)
                .one();
    }

    public void store(AnswerMarking marking) {
        handle.execute("DELETE FROM marking WHERE item_id = ?", marking.itemId());
        handle.createUpdate("""
                INSERT INTO marking (item_id, answer, ticks, adjustment, remark, marker_id, marked_at, revision)
                VALUES (:itemId, :answer, :tickList, :adjustment, :comment, :markerId, :markedAt, :revision)""")
                .bindMethods(marking)
                .bindMethods(marking.decision())
                .execute();
    }

    /** Stores the result of a marking in its item. The attempt must be locked, and its totals updated afterwards. */
    public void setHandMark(AnswerMarking marking, double share) {
        handle.execute(
                "UPDATE item SET marked_answer = ?, marked_share = ? WHERE id = ?",
                HandMark.digestOf(marking.answer()),
                share,
                marking.itemId());
    }

    /** Returns the ids of the problems that any item has in another version than the one that is pinned now. */
    public Set<String> problemsInOtherVersions(long assessment) {
        return handle.select("""
                SELECT p.problem_id FROM question q JOIN pool_entry p ON p.question_id = q.id
                WHERE q.assessment_id = ? AND EXISTS (SELECT 1 FROM item i
                    WHERE i.question_id = q.id AND i.problem_id = p.problem_id AND i.version_id <> p.version_id)""", assessment).mapTo(String.class).set();
    }

    /** Returns a version in which the problem was answered in writing, even if a regrade has since pinned another kind. */
    public Optional<String> findWrittenVersion(long question, String problem) {
        return handle.select(
                        "SELECT version_id FROM item WHERE question_id = ? AND problem_id = ? AND draft_marks LIKE ? AND draft_marks NOT LIKE ? FETCH FIRST 1 ROWS ONLY",
                        question,
                        problem,
                        "%\"verdict\":\"" + Verdict.PENDING.name() + "\"%",
                        "%" + PaperAnswers.NOT_MARKED + "%")
                .mapTo(String.class)
                .findOne();
    }

    /** Returns the ids of a course's assessments in which any answer has no marking yet. */
    public Set<Long> assessmentsWithUnmarked(long course) {
        return handle.select("""
                SELECT a.id FROM assessment a WHERE a.course_id = ?
                AND EXISTS (SELECT 1 FROM sitting t WHERE t.assessment_id = a.id AND t.unmarked > 0)""", course).mapTo(long.class).set();
    }

    private static AnswerMarking marking(ResultSet row) throws SQLException {
        Set<Integer> ticked = Arrays.stream(row.getString("ticks").split(" ", -1))
                .filter(serial -> !serial.isEmpty())
                .map(Integer::valueOf)
                .collect(Collectors.toSet());
        return new AnswerMarking(
                row.getLong("item_id"),
                row.getString("answer"),
                new MarkerDecision(ticked, row.getDouble("adjustment"), row.getString("remark")),
                row.getObject("marker_id", Long.class),
                row.getString("marker"),
                Instant.ofEpochMilli(row.getLong("marked_at")),
                row.getInt("revision"));
    }
}
