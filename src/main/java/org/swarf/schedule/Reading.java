package org.swarf.schedule;

import java.time.LocalDate;
import org.swarf.storage.Database;

/**
 * A topic's lesson that a course reads in one week.
 *
 * @param day any day of that week. A course need not have a term, so its weeks need not have numbers
 * @param note such as the pages of a book, or empty
 */
public record Reading(long id, LocalDate day, String topic, String note) {

    /** Makes a reading that is not stored yet. */
    public static Reading of(LocalDate day, String topic, String note) {
        return new Reading(Database.newId(), day, topic, note);
    }

    Reading on(LocalDate other) {
        return new Reading(id, other, topic, note);
    }
}
