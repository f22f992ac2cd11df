package org.swarf.assessment;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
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

    /** Whether this person is in the assessment's audience. If not, it never opens for them. */
    public boolean isSet() {
        return assessment.isSetFor(enrolment);
    }

    /**
     * The dates of their section, before any extension or extra time. One who was moved has at least the dates that they
     * kept, and one who was admitted from outside the audience has those of the section that closes first.
     */
    public AssessmentDates classDates() {
        AssessmentSettings settings = assessment.settings();
        boolean included = settings.sections().includes(enrolment.section());
        AssessmentDates own = settings.datesOf(enrolment.section());
        if (exception() instanceof AudienceException.Kept kept) {
            // Two sittings are not joined into one long window if the new section's was over before the old one's
            // began.
            return included && own.closesAt().isAfter(kept.dates().opensAt())
                    ? own.widenedBy(kept.dates())
                    : kept.dates();
        }
        return included
                ? own
                : settings.sections().audience().stream()
                        .map(settings::datesOf)
                        .min(Comparator.comparing(AssessmentDates::closesAt))
                        .orElse(own);
    }

    /** The minutes that they have been given together with their whole class or section. */
    public int classExtraMinutes() {
        return assessment.adjustments().extraMinutesIn("") + sectionExtraMinutes();
    }

    /** The part of those minutes that was given to their section alone. */
    public int sectionExtraMinutes() {
        int own = enrolment.section().isEmpty()
                ? 0
                : assessment.adjustments().extraMinutes().getOrDefault(enrolment.section(), 0);
        return exception() instanceof AudienceException.Kept kept ? Math.max(own, kept.extraMinutes()) : own;
    }

    public @Nullable AudienceException exception() {
        return assessment.adjustments().exceptions().get(enrolment.id());
    }

    /** This schedule as it would be with another exception, or with none. */
    public Schedule withException(@Nullable AudienceException other) {
        return new Schedule(assessment.withException(enrolment.id(), other), enrolment, extension);
    }

    public Instant opens() {
        return isPreview() ? Instant.EPOCH : classDates().opensAt();
    }

    public Instant due() {
        return isPreview() ? NEVER : extension.extending(classDates().dueAt());
    }

    public Instant closes() {
        return isPreview()
                ? NEVER
                : extension
                        .extending(classDates().closesAt())
                        .plus(Duration.ofMinutes(
                                (long) extension.extraMinutes() + classExtraMinutes() + minutesPastClosing()));
    }

    /**
     * The minutes that an accommodation adds to the closing time: as many as its factor adds to the limit, rounded up. A paper
     * is not collected by Swarf, so there they always count.
     */
    public int minutesPastClosing() {
        long added =
                factoredLimit().minusMinutes(assessment.settings().minutes()).toSeconds();
        boolean carries = assessment.isOnPaper() || (assessment.isExam() && enrolment.pastClosing());
        return carries && added > 0 ? (int) ((added + 59) / 60) : 0;
    }

    /** The last second of the minute in which it closes. */
    public Instant lastSecond() {
        return closes().plus(REST_OF_MINUTE);
    }

    /** An exam's time limit, with this student's extra time. */
    public Duration limit() {
        return factoredLimit().plusMinutes((long) extension.extraMinutes() + classExtraMinutes());
    }

    private Duration factoredLimit() {
        return Duration.ofSeconds(Math.round(60 * assessment.settings().minutes() * enrolment.timeFactor()));
    }

    /** The time that they really get in an exam if they start now, or when it opens if that is later. */
    public Duration timeIfStartedAt(Instant now) {
        Duration left = Duration.between(now.isBefore(opens()) ? opens() : now, lastSecond());
        return left.isNegative() ? Duration.ZERO : left.compareTo(limit()) < 0 ? left : limit();
    }

    /** The last minute in which they can start an exam and get their whole limit. It is before the opening if there is none. */
    public Instant lastFullStart() {
        return closes().minus(limit()).truncatedTo(ChronoUnit.MINUTES);
    }

    public boolean isOpen(Instant now) {
        return isSet() && !now.isBefore(opens()) && !now.isAfter(lastSecond());
    }

    public boolean hasClosed(Instant now) {
        return hasPassed(closes(), now);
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
