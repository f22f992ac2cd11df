package org.swarf.assessment.outcome;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.course.SectionNames;
import org.swarf.storage.Database;

/** The SQL for learning outcomes, and for their ties to topics and questions. */
public record OutcomeDao(Handle handle) {
    /** Returns a course's outcomes by their codes, with 2 before 10. */
    public List<LearningOutcome> in(long course) {
        Map<Long, Set<String>> topics = handle.select(
                        "SELECT t.outcome_id, t.topic FROM outcome o JOIN outcome_topic t ON t.outcome_id = o.id WHERE o.course_id = ?",
                        course)
                .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())));
        Map<Long, Set<Long>> questions = handle.select(
                        "SELECT q.outcome_id, q.question_id FROM outcome o JOIN outcome_question q ON q.outcome_id = o.id WHERE o.course_id = ?",
                        course)
                .map((row, context) -> Map.entry(row.getLong(1), row.getLong(2)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())));
        return handle
                .select("SELECT * FROM outcome WHERE course_id = ?", course)
                .map((row, context) -> new LearningOutcome(
                        row.getLong("id"),
                        row.getString("code"),
                        row.getString("sentence"),
                        row.getDouble("threshold"),
                        row.getDouble("target"),
                        topics.getOrDefault(row.getLong("id"), Set.of()),
                        row.getBoolean("exams_only"),
                        questions.getOrDefault(row.getLong("id"), Set.of())))
                .list()
                .stream()
                .sorted(Comparator.comparing(LearningOutcome::code, SectionNames.ORDER))
                .toList();
    }

    /** Stores an outcome. A question that the course does not have, as after a deletion, is passed over. */
    void insert(long course, LearningOutcome outcome) {
        handle.createUpdate("""
                        INSERT INTO outcome (id, course_id, code, sentence, threshold, target, exams_only)
                        VALUES (:id, :course, :code, :sentence, :threshold, :target, :examsOnly)""").bind("course", course).bindMethods(outcome).execute();
        outcome.topics()
                .forEach(topic -> handle.execute(
                        "INSERT INTO outcome_topic (outcome_id, topic) VALUES (?, ?)", outcome.id(), topic));
        outcome.questions().forEach(question -> handle.execute("""
                INSERT INTO outcome_question (outcome_id, question_id)
                SELECT o.id, q.id FROM outcome o JOIN assessment a ON a.course_id = o.course_id
                JOIN question q ON q.assessment_id = a.id WHERE o.id = ? AND q.id = ?""", outcome.id(), question));
    }

    void delete(long course, long id) {
        handle.execute("DELETE FROM outcome WHERE course_id = ? AND id = ?", course, id);
    }

    /** Gives a new course the outcomes of another. {@code questionIds} leads from each question to its copy. */
    public void copy(long fromCourse, long toCourse, Map<Long, Long> questionIds) {
        for (LearningOutcome old : in(fromCourse)) {
            Set<Long> questions = old.questions().stream()
                    .map(questionIds::get)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            insert(
                    toCourse,
                    new LearningOutcome(
                            Database.newId(),
                            old.code(),
                            old.sentence(),
                            old.threshold(),
                            old.target(),
                            old.topics(),
                            old.examsOnly(),
                            questions));
        }
    }

    /** Ties the copies of questions within one course to the outcomes of their originals. */
    public void copyTies(Map<Long, Long> questionIds) {
        questionIds.forEach((original, copy) -> handle.execute("""
                INSERT INTO outcome_question (outcome_id, question_id)
                SELECT t.outcome_id, q.id FROM outcome_question t JOIN question q ON q.id = ? WHERE t.question_id = ?""", copy, original));
    }
}
