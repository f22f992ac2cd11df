package org.swarf.term;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.swarf.account.Account;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.grades.GradingSchemeService;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.course.ChangeLog;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseService;
import org.swarf.course.Term;
import org.swarf.course.TermDao;
import org.swarf.repository.ProblemRepository;
import org.swarf.storage.Database;

/** Makes a course from the packed plan or from an earlier course, in one transaction. Every assessment starts as a draft. */
public record NewCourseService(
        Database database,
        Clock clock,
        ChangeLog log,
        CourseService courses,
        ProblemRepository problems,
        AssessmentService assessments,
        QuestionService questions) {

    /** The new course as its instructor sees it, and sentences on whatever could not be as it was planned or copied. */
    public record Made(CourseMember owner, int drafts, List<String> notes) {}

    private interface Filling {
        /** Fills the course, and returns the words for its log. */
        String fill(Handle handle, CourseMember owner, Term term, List<String> notes);
    }

    public Made fromPlan(Account owner, String title, String timeZone, Term term) {
        return fromPlan(CoursePlan.packed(), owner, title, timeZone, term);
    }

    Made fromPlan(CoursePlan plan, Account account, String title, String timeZone, Term wanted) {
        Term checked = TermLimits.validated(wanted);
        PlanInstaller installer =
                new PlanInstaller(database, problems, assessments, questions, new GradingSchemeService(database, log));
        installer.storeAhead(plan);
        return make(account, title, timeZone, checked, (handle, owner, term, notes) -> {
            installer.install(handle, plan, owner, term, notes);
            return "Course made from the packed plan";
        });
    }

    /** Copies a course of which the owner is an instructor. It may be archived. */
    public Made copyOf(long source, Account owner, String title, String timeZone, Term term) {
        return copyOf(source, Optional.empty(), owner, title, timeZone, term);
    }

    /** The same, where {@code began} is the first day of the earlier course, which counts only if that has no term */
    public Made copyOf(
            long source, Optional<LocalDate> began, Account account, String title, String timeZone, Term wanted) {
        began.ifPresent(day -> TermLimits.requireLikelyYear(day, "first day of the earlier course"));
        return make(account, title, timeZone, TermLimits.validated(wanted), (handle, owner, term, notes) -> {
            new TermDao(handle).findLocked(source);
            CourseMember earlier = courses.findMember(source, account)
                    .filter(CourseMember::isInstructor)
                    .orElseThrow(() -> UserException.invalid(
                            "The course to copy has been deleted, or you are not its instructor. Choose another."));
            new CourseCopier(handle, problems, notes).copy(earlier, began, owner, term);
            return "Course made as a copy of “" + earlier.course().title() + "”";
        });
    }

    private Made make(Account account, String title, String timeZone, Term term, Filling filling) {
        return database.write(handle -> {
            Course course = courses.create(account, title, timeZone);
            CourseMember owner = courses.findMember(course.id(), account).orElseThrow();
            new TermDao(handle).save(course.id(), term);
            List<String> notes = new ArrayList<>();
            String origin = filling.fill(handle, owner, term, notes);
            List<Assessment> made = assessments.seenBy(owner);
            long over = made.stream()
                    .filter(assessment -> assessment.settings().hasClosed(clock.instant()))
                    .count();
            if (over > 0) {
                notes.add(
                        0,
                        "The closing time of " + over + (over == 1 ? " assessment" : " assessments")
                                + " has passed already. If the first day, " + TermLimits.text(term.firstDay())
                                + ", is wrong, change it under Settings, and the dates will follow.");
            }
            log.add(owner.enrolment(), null, origin + (notes.isEmpty() ? "" : ". " + String.join(" ", notes)), "");
            return new Made(courses.findMember(course.id(), account).orElseThrow(), made.size(), List.copyOf(notes));
        });
    }
}
