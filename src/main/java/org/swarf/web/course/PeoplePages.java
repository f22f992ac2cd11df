package org.swarf.web.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swarf.account.UserException;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.CourseService;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.course.LikelyDuplicates;
import org.swarf.course.RoleService;
import org.swarf.course.SectionService;
import org.swarf.spreadsheet.ExportTable;
import org.swarf.web.account.OneTimeLinkPage;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.SectionFilter;
import org.swarf.web.server.http.Form;

/** The page that lists the people of a course. */
record PeoplePages(
        EnrolmentService enrolments,
        CourseService courses,
        SectionService sections,
        RoleService roles,
        ExtensionService extensions) {

    /**
     * The people whom the caller sees.
     *
     * @param withDeletedAccount the ids of the enrolments whose account was deleted
     * @param limits the sections of each limited assistant, by the id of their enrolment
     * @param unplaced how many students of a course with sections are in none
     * @param ticked the ids that a refused form had ticked
     */
    record PeoplePage(
            List<Enrolment> students,
            List<Enrolment> staff,
            List<Enrolment> removed,
            Set<Long> withDeletedAccount,
            Map<Long, List<String>> limits,
            long unplaced,
            List<LikelyDuplicates.Pair> duplicates,
            Set<String> ticked) {

        /** Counts the students who have yet to use their invitation. */
        public long notJoined() {
            return students.stream()
                    .filter(student -> student.accountId() == null && !withDeletedAccount.contains(student.id()))
                    .count();
        }

        public boolean isTicked(Enrolment student) {
            return ticked.contains(Long.toString(student.id()));
        }

        /** The sections to which an assistant is limited, as words that follow their role. */
        public String limitOf(Enrolment assistant) {
            List<String> names = limits.getOrDefault(assistant.id(), List.of());
            return names.isEmpty()
                    ? ""
                    : (names.size() == 1 ? " for section " : " for sections ") + String.join(", ", names);
        }
    }

    void list(RequestContext request) {
        CourseMember member = request.member();
        SectionFilter filter = request.sectionFilter();
        CourseMember viewer = (request.errorMessage().isEmpty() ? filter : filter.orAll()).viewer();
        Course course = member.course();
        List<Enrolment> all = enrolments.in(course);
        List<Enrolment> seen = all.stream().filter(viewer::sees).toList();
        List<Enrolment> students = seen.stream()
                .filter(person -> person.active() && person.isStudent())
                .toList();
        Set<Long> earlier = roles.earlierIn(course);
        request.render(
                "course/people",
                new PeoplePage(
                        students,
                        seen.stream()
                                .filter(person -> person.active() && !person.isStudent())
                                .toList(),
                        seen.stream()
                                .filter(person -> !person.active() && !earlier.contains(person.id()))
                                .toList(),
                        enrolments.vacated(course),
                        sections.limitsIn(course),
                        member.sections().isEmpty() || viewer.limited()
                                ? 0
                                : students.stream()
                                        .filter(student -> student.section().isEmpty())
                                        .count(),
                        member.isInstructor() && !course.archived() ? LikelyDuplicates.among(all) : List.of(),
                        Set.copyOf(request.form().all("student"))));
    }

    void add(RequestContext request) {
        Form form = request.form();
        CourseMember actor = request.member();
        CourseRole role = form.choice("role", "role", CourseRole.class);
        String section = form.text("in-section");
        if (role == CourseRole.INSTRUCTOR && !section.isEmpty()) {
            throw UserException.invalid("An instructor has all the sections, so choose none.");
        }
        Enrolment added = enrolments.database().write(handle -> {
            Enrolment person = enrolments.add(actor, role, PersonPages.detailsIn(form));
            if (role == CourseRole.ASSISTANT && !section.isEmpty()) {
                sections.limit(actor, person, List.of(section));
            } else if (!section.isEmpty()) {
                sections.place(actor, person, section);
            }
            return person;
        });
        PersonPages.showInvitation(request, added, enrolments.invite(actor, added), request.coursePath() + "/people");
    }

    /** Moves all the ticked students, or none of them. */
    void move(RequestContext request) {
        Form form = request.form();
        CourseMember actor = request.member();
        Set<String> ticked = Set.copyOf(form.all("student"));
        if (ticked.isEmpty()) {
            throw UserException.invalid("Tick the students whom you want to move.");
        }
        if (form.text("to").isEmpty()) {
            throw UserException.invalid("Choose the section to move them to.");
        }
        // The form puts a sign before each name, so that "no section" differs from "nothing chosen".
        String section = form.text("to").substring(1);
        List<Enrolment> students = enrolments.students(actor).stream()
                .filter(student -> ticked.contains(Long.toString(student.id())))
                .toList();
        if (students.size() < ticked.size()) {
            throw UserException.invalid(
                    "Someone whom you ticked is no longer a student of this course, so no one was moved. Check the ticks, and move them again.");
        }
        extensions.changeEnrolments(
                actor.course().id(),
                form.has("anyway"),
                () -> students.forEach(student -> sections.place(actor, student, section)));
        long moved = students.stream()
                .filter(student -> !student.section().equals(section))
                .count();
        request.redirectWithNotice(
                request.sectionFilter().orAll().keep(request.coursePath() + "/people"), describeMove(moved, section));
    }

    private static String describeMove(long moved, String section) {
        String place = section.isEmpty() ? "in no section" : "in section " + section;
        return moved == 0
                ? "No one was moved, because they are " + place + " already."
                : ViewFormat.INSTANCE.count(moved, "student") + (moved == 1 ? " is" : " are") + " now " + place + ".";
    }

    void setJoining(RequestContext request) {
        boolean open = request.form().has("open");
        courses.setJoining(request.member().course(), open);
        request.redirectWithNotice(
                request.coursePath() + "/people", open ? "There is a new code." : "No one can join by a code now.");
    }

    void inviteAll(RequestContext request) {
        SectionFilter filter = request.sectionFilter();
        boolean withSections = !request.member().sections().isEmpty();
        List<String> headings = new ArrayList<>(List.of("Student ID", "Name", "E-mail", "Link"));
        if (withSections) {
            headings.add("Section");
        }
        List<List<Object>> rows = new ArrayList<>();
        enrolments
                .inviteAll(filter.viewer())
                .forEach((student, token) -> rows.add(List.<Object>of(
                                student.studentId(),
                                student.name(),
                                student.email(),
                                OneTimeLinkPage.urlOf(request, token),
                                student.section())
                        .subList(0, headings.size())));
        String section = filter.isAll() || filter.isNone() ? "" : " " + filter.chosen();
        request.download(request.member().course().title() + section + " invitations.csv", "text/csv; charset=utf-8")
                .result(new ExportTable(headings, rows).csv());
    }
}
