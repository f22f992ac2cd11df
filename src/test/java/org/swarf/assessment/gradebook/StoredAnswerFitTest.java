package org.swarf.assessment.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.swarf.Fixtures;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.problem.Instance;
import org.swarf.problem.PictureSource;
import org.swarf.problem.UnitSystem;

class StoredAnswerFitTest {
    private static final String LENGTHS = AssessmentFixture.problem("Three boxes", "5 * x");
    private static final String LETTERS = """
   title: Symbols
   statement: Which is the depth of cut?
   pick: one
   options: [{right: d, why: Yes.}, {wrong: f, why: No.}, {wrong: V, why: No.}, {wrong: N, why: No.}]
   """;
    private static final String DECISION = LENGTHS
            + "  - {ask: e, label: choice, choose: [{when: a > b, answer: long, why: So.}, {answer: short, why: So.}]}\n";

    private static Optional<String> obstacle(String set, String current) {
        Instance before = Fixtures.BANK
                .read("sample", "samples", set, PictureSource.NONE)
                .problem()
                .instances(1, UnitSystem.SI)
                .get();
        return StoredAnswerFit.findObstacle(
                before,
                Fixtures.BANK
                        .read("sample", "samples", current, PictureSource.NONE)
                        .problem()
                        .restore(before.drawn(), UnitSystem.SI));
    }

    @Test
    void aCorrectionThatLeavesTheAnswersTheirMeaningFits() {
        assertThat(obstacle(LENGTHS, LENGTHS.replace("5 * x", "6 * x"))).isEmpty();
        assertThat(obstacle(LENGTHS, LENGTHS.replace("ask: b", "let: b"))).isEmpty();
        assertThat(obstacle(LENGTHS, DECISION)).isEmpty();
        assertThat(obstacle(DECISION, DECISION.replace("a > b", "a < b"))).isEmpty();
        assertThat(obstacle(
                        LETTERS,
                        LETTERS.replace("right: d", "wrong: d")
                                .replace("wrong: f", "right: f")
                                .replace(": V,", ": '`V`',")))
                .isEmpty();
    }

    @Test
    void aChangeThatWouldMisreadOrLoseThemDoesNot() {
        assertThat(obstacle(LENGTHS, LENGTHS.replace("ask: b", "ask: b_2")))
                .get()
                .asString()
                .contains("under the name b,");
        assertThat(obstacle(LENGTHS, LENGTHS.replace("second length, unit: mm", "second length, unit: cm")))
                .get()
                .asString()
                .contains("second length in another unit");
        assertThat(obstacle(DECISION, DECISION.replace("answer: short", "answer: not long")))
                .get()
                .asString()
                .contains("'short' has changed");
        assertThat(obstacle(LETTERS, LETTERS.replace(": d,", ": '`d`',")))
                .get()
                .asString()
                .contains("'d' has changed");
    }

    @Test
    void aStoredFormulaNeedsAFormulaBoxThatStillHasItsNames() {
        String number = Fixtures.BANK.fileText("chip-ratio");
        String formula = number.replace("{ask: r,", "{ask: r, in: [t, t_c, alpha],");

        assertThat(obstacle(number, formula)).get().asString().contains("as a formula");
        assertThat(obstacle(formula, number)).get().asString().contains("as a value");
        assertThat(obstacle(formula, formula.replace("t_c, alpha]", "t_c]")))
                .get()
                .asString()
                .contains("may use alpha");
        assertThat(obstacle(formula.replace("t_c, alpha]", "t_c]"), formula)).isEmpty();
    }

    @Test
    void aRegradeMarksAStoredFormulaByTheCorrectedKey() {
        try (AssessmentFixture course = new AssessmentFixture()) {
            String text = LENGTHS.replace("ask: b,", "ask: b, in: [x],");
            course.saveProblem("three-boxes", text);
            Assessment homework = course.create(
                    Assessment.Kind.HOMEWORK,
                    AssessmentFixture.homework("2027-10-05T12:00", "2027-10-05T12:00", 0),
                    "three-boxes");
            AssessmentFixture.StudentAtWork student = course.start(homework, course.student("student"));
            student.type("b", "2(x + 2x)");
            student.check();
            assertThat(student.points()).isZero();

            course.saveProblem("three-boxes", text.replace("5 * x", "6 * x"));
            course.regrade(homework);
            assertThat(student.points()).isEqualTo(2);
        }
    }

    @Test
    void aRegradeKeepsTheVersionThatWasSetAndSaysWhy() {
        try (AssessmentFixture course = new AssessmentFixture()) {
            Assessment homework = course.create(
                    Assessment.Kind.HOMEWORK,
                    AssessmentFixture.homework("2027-10-05T12:00", "2027-10-05T12:00", 0),
                    "three-boxes");
            AssessmentFixture.StudentAtWork student = course.start(homework, course.student("student"));
            student.answer("a", "b", "c");
            student.check();
            course.saveProblem("three-boxes", LENGTHS.replace("unit: mm", "unit: m"));

            assertThat(course.services.regrade.preview(homework).obstacles()).containsOnlyKeys("Three boxes");
            course.regrade(homework);
            assertThat(student.points()).isEqualTo(6);
        }
    }
}
