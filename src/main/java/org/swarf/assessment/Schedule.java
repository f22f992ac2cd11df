package org.swarf.assessment;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.swarf.course.Enrolment;

/**
 * The dates and the time limit that apply to one person in one assessment. None apply to staff, who only preview it.
 */
public record Schedule(Assessment assessment, Enrolment enrolment, TimeExtension extension) {
    /** An answer that was typed at the last moment is still on its way when the clock stops, so this much is added. */
    static final Duration GRACE = Duration.ofSeconds(5);

    /** Dates are set to the minute, and the student has the whole of the minute that is named. */
    static final Duration REST_OF_MINUTE = Duration.ofSeconds(59);

    private static final Instant NEVER = Instant.parse("9000-01-01T00:00:00Z");

    /** Whether an answer that arrives at {@code time} has missed a due date or a closing time. */
    public static boolean hasPassed(Instant named, Instant time) {
        return time.isAfter(named.plus(REST_OF_MINUTE).plus(GRACE));
    }

    /** Whether no due date or closing time, however it is set later, can pass between these two times. */
    public static boolean areInOneMinute(Instant one, Instant other) {
        return lastPassedAt(one).equals(lastPassedAt(other));
    }

    private static Instant lastPassedAt(Instant time) {
        return time.minus(REST_OF_MINUTE).minus(GRACE).minusNanos(1).truncatedTo(ChronoUnit.MINUTES);
    }

    public boolean isPreview() {
        return !enrolment.isStudent();
    }

    public Instant opens() {
        return isPreview() ? Instant.EPOCH : assessment.settings().opensAt();
    }

    public Instant due() {
        return isPreview() ? NEVER : extension.extending(assessment.settings().dueAt());
    }

    public Instant closes() {
        return isPreview() ? NEVER : extension.closingOf(assessment.settings());
    }

    /** The last second of the minute in which it closes. */
    public Instant lastSecond() {
        return closes().plus(REST_OF_MINUTE);
    }

    /** An exam's time limit, with this student's extra time. */
    public Duration limit() {
        return Duration.ofSeconds(Math.round(60 * assessment.settings().minutes() * enrolment.timeFactor()))
                .plusMinutes(extension.extraMinutes());
    }

    public boolean isOpen(Instant now) {
        return !now.isBefore(opens()) && !now.isAfter(lastSecond());
    }

    /** The earlier of the limit and the closing time. */
    public Instant deadline(Attempt attempt) {
        Instant limit = attempt.startedAt().plus(limit());
        return assessment.isExam() && limit.isBefore(lastSecond()) ? limit : lastSecond();
    }

    /** This is computed and never stored, so an extension can give time back after it has run out. */
    public boolean isOver(Attempt attempt, Instant now) {
        return attempt.submittedAt() != null || now.isAfter(deadline(attempt).plus(GRACE));
    }

    /** The share of its marks that an answer keeps if it is given at this time. */
    public double lateFactor(Instant time) {
        return LatePenalty.factor(this, time);
    }
}
