package org.swarf.web.course;

import io.javalin.http.ContentType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.swarf.account.AccountService;
import org.swarf.account.OneTimeLinks.Purpose;
import org.swarf.account.UserException;
import org.swarf.app.PersonalDataExport;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.CourseRole;
import org.swarf.course.CourseService;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.course.PersonErasure;
import org.swarf.roster.ListedStudent;
import org.swarf.spreadsheet.ExportTable;
import org.swarf.web.account.OneTimeLinkPage;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The page that lists the people of a course, and the page of one person. */
record PeoplePages(
        EnrolmentService enrolments,
        CourseService courses,
        AssessmentService assessments,
        Gradebook gradebook,
        AccountService accounts,
        ExtensionService extensions,
        PersonalDataExport personalData,
        PersonErasure erasure) {
    /**
     * {@code withDeletedAccount} holds the ids of the enrolments whose account was deleted. {@code notJoined} counts
     * the students who have yet to use their invitation.
     */
    record PeoplePage(
            List<Enrolment> students,
            List<Enrolment> staff,
            List<Enrolment> removed,
            Set<Long> withDeletedAccount,
            long notJoined) {}

    /**
     * {@code login} is empty until the person has joined. {@code manageable} says that their role is below the
     * caller's, so that the caller may act on them.
     */
    record PersonPage(
            Enrolment enrolment,
            String login,
            boolean disabled,
            boolean accountDeleted,
            boolean manageable,
            boolean erasable,
            List<GradebookEntry> entries) {}

    void list(RequestContext request) {
        List<Enrolment> all = enrolments.in(request.member().course());
        Set<Long> withDeletedAccount = enrolments.vacated(request.member().course());
        List<Enrolment> students = all.stream()
                .filter(enrolment -> enrolment.active() && enrolment.isStudent())
                .toList();
        request.render(
                "course/people",
                new PeoplePage(
                        students,
                        all.stream()
                                .filter(enrolment -> enrolment.active() && !enrolment.isStudent())
                                .toList(),
                        all.stream().filter(enrolment -> !enrolment.active()).toList(),
                        withDeletedAccount,
                        students.stream()
                                .filter(enrolment ->
                                        enrolment.accountId() == null && !withDeletedAccount.contains(enrolment.id()))
                                .count()));
    }

    void add(RequestContext request) {
        Enrolment enrolment = enrolments.add(
                request.member(),
                request.form().choice("role", "role", CourseRole.class),
                listedStudent(request.form()));
        invite(request, enrolment, request.coursePath() + "/people");
    }

    void setJoining(RequestContext request) {
        boolean open = request.form().has("open");
        courses.setJoining(request.member().course(), open);
        request.redirectWithNotice(
                request.coursePath() + "/people", open ? "There is a new code." : "No one can join by a code now.");
    }

    void inviteAll(RequestContext request) {
        List<List<Object>> rows = new ArrayList<>();
        enrolments
                .inviteAll(request.member())
                .forEach((enrolment, token) -> rows.add(List.of(
                        enrolment.studentId(),
                        enrolment.name(),
                        enrolment.email(),
                        OneTimeLinkPage.urlOf(request, token))));
        request.download(request.member().course().title() + " invitations.csv", "text/csv; charset=utf-8")
                .result(new ExportTable(List.of("Student ID", "Name", "E-mail", "Link"), rows).csv());
    }

    void person(RequestContext request) {
        Enrolment enrolment = enrolment(request);
        Long account = enrolment.accountId();
        List<GradebookEntry> entries = assessments.seenBy(request.member()).stream()
                .filter(assessment -> enrolment.isStudent())
                .filter(Assessment::published)
                .map(assessment -> gradebook.of(assessment, List.of(enrolment)).get(0))
                .toList();
        request.render(
                "course/person",
                new PersonPage(
                        enrolment,
                        account == null ? "" : accounts.get(account).login(),
                        account != null && accounts.isDisabled(account),
                        enrolments.vacated(request.member().course()).contains(enrolment.id()),
                        !enrolment.role().isAtLeast(request.member().enrolment().role()),
                        PersonErasure.canErase(enrolment),
                        entries));
    }

    void change(RequestContext request) {
        Enrolment enrolment = enrolment(request);
        Form form = request.form();
        double factor = form.number("factor", "factor of extra time");
        extensions.changeEnrolment(
                enrolment,
                form.has("anyway"),
                () -> enrolments.change(request.member(), enrolment, listedStudent(form), factor));
        request.redirectWithNotice(
                pathOf(request, enrolment),
                factor == enrolment.timeFactor()
                        ? "Saved."
                        : "Saved. The factor holds at once for the time limit of every online exam, and moves no closing time.");
    }

    void setActive(RequestContext request) {
        Enrolment enrolment = enrolment(request);
        boolean active = request.form().has("active");
        enrolments.setActive(request.member(), enrolment, active);
        String removed = enrolment.isStudent() ? "Their work is kept." : "The links that they made are revoked.";
        request.redirectWithNotice(
                pathOf(request, enrolment), active ? "Put back in the course." : "Removed from the course. " + removed);
    }

    void downloadRecord(RequestContext request) {
        Enrolment enrolment = enrolment(request);
        personalData.writeRecord(
                request.member(),
                enrolment,
                () -> request.download(enrolment.name() + " record.json", ContentType.JSON)
                        .outputStream());
    }

    void erase(RequestContext request) {
        Enrolment enrolment = enrolment(request);
        if (!request.form().has("sure")) {
            throw UserException.invalid(
                    "Tick the box to confirm that the record of " + enrolment.name() + " is to be erased.");
        }
        erasure.byInstructor(request.member(), enrolment);
        request.redirectWithNotice(
                request.coursePath() + "/people",
                "The record is erased. Files that were downloaded earlier still hold it.");
    }

    /** Shows an invitation if the person has not joined yet, and otherwise a link that resets their password. */
    void handOutLink(RequestContext request) {
        Enrolment enrolment = enrolment(request);
        if (enrolment.accountId() == null) {
            invite(request, enrolment, pathOf(request, enrolment));
        } else {
            OneTimeLinkPage.show(
                    request,
                    "Password reset for " + enrolment.name(),
                    Purpose.RESET,
                    enrolments.resetLink(request.member(), enrolment),
                    pathOf(request, enrolment));
        }
    }

    private void invite(RequestContext request, Enrolment enrolment, String back) {
        OneTimeLinkPage.show(
                request,
                "Invitation for " + enrolment.name(),
                Purpose.SEAT,
                enrolments.invite(request.member(), enrolment),
                back);
    }

    private Enrolment enrolment(RequestContext request) {
        return enrolments.get(request.member().course(), request.pathId("seat"));
    }

    private static String pathOf(RequestContext request, Enrolment enrolment) {
        return request.coursePath() + "/people/" + enrolment.id();
    }

    private static ListedStudent listedStudent(Form form) {
        return new ListedStudent(form.text("student-id"), form.text("name"), form.text("email"));
    }
}
