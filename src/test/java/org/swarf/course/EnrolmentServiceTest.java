package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.RefusalAssertions.assertRefused;
import static org.swarf.account.UserException.Reason.CONFLICT;
import static org.swarf.account.UserException.Reason.FORBIDDEN;
import static org.swarf.account.UserException.Reason.INVALID;
import static org.swarf.account.UserException.Reason.NOT_FOUND;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.Account;
import org.swarf.roster.ListedStudent;

@Tag("storage")
class EnrolmentServiceTest {
    private static final ListedStudent WALTER = new ListedStudent("2002", "Walter", "walter@example.edu");

    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    private final EnrolmentService enrolments = site.services.enrolments;
    private final CourseMember instructor = site.instructorA;
    private final Course course = instructor.course();
    private final CourseMember student = site.enrol(instructor, "vera", CourseRole.STUDENT);

    @Test
    void onlyAnInstructorAddsStaff() {
        CourseMember assistant = site.enrol(instructor, "marker", CourseRole.ASSISTANT);
        assertRefused(FORBIDDEN, "lower role", () -> enrolments.add(assistant, CourseRole.INSTRUCTOR, WALTER));
        assertRefused(FORBIDDEN, "lower role", () -> enrolments.add(assistant, CourseRole.ASSISTANT, WALTER));
        assertRefused(FORBIDDEN, "lower role", () -> enrolments.add(student, CourseRole.STUDENT, WALTER));

        Enrolment added = enrolments.add(assistant, CourseRole.STUDENT, WALTER);
        assertThat(enrolments.students(course)).containsExactly(student.enrolment(), added);
    }

    @Test
    void onlyAnInstructorActsOnSomeoneWithTheSameRole() {
        CourseMember assistant = site.enrol(instructor, "marker", CourseRole.ASSISTANT);
        List<CourseMember> lowestFirst = List.of(student, assistant, instructor);
        for (CourseMember actor : List.of(student, assistant)) {
            for (CourseMember target : lowestFirst.subList(lowestFirst.indexOf(actor), 3)) {
                Enrolment enrolment = target.enrolment();
                assertRefused(FORBIDDEN, "your own students", () -> enrolments.change(actor, enrolment, WALTER, 1));
                assertRefused(FORBIDDEN, "your own students", () -> enrolments.setActive(actor, enrolment, false));
                assertRefused(FORBIDDEN, "your own students", () -> enrolments.invite(actor, enrolment));
                assertRefused(FORBIDDEN, "your own students", () -> enrolments.resetLink(actor, enrolment));
            }
        }
    }

    @Test
    void anEnrolmentIsNotFoundThroughAnotherCourse() {
        assertRefused(
                NOT_FOUND,
                "no such person",
                () -> enrolments.get(
                        site.instructorB.course(), student.enrolment().id()));
    }

    @Test
    void idsAndAddressesAreUniqueWithinACourseButMayBeEmpty() {
        Enrolment walter = enrolments.add(instructor, CourseRole.STUDENT, new ListedStudent("", "Walter", ""));
        for (ListedStudent clash :
                List.of(new ListedStudent("00VERA", "X", ""), new ListedStudent("", "X", "VERA@example.edu"))) {
            assertRefused(
                    INVALID,
                    "Sample vera (00vera) already has",
                    () -> enrolments.add(instructor, CourseRole.STUDENT, clash));
            assertRefused(
                    INVALID, "Sample vera (00vera) already has", () -> enrolments.change(instructor, walter, clash, 1));
            enrolments.add(site.instructorB, CourseRole.STUDENT, clash);
        }
        assertThat(enrolments.students(site.instructorB.course())).hasSize(2);
    }

    @Test
    void extraTimeIsAFactorFromOneToFiveAndItsChangeIsLogged() {
        ListedStudent renamed = new ListedStudent("00vera", "Vera Rubin", "vera@example.edu");
        for (double factor : List.of(0.9, 5.1)) {
            assertRefused(
                    INVALID, "from 1 to 5", () -> enrolments.change(instructor, student.enrolment(), renamed, factor));
        }
        enrolments.change(instructor, student.enrolment(), renamed, 1.5);

        assertThat(enrolments.get(course, student.enrolment().id()).timeFactor())
                .isEqualTo(1.5);
        assertThat(site.log(instructor))
                .contains("Sample alice | Vera Rubin | Factor of extra time changed from 1.0 to 1.5 | ");
    }

    @Test
    void aRemovedStudentIsShutOutAndGetsTheSameEnrolmentWhenPutBack() {
        Account vera = site.accountOf(student);
        enrolments.setActive(instructor, student.enrolment(), false);
        assertThat(site.services.courses.findMember(course.id(), vera)).isEmpty();
        assertThat(enrolments.students(course)).isEmpty();
        assertThat(enrolments.in(course)).map(Enrolment::name).contains("Sample vera");

        enrolments.setActive(instructor, student.enrolment(), true);
        assertThat(site.services.courses.findMember(course.id(), vera)).contains(student);
        assertThat(site.log(instructor))
                .contains(
                        "Sample alice | Sample vera | Removed from the course | ",
                        "Sample alice | Sample vera | Put back in the course | ");
    }

    @Test
    void removingSomeoneRevokesTheirInvitationOrResetLinkForGood() {
        Enrolment listed = enrolments.add(instructor, CourseRole.STUDENT, WALTER);
        List<String> tokens =
                List.of(enrolments.invite(instructor, listed), enrolments.resetLink(instructor, student.enrolment()));
        for (boolean active : List.of(false, true)) {
            enrolments.setActive(instructor, listed, active);
            enrolments.setActive(instructor, student.enrolment(), active);
        }
        tokens.forEach(token -> assertRefused(NOT_FOUND, "revoked", () -> site.services.joinAndLeave.getLink(token)));
    }

    @Test
    void invitationsAreForThoseWithoutAnAccountAndResetLinksForThoseWithOne() {
        Enrolment listed = enrolments.add(instructor, CourseRole.STUDENT, WALTER);
        site.addToClassList(instructor, "marker", CourseRole.ASSISTANT);
        enrolments.setActive(instructor, site.addToClassList(instructor, "removed", CourseRole.STUDENT), false);

        assertThat(enrolments.inviteAll(instructor)).containsOnlyKeys(listed);
        assertRefused(CONFLICT, "joined already", () -> enrolments.invite(instructor, student.enrolment()));
        assertRefused(CONFLICT, "no account", () -> enrolments.resetLink(instructor, listed));
    }

    @Test
    void peopleAreSortedAlphabeticallyWhateverTheirCaseAndAccents() {
        for (String name : List.of("Zoe", "Émile", "de Vries")) {
            enrolments.add(instructor, CourseRole.STUDENT, new ListedStudent("", name, ""));
        }
        assertThat(enrolments.students(course))
                .map(Enrolment::name)
                .containsExactly("de Vries", "Émile", "Sample vera", "Zoe");
    }
}
