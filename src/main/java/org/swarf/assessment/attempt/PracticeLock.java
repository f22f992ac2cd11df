package org.swarf.assessment.attempt;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AudienceDao;
import org.swarf.assessment.Question;
import org.swarf.assessment.VersionPins;
import org.swarf.problem.FormulaProblems;
import org.swarf.problem.Problem;
import org.swarf.storage.Database;
import org.swarf.storage.ExpiringValue;

/**
 * Tracks what is closed to practice, because an exam or a homework that asks for it is open or still being written. Its own
 * problems are wholly closed, and whatever shares a law with them is closed to numbers that the user chooses.
 */
public final class PracticeLock {
    private final Clock clock;
    private final LongFunction<Set<String>> ownProblems;
    private final ExpiringValue<Locks> locked;
    private final ClosedLaws laws;

    /**
     * For each closed problem, the courses whose assessments close it. A course's own problem is kept apart, because another
     * course or the site may have a different one with the same id.
     */
    private record Locks(
            Map<String, Set<Long>> ofSite, Map<String, Set<Long>> own, List<ClosedLaws.Closing> closings) {}

    /**
     * {@code ownProblems} gives the ids that only a course has. If it has replaced one of the site's problems, its assessment may
     * have been published with either, so both are closed.
     */
    public PracticeLock(Database database, Clock clock, VersionPins pins, LongFunction<Set<String>> ownProblems) {
        laws = new ClosedLaws(pins, clock);
        this.ownProblems = ownProblems;
        this.clock = clock;
        locked = new ExpiringValue<>(clock, () -> database.read(this::read));
    }

    public boolean covers(String problemId) {
        return locked.get().ofSite.containsKey(problemId);
    }

    /**
     * Whether an assessment of any other course closes the problem. A course's own does not lift another course's lock.
     */
    public boolean coversOutside(String problemId, Set<Long> ownCourses) {
        return !ownCourses.containsAll(locked.get().ofSite.getOrDefault(problemId, Set.of()));
    }

    /** Whether an assessment of this course closes one of the course's own problems. */
    public boolean coversIn(String problemId, long course) {
        Locks locks = locked.get();
        return Stream.of(locks.own, locks.ofSite)
                .anyMatch(courses -> courses.getOrDefault(problemId, Set.of()).contains(course));
    }

    /**
     * Whether a problem, or the {@link org.swarf.problem.Model#problem} of a model, shares a law with a closed problem. It
     * makes no difference whose that is, because a course's students can open the site's pages as guests, and can join other
     * courses.
     */
    public boolean coversLawOf(Problem problem) {
        return locked.get().closings.stream().anyMatch(closing -> laws.shareLaw(closing, problem));
    }

    /**
     * Whether this problem and a closed one both ask for formulas, and share a law. Other numbers do not change a formula,
     * so this one would show and mark the very answer.
     */
    public boolean coversFormulaOf(Problem problem) {
        return FormulaProblems.asksForFormulas(problem)
                && locked.get().closings.stream().anyMatch(closing -> laws.shareLawWithFormulas(closing, problem));
    }

    /** Call it after a change that may start or end a lock. */
    public void refresh() {
        locked.forget();
    }

    private Locks read(Handle handle) {
        AssessmentDao dao = new AssessmentDao(handle);
        Instant now = clock.instant();
        Locks locks = new Locks(new HashMap<>(), new HashMap<>(), new ArrayList<>());
        Map<Long, Set<String>> ownByCourse = new HashMap<>();
        for (Assessment assessment : dao.lockingPractice(now)) {
            if (isRunning(assessment, now) || isStillWritten(handle, assessment, now)) {
                Set<String> own = ownByCourse.computeIfAbsent(assessment.courseId(), ownProblems::apply);
                List<Question.Candidate> candidates = dao.questions(assessment.id()).stream()
                        .flatMap(question -> question.pool().stream())
                        .toList();
                candidates.forEach(candidate -> (own.contains(candidate.problemId()) ? locks.own : locks.ofSite)
                        .computeIfAbsent(candidate.problemId(), id -> new HashSet<>())
                        .add(assessment.courseId()));
                locks.closings.add(new ClosedLaws.Closing(assessment, candidates));
            }
        }
        return locks;
    }

    /** Whether it is between the first section's opening and the last one's closing. */
    private static boolean isRunning(Assessment assessment, Instant now) {
        return !now.isBefore(assessment.settings().firstOpening()) && !assessment.hasClosed(now);
    }

    /** At other times only those with dates of their own can be writing. One who has not started online has no numbers yet. */
    private static boolean isStillWritten(Handle handle, Assessment assessment, Instant now) {
        AttemptDao dao = new AttemptDao(handle);
        boolean toCome = now.isBefore(assessment.settings().firstOpening());
        if (toCome && assessment.adjustments().exceptions().isEmpty()) {
            return false;
        }
        return new AudienceDao(handle)
                .ownSchedules(assessment).stream()
                        .filter(schedule -> !now.isBefore(schedule.opens()) && !schedule.hasClosed(now))
                        .anyMatch(schedule -> dao.find(
                                        assessment.id(), schedule.enrolment().id())
                                .map(attempt -> !schedule.isOver(attempt, now))
                                .orElse(assessment.isOnPaper()));
    }
}
