package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Ann Lee                   | Lee            | Ann
            Mary Ann Smith-Jones      | Smith-Jones    | Mary Ann
            Anna van der Berg         | van der Berg   | Anna
            Oscar De La Cruz          | De La Cruz     | Oscar
            Van Nguyen                | Nguyen         | Van
            de Vries                  | de Vries       | ""
            Mary Ben Smith            | Smith          | Mary Ben
            Omar al Farsi             | al Farsi       | Omar
            Luis Perez y Soto         | Perez y Soto   | Luis
            Tom Hale Jr.              | Hale           | Tom Jr.
            Tom Hale, Jr.             | Hale           | Tom Jr.
            Tom Hale III              | Hale           | Tom III
            Naoki Ii                  | Ii             | Naoki
            Garcia Lopez, Maria       | Garcia Lopez   | Maria
            Hale Jr., Tom             | Hale           | Jr. Tom
            Wei Chen (Will)           | Chen           | Wei (Will)
            Sukarno                   | Sukarno        | ""
            Jr.                       | Jr.            | ""
            """)
    void theFamilyNameIsGuessedFromTheFullName(String name, String family, String given) {
        assertThat(FamilyNames.of(person(name, "", ""))).isEqualTo(family);
        assertThat(FamilyNames.givenNamesOf(person(name, "", ""))).isEqualTo(given);
    }

    @Test
    void aGivenFamilyNameComesBeforeTheGuess() {
        Enrolment person = person("Wang Xiu Ying", "Wang", "");

        assertThat(FamilyNames.of(person)).isEqualTo("Wang");
        assertThat(FamilyNames.givenNamesOf(person)).isEqualTo("Xiu Ying");
    }

    @Test
    void peopleAreSortedByFamilyNameThenByNameThenById() {
        List<Enrolment> expected = List.of(
                person("Zoe Adams", "", ""),
                person("Ann De Vries", "", ""),
                person("Zoe de Vries", "", ""),
                person("Bo Émond", "", ""),
                person("Ann Lee", "", "1"),
                person("Ann Lee", "", "2"),
                person("Ola Łukasik", "", ""),
                person("Pat O'Neil", "", ""),
                person("Kai Østby", "", ""),
                person("Wang Ai", "Wang", ""),
                person("Al Young", "", ""));
        List<Enrolment> shuffled = new ArrayList<>(expected);
        Collections.shuffle(shuffled, new Random(1));

        assertThat(FamilyNames.sorted(shuffled)).isEqualTo(expected);
        assertThat(expected).isSortedAccordingTo(FamilyNames.ORDER);
    }

    private static Enrolment person(String name, String familyName, String id) {
        return new Enrolment(1, 1, null, CourseRole.STUDENT, name, id, "", 1, true, "", familyName, false);
    }
}
