package org.swarf.assessment.outcome;

import java.util.List;
import java.util.function.Consumer;
import org.swarf.account.UserException;
import org.swarf.assessment.Points;
import org.swarf.course.ChangeLog;
import org.swarf.course.Course;
import org.swarf.course.CourseLock;
import org.swarf.course.CourseMember;
import org.swarf.storage.Database;

/** Adds, changes and deletes a course's learning outcomes. */
public record OutcomeService(Database database, ChangeLog log) {
    private static final int MAX_OUTCOMES = 50;

    public List<LearningOutcome> in(Course course) {
        return database.read(handle -> new OutcomeDao(handle).in(course.id()));
    }

    public LearningOutcome get(Course course, long id) {
        return in(course).stream()
                .filter(outcome -> outcome.id() == id)
                .findFirst()
                .orElseThrow(() -> UserException.noSuch("outcome"));
    }

    /** Adds the outcome, or replaces the one that has its id. */
    public void save(CourseMember actor, LearningOutcome typed) {
        LearningOutcome outcome = typed.validated();
        change(actor, dao -> {
            List<LearningOutcome> all = dao.in(actor.course().id());
            if (all.contains(outcome)) {
                return;
            }
            List<LearningOutcome> others =
                    all.stream().filter(other -> other.id() != outcome.id()).toList();
            if (others.stream().anyMatch(other -> other.code().equalsIgnoreCase(outcome.code()))) {
                throw UserException.invalid("Another outcome has the code “" + outcome.code() + "”.");
            }
            if (others.size() >= MAX_OUTCOMES) {
                throw UserException.invalid("A course may have " + MAX_OUTCOMES + " outcomes.");
            }
            dao.delete(actor.course().id(), outcome.id());
            dao.insert(actor.course().id(), outcome);
            log.add(
                    actor.enrolment(),
                    null,
                    "Outcome " + outcome.code() + (others.size() == all.size() ? " added" : " changed") + ": threshold "
                            + Points.text(outcome.threshold()) + "%, target " + Points.text(outcome.target()) + "%",
                    "");
        });
    }

    public void delete(CourseMember actor, long id) {
        change(actor, dao -> {
            String code = get(actor.course(), id).code();
            dao.delete(actor.course().id(), id);
            log.add(actor.enrolment(), null, "Outcome " + code + " deleted", "");
        });
    }

    private void change(CourseMember actor, Consumer<OutcomeDao> work) {
        if (!actor.isInstructor()) {
            throw UserException.forbidden("Only an instructor can change the learning outcomes.");
        }
        database.change(handle -> {
            OutcomeDao dao = new OutcomeDao(handle);
            CourseLock.take(handle, actor.course().id());
            work.accept(dao);
        });
    }
}
