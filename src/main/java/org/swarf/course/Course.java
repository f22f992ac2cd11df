package org.swarf.course;

import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;

/** A class of students with its staff. {@code joinCode} is null while joining by code is turned off. */
public record Course(
        long id, String title, String timeZone, @Nullable String joinCode, Instant madeAt, boolean archived) {
    /** Throws if the course is archived, and so takes no changes. */
    public void requireNotArchived() {
        if (archived) {
            throw UserException.conflict("This course is archived, so nothing in it can be changed."
                    + " An instructor can take it out of the archive in its settings.");
        }
    }

    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }
}
