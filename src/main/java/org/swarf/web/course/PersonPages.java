package org.swarf.web.course;

import io.javalin.http.ContentType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarf.account.AccountService;
import org.swarf.account.OneTimeLinks;
import org.swarf.account.UserException;
import org.swarf.app.PersonalDataExport;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.course.FamilyNames;
import org.swarf.course.PersonErasure;
import org.swarf.course.RoleService;
import org.swarf.course.SectionService;
import org.swarf.roster.ListedStudent;
import org.swarf.web.account.OneTimeLinkPage;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The page of one person in a course. */
record PersonPages(
        EnrolmentService enrolments,
        SectionService sections,
        RoleService roles,
        AssessmentService assessments,
        Gradebook gradebook,
        AccountService accounts,
        ExtensionService extensions,
        PersonalDataExport personalData,
        PersonErasure erasure) {

    /**
     * One person.
     *
     * @param login empty until they have joined
     * @param limits the sections to which an assistant is limited
     * @param earlier the enrolment that they had before a change of role
     * @param later the enrolment that a change of role has put in the place of this one
     */
    record PersonPage(
            Enrolment enrolment,
            String login,
            boolean disabled,
            boolean accountDeleted,
            List<String> limits,
            @Nullable Enrolment earlier,
            @Nullable Enrolment later,
            List<GradebookEntry> entries) {

        public boolean erasable() {
            return PersonErasure.canErase(enrolment);
        }

        public String guessedFamilyName() {
            return FamilyNames.guess(enrolment.name());
        }

        public List<CourseRole> otherRoles() {
            return Arrays.stream(CourseRole.values())
                    .filter(role -> role != enrolment.role())
                    .toList();
        }

        /** Only the administrator resets the password of an instructor. */
        public boolean canHaveLink() {
            return enrolment.active() && !disabled && (login.isEmpty() || enrolment.role() != CourseRole.INSTRUCTOR);
        }
    }

    void page(RequestContext request) {
        CourseMember member = request.member();
        Enrolment person = person(request);
        Long account = person.accountId();
        List<GradebookEntry> entries = assessments.seenBy(member).stream()
                .filter(assessment -> person.isStudent() && assessment.published())
                .map(assessment -> gradebook.of(assessment, List.of(person)).get(0))
                .filter(entry -> entry.state() != GradebookEntry.State.NOT_SET)
                .toList();
        request.render(
                "course/person",
                new PersonPage(
                        person,
                        account == null ? "" : accounts.get(account).login(),
                        account != null && accounts.isDisabled(account),
                        enrolments.vacated(member.course()).contains(person.id()),
                        sections.limitsIn(member.course()).getOrDefault(person.id(), List.of()),
                        roles.findEarlier(person)
                                .filter(Enrolment::isStudent)
                                .filter(member::sees)
                                .orElse(null),
                        roles.findCurrent(person).filter(member::sees).orElse(null),
                        entries));
    }

    void change(RequestContext request) {
        CourseMember actor = request.member();
        Enrolment before = person(request);
        Form form = request.form();
        double factor = before.isStudent() ? form.number("factor", "factor of extra time") : before.timeFactor();
        extensions.changeEnrolment(before, form.has("anyway"), () -> {
            enrolments.change(actor, before, detailsIn(form), factor);
            enrolments.setFamilyName(actor, before, form.postedOr("family-name", before.familyName()));
            enrolments.setPastClosing(actor, before, before.isStudent() && form.has("past-closing"));
            // A page that was opened before a move must not undo it.
            if (!form.text("in-section").equals(form.text("was-in-section"))) {
                sections.place(actor, before, form.text("in-section"));
            }
        });
        request.redirectWithNotice(pathOf(request, before), "Saved." + describeChange(before, person(request)));
    }

    private static String describeChange(Enrolment before, Enrolment after) {
        String text = "";
        if (!after.section().equals(before.section())) {
            text = after.section().isEmpty()
                    ? " They are now in no section."
                    : " They are now in section " + after.section() + ".";
        }
        if (after.timeFactor() == before.timeFactor() && after.pastClosing() == before.pastClosing()) {
            return text;
        }
        if (after.timeFactor() == 1) {
            return text + " With a factor of 1 they have no extra time.";
        }
        return text + " The factor holds at once for the time limit of every online exam, and "
                + (after.pastClosing() ? "their extra time carries past its closing time." : "moves no closing time.");
    }

    void limit(RequestContext request) {
        Enrolment assistant = person(request);
        List<String> chosen = request.form().all("limit");
        sections.limit(request.member(), assistant, chosen);
        request.redirectWithNotice(
                pathOf(request, assistant),
                chosen.isEmpty() ? "They see the whole class." : "They see only the students of the ticked sections.");
    }

    void changeRole(RequestContext request) {
        Enrolment before = person(request);
        CourseRole role = request.form().choice("role", "role", CourseRole.class);
        Enrolment after = roles.change(request.member(), before, role);
        if (before.id() == request.member().enrolment().id() && role != before.role()) {
            request.redirectWithNotice(request.coursePath(), "You are now " + role.withArticle() + " in this course.");
            return;
        }
        request.redirectWithNotice(
                pathOf(request, after),
                role == before.role()
                        ? after.name() + " is " + role.withArticle() + " already."
                        : after.name() + " is now " + role.withArticle() + "." + describeRoleChange(before, after));
    }

    private static String describeRoleChange(Enrolment before, Enrolment after) {
        if (after.accountId() == null) {
            return " Any earlier invitation is revoked, so make a new one.";
        }
        if (before.isStudent()) {
            return " Their record as a student is kept, outside the gradebook.";
        }
        return after.role().isAtLeast(before.role()) ? "" : " The links that they made are revoked.";
    }

    void setActive(RequestContext request) {
        Enrolment person = person(request);
        boolean active = request.form().has("active");
        enrolments.setActive(request.member(), person, active);
        if (!active && person.id() == request.member().enrolment().id()) {
            request.redirectWithNotice("/courses", "You have left the course.");
            return;
        }
        String removed = person.isStudent() ? "Their work is kept." : "The links that they made are revoked.";
        request.redirectWithNotice(
                pathOf(request, person), active ? "Put back in the course." : "Removed from the course. " + removed);
    }

    void downloadRecord(RequestContext request) {
        Enrolment person = person(request);
        personalData.writeRecord(
                request.member(),
                person,
                () -> request.download(person.name() + " record.json", ContentType.JSON)
                        .outputStream());
    }

    void erase(RequestContext request) {
        Enrolment person = person(request);
        if (!request.form().has("sure")) {
            throw UserException.invalid(
                    "Tick the box to confirm that the record of " + person.name() + " is to be erased.");
        }
        erasure.byInstructor(request.member(), person);
        request.redirectWithNotice(
                request.coursePath() + "/people",
                "The record is erased. Files that were downloaded earlier still hold it.");
    }

    /** Shows an invitation if the person has not joined yet, and otherwise a link that resets their password. */
    void handOutLink(RequestContext request) {
        Enrolment person = person(request);
        if (person.accountId() == null) {
            showInvitation(request, person, enrolments.invite(request.member(), person), pathOf(request, person));
        } else {
            OneTimeLinkPage.show(
                    request,
                    "Password reset for " + person.nameAndId(),
                    OneTimeLinks.Purpose.RESET,
                    enrolments.resetLink(request.member(), person),
                    pathOf(request, person));
        }
    }

    static void showInvitation(RequestContext request, Enrolment person, String token, String back) {
        OneTimeLinkPage.show(request, "Invitation for " + person.nameAndId(), OneTimeLinks.Purpose.SEAT, token, back);
    }

    static ListedStudent detailsIn(Form form) {
        return new ListedStudent(form.text("student-id"), form.text("name"), form.text("email"));
    }

    private Enrolment person(RequestContext request) {
        return enrolments.get(request.member().course(), request.pathId("seat"));
    }

    private static String pathOf(RequestContext request, Enrolment person) {
        return request.coursePath() + "/people/" + person.id();
    }
}
