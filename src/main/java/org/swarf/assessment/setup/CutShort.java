package org.swarf.assessment.setup;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AudienceDao;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.Enrolment;
import org.swarf.problem.WordList;

/** The students who cannot get their whole time in a timed exam, because it closes too soon. */
public record CutShort(List<Student> students) {
    /** A later closing leaves this long to sit down and start, without which the first late minute would be lost again. */
    private static final int MINUTES_TO_START = 5;

    /** {@code lost} is in minutes, rounded up. */
    public record Student(Schedule schedule, long lost) {
        /** Whether they lose less if their extra time goes on past the closing time. */
        public boolean canCarry() {
            return schedule.enrolment().timeFactor() > 1
                    && !schedule.enrolment().pastClosing();
        }

        /** Such as "A. Sample (107) gets 60 of 90 minutes". */
        public String text() {
            long limit = wholeMinutes(schedule.limit());
            return schedule.enrolment().nameAndId() + " gets " + Math.max(0, limit - lost) + " of " + limit
                    + " minutes";
        }
    }

    /** Leaves out those who have finished or are excused, and those for whom it has closed. The greatest loss comes first. */
    static CutShort in(Handle handle, Assessment exam, List<Enrolment> students, Instant now) {
        if (exam.kind() != Assessment.Kind.EXAM) {
            return new CutShort(List.of());
        }
        Map<Long, Attempt> attempts = new AttemptDao(handle)
                .all(exam.id()).stream().collect(Collectors.toMap(Attempt::enrolmentId, Function.identity()));
        Set<Long> absent = new AudienceDao(handle).absent(exam.id());
        List<Student> found = new ArrayList<>();
        for (Schedule schedule : new AudienceDao(handle).schedules(exam, students)) {
            Attempt attempt = attempts.get(schedule.enrolment().id());
            boolean over = schedule.hasClosed(now) || (attempt != null && schedule.isOver(attempt, now));
            long lost = wholeMinutes(
                    schedule.limit().minus(Duration.between(startOf(schedule, attempt, now), schedule.closes())));
            if (schedule.isSet()
                    && !over
                    && lost > 0
                    && !absent.contains(schedule.enrolment().id())) {
                found.add(new Student(schedule, lost));
            }
        }
        found.sort(Comparator.comparingLong(Student::lost).reversed());
        return new CutShort(found);
    }

    /**
     * The minute from which a student's time is reckoned. That is the opening, since coming late is their own doing, but no
     * one can start a draft before now. Extra time that stops at the closing is reckoned from the real start.
     */
    private static Instant startOf(Schedule schedule, @Nullable Attempt attempt, Instant now) {
        Instant start = schedule.opens();
        if (!schedule.assessment().published() && now.isAfter(start)) {
            start = now;
        } else if (attempt != null && new Student(schedule, 0).canCarry()) {
            start = attempt.startedAt();
        }
        return start.truncatedTo(ChronoUnit.MINUTES);
    }

    private static long wholeMinutes(Duration time) {
        return time.plusSeconds(59).toMinutes();
    }

    public boolean isEmpty() {
        return students.isEmpty();
    }

    /** Those whom it helps to carry their extra time past the closing time. */
    public List<Enrolment> carriers() {
        return students.stream()
                .filter(Student::canCarry)
                .map(each -> each.schedule.enrolment())
                .toList();
    }

    /** By how many minutes a later closing gives everyone their time, or 0 if it helps no one. */
    public long minutesToAdd() {
        return movable().mapToLong(each -> each.lost + MINUTES_TO_START).max().orElse(0);
    }

    /** The settings with a closing that is {@link #minutesToAdd} later, for those sections in which someone is cut short. */
    public AssessmentSettings withLaterClosing(AssessmentSettings settings) {
        AssessmentSettings.Builder changed = settings.toBuilder();
        SectionSettings sections = settings.sections();
        for (String section : movable()
                .map(each -> each.schedule.enrolment().section())
                .distinct()
                .toList()) {
            AssessmentDates dates = settings.forSection(section).dates();
            Instant closes = dates.closesAt().plus(Duration.ofMinutes(minutesToAdd()));
            AssessmentDates later = new AssessmentDates(dates.opensAt(), closes, closes);
            if (sections.dates().containsKey(section)) {
                sections = sections.withDates(section, later);
            } else {
                changed.dates(later);
            }
        }
        return changed.sections(sections).build();
    }

    /** Those whose closing time is their section's, and not that of an extension or of an earlier section. */
    private Stream<Student> movable() {
        return students.stream()
                .filter(each -> each.schedule.exception() == null
                        && each.schedule.extension().untilAt() == null);
    }

    /** Who is cut short and by how much, in a sentence. */
    public String sentence() {
        List<String> named = students.stream().limit(3).map(Student::text).collect(Collectors.toList());
        int others = students.size() - named.size();
        if (others > 0) {
            named.add(others + (others == 1 ? " other is" : " others are") + " cut short too");
        }
        return "It closes too soon: " + WordList.of(named, "and") + ".";
    }
}
