package org.swarf.assessment;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * More time for one student on one assessment.
 *
 * @param untilAt the time before which the assessment is neither late nor closed for them
 * @param extraMinutes the minutes that are added to an exam's time limit and to its closing time
 */
public record TimeExtension(@Nullable Instant untilAt, int extraMinutes) {
    public static final TimeExtension NONE = new TimeExtension(null, 0);

    Instant extending(Instant time) {
        return untilAt != null && untilAt.isAfter(time) ? untilAt : time;
    }
}
