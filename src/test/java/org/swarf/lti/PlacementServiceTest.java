package org.swarf.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.RefusalAssertions.assertRefused;
import static org.swarf.account.UserException.Reason.FORBIDDEN;
import static org.swarf.account.UserException.Reason.INVALID;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.account.Account;
import org.swarf.account.SiteRole;
import org.swarf.assessment.Assessment;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.course.ServicesFixture;

@Tag("storage")
class PlacementServiceTest {
    @AutoClose
    private final LtiFixture fixture = new LtiFixture();

    private final ServicesFixture site = fixture.site;
    private final PlacementService placements = fixture.lti.placements;
    private final Course course = site.instructorA.course();
    private final Account alice = site.accountOf(site.instructorA);
    private final Launch asInstructor = fixture.launch("alice", CourseRole.INSTRUCTOR);
    private final Launch asStudent = fixture.launch("vera", CourseRole.STUDENT);

    @Test
    void onlyAnInstructorInTheLmsConnectsACourseAndOnlyTheirOwn() {
        Launch asAssistant = fixture.launch("alice", CourseRole.ASSISTANT);
        assertRefused(FORBIDDEN, "Only an instructor", () -> placements.connect(asAssistant, alice, course.id()));
        assertRefused(FORBIDDEN, "Only an instructor", () -> placements.connectNew(asStudent, alice, "New", "UTC"));

        Account marker = site.accountOf(site.enrol(site.instructorA, "marker", CourseRole.ASSISTANT));
        assertRefused(INVALID, "your own courses", () -> placements.connect(asInstructor, marker, course.id()));
        assertThat(placements.arrive(asInstructor, alice)).isEmpty();
    }

    @Test
    void theFirstConnectionStaysAndIsLogged() {
        fixture.connect();
        Account bob = site.accountOf(site.instructorB);
        placements.connect(asInstructor, bob, site.instructorB.course().id());
        placements.connectNew(asInstructor, bob, "New", "UTC");

        assertThat(placements.arrive(asInstructor, alice).orElseThrow().member())
                .isEqualTo(site.instructorA);
        assertThat(fixture.services.courses.all()).hasSize(2);
        assertThat(site.log(site.instructorA))
                .containsExactly("Sample alice |  | Connected to “Machining 1” at https://lms.example | ");
    }

    @Test
    void connectingANewCourseMakesItsCreatorAnInstructorOfTheSite() {
        Account account = fixture.lti.identities.create(asInstructor);
        placements.connectNew(asInstructor, account, "Turning", "UTC");

        CourseMember member = fixture.arrive(asInstructor).member();
        assertThat(member.course().title()).isEqualTo("Turning");
        assertThat(member.isInstructor()).isTrue();
        assertThat(fixture.services.accounts.get(account.id()).siteRole()).isEqualTo(SiteRole.INSTRUCTOR);
    }

    @ParameterizedTest
    @CsvSource({"STUDENT, STUDENT, 1", "ASSISTANT, ASSISTANT, 0", "INSTRUCTOR, ASSISTANT, 0"})
    void aNewcomerIsAtMostAnAssistantAndOnlyStudentsGetScores(CourseRole inLms, CourseRole here, int scoreIds) {
        fixture.connect();
        Enrolment enrolment =
                fixture.arrive(fixture.launch("new", inLms)).member().enrolment();
        assertThat(enrolment.role()).isEqualTo(here);
        assertThat(fixture.lti.identities.of(enrolment)).hasSize(scoreIds);
    }

    @Test
    void aStudentWhoDeletedTheirAccountGetsTheirEnrolmentBackUnlessTheyWereRemoved() {
        fixture.connect();
        CourseMember before = fixture.arrive(asStudent).member();
        fixture.services.joinAndLeave.deleteOwnAccount(site.accountOf(before));
        CourseMember after = fixture.arrive(asStudent).member();
        assertThat(after.enrolment().id()).isEqualTo(before.enrolment().id());

        fixture.services.enrolments.setActive(site.instructorA, after.enrolment(), false);
        fixture.services.joinAndLeave.deleteOwnAccount(site.accountOf(after));
        assertRefused(FORBIDDEN, "You were removed", () -> fixture.arrive(asStudent));
    }

    @Test
    void anActivityThatNamesAnotherCoursesAssessmentLeadsNowhereUntilStaffChooseOne() {
        fixture.connect();
        Assessment foreign = site.assessment(site.instructorB, Assessment.Kind.HOMEWORK, "Foreign");
        PlacementService.Arrival arrival = fixture.arrive(fixture.launch("vera", CourseRole.STUDENT, foreign.id(), ""));
        assertThat(placements.resolveAssessment(arrival)).isEmpty();

        Assessment homework = fixture.homework();
        placements.choose(arrival, homework);
        assertThat(placements.resolveAssessment(arrival)).contains(homework);
    }

    @Test
    void theAssessmentThatAnActivityNamesIsRememberedUntilItsOwnCourseForgetsIt() {
        fixture.connect();
        Assessment homework = fixture.homework();
        assertThat(placements.resolveAssessment(
                        fixture.arrive(fixture.launch("vera", CourseRole.STUDENT, homework.id(), ""))))
                .contains(homework);
        long linkId =
                fixture.lti.outbox.report(site.instructorA).activities().get(0).id();

        placements.forgetActivity(site.instructorB.course(), linkId);
        assertThat(placements.resolveAssessment(fixture.arrive(asStudent))).contains(homework);
        placements.forgetActivity(course, linkId);
        assertThat(placements.resolveAssessment(fixture.arrive(asStudent))).isEmpty();
    }

    @Test
    void onlyItsOwnCourseDisconnectsAnLmsCourseAndTheEnrolmentsStay() {
        fixture.connect();
        PlacementService.Arrival arrival = fixture.arrive(asStudent);
        Account vera = site.accountOf(arrival.member());
        placements.disconnect(site.instructorB, arrival.contextId());
        assertThat(placements.arrive(asStudent, vera)).contains(arrival);

        placements.disconnect(site.instructorA, arrival.contextId());
        assertThat(placements.arrive(asStudent, vera)).isEmpty();
        assertThat(fixture.services.enrolments.students(course))
                .containsExactly(arrival.member().enrolment());
    }
}
