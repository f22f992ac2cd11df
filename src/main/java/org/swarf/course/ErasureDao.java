package org.swarf.course;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;

/** The SQL that erases an enrolment. It reaches into the tables of every feature that holds personal data. */
record ErasureDao(Handle handle) {
    record LogText(long id, String what, String reason) {}

    List<LogText> logOf(long course) {
        return handle.select("SELECT id, what, reason FROM log_entry WHERE course_id = ?", course)
                .map((row, context) -> new LogText(row.getLong(1), row.getString(2), row.getString(3)))
                .list();
    }

    void update(LogText text) {
        handle.execute("UPDATE log_entry SET what = ?, reason = ? WHERE id = ?", text.what, text.reason, text.id);
    }

    /** Applies the mask to the markers' comments and the rubrics of a course, in which anyone may have been named. */
    void maskInMarkings(long course, UnaryOperator<String> mask) {
        String ofCourse = " JOIN assessment a ON a.id = q.assessment_id WHERE a.course_id = ?";
        handle
                .select(
                        "SELECT m.item_id, m.remark FROM question q JOIN item i ON i.question_id = q.id JOIN marking m ON m.item_id = i.id"
                                + ofCourse,
                        course)
                .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                .list()
                .stream()
                .filter(remark -> !mask.apply(remark.getValue()).equals(remark.getValue()))
                .forEach(remark -> handle.execute(
                        "UPDATE marking SET remark = ? WHERE item_id = ?",
                        mask.apply(remark.getValue()),
                        remark.getKey()));
        handle
                .select(
                        "SELECT r.question_id, r.wording FROM question q JOIN rubric_entry r ON r.question_id = q.id"
                                + ofCourse,
                        course)
                .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                .list()
                .stream()
                .filter(entry -> !mask.apply(entry.getValue()).equals(entry.getValue()))
                .forEach(entry -> handle.execute(
                        "UPDATE rubric_entry SET wording = ? WHERE question_id = ? AND wording = ?",
                        mask.apply(entry.getValue()),
                        entry.getKey(),
                        entry.getValue()));
    }

    /** Clears the reasons of the log entries about a person, because a reason can identify them without naming them. */
    void clearReasonsFor(Enrolment enrolment) {
        handle.execute(
                "UPDATE log_entry SET reason = '' WHERE course_id = ? AND subject_id = ?",
                enrolment.courseId(),
                enrolment.id());
    }

    /** Deletes the enrolment. Foreign keys delete its attempts with their answers and markings, its overrides, extensions, claims and LMS memberships. The markings that it made stay, without their marker. */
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
