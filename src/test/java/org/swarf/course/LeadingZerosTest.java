package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.account.SiteRole;
import org.swarf.assessment.paper.PaperLookup;
import org.swarf.roster.ListedStudent;

/** A course can hold 00107 and 107 as two students, and neither may get the other's work. */
class LeadingZerosTest {

    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    private final Enrolment ada = site.services.enrolments.add(
            site.instructorA, CourseRole.STUDENT, new ListedStudent("00107", "Sample Ada", "ada@example.edu"));

    @ParameterizedTest
    @CsvSource({
        "00107, Sample Bo, '', true",
        "107, Ada Sample, '', true",
        "107, Sample Bo, ADA@example.edu, true",
        "107, Sample Bo, bo@example.edu, false"
    })
    void anLmsIdWithOtherZerosTakesARowOnlyWithItsNameOrAddress(String id, String name, String email, boolean taken) {
        Enrolment arrived = site.services
                .joinAndLeave
                .enrolFromLms(
                        ada.courseId(),
                        site.account("arrival", SiteRole.MEMBER),
                        CourseRole.STUDENT,
                        new ListedStudent(id, name, email))
                .enrolment();

        assertThat(arrived.id() == ada.id()).isEqualTo(taken);
        assertThat(arrived.studentId()).isEqualTo(taken ? "00107" : "107");
    }

    @ParameterizedTest
    @CsvSource({"00107, Sample Ada", "'#00107', Sample Ada", "107, Sample Bo", "'#107', Sample Bo"})
    void aPaperGoesToTheStudentWhoseIdHasTheSameZeros(String typed, String name) {
        Enrolment bo = Enrolment.of(1, ada.courseId(), null, CourseRole.STUDENT, "Sample Bo", "107", "");

        assertThat(new PaperLookup(List.of(), Set.of(), List.of(ada, bo))
                        .student(typed)
                        .name())
                .isEqualTo(name);
    }
}
