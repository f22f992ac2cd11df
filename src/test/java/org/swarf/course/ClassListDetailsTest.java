package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.Account;
import org.swarf.account.SiteRole;
import org.swarf.app.Services;
import org.swarf.roster.ClassList;
import org.swarf.roster.ListedStudent;
import org.swarf.spreadsheet.CellGrid;

/** Imports of lists with sections, extra time and IDs that have lost their zeros. */
@Tag("storage")
class ClassListDetailsTest {
    private static final String HEADER = "ID;Name;Section;Extra time\n";

    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    private final Services services = site.services;
    private final CourseMember instructor = site.instructorA;
    private final Course course = instructor.course();

    private List<String> importing(String text, ClassListImport.Options options) {
        ClassList list = ClassList.preview(
                CellGrid.pasted(text), Optional.empty(), services.classListImport.knownSections(course));
        return services.classListImport.apply(instructor, list, options).rows().stream()
                .map(row -> (row.effect() + " " + row.remark()).strip())
                .toList();
    }

    private List<String> importing(String text) {
        return importing(text, ClassListImport.Options.NONE);
    }

    private List<String> students() {
        return services.enrolments.students(course).stream()
                .map(each ->
                        each.studentId() + " " + each.section() + " " + each.timeFactor() + " " + each.pastClosing())
                .toList();
    }

    @Test
    void aLaterListMovesAStudentAndEmptyCellsOrMissingColumnsChangeNothing() {
        importing(HEADER + "1001;Ada One;A;1.5\n1002;Ben Two;B;", new ClassListImport.Options(Map.of(), true));
        assertThat(importing("ID;Name\n1001;Ada One\n1002;Ben Two")).containsOnly("UNCHANGED");
        assertThat(importing(HEADER + "1001;Ada One;;\n1002;Ben Two;A;2"))
                .containsExactly(
                        "UNCHANGED", "UPDATED Moved from section B to A. Factor of extra time changed from 1 to 2.");
        assertThat(importing(HEADER + "1001;Ada One;A;150%")).containsExactly("UNCHANGED");
        assertThat(students()).containsExactly("1001 A 1.5 true", "1002 A 2.0 false");
        assertThat(site.log(instructor))
                .anyMatch(entry -> entry.contains("Ben Two") && entry.contains("Moved from section B to A"));
        importing(HEADER + "1001;Ada One;A;none");
        assertThat(students()).contains("1001 A 1.0 false");
    }

    @Test
    void longNamesAreShortenedAndARenamedOrDeletedSectionDoesNotComeBack() {
        String text =
                HEADER + "1001;Ada One;Machining Lab 001 (Spring 2027);\n1002;Ben Two;Machining Lab 002 (Spring 2027);";
        importing(text);
        assertThat(students()).containsExactly("1001 001 1.0 false", "1002 002 1.0 false");
        services.sections.rename(instructor, "001", "Monday");
        services.sections.place(instructor, services.enrolments.students(course).get(1), "");
        services.sections.delete(instructor, "002");
        assertThat(importing(text)).containsOnly("UNCHANGED");
        assertThat(students()).containsExactly("1001 Monday 1.0 false", "1002  1.0 false");
    }

    @Test
    void aStudentListedInTwoSectionsStaysInTheOneThatTheyHave() {
        importing(HEADER + "1001;Ada One;A;\n1002;Ben Two;B;");
        assertThat(importing(HEADER + "1001;Ada One;A;\n1002;Ben Two;A and B;").get(1))
                .contains("UNCHANGED", "Check that B is right");
    }

    @Test
    void aFamilyNameOutlastsAListThatDoesNotMarkIt() {
        importing("ID;First name;Last name\n1001;Ana;Sample Gil");
        importing("ID;Name\n1001;Ana Sample Gil");
        assertThat(services.enrolments.students(course))
                .map(Enrolment::familyName)
                .containsExactly("Sample Gil");
    }

    @Test
    void anIdWithoutItsZerosNeverMakesASecondRow() {
        importing("ID;Name\n00107;Ada One");
        Account ada = site.account("ada", SiteRole.MEMBER);
        ListedStudent typed = new ListedStudent("107", "Ada One", "");
        assertThat(importing("ID;Name\n107;Ada One")).containsExactly("UNCHANGED");
        assertThat(importing("ID;Name\n107;Ben Two").get(0))
                .startsWith("ERROR Ada One (00107) has this ID apart from its leading zeros");
        assertThatThrownBy(() -> services.enrolments.add(instructor, CourseRole.STUDENT, typed))
                .hasMessageContaining("already has that student ID");
        services.database.change(handle -> new CourseDao(handle).setJoinCode(course.id(), course.joinCode()));
        assertThatThrownBy(() -> services.joinAndLeave.joinByCode(course.joinCode(), "107", () -> ada))
                .hasMessageContaining("Use the personal link");
        services.joinAndLeave.enrolFromLms(course.id(), ada, CourseRole.STUDENT, typed);
        assertThat(services.enrolments.students(course))
                .extracting(Enrolment::studentId, Enrolment::accountId)
                .containsExactly(tuple("00107", ada.id()));
    }

    @Test
    void aListThatHasBothSpellingsIsAboutTwoPeople() {
        importing("ID;Name\n00107;Ada One");
        assertThat(importing("ID;Name\n107;Ben Two\n00107;Ada One")).containsExactly("NEW", "UNCHANGED");
        assertThat(importing("ID;Name\n107;Ben Two\n00107;Ada One")).containsOnly("UNCHANGED");
    }
}
