package org.swarf.assessment.setup;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.AudienceDao;
import org.swarf.assessment.AudienceException;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.ShortNameList;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.AttemptService;
import org.swarf.assessment.attempt.ItemScorer;
import org.swarf.assessment.attempt.LateWorkRescorer;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.assessment.attempt.ReopeningCheck;
import org.swarf.assessment.gradebook.MarkCorrections;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseLock;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.SectionDao;
import org.swarf.storage.Database;

/** Gives students more time, singly or all at once. It applies at once, even during an exam or after its time has run out. */
public record ExtensionService(
        Database database, Clock clock, ChangeLog log, PracticeLock lock, LateWorkRescorer rescorer) {
    private static final int MAX_EXTRA_MINUTES = 366 * AssessmentSettings.MAX_MINUTES;

    /**
     * The extension that staff ask for.
     *
     * @param minutesFromNow unless it is 0, the extra minutes are set so that a started exam ends this long from now
     * @param reopen whether to undo a submission
     * @param anyway whether to let the student continue although their solutions have been shown
     */
    public record Grant(TimeExtension extension, int minutesFromNow, boolean reopen, boolean anyway, String reason) {}

    /** Sets a student's extension. If they are outside the audience, it lets them in for as long as they have it. */
    public void give(CourseMember actor, Assessment assessment, Enrolment enrolment, Grant grant) {
        AttemptService.requireOnline(assessment);
        String why = Validate.optional("reason", grant.reason, MarkCorrections.MAX_REASON_LENGTH);
        Validate.within("number of extra minutes", grant.extension.extraMinutes(), 0, MAX_EXTRA_MINUTES);
        Validate.within("number of minutes from now", grant.minutesFromNow, 0, AssessmentSettings.MAX_MINUTES);
        database.change(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            dao.lockEnrolment(enrolment.id());
            Attempt attempt = dao.findAndLock(assessment.id(), enrolment.id()).orElse(null);
            Assessment present = new AssessmentDao(handle)
                    .find(assessment.courseId(), assessment.id())
                    .orElseThrow();
            Schedule after = admitted(
                    handle, new Schedule(present, dao.enrolment(enrolment.id()), grant.extension), attempt != null);
            if (attempt != null) {
                after = grant.minutesFromNow == 0 ? after : endingIn(after, attempt, grant.minutesFromNow);
                validateForAttempt(handle, attempt, after, grant);
            } else {
                validateBeforeStart(after, grant);
            }
            new AssessmentDao(handle).setExtension(assessment.id(), enrolment.id(), after.extension());
            if (attempt != null) {
                rescorer.rescore(handle, after.assessment(), attempt);
                if (grant.reopen) {
                    dao.setSubmitted(attempt.id(), null);
                }
            }
            log.add(
                    actor.enrolment(),
                    enrolment,
                    assessment.title() + ": " + describe(after.extension(), actor) + (grant.reopen ? ", reopened" : ""),
                    why);
        });
        lock.refresh();
    }

    /**
     * Adds minutes to an exam's limit and closing time for everybody, on top of their own extensions.
     *
     * @param section the name of one section, or empty for the whole class
     * @param minutes negative to take back minutes that were given in this way
     * @param anyway whether to let students continue who may have seen their solutions
     * @return the minutes that this section, or the whole class, has now been given in all
     */
    public int giveEveryone(
            CourseMember actor, Assessment exam, String section, int minutes, boolean anyway, String reason) {
        AttemptService.requireOnline(exam);
        if (!exam.isExam()) {
            throw UserException.conflict("Homework has no time limit. Move its dates instead.");
        }
        if (actor.limited() && !actor.sections().contains(section)) {
            throw UserException.forbidden("You can give minutes only to one of your own sections.");
        }
        if (minutes == 0) {
            throw UserException.invalid("Give a number of minutes other than 0.");
        }
        Validate.within("number of minutes", Math.abs(minutes), 1, AssessmentSettings.MAX_MINUTES);
        String why = Validate.optional("reason", reason, MarkCorrections.MAX_REASON_LENGTH);
        int total = AttemptStartLock.changingWithResult(database, exam, handle -> {
            AssessmentDao dao = new AssessmentDao(handle);
            Assessment before = dao.find(exam.courseId(), exam.id()).orElseThrow();
            int given = before.adjustments().extraMinutes().getOrDefault(section, 0);
            if (!section.isEmpty()
                    && minutes > 0
                    && !(new SectionDao(handle).in(exam.courseId()).contains(section)
                            && before.settings().sections().includes(section))) {
                throw UserException.invalid("This exam is not set for a section “" + section + "”.");
            }
            if (given + minutes < 0) {
                throw UserException.conflict(
                        "Only " + given + " extra minutes have been given, so no more can be taken back.");
            }
            new AudienceDao(handle).setExtraMinutes(exam.id(), section, given + minutes);
            if (!anyway) {
                List<String> reopened = new ReopeningCheck(handle, clock.instant())
                        .reopenedBy(before, dao.find(exam.courseId(), exam.id()).orElseThrow());
                if (!reopened.isEmpty()) {
                    throw UserException.invalid(
                            ShortNameList.of(reopened)
                                    + " may have seen the solutions to their numbers, and this lets them write on. To do it anyway, tick the box for that.");
                }
            }
            log.add(
                    actor.enrolment(),
                    null,
                    before.title() + ": " + Math.abs(minutes)
                            + (Math.abs(minutes) == 1 ? " extra minute " : " extra minutes ")
                            + (minutes > 0 ? "for " : "taken back from ")
                            + (section.isEmpty() ? "everybody" : "section " + section),
                    why);
            return given + minutes;
        });
        lock.refresh();
        return total;
    }

    /** Lets a student from outside the audience in, or out again if their extension is removed before they have started. */
    private Schedule admitted(Handle handle, Schedule wanted, boolean started) {
        AudienceException exception = wanted.exception();
        boolean guest = !wanted.isSet() || exception instanceof AudienceException.Admitted;
        Instant until = wanted.extension().untilAt();
        Instant due = wanted.classDates().dueAt();
        if (until != null && (guest ? until.isBefore(due) : !until.isAfter(due))) {
            throw UserException.invalid("An extension must end later than the assessment does for the class.");
        }
        if (!guest) {
            return wanted;
        }
        if (started || !wanted.extension().equals(TimeExtension.NONE)) {
            exception = new AudienceException.Admitted();
        } else if (exception instanceof AudienceException.Admitted) {
            boolean included = wanted.assessment()
                    .settings()
                    .sections()
                    .includes(wanted.enrolment().section());
            exception = included ? new AudienceException.Arrived(clock.instant()) : null;
        }
        new AudienceDao(handle)
                .setException(wanted.assessment().id(), wanted.enrolment().id(), exception);
        return wanted.withException(exception);
    }

    /**
     * Runs a change of a student's section or accommodation. They lose no work and no time for it, and late work is scored again.
     *
     * @param anyway whether to let them continue an assessment whose solutions they may have seen
     */
    public void changeEnrolment(Enrolment enrolment, boolean anyway, Runnable change) {
        boolean mattered = database.write(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            CourseLock.take(handle, enrolment.courseId());
            dao.lockEnrolment(enrolment.id());
            Enrolment before = dao.enrolment(enrolment.id());
            change.run();
            ScheduleChanges.Move move = new ScheduleChanges.Move(before, dao.enrolment(enrolment.id()));
            if (move.matters()) {
                new AssessmentDao(handle)
                        .inCourse(enrolment.courseId())
                        .forEach(each -> follow(handle, each, each, List.of(move), anyway));
            }
            return move.matters();
        });
        if (mattered) {
            lock.refresh();
        }
    }

    /** Like {@link #changeEnrolment}, for a change of any number of a course's students or sections. */
    public void changeEnrolments(long courseId, boolean anyway, Runnable change) {
        database.change(handle -> {
            AssessmentDao dao = new AssessmentDao(handle);
            CourseLock.take(handle, courseId);
            Map<Long, Enrolment> before = new AudienceDao(handle).enrolments(courseId);
            List<Assessment> assessments = dao.inCourse(courseId);
            change.run();
            List<ScheduleChanges.Move> moves = new AudienceDao(handle)
                    .enrolments(courseId).values().stream()
                            .map(after -> new ScheduleChanges.Move(before.getOrDefault(after.id(), after), after))
                            .filter(ScheduleChanges.Move::matters)
                            .toList();
            if (!moves.isEmpty()) {
                assessments.forEach(old ->
                        dao.find(courseId, old.id()).ifPresent(present -> follow(handle, old, present, moves, anyway)));
            }
        });
        lock.refresh();
    }

    private void follow(
            Handle handle, Assessment before, Assessment after, List<ScheduleChanges.Move> moves, boolean anyway) {
        List<Enrolment> reopened = after.published()
                ? new ScheduleChanges(handle, clock.instant(), rescorer).follow(before, after, moves)
                : List.of();
        if (!anyway && !reopened.isEmpty()) {
            throw UserException.conflict(
                    "This change reopens “" + after.title() + "” for "
                            + ShortNameList.of(
                                    reopened.stream().map(Enrolment::nameAndId).toList())
                            + ", and they may have seen the solutions to their numbers. Wait until it has closed, or tick the box to let them write on anyway.");
        }
    }

    /** Puts a student who kept their old section's dates on those of their present one. It lowers no score until a regrade. */
    public void dropKeptDates(CourseMember actor, Assessment assessment, long enrolmentId) {
        AttemptStartLock.changing(database, assessment, handle -> {
            Assessment present = new AssessmentDao(handle)
                    .find(assessment.courseId(), assessment.id())
                    .orElseThrow();
            if (!(present.adjustments().exceptions().get(enrolmentId) instanceof AudienceException.Kept)) {
                throw UserException.conflict("This student has their section's dates already.");
            }
            Enrolment student = new AttemptDao(handle).enrolment(enrolmentId);
            if (!present.settings().sections().includes(student.section())) {
                throw UserException.conflict("It is not set for their section, so they have no other dates.");
            }
            new AudienceDao(handle).setException(present.id(), enrolmentId, null);
            log.add(actor.enrolment(), student, present.title() + ": given the dates of their section", "");
        });
        lock.refresh();
    }

    private Schedule endingIn(Schedule schedule, Attempt attempt, int minutes) {
        Instant until = schedule.extension().untilAt();
        Instant plain = new Schedule(schedule.assessment(), schedule.enrolment(), new TimeExtension(until, 0))
                .deadline(attempt);
        long seconds =
                Duration.between(plain, clock.instant()).plusMinutes(minutes).toSeconds();
        int extra = (int) Math.max(0, Math.ceil(seconds / 60.0));
        return new Schedule(schedule.assessment(), schedule.enrolment(), new TimeExtension(until, extra));
    }

    /** Refuses an extension that would do nothing for a student who has not started. */
    private void validateBeforeStart(Schedule after, Grant grant) {
        if (grant.minutesFromNow > 0) {
            throw UserException.invalid(
                    "They have not started, so no clock is running. Give a time under “Open until” instead.");
        }
        if (!grant.extension.equals(TimeExtension.NONE) && clock.instant().isAfter(after.lastSecond())) {
            throw UserException.invalid(
                    "They have not started, and it would still be closed for them. Give a time under “Open until” that is yet to come.");
        }
    }

    private void validateForAttempt(Handle handle, Attempt attempt, Schedule after, Grant grant) {
        Instant now = clock.instant();
        Schedule before = ItemScorer.scheduleOf(handle, after.assessment(), attempt);
        boolean hasTime = now.isBefore(after.deadline(attempt));
        if (after.assessment().isExam()
                && !hasTime
                && (grant.reopen || after.closes().isAfter(before.closes()))) {
            throw UserException.invalid(
                    "Their time would still have run out, for the limit counts from when they started."
                            + " Give them minutes from now instead.");
        }
        if (!grant.anyway
                && new ReopeningCheck(handle, now).reopensAfterSolutions(attempt, before, after, grant.reopen)) {
            throw UserException.invalid(
                    "They may have seen the solutions to their numbers. To let them write on anyway, tick the box for that.");
        }
    }

    private static String describe(TimeExtension extension, CourseMember actor) {
        Instant until = extension.untilAt();
        DateTimeFormatter time = DateTimeFormatter.ofPattern("d MMM uuuu HH:mm", Locale.ENGLISH)
                .withZone(actor.course().zone());
        return extension.equals(TimeExtension.NONE)
                ? "no extension"
                : "extension" + (until == null ? "" : " until " + time.format(until))
                        + (extension.extraMinutes() == 0 ? "" : " with " + extension.extraMinutes() + " extra minutes");
    }
}
