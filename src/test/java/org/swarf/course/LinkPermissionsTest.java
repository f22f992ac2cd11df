package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.SampleAccounts;
import org.swarf.account.Account;
import org.swarf.account.OneTimeLinks.Purpose;
import org.swarf.account.SiteRole;
import org.swarf.app.Services;
import org.swarf.roster.ListedStudent;

@Tag("storage")
class LinkPermissionsTest {
    private static final String PASSWORD = "another pass phrase";

    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    private final Services services = site.services;
    private final CourseMember assistant = site.enrol(site.instructorA, "assistant", CourseRole.ASSISTANT);
    private final CourseMember student = site.enrol(site.instructorA, "student", CourseRole.STUDENT);
    private final Account account = site.accountOf(student);

    private void assertRevoked(String token) {
        assertThatThrownBy(() -> services.joinAndLeave.getLink(token)).hasMessageContaining("revoked");
    }

    @Test
    void onlyTheAdministratorResetsAnAccountThatIsOrWasInSomeoneElsesCourse() {
        CourseMember elsewhere = site.join(site.instructorB, account);
        for (boolean active : List.of(true, false)) {
            services.enrolments.setActive(site.instructorB, elsewhere.enrolment(), active);
            for (CourseMember maker : List.of(assistant, site.instructorA)) {
                assertThatThrownBy(() -> services.enrolments.resetLink(maker, student.enrolment()))
                        .hasMessageContainingAll("someone else's course", "administrator");
            }
        }
        String token = services.administration.resetLink(site.admin, account);
        assertThat(services.joinAndLeave.resetPassword(token, PASSWORD)).isEqualTo(account);
    }

    @Test
    void anInstructorCannotBecomeSomeoneWhoMarksInAnotherCourse() {
        services.joinAndLeave.acceptInvitation(
                services.enrolments.invite(
                        site.instructorB, site.addToClassList(site.instructorB, "marker", CourseRole.ASSISTANT)),
                () -> account);
        assertThatThrownBy(() -> services.enrolments.resetLink(site.instructorA, student.enrolment()))
                .hasMessageContaining("someone else's course");
    }

    @Test
    void anInstructorsSecondCourseIsTheirOwnButNotTheirAssistants() {
        site.join(site.course("A2", site.accountOf(site.instructorA)), account);
        assertThatThrownBy(() -> services.enrolments.resetLink(assistant, student.enrolment()))
                .hasMessageContaining("someone else's course");
        services.joinAndLeave.resetPassword(
                services.enrolments.resetLink(site.instructorA, student.enrolment()), PASSWORD);
        assertThat(services.accounts.authenticate("student", PASSWORD)).isEqualTo(account);
        assertThat(site.log(site.instructorA)).contains("Sample student |  | Password set by a reset link | ");
    }

    @Test
    void aMockExamDoesNotCountAsAnotherCourse() {
        long mock = services.courses.createHidden("Mock exam", "UTC").course().id();
        long learner = services.learners.getOrCreate(account);
        services.database.change(
                handle -> handle.execute("UPDATE course SET learner_id = ? WHERE id = ?", learner, mock));
        assertThat(services.joinAndLeave
                        .getLink(services.enrolments.resetLink(assistant, student.enrolment()))
                        .subject())
                .isEqualTo(account.id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"INSTRUCTOR", "ADMINISTRATOR"})
    void staffCannotResetThePasswordOfAnInstructorOrAdministrator(SiteRole role) {
        String early = services.enrolments.resetLink(site.instructorA, student.enrolment());
        services.accounts.promote(account, role);
        assertRevoked(early);
        assertThatThrownBy(() -> services.enrolments.resetLink(site.instructorA, student.enrolment()))
                .hasMessageContaining("Ask the administrator");
    }

    @ParameterizedTest
    @ValueSource(strings = {"code", "LMS"})
    void aResetLinkStopsWorkingWhenTheAccountJoinsAnotherCourse(String way) {
        String token = services.enrolments.resetLink(assistant, student.enrolment());
        if (way.equals("code")) {
            site.join(site.instructorB, account);
        } else {
            services.joinAndLeave.enrolFromLms(
                    site.instructorB.course().id(),
                    account,
                    CourseRole.ASSISTANT,
                    new ListedStudent("", "Sample student", ""));
        }
        assertThatThrownBy(() -> services.joinAndLeave.resetPassword(token, PASSWORD))
                .hasMessageContaining("someone else's course");
        assertThat(services.accounts.authenticate("student", SampleAccounts.PASSWORD))
                .isEqualTo(account);
    }

    @ParameterizedTest
    @ValueSource(strings = {"removed", "disabled", "deleted"})
    void linksEndWithTheirMakerAndDoNotComeBack(String fate) {
        Enrolment listed = site.addToClassList(site.instructorA, "listed", CourseRole.STUDENT);
        String reset = services.enrolments.resetLink(assistant, student.enrolment());
        String invitation = services.enrolments.invite(assistant, listed);
        String instructors = services.enrolments.invite(site.instructorA, listed);
        Account maker = site.accountOf(assistant);
        switch (fate) {
            case "removed" -> {
                services.enrolments.setActive(site.instructorA, assistant.enrolment(), false);
                services.enrolments.setActive(site.instructorA, assistant.enrolment(), true);
            }
            case "disabled" -> {
                services.administration.disable(site.admin, maker);
                services.administration.enable(site.admin, maker);
            }
            default -> services.joinAndLeave.deleteOwnAccount(maker);
        }
        assertRevoked(reset);
        assertRevoked(invitation);
        assertThat(services.joinAndLeave.getLink(instructors).subject()).isEqualTo(listed.id());
    }

    @Test
    void aLinkThatWasMadeJustAsItsMakerWasRemovedDoesNotWork() {
        Enrolment listed = site.addToClassList(site.instructorA, "listed", CourseRole.STUDENT);
        services.enrolments.setActive(site.instructorA, assistant.enrolment(), false);
        String invitation = services.enrolments.invite(assistant, listed);
        assertThatThrownBy(() ->
                        services.joinAndLeave.acceptInvitation(invitation, () -> site.account("new", SiteRole.MEMBER)))
                .hasMessageContaining("revoked");
    }

    @Test
    void anAdministratorsLinksEndWhenTheyAreDisabled() {
        Account other = site.account("other", SiteRole.ADMINISTRATOR);
        List<String> tokens = List.of(
                services.administration.invite(other, Purpose.ADMINISTRATOR, ""),
                services.administration.resetLink(other, account));
        services.administration.disable(site.admin, other);
        tokens.forEach(this::assertRevoked);
    }

    @Test
    void unusedLinksAreListedWithMakerRecipientAndExpiry() {
        services.administration.invite(site.admin, Purpose.INSTRUCTOR, "Dr Sample");
        services.enrolments.resetLink(assistant, student.enrolment());
        services.enrolments.invite(
                site.instructorB, site.addToClassList(site.instructorB, "listed", CourseRole.STUDENT));
        assertThat(services.unusedLinks.ofSite())
                .map(entry -> entry.maker() + " for " + entry.recipient() + " until " + entry.expiresAt())
                .containsExactlyInAnyOrder(
                        "Sample admin for Dr Sample until 2027-03-08T08:00:00Z",
                        "Sample assistant for Sample student (student) until 2027-03-02T08:00:00Z");
        assertThat(services.unusedLinks.studentInvitations())
                .containsExactly(new UnusedLinks.Count(site.instructorB.course().id(), "B", 1));
        assertThat(services.unusedLinks.in(site.instructorB.course().id()))
                .map(UnusedLinks.Entry::recipient)
                .containsExactly("Sample listed (00listed)");
        site.clock.advance(Duration.ofDays(2));
        assertThat(services.unusedLinks.ofSite())
                .map(UnusedLinks.Entry::recipient)
                .containsExactly("Dr Sample");
    }

    @Test
    void aLinkIsRevokedByTheAdministratorOrByItsOwnCoursesInstructor() {
        String reset = services.enrolments.resetLink(assistant, student.enrolment());
        String id = services.unusedLinks.ofSite().get(0).id();
        String others = services.enrolments.invite(
                site.instructorB, site.addToClassList(site.instructorB, "other", CourseRole.STUDENT));
        assertThatThrownBy(() -> services.unusedLinks.revoke(site.instructorB, id))
                .hasMessageContaining("Nothing was revoked");
        services.unusedLinks.revoke(site.admin, id);
        assertRevoked(reset);

        site.addToClassList(site.instructorA, "one", CourseRole.STUDENT);
        site.addToClassList(site.instructorA, "two", CourseRole.STUDENT);
        List<String> invitations =
                List.copyOf(services.enrolments.inviteAll(assistant).values());
        services.unusedLinks.revokeAll(site.instructorA);
        invitations.forEach(this::assertRevoked);
        assertThat(services.joinAndLeave.getLink(others).purpose()).isEqualTo(Purpose.SEAT);
        assertThat(site.log(site.instructorA))
                .contains(
                        "Sample admin (administrator) |  | 1 link revoked | ", "Sample alice |  | 2 links revoked | ");
    }
}
