package org.swarf.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;

@Tag("storage")
class LmsSectionsTest {
    @AutoClose
    private final LtiFixture fixture = new LtiFixture();

    private final Services services = fixture.services;
    private final CourseMember instructor = fixture.site.instructorA;
    private final Course course = instructor.course();
    private long assessment;

    @BeforeEach
    void connect() {
        fixture.connect();
    }

    private Launch launch(String user, CourseRole role, String context, String... sections) {
        return new Launch(
                fixture.platform.id(),
                LtiFixture.ISSUER,
                "d1",
                user,
                new ListedStudent("", "Sample de " + user, ""),
                role,
                context,
                "Title of " + context,
                "link-1",
                assessment,
                fixture.lms.url("/items/1"),
                "",
                null,
                new LmsDetails(user, List.of(sections), List.of()));
    }

    private Enrolment arrive(String user, String... sections) {
        PlacementService.Arrival arrival = fixture.arrive(launch(user, CourseRole.STUDENT, "context-1", sections));
        fixture.lti.placements.resolveAssessment(arrival);
        return arrival.member().enrolment();
    }

    private List<String> sections() {
        return services.enrolments.students(course).stream()
                .map(Enrolment::section)
                .toList();
    }

    @Test
    void sectionsAppearOnlyOnceTheLmsDividesTheClass() {
        assertThat(arrive("a", "Lecture", "Lab 1").familyName()).isEqualTo("a");
        arrive("b", "Lecture", "Lab 1");
        assertThat(sections()).containsOnly("");
        assertThat(fixture.lti.sections.namesIn(course)).isEmpty();
        Enrolment third = arrive("c", "Lecture", "Lab 2");
        assertThat(third.section()).isEqualTo("Lab 2");
        assertThat(fixture.lti.sections.namesOf(third)).containsExactly("Lecture", "Lab 2");
        assertThat(sections()).containsExactly("Lab 1", "Lab 1", "Lab 2");
    }

    @Test
    void aStudentFollowsTheLmsUnlessTheyWerePlacedByHand() {
        arrive("a", "A");
        arrive("b", "B");
        services.sections.place(instructor, arrive("c", "A"), "B");
        services.sections.place(instructor, arrive("d", "A"), "");
        services.sections.rename(instructor, "B", "Tuesday");
        arrive("a", "B");
        arrive("b");
        arrive("c", "C");
        arrive("d", "B");
        assertThat(sections()).containsExactly("Tuesday", "Tuesday", "Tuesday", "");
    }

    @Test
    void namesWaitForTheInstructorIfTheCourseHasSectionsOfItsOwn() {
        services.sections.add(instructor, "Monday");
        arrive("a", "ME-001");
        arrive("b", "ME-002");
        assertThat(sections()).containsOnly("");
        assertThat(fixture.lti
                        .sections
                        .assign(instructor, Map.of("ME-001", "monday"))
                        .moved())
                .isEqualTo(1);
        assertThat(sections()).containsExactly("Monday", "");
    }

    @Test
    void eachOfSeveralLmsCoursesCanStandForASection() {
        fixture.lti.placements.connect(
                launch("alice", CourseRole.INSTRUCTOR, "context-2"), fixture.site.accountOf(instructor), course.id());
        arrive("a");
        fixture.arrive(launch("b", CourseRole.STUDENT, "context-2"));
        assertThat(fixture.lti.sections.namesIn(course))
                .map(LmsSections.Name::name)
                .containsExactly("Machining 1", "Title of context-2");
        fixture.lti.sections.assign(instructor, Map.of("Machining 1", "A", "Title of context-2", "B"));
        fixture.arrive(launch("c", CourseRole.STUDENT, "context-2"));
        fixture.arrive(launch("a", CourseRole.STUDENT, "context-2"));
        assertThat(sections()).containsExactly("A", "B", "B");
    }

    @Test
    void aZeroIsSentBySectionsDatesAndNeverForWorkThatIsNotSetOrExcused() {
        List.of("A", "B", "C").forEach(name -> services.sections.add(instructor, name));
        Instant now = fixture.clock.instant();
        Instant end = now.plus(Duration.ofHours(2));
        Instant later = end.plus(Duration.ofDays(2));
        Assessment homework = services.assessments.create(
                instructor,
                Assessment.Kind.HOMEWORK,
                AssessmentSettings.builder()
                        .title("Chips")
                        .opensAt(now)
                        .dueAt(end)
                        .closesAt(end)
                        .sections(SectionSettings.only("A", "B").withDates("B", new AssessmentDates(end, later, later)))
                        .build());
        services.questions.add(homework, List.of("chip-ratio"), 10);
        services.assessments.setPublished(instructor, homework, true);
        assessment = homework.id();
        arrive("a", "A");
        arrive("b", "B");
        arrive("c", "C");
        services.corrections.setExcused(
                instructor, services.assessments.get(instructor, assessment), arrive("excused", "A"), true, "Ill");

        assertThat(usersScoredAfter(Duration.ofHours(3))).containsExactly("a");
        assertThat(usersScoredAfter(Duration.ofDays(2))).containsExactly("a", "b");
        CourseMember viewer = services.courses
                .findMember(course.id(), fixture.site.accountOf(instructor))
                .orElseThrow();
        assertThat(Stream.of(viewer, viewer.narrowedTo("B"), viewer.narrowedTo("C"))
                        .map(each -> fixture.lti
                                .outbox
                                .report(each)
                                .activities()
                                .get(0)
                                .sent()))
                .containsExactly(2, 1, 0);
        fixture.lti.outbox.retry(viewer.narrowedTo("B"), true);
        assertThat(fixture.lti.outbox.report(viewer).pending())
                .map(ScoreOutbox.Pending::student)
                .containsExactly("Sample de b");
        assertThat(fixture.lti.outbox.report(viewer.narrowedTo("A")).pending()).isEmpty();
    }

    private List<String> usersScoredAfter(Duration time) {
        fixture.clock.advance(time);
        fixture.lti.scoreSender.sendDue();
        return fixture.lms.scoreRequests.stream()
                .map(request -> LtiFixture.json(request.body()).get("userId").asText())
                .toList();
    }

    @Test
    void anInstructorOfTheLmsIsACoInstructorOnlyOnceThatIsAllowed() {
        PlacementService.Arrival first = fixture.arrive(launch("first", CourseRole.INSTRUCTOR, "context-1"));
        fixture.lti.placements.allowCoInstructors(instructor, first.contextId(), true);
        assertThat(Stream.of(
                                launch("first", CourseRole.INSTRUCTOR, "context-1"),
                                launch("second", CourseRole.INSTRUCTOR, "context-1"),
                                launch("tutor", CourseRole.ASSISTANT, "context-1"))
                        .map(launch ->
                                fixture.arrive(launch).member().enrolment().role()))
                .containsExactly(CourseRole.ASSISTANT, CourseRole.INSTRUCTOR, CourseRole.ASSISTANT);
    }

    @Test
    void anArchivedCourseLetsItsStudentsInButNoOneNew() {
        arrive("a", "A");
        arrive("b", "B");
        services.courses.setArchived(instructor, true);
        assertThat(arrive("a", "B").section()).isEqualTo("A");
        assertThatThrownBy(() -> arrive("c", "B")).hasMessageContaining("archived");
    }
}
