package org.swarf.course;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;

/** The SQL that erases an enrolment. It reaches into the tables of every feature that holds personal data. */
record ErasureDao(Handle handle) {
    private static final String QUESTIONS =
            "SELECT q.id FROM question q JOIN assessment a ON a.id = q.assessment_id WHERE a.course_id = ?";

    /** The name under which a marker's comment is stored among the answers to a question on paper. */
    private static final String PAPER_COMMENT = "marker-comment";

    private static final ObjectMapper JSON = new ObjectMapper();

    private static final List<TypedText> TYPED_TEXTS = List.of(
            new TypedText(
                    "marking", "remark", "item_id IN (SELECT id FROM item WHERE question_id IN (" + QUESTIONS + "))"),
            new TypedText("rubric_entry", "wording", "question_id IN (" + QUESTIONS + ")"),
            new TypedText(
                    "report_message",
                    "content",
                    "report_id IN (SELECT r.id FROM report r JOIN seat s ON s.id = r.seat_id WHERE s.course_id = ?)"),
            new TypedText("notice", "content", "course_id = ?"),
            new TypedText("scan_file", "name", "assessment_id IN (SELECT id FROM assessment WHERE course_id = ?)"));

    /** A column of text that people type, and the condition that finds the rows of one course in its table. */
    private record TypedText(String table, String name, String ofCourse) {}

    record LogText(long id, String what, String reason) {}

    List<LogText> logOf(long course) {
        return handle.select("SELECT id, what, reason FROM log_entry WHERE course_id = ?", course)
                .map((row, context) -> new LogText(row.getLong(1), row.getString(2), row.getString(3)))
                .list();
    }

    void update(LogText text) {
        handle.execute("UPDATE log_entry SET what = ?, reason = ? WHERE id = ?", text.what, text.reason, text.id);
    }

    /** Applies the mask to the comments, rubrics, messages and notices of a course, in which anyone may have been named. */
    void maskInTexts(long course, UnaryOperator<String> mask) {
        for (TypedText column : TYPED_TEXTS) {
            String rows = " WHERE " + column.ofCourse;
            for (String text : handle.select("SELECT DISTINCT " + column.name + " FROM " + column.table + rows, course)
                    .mapTo(String.class)
                    .list()) {
                String masked = mask.apply(text);
                if (!masked.equals(text)) {
                    handle.execute(
                            "UPDATE " + column.table + " SET " + column.name + " = ?" + rows + " AND " + column.name
                                    + " = ?",
                            masked,
                            course,
                            text);
                }
            }
        }
    }

    /** Applies the mask to what markers wrote about the boxes of papers. That is stored among the answers, and in their history. */
    void maskInPaperComments(long course, UnaryOperator<String> mask) {
        String withComment = "question_id IN (" + QUESTIONS + ") AND draft LIKE '%\"" + PAPER_COMMENT + "\"%'";
        for (long item : handle.select("SELECT id FROM item WHERE " + withComment, course)
                .mapTo(long.class)
                .list()) {
            String draft = handle.select("SELECT draft FROM item WHERE id = ? FOR UPDATE", item)
                    .mapTo(String.class)
                    .findOne()
                    .orElse("{}");
            findMasked(draft, mask)
                    .ifPresent(masked -> handle.execute("UPDATE item SET draft = ? WHERE id = ?", masked, item));
            handle.select("SELECT serial, entries FROM answer WHERE item_id = ?", item)
                    .map((row, context) -> Map.entry(row.getInt(1), row.getString(2)))
                    .list()
                    .forEach(saved -> findMasked(saved.getValue(), mask)
                            .ifPresent(masked -> handle.execute(
                                    "UPDATE answer SET entries = ? WHERE item_id = ? AND serial = ?",
                                    masked,
                                    item,
                                    saved.getKey())));
        }
    }

    /** Returns the answers with their comment masked, if that changes it. A draft has the comment twice: as a text, and as a field. */
    private static Optional<String> findMasked(String json, UnaryOperator<String> mask) {
        try {
            ObjectNode answers = JSON.readValue(json, ObjectNode.class);
            JsonNode comment = answers.path(PAPER_COMMENT);
            String text = (comment.isObject() ? comment.path("text") : comment).asText();
            String masked = mask.apply(text);
            if (masked.equals(text)) {
                return Optional.empty();
            }
            if (comment instanceof ObjectNode value) {
                value.put("text", masked)
                        .withObjectProperty("fields")
                        .putArray("")
                        .add(masked);
            } else {
                answers.put(PAPER_COMMENT, masked);
            }
            return Optional.of(answers.toString());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Clears the reasons of the log entries about a person, because a reason can identify them without naming them. */
    void clearReasonsFor(Enrolment enrolment) {
        handle.execute(
                "UPDATE log_entry SET reason = '' WHERE course_id = ? AND subject_id = ?",
                enrolment.courseId(),
                enrolment.id());
    }

    /** Whether the course has an upload of scans whose pages are not all sorted to their students yet. */
    boolean hasUnreadScans(long course) {
        return !handle.select("""
                SELECT f.id FROM scan_file f JOIN assessment a ON a.id = f.assessment_id
                WHERE a.course_id = ? AND f.state IN ('WAITING', 'READING', 'SORTING')""", course).mapTo(long.class).list().isEmpty();
    }

    /** Unties from this person the scans of a paper that has their name on it, and whose answers are entered only for someone else. */
    void passOnScansOfOtherWriters(Enrolment enrolment) {
        String writers = """
                FROM paper_version v JOIN paper_sitting l ON l.paper_version_id = v.id JOIN sitting s ON s.id = l.sitting_id
                WHERE v.assessment_id = scan_page.assessment_id AND v.code = scan_page.version""";
        handle.createUpdate("UPDATE scan_page SET seat_id = (SELECT MIN(s.seat_id) " + writers + ")"
                        + " WHERE seat_id = :seat AND state = 'OTHER_WRITER' AND EXISTS (SELECT 1 " + writers + ")"
                        + " AND NOT EXISTS (SELECT 1 " + writers + " AND s.seat_id = :seat)")
                .bind("seat", enrolment.id())
                .execute();
    }

    /** Deletes the scans that are assigned to no one and are of a paper that was printed for this person or sat by them, unless someone else has pages of it. */
    void deleteUnassignedScans(Enrolment enrolment) {
        handle.createQuery("""
                SELECT p.id FROM paper_version v JOIN scan_page p ON p.assessment_id = v.assessment_id AND p.version = v.code
                WHERE p.seat_id IS NULL AND v.assessment_id IN (SELECT id FROM assessment WHERE course_id = :course)
                    AND (v.seat_id = :seat OR v.id IN (SELECT l.paper_version_id FROM sitting s JOIN paper_sitting l ON l.sitting_id = s.id WHERE s.seat_id = :seat))
                    AND NOT EXISTS (SELECT 1 FROM scan_page o WHERE o.assessment_id = p.assessment_id AND o.version = p.version AND o.seat_id <> :seat)""")
                .bind("course", enrolment.courseId())
                .bind("seat", enrolment.id())
                .mapTo(long.class)
                .list()
                .forEach(page -> handle.execute("DELETE FROM scan_page WHERE id = ?", page));
    }

    /** Deletes the enrolment. Foreign keys delete its attempts with their answers and markings, its scans, its overrides, extensions, claims and LMS memberships. The markings that it made stay, without their marker. */
    void delete(Enrolment enrolment) {
        // An unfinished launch still holds what the LMS said about its user.
        handle.select("SELECT subject FROM lti_member WHERE seat_id = ?", enrolment.id())
                .mapTo(String.class)
                .list()
                .forEach(subject -> handle.execute(
                        "UPDATE lti_launch SET content = NULL WHERE POSITION(? IN content) > 0",
                        "\"subject\":" + TextNode.valueOf(subject)));
        // The paper version that was printed with their name is kept without the name, because someone else may have
        // written on it.
        handle.execute("UPDATE paper_version SET seat_id = NULL WHERE seat_id = ?", enrolment.id());
        handle.execute("DELETE FROM link WHERE purpose = 'SEAT' AND subject = ?", enrolment.id());
        handle.execute("DELETE FROM seat WHERE id = ?", enrolment.id());
    }
}
