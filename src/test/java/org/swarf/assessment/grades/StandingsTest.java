package org.swarf.assessment.grades;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.account.Account;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.marking.MarkingFixture;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.spreadsheet.ExportTable;

/** Grades as they come out of stored work. The expected figures are worked out by hand. */
@Tag("storage")
class StandingsTest {
    private static final AssessmentSettings EXAM =
            AssessmentFixture.exam(30, AssessmentSettings.Solutions.BY_HAND, false, 0);
    private static final AssessmentSettings HOMEWORK =
            AssessmentFixture.homework("2027-10-01T12:00", "2027-10-01T12:00", 0);

    @AutoClose
    private final GradesFixture grades = new GradesFixture();

    private final AssessmentFixture course = grades.course;
    private final CourseMember instructor = grades.instructor;
    private final Services services = grades.services;
    private final Enrolment student = grades.student("7", "Sample student", "", "");

    @Test
    void theScoreThatCostsMostIsDroppedAlthoughAnotherHasALowerPercentage() {
        GradeCategory labs = GradeCategory.of("Labs", 100).dropping(1);
        grades.schemes.setCategories(instructor, List.of(labs));
        grades.scored(student, 50, 50, WorkPlacement.in(labs));
        grades.scored(student, 65, 100, WorkPlacement.in(labs));
        grades.scored(student, 12, 24, WorkPlacement.in(labs));

        // 62 of 74, where dropping the 50% would leave 115 of 150.
        assertThat(grades.standing(student).percent()).hasValue(83.78);
        assertThat(grades.standing(student).categories().get(0).dropped())
                .extracting(WorkScore::earned)
                .containsExactly(65.0);
    }

    @ParameterizedTest
    @CsvSource({"179.99, 90, A-", "179.98, 89.99, B+", "199.99, 99.99, A", "0, 0, F"})
    void theLetterGoesByThePercentageAsItIsShown(double points, double percent, String letter) {
        grades.schemes.setLetters(instructor, LetterScale.USUAL);
        grades.scored(student, points, 200, WorkPlacement.NONE);

        assertThat(grades.standing(student).percent()).hasValue(percent);
        assertThat(grades.standing(student).letter()).isEqualTo(letter);
    }

    @Test
    void aCourseThatSetsNothingUpKeepsItsFileAndAnotherAddsColumnsAfterIt() {
        Assessment homework = course.create(Assessment.Kind.HOMEWORK, HOMEWORK, "three-boxes");
        services.corrections.overrideTotal(instructor, homework, student, 2.004, "Sample reason");
        ExportTable plain = services.standings.of(instructor).forExport();

        assertThat(plain.header())
                .containsExactly("Student ID", "Name", "E-mail", "Sample set (6)", "Total", "Per cent of ended work");
        assertThat(plain.rows()).containsExactly(List.of("7", "Sample student", "", 2.0, 2.0, 33.4));
        assertThat(services.standings.own(instructor.course(), student).percent())
                .hasValue(33.4);

        GradeCategory labs = GradeCategory.of("Labs", 30);
        grades.schemes.setCategories(
                instructor, List.of(GradeCategory.of("Homework", 60), labs, GradeCategory.of("Final", 10)));
        grades.schemes.setLetters(instructor, LetterScale.parse("Fail 0\nPass 49,5 %"));
        grades.scored(student, 9, 10, WorkPlacement.in(labs));
        ExportTable full = services.standings.of(instructor).forExport();

        assertThat(full.header())
                .startsWith(plain.header().toArray(String[]::new))
                .endsWith(
                        "Lab 1 (10)",
                        "Homework per cent",
                        "Labs per cent",
                        "Final per cent",
                        "Course per cent",
                        "Letter");
        assertThat(full.rows())
                .containsExactly(
                        List.of("7", "Sample student", "", 2.0, 2.0, 33.4, 9.0, 33.33, 90.0, "", 52.22, "Pass"));
    }

    @Test
    void excusedWorkIsLeftOutAndComesBackWhole() {
        Assessment done = course.create(Assessment.Kind.HOMEWORK, HOMEWORK, "three-boxes");
        Assessment missed = course.create(Assessment.Kind.HOMEWORK, HOMEWORK, "twin");
        course.start(done, student).answer("a", "b");
        course.setClock("2027-10-02T12:00");
        assertThat(grades.standing(student).percent()).hasValue(33.33);

        services.corrections.setExcused(instructor, missed, student, true, "Ill");
        assertThat(grades.standing(student).percent()).hasValue(66.67);
        services.corrections.setExcused(instructor, done, student, true, "Ill");
        assertThat(services.standings.own(instructor.course(), student).percent())
                .isEmpty();
        assertThat(services.standings.of(instructor).forExport().rows().get(0)).containsSequence("excused", "excused");
        assertThatThrownBy(() -> services.corrections.overrideTotal(instructor, done, student, 1.0, "Why"))
                .hasMessageContaining("excused");
        assertThatThrownBy(() -> services.corrections.setExcused(grades.assistantOf("B"), done, student, false, "Why"))
                .hasMessageContaining("no such student");

        services.corrections.setExcused(instructor, done, student, false, "A mistake");
        assertThat(course.points(done, student)).isEqualTo(4);
        assertThat(grades.log())
                .contains("Sample set: excused, in place of 4 points", "Sample set: no longer excused, with 4 points");
    }

    @Test
    void aQuizForOneSectionIsNotMissedByAnother() {
        Enrolment inside = grades.student("1", "Sample inside", "", "A");
        Enrolment outside = grades.student("2", "Sample outside", "", "B");
        Assessment quiz = course.create(
                Assessment.Kind.EXAM,
                EXAM.toBuilder().sections(SectionSettings.only("A")).build(),
                "three-boxes");
        course.setClock("2027-10-02T12:00");

        assertThat(grades.standing(inside).percent()).hasValue(0);
        assertThat(grades.standing(outside).percent()).isEmpty();
        assertThat(services.gradebook.ownEntries(List.of(quiz), outside))
                .extracting(GradebookEntry::state)
                .containsExactly(GradebookEntry.State.NOT_SET);
        assertThatThrownBy(() -> services.corrections.overrideTotal(instructor, quiz, outside, 1.0, "Why"))
                .hasMessageContaining("not set for");
    }

    @Test
    void aStudentsOwnEntriesFollowDroppedQuestionsAndExtensions() {
        Assessment homework = course.create(Assessment.Kind.HOMEWORK, HOMEWORK, "three-boxes", "twin");
        services.corrections.setDropped(instructor, homework, "twin", true, false, "Faulty");
        services.extensions.give(
                instructor,
                homework,
                student,
                new ExtensionService.Grant(
                        new TimeExtension(AssessmentFixture.at("2027-10-05T12:00"), 0), 0, false, false, ""));
        course.setClock("2027-10-02T12:00");

        GradebookEntry entry =
                services.gradebook.ownEntries(List.of(homework), student).get(0);
        assertThat(entry.outOf()).isEqualTo(6);
        assertThat(entry.state()).isEqualTo(GradebookEntry.State.NOT_STARTED);
    }

    @Test
    void pendingWorkHoldsBackTheStaffsGradeAndIsLeftOutOfTheStudents() {
        try (MarkingFixture marking = new MarkingFixture()) {
            Assessment exam = marking.exam("burr");
            Enrolment writer = marking.submitted(exam, "writer", "Sample answer");
            marking.services.corrections.overrideTotal(
                    marking.instructor,
                    marking.course.create(Assessment.Kind.HOMEWORK, HOMEWORK, "twin"),
                    writer,
                    3.0,
                    "Why");

            assertThat(marking.services
                            .standings
                            .of(marking.instructor)
                            .rows()
                            .get(0)
                            .pending())
                    .isTrue();
            assertThat(marking.services
                            .standings
                            .soFar(marking.instructor)
                            .rows()
                            .get(0)
                            .percent())
                    .hasValue(50);
            assertThat(marking.services
                            .standings
                            .own(marking.instructor.course(), writer)
                            .percent())
                    .hasValue(50);
        }
    }

    @Test
    void workThatNoOneHasPlacedGoesToACategoryThatCounts() {
        GradeCategory exams = GradeCategory.of("Exams", 50).takingNew(false, true);
        GradeCategory homework = GradeCategory.of("Homework", 40);
        grades.schemes.setCategories(instructor, List.of(GradeCategory.of("Practice", 0), homework, exams));
        course.create(Assessment.Kind.EXAM, EXAM, "twin");
        course.create(Assessment.Kind.HOMEWORK, HOMEWORK, "twin");
        StandingTable table = services.standings.of(instructor);

        assertThat(table.columns()).extracting(GradedWork::category).containsExactly(exams, homework);
        assertThat(SchemeWarnings.of(table.scheme(), table.columns()))
                .anyMatch(text -> text.contains("add up to 90"))
                .anyMatch(text -> text.contains("“Sample exam”, which for now counts in “Exams”"));
        assertThatThrownBy(() -> grades.schemes.setCategories(
                        instructor, List.of(GradeCategory.of("Bonus", 5).asExtraCredit())))
                .hasMessageContaining("At least one category");
    }

    @Test
    void aCopyHasTheSchemeAndTheColumnsButNoMarks() {
        GradeCategory labs = GradeCategory.of("Labs", 30).dropping(2).equallyWeighted();
        grades.schemes.setCategories(instructor, List.of(GradeCategory.of("Exams", 70), labs));
        grades.schemes.setLetters(instructor, LetterScale.USUAL);
        grades.columns.setReleased(
                instructor,
                grades.scored(student, 9, 10, WorkPlacement.in(labs)).id(),
                true);
        Assessment original = course.create(Assessment.Kind.EXAM, EXAM, "twin");
        Assessment twin = course.create(Assessment.Kind.EXAM, EXAM, "twin");
        grades.schemes.place(instructor, Map.of(original.id(), new WorkPlacement(labs.id(), true)));
        Account owner = services.accounts.get(instructor.enrolment().accountId());
        CourseMember next = services.courses
                .findMember(services.courses.create(owner, "Next term", "UTC").id(), owner)
                .orElseThrow();
        Assessment copy = services.assessments.create(next, Assessment.Kind.EXAM, EXAM);

        services.database.change(handle -> {
            new GradingSchemeDao(handle)
                    .copy(instructor.course().id(), next.course().id(), Map.of(original.id(), copy.id()));
            new GradingSchemeDao(handle).copyPlacement(original.id(), twin.id());
        });

        GradingScheme scheme = grades.schemes.of(next.course());
        TypedColumn column = scheme.columns().get(0);
        assertThat(List.of(scheme.categoryOf(copy), scheme.categoryOf(column)))
                .allMatch(category ->
                        category.id() != labs.id() && category.withId(labs.id()).equals(labs));
        assertThat(scheme.placementOf(copy.id()).extraCredit()).isTrue();
        assertThat(scheme.letters()).isEqualTo(LetterScale.USUAL);
        assertThat(column.released()).isFalse();
        assertThat(grades.columns.marksIn(column)).isEmpty();
        assertThat(grades.schemes.of(instructor.course()).categoryOf(twin)).isEqualTo(labs);
    }

    @ParameterizedTest
    @CsvSource({
        "A 90|B 80, must begin at 0",
        "A 90|A 0, given twice",
        "A 50|B 50|F 0, Two letters",
        "A ninety, is not a letter"
    })
    void aScaleMustGiveEveryPercentageOneLetter(String lines, String message) {
        assertThatThrownBy(() -> LetterScale.parse(lines.replace('|', '\n'))).hasMessageContaining(message);
    }
}
