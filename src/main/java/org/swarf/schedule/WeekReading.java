package org.swarf.schedule;

import java.time.LocalDate;
import org.swarf.account.Validate;
import org.swarf.storage.Database;

/**
 * A topic's lesson that a course reads in one week.
 *
 * @param day any day of that week. A course need not have a term, so its weeks need not have numbers
 * @param note such as the pages of a book, or empty
 */
public record WeekReading(long id, LocalDate day, String topic, String note) {
    public static final int MAX_NOTE_LENGTH = 200;

    /** Makes a reading that is not stored yet. */
    public static WeekReading of(LocalDate day, String topic, String note) {
        return new WeekReading(Database.newId(), day, topic, note);
    }

    /** A short text that changes with its day and its note, by which a stale form is known. */
    public String stamp() {
        return day + "_" + note.hashCode();
    }

    public WeekReading withNote(String other) {
        return new WeekReading(id, day, topic, other);
    }

    WeekReading validated() {
        return withNote(Validate.optional("note", note, MAX_NOTE_LENGTH));
    }

    public WeekReading on(LocalDate other) {
        return new WeekReading(id, other, topic, note);
    }
}
