package org.swarf.term;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.course.ChangeLog;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.Term;
import org.swarf.course.TermDao;
import org.swarf.schedule.ReadingDao;
import org.swarf.storage.Database;

/** Sets a course's first day and breaks, and lets its dates follow. */
public record TermService(Database database, Clock clock, ChangeLog log, AssessmentService assessments) {
    public static final int MAX_BREAKS = TermLimits.MAX_BREAKS;

    /** How many assessments have moved, and sentences on those that did not, or not to their usual weekday. */
    public record Changed(int moved, List<String> notes) {}

    public Optional<Term> find(Course course) {
        return database.read(handle -> new TermDao(handle).find(course.id()));
    }

    /**
     * Replaces the term. If dates follow, each keeps its week, weekday and local time. In a course that had no term,
     * that moves only what lies in a break.
     */
    public Changed change(CourseMember actor, Term wanted, boolean datesFollow) {
        Term term = TermLimits.validated(wanted);
        Course course = actor.course();
        List<Assessment> all = assessments.seenBy(actor);
        Changed changed = AttemptStartLock.changingAll(database, datesFollow ? all : List.of(), handle -> {
            TermDao dao = new TermDao(handle);
            Optional<Term> old = dao.findLocked(course.id());
            dao.save(course.id(), term);
            if (!old.equals(Optional.of(term))) {
                log.add(actor.enrolment(), null, describe(term), "");
            }
            if (!datesFollow) {
                return new Changed(0, leftInBreaks(all, term, course.zone()));
            }
            DateMover mover = DateMover.between(old.orElse(term), course.zone(), term, course.zone());
            new ReadingDao(handle).moveAll(course.id(), mover.days());
            List<String> notes = new ArrayList<>();
            int moved = 0;
            for (Assessment assessment : assessments.seenBy(actor)) {
                moved += follow(actor, assessment, mover, notes) ? 1 : 0;
            }
            return new Changed(moved, List.copyOf(notes));
        });
        assessments.lock().refresh();
        return changed;
    }

    /** Takes the term away. Every date stays. */
    public void remove(CourseMember actor) {
        database.change(handle -> {
            TermDao dao = new TermDao(handle);
            if (dao.findLocked(actor.course().id()).isPresent()) {
                dao.delete(actor.course().id());
                log.add(actor.enrolment(), null, "First day and breaks removed", "");
            }
        });
    }

    private boolean follow(CourseMember actor, Assessment assessment, DateMover mover, List<String> notes) {
        AssessmentSettings old = assessment.settings();
        boolean started = assessments.isStarted(assessment);
        AssessmentSettings moved = started && !assessment.isExam()
                ? DateMover.mapped(old, dates -> keepingOpen(dates, mover.move(assessment.kind(), dates)))
                : mover.move(assessment.kind(), old);
        if (moved.equals(old)) {
            return false;
        }
        Optional<String> obstacle = findObstacle(assessment, moved, started);
        if (obstacle.isPresent()) {
            notes.add("“" + assessment.title() + "” keeps its dates, because " + obstacle.get()
                    + ". You can change them in its settings.");
            return false;
        }
        try {
            assessments.change(actor, assessment, moved, false);
        } catch (UserException refused) {
            throw UserException.conflict("Nothing was changed, because “" + assessment.title()
                    + "” cannot follow. Save the term without moving dates, and move them on the schedule. Its settings would say: "
                    + refused.getMessage());
        }
        mover.findDisplacement(assessment.kind(), old).ifPresent(notes::add);
        return true;
    }

    /** A homework that is under way stays open while its deadlines move. */
    private AssessmentDates keepingOpen(AssessmentDates old, AssessmentDates moved) {
        return old.opensAt().isAfter(clock.instant())
                ? moved
                : new AssessmentDates(old.opensAt(), moved.dueAt(), moved.closesAt());
    }

    /** A change of the calendar must not reopen, close or shorten what students have been given. */
    private Optional<String> findObstacle(Assessment assessment, AssessmentSettings moved, boolean started) {
        if (!assessment.published() && !started) {
            return Optional.empty();
        }
        if (assessment.isOnPaper()) {
            return Optional.of("its papers are made");
        }
        List<AssessmentDates> before = DateMover.allDates(assessment.settings()).toList();
        List<AssessmentDates> after = DateMover.allDates(moved).toList();
        return IntStream.range(0, before.size())
                .mapToObj(i -> findObstacle(before.get(i), after.get(i), started))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> findObstacle(AssessmentDates old, AssessmentDates moved, boolean started) {
        Instant now = clock.instant();
        if (old.equals(moved)) {
            return Optional.empty();
        }
        if (old.dueAt().isBefore(now)
                && (started || moved.dueAt().isBefore(now))
                && (old.closesAt().isBefore(now) || !old.dueAt().equals(moved.dueAt()))) {
            return Optional.of("its deadline has passed");
        }
        if (moved.dueAt().isBefore(now) && old.dueAt().isAfter(now)) {
            return Optional.of("its deadline would be in the past");
        }
        if (old.opensAt().isAfter(now) && moved.opensAt().isBefore(now)) {
            return Optional.of("it would open at once");
        }
        boolean shorter = moved.dueAt().isBefore(old.dueAt())
                || moved.closesAt().isBefore(old.closesAt())
                || (old.opensAt().isBefore(now) && moved.opensAt().isAfter(now));
        return started && shorter ? Optional.of("students have started it") : Optional.empty();
    }

    private static List<String> leftInBreaks(List<Assessment> all, Term term, ZoneId zone) {
        return all.stream()
                .flatMap(assessment -> DateMover.allDates(assessment.settings())
                        .flatMap(dates ->
                                Stream.of(assessment.isExam() ? dates.opensAt() : dates.dueAt(), dates.closesAt()))
                        .map(time -> LocalDate.ofInstant(time, zone))
                        .filter(term::isFree)
                        .limit(1)
                        .map(day ->
                                "“" + assessment.title() + "” has a date in a break, on " + TermLimits.text(day) + "."))
                .toList();
    }

    private static String describe(Term term) {
        return "Term set: first day " + TermLimits.text(term.firstDay())
                + term.breaks().stream()
                        .map(pause -> "; break " + TermLimits.text(pause.first())
                                + (pause.last().equals(pause.first()) ? "" : " to " + TermLimits.text(pause.last())))
                        .collect(Collectors.joining());
    }
}
