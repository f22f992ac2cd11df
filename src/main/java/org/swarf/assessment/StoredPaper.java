package org.swarf.assessment;

import org.jdbi.v3.core.mapper.reflect.ColumnName;
import org.jspecify.annotations.Nullable;

/**
 * A paper version without its questions.
 *
 * @param enrolmentId the student whose name is printed on it, unless there is none or they have been erased
 * @param printing the number of its {@link Printing}
 */
public record StoredPaper(
        long id,
        String code,
        @ColumnName("seat_id") @Nullable Long enrolmentId,
        int printing,
        boolean named) {
    public boolean isOfAnErasedStudent() {
        return named && enrolmentId == null;
    }
}
