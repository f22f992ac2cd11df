package org.swarf.authoring;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.swarf.course.Enrolment;
import org.swarf.storage.Database;

/** The SQL that gives a new course its own copy of another's bank. The two share no row afterwards. */
public record BankCopyDao(Handle handle) {
    /**
     * Copies the currency sign, the pictures, and every draft with its published versions. The other course's staff
     * have no enrolment in the new one, so only the edits of the person who makes the copy keep their author.
     *
     * @return the titles of the drafts whose request for publishing was waiting or had failed. A request is not copied
     */
    public List<String> copy(Enrolment from, Enrolment to) {
        BankDao bank = new BankDao(handle);
        bank.lock(from.courseId());
        bank.lock(to.courseId());
        bank.setCurrency(to.courseId(), bank.settings(from.courseId()).currency());
        bank.raiseRevision(to.courseId());
        handle.execute("""
                INSERT INTO bank_picture (course_id, name, digest, bytes, content, added_at)
                SELECT CAST(? AS BIGINT), name, digest, bytes, content, added_at FROM bank_picture WHERE course_id = ?""", to.courseId(), from.courseId());
        handle.select("SELECT id FROM bank_entry WHERE course_id = ?", from.courseId())
                .mapTo(long.class)
                .list()
                .forEach(entry -> copyEntry(entry, from, to));
        return handle.select("""
                SELECT e.title FROM bank_entry e JOIN bank_check c ON c.entry_id = e.id
                WHERE e.course_id = ? ORDER BY e.title""", from.courseId()).mapTo(String.class).list();
    }

    private void copyEntry(long entry, Enrolment from, Enrolment to) {
        long copy = Database.newId();
        handle.execute("""
                INSERT INTO bank_entry (id, course_id, kind, topic, name, title, draft, revision, edited_at, edited_by,
                    editor_token, published, notes)
                SELECT CAST(? AS BIGINT), CAST(? AS BIGINT), kind, topic, name, title, draft, revision, edited_at,
                    CASE WHEN edited_by = ? THEN CAST(? AS BIGINT) END, '', published, notes
                FROM bank_entry WHERE id = ?""", copy, to.courseId(), from.id(), to.id(), entry);
        handle.execute("""
                INSERT INTO bank_version (entry_id, number, topic, content, stored_text, memory, is_private, report,
                    published_at, published_by)
                SELECT CAST(? AS BIGINT), number, topic, content, stored_text, memory, is_private, report,
                    published_at, CASE WHEN published_by = ? THEN CAST(? AS BIGINT) END
                FROM bank_version WHERE entry_id = ?""", copy, from.id(), to.id(), entry);
    }
}
