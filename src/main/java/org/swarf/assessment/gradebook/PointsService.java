package org.swarf.assessment.gradebook;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.Points;
import org.swarf.assessment.Question;
import org.swarf.assessment.attempt.ItemScorer;
import org.swarf.course.ChangeLog;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.storage.Database;

/**
 * Changes what questions are worth, at any time. Whatever a person gave by hand keeps its share of the question: an
 * override, a rubric's line and an adjustment. An overridden total keeps its share of the total.
 */
public record PointsService(Database database, Clock clock, ChangeLog log, Gradebook gradebook) {
    /** A question as it stands, with its new points. */
    public record Change(Question question, double points) {
        public String text() {
            return "“" + question.label() + "” from " + Points.text(question.points()) + " to " + Points.text(points)
                    + (question.picks() > 1 ? " points each" : " points");
        }
    }

    /** One student's score before and after. */
    public record Effect(GradebookEntry before, GradebookEntry after) {
        public Enrolment student() {
            return before.schedule().enrolment();
        }

        /** By how much their share of the total rises, from -1 to 1. It counts what is marked so far. */
        public double gain() {
            return Math.round(1e9 * (shareOf(after) - shareOf(before))) / 1e9;
        }

        private static double shareOf(GradebookEntry entry) {
            return entry.outOf() == 0
                    ? 0
                    : entry.points().orElse(entry.pointsSoFar().orElse(0)) / entry.outOf();
        }
    }

    /** What new points would do. It has an effect for each student whose score would read differently. */
    public record Plan(List<Change> changes, double totalBefore, double totalAfter, List<Effect> effects) {
        public long raised() {
            return effects.stream().filter(effect -> effect.gain() > 0).count();
        }

        public long lowered() {
            return effects.stream().filter(effect -> effect.gain() < 0).count();
        }
    }

    /** Works out what these points would do. They are given by the id of their question. */
    public Plan preview(Course course, Assessment assessment, Map<Long, Double> points) {
        return database.read(handle -> {
            List<Change> changes = changesIn(handle, assessment, points);
            List<Attempt> attempts = changes.isEmpty() ? List.of() : new AttemptDao(handle).all(assessment.id());
            return plan(course, assessment, changes, reweigh(handle, assessment, attempts, changes));
        });
    }

    /** Stores the points, and returns what that did. The reason may be empty. */
    public Plan apply(CourseMember actor, Assessment assessment, Map<Long, Double> points, String reason) {
        String why = Validate.optional("reason", reason, MarkCorrections.MAX_REASON_LENGTH);
        return AttemptStartLock.changingWithResult(database, assessment, handle -> {
            List<Change> changes = changesIn(handle, assessment, points);
            AttemptDao dao = new AttemptDao(handle);
            Map<Attempt, List<AttemptItem>> items =
                    reweigh(handle, assessment, changes.isEmpty() ? List.of() : dao.lockAll(assessment.id()), changes);
            Plan plan = plan(actor.course(), assessment, changes, items);
            PointsDao pointsDao = new PointsDao(handle);
            changes.forEach(change -> pointsDao.setPoints(change.question, change.points));
            items.forEach((attempt, own) -> {
                own.forEach(pointsDao::update);
                dao.updateTotals(attempt, own);
            });
            if (!changes.isEmpty() && (assessment.published() || !plan.effects.isEmpty())) {
                record(actor, assessment, plan, why);
            }
            return plan;
        });
    }

    /** Logs that the total has moved because questions were added or removed, if students have scores that follow it. */
    public boolean recordNewTotal(CourseMember actor, Assessment assessment, double before) {
        return database.write(handle -> {
            double after = Question.totalOf(new AssessmentDao(handle).questions(assessment.id()));
            boolean matters = after != before && new AttemptDao(handle).hasStudents(assessment.id());
            if (matters) {
                log.add(
                        actor.enrolment(),
                        null,
                        assessment.title() + ": questions changed, so that marked papers are scaled to "
                                + Points.text(after) + " points instead of " + Points.text(before),
                        "");
            }
            return matters;
        });
    }

    private void record(CourseMember actor, Assessment assessment, Plan plan, String why) {
        plan.effects.stream()
                .filter(effect -> effect.gain() != 0)
                .forEach(effect -> log.add(
                        actor.enrolment(),
                        effect.student(),
                        assessment.title() + ": with the new points, from " + effect.before.score() + " to "
                                + effect.after.score(),
                        why));
        log.add(
                actor.enrolment(),
                null,
                assessment.title() + ": "
                        + plan.changes.stream().map(Change::text).collect(Collectors.joining(", "))
                        + ", so that it is out of " + Points.text(plan.totalAfter),
                why);
    }

    private static List<Change> changesIn(Handle handle, Assessment assessment, Map<Long, Double> points) {
        points.values().forEach(Question::requirePoints);
        List<Change> named = new AssessmentDao(handle)
                .questions(assessment.id()).stream()
                        .filter(question -> points.containsKey(question.id()))
                        .map(question -> new Change(question, points.getOrDefault(question.id(), question.points())))
                        .toList();
        if (named.size() < points.size()) {
            throw UserException.noSuch("question in this assessment");
        }
        return named.stream()
                .filter(change -> change.points != change.question.points())
                .toList();
    }

    /** Returns the items of each attempt as they would be. */
    private static Map<Attempt, List<AttemptItem>> reweigh(
            Handle handle, Assessment assessment, List<Attempt> attempts, List<Change> changes) {
        Map<Long, Double> points =
                changes.stream().collect(Collectors.toMap(change -> change.question.id(), Change::points));
        Map<Long, Long> questions =
                attempts.isEmpty() ? Map.of() : new PointsDao(handle).questionsOfItems(assessment.id());
        Map<Attempt, List<AttemptItem>> items = new LinkedHashMap<>();
        for (Attempt attempt : attempts) {
            items.put(
                    attempt,
                    new AttemptDao(handle)
                            .items(attempt.id()).stream()
                                    .map(item -> worth(
                                            assessment,
                                            item,
                                            points.getOrDefault(questions.get(item.id()), item.points())))
                                    .toList());
        }
        return items;
    }

    /** On paper the boxes share the new points in round numbers, as on a paper that is marked from now on. */
    private static AttemptItem worth(Assessment assessment, AttemptItem old, double points) {
        if (points == old.points()) {
            return old;
        }
        Double override = old.overridePoints();
        AttemptItem item = new AttemptItem(
                old.id(),
                old.attemptId(),
                old.place(),
                old.drawn(),
                points,
                old.dropped(),
                old.draft(),
                old.score(),
                override == null ? null : Double.valueOf(override / old.points() * points),
                old.handMark());
        return assessment.isOnPaper() && !item.isWritten()
                ? item.with(
                        item.drawn(),
                        item.draft(),
                        ItemScorer.onPaper(item, item.draft().marks()))
                : item;
    }

    private Plan plan(
            Course course, Assessment assessment, List<Change> changes, Map<Attempt, List<AttemptItem>> items) {
        List<Question> questions = database.read(handle -> new AssessmentDao(handle).questions(assessment.id()));
        double total = Question.totalOf(questions.stream()
                .map(question -> changes.stream()
                        .filter(change -> change.question.id() == question.id())
                        .findFirst()
                        .map(change -> question.worth(change.points))
                        .orElse(question))
                .toList());
        Map<Long, Attempt> attempts = new HashMap<>();
        items.forEach((attempt, own) -> attempts.put(attempt.enrolmentId(), attempt.withTotals(own)));
        Map<Long, Double> overrides =
                database.read(handle -> new AssessmentDao(handle).totalOverrides(assessment.id()));
        List<Effect> effects = new ArrayList<>();
        for (GradebookEntry before :
                gradebook.of(assessment, gradebook.enrolments().students(course))) {
            long student = before.schedule().enrolment().id();
            if (!changes.isEmpty()
                    && before.counts()
                    && (attempts.containsKey(student) || overrides.containsKey(student))) {
                effects.add(new Effect(
                        before,
                        GradebookEntry.of(
                                before.schedule(),
                                attempts.get(student),
                                overrides.get(student),
                                total,
                                clock.instant())));
            }
        }
        effects.removeIf(effect -> effect.before.score().equals(effect.after.score()));
        return new Plan(changes, Question.totalOf(questions), total, effects);
    }
}
