package org.swarf.assessment.marking;

import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** The SQL that tells which answers come from which sections. */
record SectionAnswersDao(Handle handle) {
    /** Returns the ids of a question's items whose students are in one of these sections. */
    Set<Long> itemsOf(QuestionToMark question, List<String> sections) {
        return handle.createQuery("""
                        SELECT i.id FROM item i JOIN sitting t ON t.id = i.sitting_id JOIN seat s ON s.id = t.seat_id
                        WHERE i.question_id = :question AND s.section IN (<sections>)""")
                .bind("question", question.questionId())
                .bindList("sections", sections)
                .mapTo(long.class)
                .set();
    }
}
