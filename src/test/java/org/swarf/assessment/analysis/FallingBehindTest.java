package org.swarf.assessment.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.assessment.analysis.ClassWorkFixture.REASON;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.grades.Standing;
import org.swarf.assessment.grades.WorkPlacement;
import org.swarf.course.Enrolment;

class FallingBehindTest {
    @AutoClose
    private final ClassWorkFixture work = new ClassWorkFixture();

    private final List<Assessment> sets = IntStream.rangeClosed(1, 4)
            .mapToObj(number -> work.homework("Set " + number, 1 + number))
            .toList();

    @Test
    void eachRuleGivesItsReason() {
        student("steady", "111", "110", "111", "110");
        student("one bad day", "111", "111", "111", "100");
        student("missed one early", "", "111", "111", "111");
        student("missed the last", "111", "111", "111", "");
        student("falling", "111", "111", "110", "110");
        student("low", "100", "100", "110", "110");
        student("missed two", "", "", "111", "111");
        work.course.setClock("2027-10-09T08:00");
        assertThat(behind(60))
                .containsExactly(
                        "Sample missed two: Missed “Set 1” and “Set 2”. Stands at 50%, below 60%.",
                        "Sample low: Stands at 50%, below 60%.",
                        "Sample missed the last: Missed “Set 4”.",
                        "Sample falling: Homework scores fell from a mean of 100% to 67% and 67%.");
        assertThat(behind(50)).as("a standing at the limit is not low").noneMatch(line -> line.contains("Stands"));
    }

    @Test
    void excusedUnsetOverriddenOptionalAndPendingWorkGivesNoReason() {
        work.inSection("of B", "B");
        work.homework("For B", 7, SectionSettings.only("B"));
        Assessment bonus = work.homework("Bonus", 8);
        work.services.gradingSchemes.place(work.instructor, Map.of(bonus.id(), new WorkPlacement(null, true)));
        Assessment exam = work.marking.exam("burr");
        Enrolment student = student("fine", "111", "111", "", "");
        work.submit(exam, student, "w");
        work.excuse(sets.get(3), student);
        work.services.corrections.overrideTotal(work.instructor, sets.get(2), student, 6.0, REASON);
        work.course.setClock("2027-10-09T08:00");
        assertThat(behind(60))
                .containsExactly("Sample of B: Missed 6 assessments, most recently “For B”. Stands at 0%, below 60%.");
    }

    @Test
    void aStudentWithoutAnAccountIsListedOnceWorkHasOpened() {
        work.course.student("invited");
        FallingBehind rules = new FallingBehind(60);
        assertThat(rules.among(work.services.standings.soFar(work.instructor).rows(), Set.of()))
                .flatExtracting(FallingBehind.Student::reasons)
                .containsExactly("Has never joined the course.");
        work.course.setClock("2027-09-30T08:00");
        assertThat(rules.among(work.services.standings.soFar(work.instructor).rows(), Set.of()))
                .isEmpty();
    }

    private Enrolment student(String name, String... patterns) {
        Enrolment student = work.course.student(name);
        for (int set = 0; set < patterns.length; set++) {
            if (!patterns[set].isEmpty()) {
                work.answer(sets.get(set), student, patterns[set]);
            }
        }
        return student;
    }

    /** The fixture's students have no accounts, so they are passed as having deleted them. */
    private List<String> behind(double lowStanding) {
        List<Standing> standings =
                work.services.standings.soFar(work.instructor).rows();
        return new FallingBehind(lowStanding)
                        .among(
                                standings,
                                standings.stream()
                                        .map(row -> row.student().id())
                                        .collect(Collectors.toSet()))
                        .stream()
                        .map(student ->
                                student.standing().student().name() + ": " + String.join(" ", student.reasons()))
                        .toList();
    }
}
