package org.swarf.assessment.grades;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

/** Marks that are typed or imported reach the right student, and replace only what their typist saw. */
@Tag("storage")
class TypedColumnServiceTest {
    @AutoClose
    private final GradesFixture grades = new GradesFixture();

    private final CourseMember instructor = grades.instructor;
    private final Enrolment ada = grades.student("00107", "Ada Sämple", "ada@example.org", "A");
    private final Enrolment twinA = grades.student("00108", "Sam Sample", "", "A");
    private final Enrolment twinB = grades.student("00109", "Sam Sample", "", "B");
    private final TypedColumn lab = grades.columns.add(instructor, "Lab 1", 10, WorkPlacement.NONE);

    @Test
    void marksAreReadAsPeopleTypeThem() {
        Map.of(
                        "7,5",
                        "7.5",
                        " .5 ",
                        "0.5",
                        "0",
                        "0",
                        "EX",
                        "excused",
                        "",
                        "",
                        "-",
                        "",
                        "8 / 10",
                        "8",
                        "85 %",
                        "8.5",
                        "6.666666666666667",
                        "6.67")
                .forEach((typed, stored) ->
                        assertThat(TypedMark.parse(typed, lab, false).text()).isEqualTo(stored));
        List.of("85", "-1", "8/20", "7,5,1", "1e1", "NaN", "absent", "2027-05-07")
                .forEach(typed -> assertThatThrownBy(() -> TypedMark.parse(typed, lab, false))
                        .hasMessageContaining(typed));
        assertThat(TypedMark.parse("11", lab, true)).isEqualTo(TypedMark.of(11));
        assertThatThrownBy(() -> TypedMark.parse("1,000", new TypedColumn(1, "Project", 1000, false), false))
                .hasMessageContaining("thousands");
    }

    @Test
    void aStaleEditReplacesNothingAndAnAssistantStaysInTheirSections() {
        grades.columns.save(instructor, lab.id(), List.of(new MarkEdit(ada.id(), "", TypedMark.of(7))), "");

        TypedColumnService.Outcome outcome = grades.columns.save(
                grades.assistantOf("A"),
                lab.id(),
                Stream.of(ada, twinA, twinB)
                        .map(student -> new MarkEdit(student.id(), "", TypedMark.EXCUSED))
                        .toList(),
                "");

        assertThat(outcome).isEqualTo(new TypedColumnService.Outcome(1, Set.of(ada.id()), 1));
        assertThat(grades.columns.marksIn(lab))
                .isEqualTo(Map.of(ada.id(), TypedMark.of(7), twinA.id(), TypedMark.EXCUSED));
        assertThat(grades.log()).contains("Lab 1: from no mark to 7", "Lab 1: from no mark to excused");
        assertThatThrownBy(() -> grades.columns.delete(instructor, lab.id(), false))
                .hasMessageContaining("has marks");
    }

    @Test
    void aFileMayNameStudentsByIdOrAddressOrName() {
        for (String file : List.of(
                "Student ID,Mark\n107,7.5",
                "E-mail;Lab 1 (10);Lab 2 (10)\nADA@example.org;7,5;3",
                "Name\tPoints\nSample, Ada\t7.5",
                "Last name,First name,Section,Score\nSämple,Ada,1,7.5",
                "00107,7.5",
                "ada@example.org,7.5",
                "Ada Sample,7.5")) {
            assertThat(preview(instructor, file).edits())
                    .as(file)
                    .containsExactly(new MarkEdit(ada.id(), "", TypedMark.of(7.5)));
        }
    }

    @Test
    void everyRowThatCannotBePlacedIsListedWithItsReason() {
        MarkImport result = preview(instructor, """
                Student ID,Name,Mark
                ,Sam Sample,5
                00108,Ada Sample,5
                00999,Ada Sample,5
                00998,No One,5
                00107,Ada Sample,7,5
                00108,Sam Sample,6
                00108,Sam Sample,7
                00109,Sam Sample,65
                00109,Sam Sample,9""");

        List<String> reasons = List.of(
                "More than one",
                "do not all belong",
                "has the ID 00107",
                "None of your",
                "decimal comma",
                "Row 8 gives",
                "Row 7 gives",
                "above the maximum");
        assertThat(result.unplaced())
                .zipSatisfy(reasons, (line, reason) -> assertThat(line.remark()).contains(reason));
        assertThat(result.edits()).containsExactly(new MarkEdit(twinB.id(), "", TypedMark.of(9)));
        assertThat(result.absent()).containsExactlyInAnyOrder(ada, twinA);
    }

    @Test
    void anAssistantsImportTellsNothingOfOtherSectionsAndTakesNoNamesakeForTheirOwn() {
        MarkImport result = preview(
                grades.assistantOf("A"), "Student ID,Name,Mark\n00109,,5\n00999,,5\n,Sam Sample,5\n00109,Sam Sample,5");

        assertThat(result.edits()).isEmpty();
        assertThat(result.unplaced().get(0).remark())
                .isEqualTo(result.unplaced().get(1).remark());
    }

    @Test
    void theExportedWorkbookImportsAgainAndItsEmptyCellsClearNothing() {
        grades.columns.save(
                instructor,
                lab.id(),
                List.of(
                        new MarkEdit(ada.id(), "", TypedMark.of(7.25)),
                        new MarkEdit(twinA.id(), "", TypedMark.EXCUSED)),
                "");
        byte[] file = grades.services.standings.of(instructor).forExport().xlsx("Grades");
        grades.columns.save(
                instructor,
                lab.id(),
                List.of(new MarkEdit(ada.id(), "7.25", TypedMark.EMPTY), new MarkEdit(twinB.id(), "", TypedMark.of(3))),
                "");

        MarkImport result = preview(instructor, MarkSheet.read(file));

        assertThat(result.unplaced()).isEmpty();
        assertThat(result.edits()).containsExactly(new MarkEdit(ada.id(), "", TypedMark.of(7.25)));
    }

    @Test
    void twoColumnsThatCouldHoldTheMarksAreNotGuessedBetween() {
        assertThat(MarkSheet.read("Name,Part A,Part B\nAda Sample,3,4".getBytes(StandardCharsets.UTF_8))
                        .guessMarks("Lab 1"))
                .isEqualTo(MarkSheet.NO_COLUMN);
    }

    private MarkImport preview(CourseMember viewer, String file) {
        return preview(viewer, MarkSheet.read(file.getBytes(StandardCharsets.UTF_8)));
    }

    private MarkImport preview(CourseMember viewer, MarkSheet sheet) {
        return MarkImport.preview(
                grades.columns,
                viewer,
                lab,
                sheet,
                new MarkImport.Choice(sheet.guessMarks(lab.title()), MarkSheet.NO_COLUMN, false));
    }
}
