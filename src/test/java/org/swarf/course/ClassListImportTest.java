package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.RefusalAssertions.assertRefused;
import static org.swarf.account.UserException.Reason.INVALID;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.SiteRole;
import org.swarf.app.Services;
import org.swarf.roster.ClassList;
import org.swarf.roster.ListedStudent;

@Tag("storage")
class ClassListImportTest {
    private static final ListedStudent ADA = new ListedStudent("1001", "Ada Byron", "ada@example.edu");
    private static final ListedStudent BEN = new ListedStudent("1002", "Ben Okri", "ben@example.edu");

    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    private final Services services = site.services;
    private final CourseMember instructor = site.instructorA;
    private final Course course = instructor.course();

    private static ClassList listOf(ListedStudent... students) {
        return listOf(IntStream.range(0, students.length)
                .mapToObj(i -> new ClassList.Entry(i + 1, students[i], ClassList.Status.OK, ""))
                .toList());
    }

    private static ClassList listOf(List<ClassList.Entry> entries) {
        return new ClassList(entries, List.of(), List.of(), 1, Optional.empty());
    }

    /** Imports the students, and returns each row as "effect: remark". */
    private List<String> importing(ListedStudent... students) {
        return services.classListImport.apply(instructor, listOf(students)).rows().stream()
                .map(row -> row.effect() + ": " + row.remark())
                .toList();
    }

    private Enrolment add(ListedStudent student) {
        return services.enrolments.add(instructor, CourseRole.STUDENT, student);
    }

    private List<ListedStudent> students() {
        return services.enrolments.students(course).stream()
                .map(enrolment -> new ListedStudent(enrolment.studentId(), enrolment.name(), enrolment.email()))
                .toList();
    }

    @Test
    void aPreviewChangesNothing() {
        assertThat(services.classListImport.preview(course, listOf(ADA, BEN)).count(ClassListImport.Effect.NEW))
                .isEqualTo(2);
        assertThat(students()).isEmpty();
        assertThat(services.courses.getByJoinCode(course.joinCode())).isEqualTo(course);
    }

    @Test
    void anImportAddsStudentsAndTurnsOffJoiningAndRepeatingItChangesNothing() {
        assertThat(importing(ADA, BEN)).containsExactly("NEW: ", "NEW: ");
        assertThat(importing(ADA, BEN)).containsExactly("UNCHANGED: ", "UNCHANGED: ");

        assertThat(students()).containsExactly(ADA, BEN);
        assertRefused(INVALID, "No course has that code", () -> services.courses.getByJoinCode(course.joinCode()));
        assertThat(site.log(instructor))
                .containsExactly("Sample alice |  | Class list imported: 2 added, 0 updated | ");
    }

    @Test
    void rowsMatchByIdOrAddressAndAnEmptyCellErasesNothing() {
        importing(ADA, BEN);
        assertThat(importing(
                        new ListedStudent("1001", "Ada King", ""), new ListedStudent("", "Ben O.", "BEN@example.edu")))
                .containsExactly(
                        "UPDATED: Was: Ada Byron 1001 ada@example.edu", "UPDATED: Was: Ben Okri 1002 ben@example.edu");
        assertThat(students())
                .containsExactly(
                        new ListedStudent("1001", "Ada King", "ada@example.edu"),
                        new ListedStudent("1002", "Ben O.", "BEN@example.edu"));
    }

    @Test
    void aNameMatchesOnlyIfNoIdOrAddressContradictsIt() {
        add(new ListedStudent("", "ada byron", ""));
        add(BEN);
        ListedStudent namesake = new ListedStudent("1003", "Ben Okri", "");
        assertThat(importing(ADA, namesake)).containsExactly("UPDATED: Was: ada byron", "NEW: ");
        assertThat(students()).containsExactly(ADA, BEN, namesake);
    }

    @Test
    void anImportRemovesNoOneAndPutsBackARemovedStudentWhoIsListed() {
        Enrolment ada = add(ADA);
        services.enrolments.setActive(instructor, add(BEN), false);
        assertThat(services.classListImport.preview(course, listOf(BEN)).unlisted())
                .containsExactly(ada);
        assertThat(importing(BEN)).containsExactly("UPDATED: Was removed, and is put back.");
        assertThat(students()).containsExactly(ADA, BEN);
    }

    @Test
    void aRowThatConflictsWithTheCourseIsAnErrorAndChangesNothing() {
        importing(ADA, BEN);
        site.addToClassList(instructor, "marker", CourseRole.ASSISTANT);
        assertThat(importing(
                        new ListedStudent("1001", "Mixed", "ben@example.edu"),
                        new ListedStudent("9999", "Other", "ada@example.edu"),
                        new ListedStudent("", "Marker", "marker@example.edu"),
                        BEN,
                        new ListedStudent("", "Ben Okri", "")))
                .containsExactly(
                        "ERROR: It fits both Ada Byron (1001) and Ben Okri (1002), who are in the course. If they are one person, merge their rows under People.",
                        "ERROR: Ada Byron has this e-mail address, but the ID 1001.",
                        "ERROR: Sample marker is on the staff of this course.",
                        "UNCHANGED: ",
                        "ERROR: Row 4 is also taken for Ben Okri.");
        assertThat(students()).containsExactly(ADA, BEN);
    }

    @Test
    void rowsThatTheListItselfRejectsAreNotImported() {
        ClassList list = listOf(List.of(
                new ClassList.Entry(1, ADA, ClassList.Status.DUPLICATE, "Twice"),
                new ClassList.Entry(2, BEN, ClassList.Status.ERROR, "Unreadable")));
        assertThat(services.classListImport.apply(instructor, list).rows())
                .map(ClassListImport.Row::effect)
                .containsExactly(ClassListImport.Effect.DUPLICATE, ClassListImport.Effect.ERROR);
        assertThat(students()).isEmpty();
    }

    @Test
    void someoneWhoJoinedByCodeIsMatchedOnlyIfTheirNameAgreesAndIsThenVerified() {
        site.join(instructor, site.account("vera", SiteRole.MEMBER));
        ListedStudent listed = new ListedStudent("00vera", "VÉRA, Sample", "");

        assertThat(importing(new ListedStudent("00vera", "Ada Byron", "")))
                .singleElement()
                .asString()
                .startsWith("ERROR: Someone joined by the code as Sample vera");
        assertThat(importing(listed)).singleElement().asString().startsWith("UPDATED: Joined by the code.");
        assertThat(importing(listed)).containsExactly("UNCHANGED: ");
    }
}
