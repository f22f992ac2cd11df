package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.swarf.RefusalAssertions.assertRefused;
import static org.swarf.account.UserException.Reason.CONFLICT;
import static org.swarf.account.UserException.Reason.FORBIDDEN;
import static org.swarf.account.UserException.Reason.INVALID;
import static org.swarf.account.UserException.Reason.NOT_FOUND;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.SiteRole;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;

@Tag("storage")
class SectionServiceTest {
    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    private final Services services = site.services;
    private final SectionService sections = services.sections;
    private final CourseMember alice = site.instructorA;
    private final CourseMember ann = site.enrol(alice, "ann", CourseRole.STUDENT);
    private final CourseMember ben = site.enrol(alice, "ben", CourseRole.STUDENT);
    private final CourseMember tom = site.enrol(alice, "tom", CourseRole.ASSISTANT);

    @BeforeEach
    void makeTwoSections() {
        sections.place(alice, ann.enrolment(), sections.add(alice, "A"));
        sections.place(alice, ben.enrolment(), sections.add(alice, "B"));
        sections.limit(alice, tom.enrolment(), List.of("A"));
    }

    @Test
    void namesAreUniqueInAnyLetterCaseAndSortedWithNumbersByValue() {
        List.of("Lab 10", " lab  2 ", "10", "2", "003").forEach(name -> sections.add(alice, name));

        assertThat(now(alice).sections()).containsExactly("2", "003", "10", "A", "B", "lab 2", "Lab 10");
        assertRefused(INVALID, "“Lab 10” already", () -> sections.add(alice, "LAB 10"));
        assertRefused(INVALID, "“B” already", () -> sections.rename(alice, "A", "b"));
        assertRefused(INVALID, "is missing", () -> sections.add(alice, " "));
        assertRefused(INVALID, "no section “C”", () -> sections.place(alice, ann.enrolment(), "C"));
        assertRefused(FORBIDDEN, "Only an instructor", () -> sections.limit(tom, tom.enrolment(), List.of()));
        assertThat(sections.rename(alice, "lab 2", "Lab 2")).isEqualTo("Lab 2");
    }

    @Test
    void aRenamedSectionKeepsItsPeopleAndItsWorkAndLeavesOtherCoursesAlone() {
        Assessment quiz = quizFor("A");
        services.extensions.giveEveryone(alice, quiz, "A", 5, false, "");
        CourseMember elsewhere = site.enrol(site.instructorB, "eve", CourseRole.STUDENT);
        sections.place(site.instructorB, elsewhere.enrolment(), sections.add(site.instructorB, "A"));

        sections.rename(alice, "A", "Monday");

        Assessment renamed = services.assessments.get(alice, quiz.id());
        assertThat(services.enrolments.students(now(tom)))
                .map(Enrolment::name, Enrolment::section)
                .containsExactly(tuple("Sample ann", "Monday"));
        assertThat(renamed.isSetFor(now(ann).enrolment())).isTrue();
        assertThat(renamed.isSetFor(now(ben).enrolment())).isFalse();
        assertThat(renamed.adjustments().extraMinutes()).isEqualTo(Map.of("Monday", 5));
        assertThat(now(elsewhere).enrolment().section()).isEqualTo("A");
    }

    /** A new table that names a section needs a foreign key that cascades, or a line in {@link SectionDao}. */
    @Test
    void everyTableThatNamesASectionFollowsItsRenaming() {
        List<String> tables = services.database.read(
                handle -> handle.select("""
                SELECT LOWER(table_name) FROM information_schema.columns
                WHERE LOWER(column_name) = 'section' AND table_schema = CURRENT_SCHEMA""").mapTo(String.class).list());

        assertThat(tables)
                .containsExactlyInAnyOrder(
                        "seat",
                        "assistant_section",
                        "assessment_section",
                        "extra_time",
                        "notice",
                        "start_code",
                        "section_alias");
    }

    @Test
    void aSectionIsNotDeletedWhileStudentsALimitOrAnAudienceDependOnIt() {
        Assessment onlyA = quizFor("A");
        Assessment both = quizFor("A", "B");

        assertRefused(CONFLICT, "still has students", () -> sections.delete(alice, "A"));
        services.enrolments.setActive(alice, ann.enrolment(), false);
        services.enrolments.setActive(alice, tom.enrolment(), false);
        assertRefused(CONFLICT, "Sample tom, who was removed", () -> sections.delete(alice, "A"));
        sections.limit(alice, tom.enrolment(), List.of("A", "B"));
        assertRefused(CONFLICT, "“Quiz for A” is set for it alone", () -> sections.delete(alice, "A"));
        services.assessments.setPublished(alice, onlyA, false);
        services.assessments.delete(alice, services.assessments.get(alice, onlyA.id()));
        sections.delete(alice, "A");

        services.enrolments.setActive(alice, ann.enrolment(), true);
        assertThat(now(ann).enrolment().section()).isEmpty();
        assertThat(sections.limitsIn(alice.course()))
                .isEqualTo(Map.of(tom.enrolment().id(), List.of("B")));
        assertThat(services.assessments.get(alice, both.id()).settings().sections())
                .isEqualTo(SectionSettings.only("B"));
    }

    @Test
    void aLimitedAssistantMakesLinksOnlyForTheirStudentsAndOnlyWhileTheyAreTheirs() {
        Enrolment listed = site.addToClassList(alice, "listed", CourseRole.STUDENT);
        site.addToClassList(alice, "unplaced", CourseRole.STUDENT);
        sections.place(alice, listed, "A");

        assertThat(services.enrolments.inviteAll(now(tom)).keySet())
                .map(Enrolment::name)
                .containsExactly("Sample listed");
        assertRefused(
                FORBIDDEN, "your own students", () -> services.enrolments.resetLink(now(tom), now(ben).enrolment()));
        String token = services.enrolments.resetLink(now(tom), now(ann).enrolment());
        sections.place(alice, ann.enrolment(), "B");
        assertRefused(NOT_FOUND, "revoked", () -> services.joinAndLeave.resetPassword(token, "a new password"));
    }

    @Test
    void unusedLinksAreListedAndRevokedBySection() {
        Enrolment listed = site.addToClassList(alice, "listed", CourseRole.STUDENT);
        sections.place(alice, listed, "A");
        services.enrolments.invite(alice, listed);
        List.of(ann, ben, tom).forEach(person -> services.enrolments.resetLink(alice, person.enrolment()));

        assertThat(services.unusedLinks.in(now(alice).narrowedTo("A")))
                .map(UnusedLinks.Entry::recipient)
                .containsExactly("Sample ann (ann)", "Sample listed (00listed)");
        services.unusedLinks.revokeAll(now(alice).narrowedTo("A"));
        assertThat(services.unusedLinks.in(now(alice)))
                .map(UnusedLinks.Entry::recipient)
                .containsExactly("Sample ben (ben)", "Sample tom (tom)");
    }

    @Test
    void aLimitedAssistantReadsNoEntryOnAnotherStudent() {
        site.join(alice, site.account("walkin", SiteRole.MEMBER));
        services.changeLog.add(alice.enrolment(), null, "Regraded", "Ben found an error");

        assertThat(services.changeLog.seenBy(now(tom), 0, 100))
                .map(entry -> entry.actor() + " | " + entry.subject() + " | " + entry.what() + " | " + entry.reason())
                .contains(
                        "Sample alice | Sample ann | Put into section A | ",
                        "Sample alice | Sample tom | Limited to section A | ",
                        "Sample alice | null | Regraded | ")
                .noneMatch(line -> line.matches("(?i).*(ben|walkin).*"));
        assertThat(services.changeLog.aboutSections(now(alice).narrowedTo("B"), 0, 100))
                .map(ChangeLog.Entry::subjectStudentId)
                .containsExactly("00ben", "00ben");
        assertThat(services.changeLog.aboutSections(now(alice).narrowedTo(""), 0, 100))
                .map(ChangeLog.Entry::actorStudentId)
                .containsExactly("00walkin");
    }

    private Assessment quizFor(String... audience) {
        Instant end = site.clock.instant().plus(Duration.ofHours(2));
        Assessment quiz = services.assessments.create(
                now(alice),
                Assessment.Kind.EXAM,
                AssessmentSettings.builder()
                        .title("Quiz for " + String.join(" and ", audience))
                        .opensAt(site.clock.instant())
                        .dueAt(end)
                        .closesAt(end)
                        .minutes(30)
                        .sections(SectionSettings.only(audience))
                        .build());
        services.questions.add(quiz, List.of("chip-ratio"), 10);
        services.assessments.setPublished(alice, quiz, true);
        return services.assessments.get(alice, quiz.id());
    }

    private CourseMember now(CourseMember member) {
        return services.courses
                .findMember(member.course().id(), site.accountOf(member))
                .orElseThrow();
    }
}
