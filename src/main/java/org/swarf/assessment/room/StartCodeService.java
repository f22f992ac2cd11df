package org.swarf.assessment.room;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.attempt.AttemptService;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.SectionDao;
import org.swarf.quantity.NumberStyle;
import org.swarf.storage.Database;

/** Sets the code that students must type to start a timed exam, and checks what they type. */
public record StartCodeService(Database database, Clock clock, ChangeLog log, AttemptService attempts) {
    /** After this many wrong codes, a student has one try in each {@link #PAUSE}. */
    private static final int FREE_TRIES = 5;

    private static final Duration PAUSE = Duration.ofSeconds(30);

    public StartCodes of(Assessment exam) {
        return database.read(handle -> new StartCodeDao(handle).of(exam.id()));
    }

    /** Draws a new code for one section, or with an empty name for everybody, and returns it. */
    public String renew(CourseMember actor, Assessment exam, String section) {
        String code = StartCodes.draw();
        set(actor, exam, section, code);
        return code;
    }

    /** Lets one section, or with an empty name everybody, start without a code. */
    public void turnOff(CourseMember actor, Assessment exam, String section) {
        set(actor, exam, section, "");
    }

    private void set(CourseMember actor, Assessment exam, String section, String code) {
        if (exam.kind() != Assessment.Kind.EXAM) {
            throw UserException.conflict("Only a timed exam can have a start code.");
        }
        if (actor.limited() && !actor.sections().contains(section)) {
            throw UserException.forbidden("You can change the start code only for one of your own sections.");
        }
        database.change(handle -> {
            if (!new AssessmentDao(handle).lock(exam.id())) {
                throw UserException.noSuch("assessment in this course");
            }
            if (!section.isEmpty()
                    && !new SectionDao(handle).in(exam.courseId()).contains(section)) {
                throw UserException.noSuch("section in this course");
            }
            new StartCodeDao(handle).set(exam.courseId(), exam.id(), section, code);
            log.add(
                    actor.enrolment(),
                    null,
                    exam.title()
                            + (code.isEmpty() ? ": start code turned off" : ": new start code")
                            + (section.isEmpty() ? "" : " for section " + section),
                    "");
        });
    }

    /** Whether this person must type a code to start. Staff, who only preview, need none. */
    public boolean isAskedOf(Assessment assessment, Enrolment enrolment) {
        return !codeFor(assessment, enrolment).isEmpty();
    }

    /** How many wrong codes a student has typed since the code was last changed. */
    public int failuresOf(Assessment exam, Enrolment student) {
        return database.read(handle -> new StartCodeDao(handle).failures(exam.id(), student.id()))
                .count();
    }

    /** Starts an attempt, if it needs no code or the typed one is right. One who has started already needs none. */
    public void start(Assessment assessment, Enrolment enrolment, NumberStyle style, String typed) {
        String code = codeFor(assessment, enrolment);
        if (!code.isEmpty()) {
            // The refusal is thrown only after the commit, because the failure must be kept.
            Optional<UserException> refusal =
                    database.write(handle -> check(handle, assessment, enrolment, code, typed));
            if (refusal.isPresent()) {
                throw refusal.get();
            }
        }
        attempts.start(assessment, enrolment, style);
    }

    private String codeFor(Assessment assessment, Enrolment enrolment) {
        return assessment.kind() == Assessment.Kind.EXAM && enrolment.isStudent()
                ? of(assessment).of(enrolment.section())
                : "";
    }

    private Optional<UserException> check(
            Handle handle, Assessment exam, Enrolment student, String code, String typed) {
        AttemptDao started = new AttemptDao(handle);
        // Tries that are sent together must be counted one by one.
        started.lockEnrolment(student.id());
        if (started.find(exam.id(), student.id()).isPresent()) {
            return Optional.empty();
        }
        Instant now = clock.instant();
        Schedule schedule = attempts.schedule(exam, student);
        if (!schedule.isOpen(now)) {
            return Optional.of(UserException.conflict(
                    now.isBefore(schedule.opens()) ? "It has not opened yet." : "It has closed."));
        }
        String given = StartCodes.normalised(typed);
        if (given.isEmpty()) {
            return Optional.of(
                    UserException.invalid("This exam needs a start code. You are given it in the exam room."));
        }
        StartCodeDao dao = new StartCodeDao(handle);
        StartCodeDao.Failures failures = dao.failures(exam.id(), student.id());
        Duration wait = Duration.between(now, failures.lastAt().plus(PAUSE));
        if (failures.count() >= FREE_TRIES && wait.toMillis() > 0) {
            return Optional.of(new UserException(
                    UserException.Reason.THROTTLED,
                    "There have been too many wrong codes, so this one was not looked at. Try again in "
                            + Math.max(2, (wait.toMillis() + 999) / 1000) + " seconds."));
        }
        if (given.equals(StartCodes.normalised(code))) {
            return Optional.empty();
        }
        dao.setFailures(exam.id(), student.id(), new StartCodeDao.Failures(failures.count() + 1, now));
        return Optional.of(UserException.invalid("That is not the start code. Your time has not begun. "
                + (failures.count() + 1 < FREE_TRIES
                        ? "Look at the code again, for it may have changed."
                        : "You can try again in " + PAUSE.toSeconds() + " seconds.")));
    }
}
