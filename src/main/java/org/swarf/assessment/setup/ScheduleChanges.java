package org.swarf.assessment.setup;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AudienceDao;
import org.swarf.assessment.AudienceException;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.LateWorkRescorer;
import org.swarf.assessment.attempt.ReopeningCheck;
import org.swarf.course.Enrolment;

/**
 * Sees to it that a change of section or of audience takes nothing from a student: no work, no time that they had for it, and
 * no chance to do it. It works within the transaction that has made the change.
 */
record ScheduleChanges(Handle handle, Instant now, LateWorkRescorer rescorer) {
    /** One student before and after a change. */
    record Move(Enrolment before, Enrolment after) {
        boolean changesSection() {
            return !before.section().equals(after.section());
        }

        boolean matters() {
            return after.isStudent()
                    && (changesSection()
                            || before.timeFactor() != after.timeFactor()
                            || before.pastClosing() != after.pastClosing());
        }
    }

    /** Follows up these moves in one assessment, and returns the students whom they let write on after solutions. */
    List<Enrolment> follow(Assessment before, Assessment after, List<Move> moves) {
        AttemptDao attempts = new AttemptDao(handle);
        Map<Long, TimeExtension> extensions = new AssessmentDao(handle).extensions(after.id());
        List<Enrolment> reopened = new ArrayList<>();
        for (Move move : moves) {
            TimeExtension extension = extensions.getOrDefault(move.after.id(), TimeExtension.NONE);
            Schedule old = new Schedule(before, move.before, extension);
            Schedule moved = new Schedule(after, move.after, extension);
            if (areAlike(old, moved) && moved.exception() == null) {
                continue;
            }
            Optional<Attempt> attempt = attempts.findAndLock(after.id(), move.after.id());
            Schedule fresh =
                    move.changesSection() ? store(moved, exceptionAfterMove(old, moved, attempt.isPresent())) : moved;
            if (attempt.isPresent() && !after.isOnPaper()) {
                if (new ReopeningCheck(handle, now).reopensAfterSolutions(attempt.get(), old, fresh, false)) {
                    reopened.add(move.after);
                }
                if (!after.isExam() && fresh.due().isAfter(old.due())) {
                    rescorer.rescore(handle, fresh.assessment(), attempt.get());
                }
            }
        }
        return reopened;
    }

    private @Nullable AudienceException exceptionAfterMove(Schedule old, Schedule moved, boolean started) {
        if (started || (old.isSet() && hasOtherWork(old))) {
            return loses(old, moved.withException(null)) ? kept(old) : null;
        }
        if (!old.isSet()) {
            if (old.exception() instanceof AudienceException.Left) {
                return moved.isSet() ? null : old.exception();
            }
            return moved.isSet() && moved.hasClosed(now) ? new AudienceException.Arrived(now) : moved.exception();
        }
        if (old.exception() instanceof AudienceException.Admitted) {
            return old.exception();
        }
        Schedule plain = moved.withException(null);
        if (!plain.isSet()) {
            return old.hasClosed(now) ? new AudienceException.Left() : null;
        }
        boolean tooLate = Schedule.hasPassed(plain.due(), now) && loses(old, plain);
        return tooLate && !old.hasClosed(now) ? kept(old) : null;
    }

    /** A paper may have been sat although it is not entered yet. */
    private boolean hasOtherWork(Schedule old) {
        return (old.assessment().isOnPaper() && !now.isBefore(old.opens()))
                || new AudienceDao(handle)
                        .hasWork(old.assessment().id(), old.enrolment().id());
    }

    /** Keeps the assessment for those who have work in it and whose section is taken out, and lets go of those whose section is put back. */
    void followAudience(Assessment before, Assessment after) {
        AudienceDao dao = new AudienceDao(handle);
        SectionSettings was = before.settings().sections();
        SectionSettings is = after.settings().sections();
        List<Enrolment> affected = dao.enrolments(after.courseId()).values().stream()
                .filter(each -> each.isStudent() && was.includes(each.section()) != is.includes(each.section()))
                .toList();
        for (Schedule old : dao.schedules(before, affected)) {
            Schedule changed = new Schedule(after, old.enrolment(), old.extension());
            if (old.isSet() && dao.hasWork(after.id(), old.enrolment().id())) {
                store(changed, loses(old, changed.withException(null)) ? kept(old) : null);
            } else if (was.includes(old.enrolment().section()) && old.exception() instanceof AudienceException.Kept) {
                store(changed, null);
            }
        }
    }

    private Schedule store(Schedule schedule, @Nullable AudienceException exception) {
        if (!Objects.equals(exception, schedule.exception())) {
            new AudienceDao(handle)
                    .setException(
                            schedule.assessment().id(), schedule.enrolment().id(), exception);
        }
        return schedule.withException(exception);
    }

    private static AudienceException kept(Schedule old) {
        return new AudienceException.Kept(old.classDates(), old.sectionExtraMinutes());
    }

    private static boolean loses(Schedule old, Schedule changed) {
        return !changed.isSet()
                || !changed.classDates().widenedBy(old.classDates()).equals(changed.classDates())
                || changed.sectionExtraMinutes() < old.sectionExtraMinutes();
    }

    private static boolean areAlike(Schedule one, Schedule other) {
        return one.isSet() == other.isSet()
                && one.classDates().equals(other.classDates())
                && one.closes().equals(other.closes())
                && one.limit().equals(other.limit());
    }
}
