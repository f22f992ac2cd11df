package org.swarf.assessment;

import org.jdbi.v3.core.mapper.reflect.ColumnName;
import org.jspecify.annotations.Nullable;

/** A paper version without its questions. It has an enrolment if a student's name is printed on it. */
public record StoredPaper(
        long id,
        String code,
        @ColumnName("seat_id") @Nullable Long enrolmentId,
        int printing) {}
