package org.swarf.course;

import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A class of students with its staff. {@code joinCode} is null while joining by code is turned off. */
public record Course(
        long id, String title, String timeZone, @Nullable String joinCode, Instant madeAt, boolean archived) {
    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }
}
