package org.swarf.assessment.report;

import java.time.Instant;
import org.swarf.course.Enrolment;

/**
 * A student's report on a problem, or their request for a second look at a mark.
 *
 * @param replyUnread whether the staff have replied since the student last opened it
 */
public record Report(
        long id,
        Enrolment student,
        Kind kind,
        ReportSubject subject,
        Instant madeAt,
        boolean resolved,
        boolean replyUnread) {
    public enum Kind {
        PROBLEM,
        MARK
    }

    public boolean isAboutAMark() {
        return kind == Kind.MARK;
    }
}
