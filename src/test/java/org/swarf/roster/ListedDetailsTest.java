package org.swarf.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.spreadsheet.CellGrid;

/** Sections, extra time and family names in made-up lists. */
class ListedDetailsTest {
    private static ClassList read(String text, String... known) {
        return ClassList.preview(CellGrid.pasted(text), Optional.empty(), List.of(known));
    }

    /** A list with these cells under one heading, beside IDs and names. */
    private static ClassList column(String heading, String... cells) {
        return read(IntStream.range(0, cells.length)
                .mapToObj(i -> "100" + i + "\tSample " + (char) ('A' + i) + "\t" + cells[i])
                .collect(Collectors.joining("\n", "ID\tName\t" + heading + "\n", "")));
    }

    private static List<String> sections(ClassList list) {
        return list.entries().stream()
                .map(entry -> String.join("/", entry.details().sections()))
                .toList();
    }

    private static List<Double> factors(ClassList list) {
        return list.entries().stream()
                .map(entry -> entry.details().timeFactor())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Section", "Sections", "Groups", "Gruppe", "Child Course ID", "CRN", "Lab section", "Sec."})
    void aColumnOfSectionsIsKnownByItsHeading(String heading) {
        assertThat(sections(column(heading, "001", "002", "", "-"))).containsExactly("001", "002", "", "");
    }

    @Test
    void canvasListsSeveralSectionsAsASentenceAndItsOwnRowsDoNotCount() {
        assertThat(sections(read("""
                Student,ID,SIS User ID,SIS Login ID,Section
                "    Points Possible",,,,
                "Sample, Ada",1,1001,a,Tools and Dies 1
                "Sample, Ben",2,1002,b,Tools and Dies 2
                "Sample, Cy",3,1003,c,Tools and Dies 1 and Tools and Dies 2
                "Sample, Di",4,1004,d,"Tools and Dies 1, Tools and Dies 2, and Honours"
                "Student, Test",5,,x,Something else
                """)))
                .containsExactly(
                        "Tools and Dies 1",
                        "Tools and Dies 2",
                        "Tools and Dies 1/Tools and Dies 2",
                        "Tools and Dies 1/Tools and Dies 2/Honours");
    }

    @Test
    void aLectureThatEverybodyIsInIsNoSection() {
        assertThat(sections(column("Section", "Lab 1 and Lecture", "Lab 2 and Lecture", "Lecture")))
                .containsExactly("Lab 1", "Lab 2", "");
    }

    @Test
    void autolabHasItsSectionLast() {
        assertThat(sections(read("""
                F26,ana@example.edu,Sample,Ana,CIT,MEG,3,L,24101,1,A
                F26,ben@example.edu,Other,Ben,CIT,ECE,2,L,24101,1,B
                """))).containsExactly("A", "B");
    }

    @Test
    void oneValueForEverybodyIsTakenOnlyIfTheCourseKnowsIt() {
        String text = "ID,Name,Section\n1001,Ada Sample,A\n1002,Ben Sample,a";
        assertThat(sections(read(text))).containsOnly("");
        assertThat(read(text).notes()).contains("No sections are taken from \"Section\", because it names only one.");
        assertThat(sections(read(text, "B"))).containsOnly("");
        assertThat(sections(read(text, "A", "B"))).containsOnly("A");
    }

    @Test
    void aNameThatTheCourseKnowsIsNeverCut() {
        assertThat(sections(read(
                        "ID\tName\tSection\n1001\tAda Sample\tLab 1, late\n1002\tBen Sample\tLab 1",
                        "Lab 1",
                        "Lab 1, late")))
                .containsExactly("Lab 1, late", "Lab 1");
    }

    @Test
    void smallGroupsAreProjectTeams() {
        assertThat(sections(column("Group", "1", "1", "2", "2", "3", "3", "4", "4", "5", "5")))
                .containsOnly("");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5             | 1.5
            1,25            | 1.25
            1.5x            | 1.5
            150%            | 1.5
            +50%            | 1.5
            + 100 %         | 2
            25%             | 1.25
            150% extra time | 2.5
            Time and a half | 1.5
            double time     | 2
            none            | 1
            0%              | 1
            """)
    void extraTimeIsReadAsAFactorAndAnEmptyCellSaysNothing(String cell, double factor) {
        assertThat(factors(column("Extra time", cell, "", "n/a"))).containsExactly(factor, null, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"50", "150", "0.5", "100%", "30 min", "yes", "1", "+0.5", "600%", "-25%", "1,500"})
    void ambiguousExtraTimeIsIgnoredWithARemarkAndTheStudentIsListed(String cell) {
        ClassList list = column("Extra time", cell);
        ClassList.Entry entry = list.entries().get(0);
        assertThat(entry.status()).isEqualTo(ClassList.Status.OK);
        assertThat(entry.details().timeFactor()).isNull();
        assertThat(list.notes()).anyMatch(note -> note.contains("cannot be read in 1 row"));
        assertThat(entry.remark()).contains('"' + cell + '"', "such as 1.5");
    }

    @Test
    void theHeadingAndTheOtherCellsSettleWhatANumberMeans() {
        assertThat(factors(column("Extra time", "100%", "150%"))).containsExactly(1.0, 1.5);
        assertThat(factors(column("Extra time", "100%", "50%"))).containsExactly(2.0, 1.5);
        assertThat(factors(column("Extra time", "150%", "50%"))).containsExactly(null, 1.5);
        assertThat(factors(column("Extra time (%)", "25", "50"))).containsExactly(1.25, 1.5);
        assertThat(factors(column("Extra time (hours)", "2"))).containsOnlyNulls();
    }

    @Test
    void accommodationsWithoutATimeAreLeftOutAndPapersIgnoreThemAll() {
        assertThat(column("Accommodation", "Quiet room", "North Hall").students())
                .hasSize(2);
        assertThat(ClassList.namesIn(CellGrid.pasted("ID,Name,Extra time\n1001,Ada Sample,yes"))
                        .students())
                .hasSize(1);
    }

    @Test
    void aFamilyNameIsKeptOnlyWhereTheListMarksIt() {
        assertThat(read("ID\tName\n1001\tSample Gil, Ana\n1002\tBen Sample, Jr.\n1003\tCy Sample")
                        .entries())
                .map(entry -> entry.details().familyName())
                .containsExactly("Sample Gil", "", "");
        assertThat(read("Nombre,Primer apellido,Segundo apellido\nAna,Sample,Gil")
                        .entries()
                        .get(0)
                        .details()
                        .familyName())
                .isEqualTo("Sample Gil");
    }

    @Test
    void idsThatDifferInZerosAreOneStudentOnlyUnderOneName() {
        assertThat(read("ID,Name\n00107,Ada Sample\n107,Ada Sample\n0107,Ben Sample")
                        .entries())
                .map(ClassList.Entry::status)
                .containsExactly(ClassList.Status.OK, ClassList.Status.DUPLICATE, ClassList.Status.OK);
    }
}
