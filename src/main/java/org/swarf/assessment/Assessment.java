package org.swarf.assessment;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.course.Enrolment;
import org.swarf.repository.ProblemOwner;

/**
 * A homework or an exam.
 *
 * @param released whether its instructor has released the solutions by hand
 * @param timeZone the time zone of its course
 * @param mock whether it is a mock exam that a learner has set for themselves
 */
public record Assessment(
        long id,
        long courseId,
        Kind kind,
        boolean published,
        boolean released,
        AssessmentSettings settings,
        String timeZone,
        boolean mock,
        Adjustments adjustments) {
    public Assessment(
            long id,
            long courseId,
            Kind kind,
            boolean published,
            boolean released,
            AssessmentSettings settings,
            String timeZone,
            boolean mock) {
        this(id, courseId, kind, published, released, settings, timeZone, mock, Adjustments.NONE);
    }

    public enum Kind {
        HOMEWORK,
        EXAM,
        /** An exam that is printed, and whose answers a marker enters. */
        PAPER
    }

    public boolean isExam() {
        return kind != Kind.HOMEWORK;
    }

    public boolean isOnPaper() {
        return kind == Kind.PAPER;
    }

    /** Whose bank its problems come from. A mock exam uses the problems that anyone may practise. */
    public ProblemOwner problemOwner() {
        return mock ? ProblemOwner.SITE : ProblemOwner.course(courseId);
    }

    public String title() {
        return settings.title();
    }

    /** Whether this person is in its audience, by their section or by an {@link AudienceException}. Staff always are. */
    public boolean isSetFor(Enrolment enrolment) {
        AudienceException exception = adjustments.exceptions().get(enrolment.id());
        boolean included = settings.sections().includes(enrolment.section());
        if (enrolment.isStudent() && exception instanceof AudienceException.Arrived arrived) {
            return included && !Schedule.hasPassed(closingOf(enrolment.section()), arrived.at());
        }
        return included
                || exception instanceof AudienceException.Kept
                || exception instanceof AudienceException.Admitted
                || !enrolment.isStudent();
    }

    /** When it closes for a section, with the extra minutes that everybody in it has been given. */
    public Instant closingOf(String section) {
        return settings.datesOf(section).closesAt().plus(Duration.ofMinutes(adjustments.extraMinutesIn(section)));
    }

    /** When it closes for the last section, with the extra minutes that were given to everybody. */
    public Instant lastClosing() {
        SectionSettings sections = settings.sections();
        return Stream.of(
                        Set.of(""), sections.named(), adjustments.extraMinutes().keySet())
                .flatMap(Set::stream)
                .filter(sections::includes)
                .map(this::closingOf)
                .max(Comparator.naturalOrder())
                .orElseGet(() -> closingOf(""));
    }

    /** Whether it has closed for the last section. Single students may still have time. */
    public boolean hasClosed(Instant now) {
        return Schedule.hasPassed(lastClosing(), now);
    }

    /** Whether its solutions are held back, whatever its settings say, because its sections have different dates and the last is not done. */
    public boolean waitsForLastSection(Instant now) {
        return settings.isStaggered() && !hasClosed(now);
    }

    /** This assessment as it would be with another exception, or none, for one student. */
    Assessment withException(long enrolment, @Nullable AudienceException exception) {
        Map<Long, AudienceException> exceptions = new HashMap<>(adjustments.exceptions());
        exceptions.compute(enrolment, (key, old) -> exception);
        return new Assessment(
                id,
                courseId,
                kind,
                published,
                released,
                settings,
                timeZone,
                mock,
                new Adjustments(adjustments.extraMinutes(), exceptions));
    }

    ZoneId zone() {
        return ZoneId.of(timeZone);
    }
}
