package org.swarf.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.roster.ClassList.Entry;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.spreadsheet.UnreadableSheetException;

class ClassListLayoutTest {
    private static final ListedStudent ADA = new ListedStudent("00123", "Ada Sample", "ada@example.edu");
    private static final ListedStudent BO = new ListedStudent("00124", "Bo Example", "bo@example.edu");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,name,email",
                "STUDENT ID,FULL NAME,E-MAIL",
                "Student_No.,Student Name:,Email Address",
                "Roll No,Name of the Student,Email ID",
                "Student #,Student,E-mail (campus)",
                "Student,Name,Login",
                "ID,Apprentice,Email",
                "Tunnus,Nimi,Sähköposti"
            })
    void headersComeInAnyCaseAndWording(String header) {
        assertReads(header + "\n00123,Ada Sample,ada@example.edu\n00124,Bo Example,bo@example.edu", ADA, BO);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Last Name;First Name",
                "surname;given_name(s)",
                "Name;Vorname",
                "NOM;Prénom",
                "Surname;Name",
                "Name (last);Name (first)"
            })
    void twoNameColumnsAreJoinedGivenNameFirst(String names) {
        assertReads(names + ";ID;Email\nSample;Ada;00123;ada@example.edu", ADA);
    }

    @Test
    void aFullNameIsNotJoinedToItsOwnHalf() {
        assertReads("Name,First name\n\"Sample, Ada\",Ada", new ListedStudent("", "Sample, Ada", ""));
    }

    @Test
    void titlesRepeatedHeadersAndTotalsAreSkippedAndNoted() {
        ClassList list = assertReads("""
                Machining, autumn term
                Name:,Dr Placeholder

                No.,ID,Name,Email,Adviser email
                1,00123,Ada Sample,ada@example.edu,adviser@example.edu
                Page 1 of 2
                Machining, autumn term
                NO.,ID,NAME,EMAIL,ADVISER EMAIL
                2,'00124,Bo Example,mailto:bo@example.edu,adviser@example.edu
                ,Total,2,,
                2 students""", ADA, BO);
        assertThat(list.entries()).extracting(Entry::row).containsExactly(5, 9);
        assertThat(String.join("\n", list.notes()))
                .contains("Names are from \"Name\". IDs are from \"ID\".", "Not used: \"No.\", \"Adviser email\".")
                .contains("rows 1 to 2", "row 6", "row 7", "row 8, the header again", "row 10, a total", "row 11");
    }

    @Test
    void namesThatLookLikeFootersAreStudents() {
        assertThat(read("Last,First,ID\nPage,Sample,1\nCount,Sample,00125").students())
                .hasSize(2);
    }

    @Test
    void canvas() {
        assertReads("""
                Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (78)
                ,,,,,Manual Posting
                    Points Possible,,,,,10.00
                "Sample, Ada",501,00123,ada@example.edu,ME 301,9
                "Student, Test",502,,0f3a9c,ME 301,""", new ListedStudent("00123", "Sample, Ada", "ada@example.edu"));
    }

    @Test
    void moodle() {
        assertReads("""
                "First name","Last name","ID number",Institution,Department,"Email address","Course total (Real)"
                Ada,Sample,00123,,,ada@example.edu,-""", ADA);
    }

    @Test
    void blackboardFallsBackOnUsernames() {
        assertReads("""
                "Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Total [Total Pts: 10] |12"
                "Sample"\t"Ada"\t"asample"\t""\t"2025-01-02 10:00:00"\t""
                "Placeholder_PreviewUser"\t"Dr"\t"dr_previewuser"\t""\t""\t""
                """, new ListedStudent("asample", "Ada Sample", ""));
    }

    @Test
    void banner() {
        assertReads("""
                Course Information
                Course Title,Machining - ME 301 001
                CRN,10001

                Enrollment Counts
                ,Maximum,Actual,Remaining
                Enrollment,30,1,29

                Summary Class List
                Student Name,ID,Registration Status,Level,Credit Hours
                "Sample, Ada B.",A00000123,**Web Registered**,Undergraduate,3""", new ListedStudent("A00000123", "Sample, Ada B.", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00123\tAda Sample\tada@example.edu\n00124\tBo Example\tbo@example.edu",
                "1\tAda\tSample\tada@example.edu\t00123\n2\tBo\tExample\tbo@example.edu\t00124",
                "Ada Sample, 00123, Student, ada@example.edu\nBo Example, 00124, Student, bo@example.edu",
                "00123 Ada Sample ada@example.edu\n2. Bo Example (00124) <bo@example.edu>",
                "Class list 2025\n00123;Ada Sample;ada@example.edu\n00124;Bo Example;bo@example.edu"
            })
    void aPastedListNeedsNoHeader(String text) {
        assertReads(text, ADA, BO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Name\n"})
    void bareNamesStayAsWritten(String header) {
        assertReads(
                header + "Sample, Ada\nBo Example",
                new ListedStudent("", "Sample, Ada", ""),
                new ListedStudent("", "Bo Example", ""));
    }

    @Test
    void anInvertedNameBeforeAnAddressStaysWhole() {
        assertReads("Sample, Ada <ada@example.edu>", new ListedStudent("", "Sample, Ada", ADA.email()));
    }

    @Test
    void aMarkdownTableIsAList() {
        assertReads(
                "```\n| ID | Name | Email |\n| --- | :-- | --- |\n| 00123 | Ada Sample | ada@example.edu |\n```", ADA);
    }

    @Test
    void theRecipientsOfAMailAreAList() {
        assertReads(
                "\"Sample, Ada\" <ada@example.edu>; Bo Example <bo@example.edu>",
                new ListedStudent("", "Sample, Ada", ADA.email()),
                new ListedStudent("", BO.name(), BO.email()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,2\n3,4", "ada@example.edu", "ID,Email\n1,ada@example.edu", "{a: 1}"})
    void aListWithoutNamesIsRefused(String text) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(UnreadableSheetException.class)
                .hasMessageContaining("name");
    }

    @Test
    void theGridsNotesComeFirstAndAHeaderAloneIsSaidToBeEmpty() {
        assertThat(ClassList.of(new CellGrid(CellGrid.pasted("ID,Name").rows(), List.of("A note.")))
                        .notes())
                .startsWith("A note.")
                .endsWith("The list has no students.");
    }

    static ClassList assertReads(String text, ListedStudent... students) {
        ClassList list = read(text);
        assertThat(list.students()).as("%s", list).containsExactly(students);
        assertThat(list.entries()).hasSameSizeAs(students);
        return list;
    }

    static ClassList read(String text) {
        return ClassList.of(CellGrid.pasted(text));
    }
}
