package org.swarf.assessment.gradebook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.Points;
import org.swarf.assessment.Question;
import org.swarf.assessment.ShortNameList;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.storage.Database;

/** Overrides scores, excuses students and drops questions. Each change is logged in the transaction that makes it. */
public record MarkCorrections(Database database, ChangeLog log, Gradebook gradebook, ItemLoader loader) {
    public static final int MAX_REASON_LENGTH = 500;

    /** Overrides the points of one item. Null removes the override. */
    public void override(
            CourseMember actor,
            Assessment assessment,
            Enrolment enrolment,
            int place,
            @Nullable Double points,
            String reason) {
        String why = Validate.required("reason", reason, MAX_REASON_LENGTH);
        requireSeen(actor, enrolment);
        database.change(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            Attempt attempt =
                    dao.findAndLock(assessment.id(), enrolment.id()).orElseThrow(() -> UserException.noSuch("work"));
            AttemptItem item = dao.items(attempt.id()).stream()
                    .filter(each -> each.place() == place)
                    .findFirst()
                    .orElseThrow(() -> UserException.noSuch("question"));
            requireWithin(points, item.points());
            if (points == null && item.overridePoints() == null) {
                throw UserException.invalid(
                        "Question " + place + " has no override to remove. To set one, give its points.");
            }
            if (points != null && item.dropped()) {
                throw UserException.conflict("Question " + place
                        + " is dropped, so its points would not count. Override the total instead.");
            }
            if (points != null && requireCounting(assessment, enrolment).overridden()) {
                throw UserException.conflict(
                        "The total is overridden, so the points of a question would not count. Change that override, or remove it first.");
            }
            dao.setOverride(item.id(), points);
            dao.updateTotals(attempt);

            String after = points == null && item.isUnmarked()
                    ? Gradebook.PENDING
                    : Points.text(points == null ? item.points() * item.share(true) : points) + " points";
            log.add(
                    actor.enrolment(),
                    enrolment,
                    assessment.title() + ", question " + place + ": "
                            + (points == null ? "override removed" : "overridden") + ", from "
                            + (item.isPending() ? Gradebook.PENDING : Points.text(item.earned(true))) + " to " + after,
                    why);
        });
    }

    /**
     * Overrides the points of the whole assessment, which keep their share if a question is dropped. Null removes the
     * override.
     */
    public void overrideTotal(
            CourseMember actor, Assessment assessment, Enrolment enrolment, @Nullable Double points, String reason) {
        String why = Validate.required("reason", reason, MAX_REASON_LENGTH);
        requireSeen(actor, enrolment);
        database.change(handle -> {
            GradebookEntry before = points == null
                    ? gradebook.ignoringExcusal(assessment, enrolment)
                    : requireCounting(assessment, enrolment);
            requireWithin(points, before.outOf());
            if (points == null && !before.overridden()) {
                throw UserException.invalid("The total has no override to remove. To set one, give its points.");
            }
            if (points != null && !assessment.published()) {
                throw UserException.conflict(
                        "It is not published, so it is not in the gradebook and the points would not count.");
            }
            new AssessmentDao(handle)
                    .setTotalOverride(
                            assessment.id(),
                            enrolment.id(),
                            points == null ? null : Double.valueOf(points == 0 ? 0 : points / before.outOf()));
            GradebookEntry after = gradebook.ignoringExcusal(assessment, enrolment);
            log.add(
                    actor.enrolment(),
                    enrolment,
                    assessment.title() + ": " + (points == null ? "override of the total removed" : "total overridden")
                            + ", from " + pointsOf(before) + " to " + pointsOf(after),
                    why);
        });
    }

    /**
     * Excuses a student from an assessment, or makes it count again. Their work and its overrides are kept.
     */
    public void setExcused(
            CourseMember actor, Assessment assessment, Enrolment student, boolean excused, String reason) {
        String why = Validate.required("reason", reason, MAX_REASON_LENGTH);
        requireSeen(actor, student);
        if (!student.isStudent()) {
            throw UserException.invalid("Only a student can be excused.");
        }
        database.change(handle -> {
            new AttemptDao(handle).lockEnrolment(student.id());
            GradebookEntry before = gradebook.of(assessment, student);
            if (excused && !before.counts()) {
                throw UserException.conflict(
                        before.isExcused()
                                ? "They are excused already."
                                : "It is not set for their section, so it does not count anyway.");
            }
            if (!excused && !before.isExcused()) {
                throw UserException.conflict("They are not excused.");
            }
            new GradebookDao(handle).setExcused(assessment.id(), student.id(), excused);
            log.add(
                    actor.enrolment(),
                    student,
                    assessment.title()
                            + (excused
                                    ? ": excused, in place of " + pointsOf(before)
                                    : ": no longer excused, with " + pointsOf(gradebook.of(assessment, student))),
                    why);
        });
    }

    /**
     * Drops a problem, so that it counts for no one, or puts it back. Its answers are kept.
     *
     * @param fullMarks whether the instructor agrees that students who are left with no question get full marks
     * @return the names of those students, and of such papers that are not marked yet
     */
    public List<String> setDropped(
            CourseMember actor,
            Assessment assessment,
            String problemId,
            boolean dropped,
            boolean fullMarks,
            String reason) {
        String why = Validate.required("reason", reason, MAX_REASON_LENGTH);
        return AttemptStartLock.changingWithResult(database, assessment, handle -> {
            AttemptDao dao = new AttemptDao(handle);
            AssessmentDao assessments = new AssessmentDao(handle);
            Question.Candidate candidate = assessments.questions(assessment.id()).stream()
                    .flatMap(question -> question.pool().stream())
                    .filter(each -> each.problemId().equals(problemId))
                    .findFirst()
                    .orElseThrow(() -> UserException.noSuch("problem in this assessment"));
            String title = "“" + loader.titleOf(candidate) + "”";
            if (candidate.dropped() == dropped) {
                throw UserException.conflict(title + (dropped ? " is dropped already." : " is not dropped."));
            }
            List<Attempt> attempts = dao.lockAll(assessment.id());
            Map<String, String> before = withoutQuestions(handle, assessment);
            assessments.setDropped(assessment.id(), problemId, dropped);
            attempts.forEach(dao::updateTotals);
            List<String> stranded = withoutQuestions(handle, assessment).entrySet().stream()
                    .filter(each -> dropped && !before.containsKey(each.getKey()))
                    .map(Map.Entry::getValue)
                    .toList();
            if (!stranded.isEmpty() && !fullMarks) {
                throw UserException.conflict(
                        "That would leave " + ShortNameList.of(stranded)
                                + " with no question to be scored on. To give them full marks, tick the box. For another score, override their total first.");
            }
            log.add(
                    actor.enrolment(),
                    null,
                    assessment.title() + ": " + title + (dropped ? " dropped" : " put back")
                            + (stranded.isEmpty()
                                    ? ""
                                    : ", with full marks for the " + stranded.size() + " left without a question"),
                    why);
            return stranded;
        });
    }

    /** Says which papers were downloaded while this problem was dropped, for whoever puts it back. It is empty if none were. */
    public String warningOnPuttingBack(Assessment assessment, String problemId) {
        List<String> codes =
                database.read(handle -> new PaperDao(handle).downloadedWithout(assessment.id(), problemId));
        return codes.isEmpty()
                ? ""
                : " These versions were downloaded without it while it was dropped: " + ShortNameList.of(codes)
                        + ". Whoever writes on such a copy earns nothing for it, so print them again, or drop it again.";
    }

    /**
     * Returns the names of the students and unmarked papers whose problems are all dropped while the assessment still
     * counts, each under a unique key. A student who is excused, or whose total is overridden, is left out.
     */
    private static Map<String, String> withoutQuestions(Handle handle, Assessment assessment) {
        AssessmentDao assessments = new AssessmentDao(handle);
        AttemptDao dao = new AttemptDao(handle);
        Map<String, String> names = new HashMap<>();
        if (Question.totalOf(assessments.questions(assessment.id())) > 0) {
            Map<Long, Double> overrides = assessments.totalOverrides(assessment.id());
            Set<Long> excused = new GradebookDao(handle).excusedFrom(assessment.id());
            dao.all(assessment.id()).stream()
                    .filter(attempt -> attempt.possible() == 0 && !overrides.containsKey(attempt.enrolmentId()))
                    .map(attempt -> dao.enrolment(attempt.enrolmentId()))
                    .filter(enrolment ->
                            enrolment.isStudent() && enrolment.active() && !excused.contains(enrolment.id()))
                    .forEach(enrolment -> names.put("enrolment " + enrolment.id(), enrolment.nameAndId()));
            new PaperDao(handle)
                    .unmarkedWithoutQuestions(assessment.id())
                    .forEach(code -> names.put("version " + code, "the writer of version " + code));
        }
        return names;
    }

    private static void requireSeen(CourseMember actor, Enrolment student) {
        if (student.courseId() != actor.course().id() || !actor.sees(student)) {
            throw UserException.noSuch("student in your sections");
        }
    }

    private GradebookEntry requireCounting(Assessment assessment, Enrolment student) {
        GradebookEntry entry = gradebook.of(assessment, student);
        if (!entry.counts()) {
            throw UserException.conflict(
                    entry.isExcused()
                            ? "They are excused from it, so the points would not count. Make it count again first."
                            : "It is not set for their section, so the points would not count.");
        }
        return entry;
    }

    private static String pointsOf(GradebookEntry entry) {
        return entry.points().isPresent()
                ? Points.text(entry.points().getAsDouble()) + " points"
                : entry.isPending() ? Gradebook.PENDING : "no score";
    }

    private static void requireWithin(@Nullable Double points, double most) {
        if (points != null && !(points >= 0 && points <= most)) {
            throw UserException.invalid("The points must be from 0 to " + Points.text(most) + ".");
        }
    }
}
