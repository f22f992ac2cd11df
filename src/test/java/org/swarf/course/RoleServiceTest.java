package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.RefusalAssertions.assertRefused;
import static org.swarf.account.UserException.Reason.CONFLICT;
import static org.swarf.account.UserException.Reason.FORBIDDEN;
import static org.swarf.account.UserException.Reason.NOT_FOUND;

import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.SiteRole;
import org.swarf.account.UserException;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.quantity.NumberStyle;

@Tag("storage")
class RoleServiceTest {
    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    private final Services services = site.services;
    private final EnrolmentService enrolments = services.enrolments;
    private final RoleService roles = new RoleService(services.database, services.links, services.changeLog);
    private final CourseMember alice = site.instructorA;

    @Test
    void aStudentsWorkIsKeptApartWhileTheyAreStaffAndCountsAgainAfterwards() {
        CourseMember vera = site.enrol(alice, "vera", CourseRole.STUDENT);
        Assessment homework = site.assessment(alice, Assessment.Kind.HOMEWORK, "Set 1");
        long work = start(homework, vera.enrolment());
        services.corrections.override(alice, homework, vera.enrolment(), 1, 7.0, "Sample reason");

        Enrolment assistant = roles.change(alice, vera.enrolment(), CourseRole.ASSISTANT);

        assertThat(now(vera).enrolment()).isEqualTo(assistant);
        assertThat(enrolments.students(alice)).isEmpty();
        assertThat(start(homework, assistant)).isNotEqualTo(work);
        assertRefused(
                CONFLICT, "has become a teaching assistant", () -> enrolments.setActive(alice, vera.enrolment(), true));
        assertRefused(CONFLICT, "changed meanwhile", () -> roles.change(alice, vera.enrolment(), CourseRole.ASSISTANT));

        assertThat(roles.change(alice, assistant, CourseRole.STUDENT)).isEqualTo(vera.enrolment());
        assertThat(start(homework, vera.enrolment())).isEqualTo(work);
        assertThat(services.gradebook.of(homework, vera.enrolment()).points()).hasValue(7);
        assertThat(roles.change(alice, vera.enrolment(), CourseRole.INSTRUCTOR).id())
                .isEqualTo(assistant.id());
        assertThat(site.log(alice))
                .contains("Sample alice | Sample vera | Role changed from a student to an instructor | ");
    }

    @Test
    void aPreviewDoesNotBecomeAStudentsWork() {
        CourseMember tom = site.enrol(alice, "tom", CourseRole.ASSISTANT);
        Assessment homework = site.assessment(alice, Assessment.Kind.HOMEWORK, "Set 1");
        start(homework, tom.enrolment());

        Enrolment student = roles.change(alice, tom.enrolment(), CourseRole.STUDENT);

        assertThat(services.attempts.find(homework, student)).isEmpty();
        assertThat(enrolments.students(alice)).containsExactly(student);
        assertThat(enrolments.in(alice.course()))
                .filteredOn(row -> row.studentId().equals("00tom"))
                .containsExactly(student);
    }

    @Test
    void erasingSomeoneAlsoErasesTheirRecordFromAnEarlierRole() {
        CourseMember vera = site.enrol(alice, "vera", CourseRole.STUDENT);
        roles.change(alice, vera.enrolment(), CourseRole.ASSISTANT);

        services.administration.delete(site.admin, site.accountOf(vera), true);

        assertThat(enrolments.in(alice.course())).containsExactly(alice.enrolment());
    }

    @Test
    void theLastInstructorWhoCanSignInStays() {
        site.addToClassList(alice, "invited", CourseRole.INSTRUCTOR);
        services.administration.disable(
                site.admin, site.accountOf(site.enrol(alice, "disabled", CourseRole.INSTRUCTOR)));
        enrolments.setActive(
                alice, site.enrol(alice, "removed", CourseRole.INSTRUCTOR).enrolment(), false);

        assertRefused(CONFLICT, "no instructor", () -> roles.change(alice, alice.enrolment(), CourseRole.ASSISTANT));
        assertRefused(CONFLICT, "no instructor", () -> enrolments.setActive(alice, alice.enrolment(), false));
        assertRefused(CONFLICT, "instructor", () -> services.joinAndLeave.deleteOwnAccount(site.accountOf(alice)));

        CourseMember carol = site.enrol(alice, "carol", CourseRole.INSTRUCTOR);
        services.joinAndLeave.deleteOwnAccount(site.accountOf(alice));
        assertThat(services.courses.all()).containsExactly(carol, site.instructorB);
    }

    @Test
    void twoInstructorsWhoActAtOnceLeaveOne() {
        for (int round = 0; round < 6; round++) {
            CourseMember one = site.course("C" + round, site.accountOf(alice));
            CourseMember other = site.enrol(one, "co" + round, CourseRole.INSTRUCTOR);
            boolean themselves = round % 2 == 0;
            CyclicBarrier together = new CyclicBarrier(2);
            CompletableFuture<Boolean> first = attempt(
                    together, () -> roles.change(one, (themselves ? one : other).enrolment(), CourseRole.ASSISTANT));
            CompletableFuture<Boolean> second =
                    attempt(together, () -> enrolments.setActive(other, (themselves ? other : one).enrolment(), false));

            assertThat(List.of(first.join(), second.join())).containsExactlyInAnyOrder(true, false);
            assertThat(enrolments.in(one.course()))
                    .filteredOn(row -> row.active() && row.role() == CourseRole.INSTRUCTOR)
                    .hasSize(1);
        }
    }

    @Test
    void noInstructorGetsAResetLinkForAnotherEvenAfterDemotingThem() {
        CourseMember carol = site.enrol(alice, "carol", CourseRole.ASSISTANT);
        String earlier = enrolments.resetLink(alice, carol.enrolment());

        Enrolment person = roles.change(alice, carol.enrolment(), CourseRole.INSTRUCTOR);

        assertRefused(NOT_FOUND, "revoked", () -> services.joinAndLeave.resetPassword(earlier, "a new password"));
        for (CourseRole role : List.of(CourseRole.INSTRUCTOR, CourseRole.ASSISTANT, CourseRole.STUDENT)) {
            Enrolment changed = roles.change(alice, person, role);
            assertRefused(FORBIDDEN, "is or was an instructor", () -> enrolments.resetLink(alice, changed));
        }
    }

    @Test
    void aChangeOfRoleRevokesTheLinksByAndForThePerson() {
        CourseMember carol = site.enrol(alice, "carol", CourseRole.INSTRUCTOR);
        Enrolment listed = site.addToClassList(alice, "listed", CourseRole.STUDENT);
        Enrolment helper = site.addToClassList(alice, "helper", CourseRole.ASSISTANT);
        List<String> tokens = List.of(enrolments.invite(carol, listed), enrolments.invite(alice, helper));

        roles.change(alice, carol.enrolment(), CourseRole.ASSISTANT);
        roles.change(alice, helper, CourseRole.INSTRUCTOR);

        tokens.forEach(token -> assertRefused(NOT_FOUND, "revoked", () -> services.joinAndLeave.getLink(token)));
        assertRefused(
                FORBIDDEN, "Only an instructor", () -> roles.change(carol, carol.enrolment(), CourseRole.INSTRUCTOR));
    }

    @Test
    void aCourseCanBeHandedOverToOneOfItsInstructors() {
        CourseMember carol = site.enrol(alice, "carol", CourseRole.INSTRUCTOR);
        site.enrol(alice, "dave", CourseRole.INSTRUCTOR);
        services.accounts.promote(site.accountOf(carol), SiteRole.INSTRUCTOR);
        assertThat(services.courses.all())
                .map(member -> member.course().title())
                .containsExactly("A", "B");

        services.administration.handOver(site.admin, alice.course().id(), site.accountOf(carol));

        assertThat(enrolments.in(alice.course())).filteredOn(Enrolment::active).containsExactly(carol.enrolment());
    }

    private long start(Assessment assessment, Enrolment person) {
        services.attempts.start(assessment, person, NumberStyle.POINT);
        return services.attempts
                .find(assessment, person)
                .orElseThrow()
                .attempt()
                .id();
    }

    private CourseMember now(CourseMember member) {
        return services.courses
                .findMember(member.course().id(), site.accountOf(member))
                .orElseThrow();
    }

    private static CompletableFuture<Boolean> attempt(CyclicBarrier together, Runnable action) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        together.await();
                        action.run();
                        return true;
                    } catch (UserException refused) {
                        return false;
                    } catch (InterruptedException | BrokenBarrierException e) {
                        throw new IllegalStateException(e);
                    }
                },
                task -> new Thread(task).start());
    }
}
