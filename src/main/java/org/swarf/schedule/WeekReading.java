package org.swarf.schedule;

import java.time.LocalDate;
import org.swarf.storage.Database;

/**
 * A topic's lesson that a course reads in one week.
 *
 * @param day any day of that week. A course need not have a term, so its weeks need not have numbers
 * @param note such as the pages of a book, or empty
 */
public record WeekReading(long id, LocalDate day, String topic, String note) {

    /** Makes a reading that is not stored yet. */
    public static WeekReading of(LocalDate day, String topic, String note) {
        return new WeekReading(Database.newId(), day, topic, note);
    }

    WeekReading on(LocalDate other) {
        return new WeekReading(id, other, topic, note);
    }
}
