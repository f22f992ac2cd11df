package org.swarf.assessment.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.course.Enrolment;
import org.swarf.quantity.NumberStyle;

/** The expected figures are from Python's statistics module: mean, stdev, correlation, and inclusive quantiles. */
@Tag("storage")
class QuestionAnalysisTest {
    private static final List<String> CLASS =
            List.of("111 111", "110 111", "111 010", "1-0 101", "100 000", "01- 110", "000 100", "101 011");

    @AutoClose
    private final ClassWorkFixture work = new ClassWorkFixture();

    @Test
    void theFiguresAgreeWithPythonsAndLeaveOutWhatDoesNotCount() {
        Assessment exam = work.marking.exam("three-boxes", "twin", "chain");
        CLASS.forEach(pattern -> work.submit(exam, work.course.student(pattern), pattern + " " + pattern.charAt(1)));
        work.drop(exam, "chain");
        work.excuse(exam, work.submit(exam, work.course.student("excused"), "000 111"));
        work.submit(exam, work.instructor.enrolment(), "000 111");
        work.services.enrolments.setActive(
                work.instructor, work.submit(exam, work.course.student("removed"), "000 111"), false);
        work.course.student("absent");
        work.course.setClock("2027-10-02T08:00");

        List<QuestionAnalysis.ProblemStatistics> problems = statistics(exam).subList(0, 2);
        assertThat(problems)
                .extracting(problem -> figures(problem.students(), problem.difficulty(), problem.discrimination()))
                .containsExactly("8 0.541667 0.422890", "8 0.583333 0.422890");
        assertThat(problems.stream()
                        .flatMap(problem -> problem.parts().stream())
                        .map(part -> part.label() + " " + part.blank() + " "
                                + figures(part.students(), part.difficulty(), part.discrimination())))
                .containsExactly(
                        "First length 0 8 0.750000 0.241402",
                        "Second length 1 8 0.500000 0.458349",
                        "Third length 1 8 0.375000 0.365148",
                        "First length 0 8 0.625000 -0.118125",
                        "Second length 0 8 0.625000 0.645975",
                        "Third length 0 8 0.500000 0.458349");
        ScoreDistribution scores = ScoreDistribution.of(work.entries(exam));
        assertThat(figures(
                        scores.count(),
                        scores.mean(),
                        scores.standardDeviation(),
                        scores.quartile(1),
                        scores.median(),
                        scores.quartile(3)))
                .isEqualTo("8 0.562500 0.294628 0.416667 0.583333 0.708333");
    }

    @Test
    void quartilesAreInterpolatedForAnyNumberOfScores() {
        assertThat(Stream.of(
                                List.of(0.2, 0.9),
                                List.of(0.35, 0.1, 0.8, 0.55, 1.05),
                                List.of(0.62, 0.71, 0.48, 0.95, 0.33, 0.88, 0.7))
                        .map(ScoreDistribution::new)
                        .map(scores -> figures(
                                scores.count(),
                                scores.standardDeviation(),
                                scores.quartile(1),
                                scores.median(),
                                scores.quartile(3))))
                .containsExactly(
                        "2 0.494975 0.375000 0.550000 0.725000",
                        "5 0.371820 0.350000 0.550000 0.800000",
                        "7 0.215694 0.550000 0.700000 0.795000");
        assertThat(new ScoreDistribution(List.of(0.4)).standardDeviation()).isEmpty();
        assertThat(new ScoreDistribution(List.of()).median()).isEmpty();
    }

    @Test
    void thePartsAreThoseOfTheTryThatCountsWithoutItsLatePenalty() {
        Assessment homework = work.course.create(
                Assessment.Kind.HOMEWORK,
                AssessmentFixture.homework("2027-10-02T12:00", "2027-10-04T12:00", 60),
                "three-boxes");
        Enrolment worse = work.course.student("a worse second try");
        Enrolment late = work.course.student("b late");
        Enrolment swapped = work.course.student("c better but too late");
        work.check(homework, worse, "110");
        work.check(homework, worse, "001");
        work.check(homework, swapped, "100");
        work.course.setClock("2027-10-02T18:00");
        work.check(homework, late, "111");
        work.check(homework, swapped, "011");
        work.course.setClock("2027-10-05T08:00");

        assertThat(Stream.of(worse, late, swapped).map(student -> work.course.points(homework, student)))
                .containsExactly(4.0, 2.4, 2.0);
        QuestionAnalysis.ProblemStatistics problem = statistics(homework).get(0);
        assertThat(problem.parts())
                .extracting(part -> figures(part.students(), part.difficulty()))
                .containsExactly("3 1.000000", "3 0.666667", "3 0.333333");
        assertThat(figures(problem.students(), problem.difficulty(), problem.discrimination()))
                .isEqualTo("3 0.666667 none");
    }

    @Test
    void shuffledBoxesAreComparedByWhatTheyAsk() {
        Assessment exam = work.marking.exam("tool-reference-planes", "name-grinding-wheel-parts");
        for (int i = 0; i < 6; i++) {
            Enrolment student = work.course.student("s" + i);
            work.services.attempts.start(exam, student, NumberStyle.POINT);
            String pattern = work
                    .services
                    .attempts
                    .find(exam, student)
                    .orElseThrow()
                    .items()
                    .get(0)
                    .findInstance()
                    .orElseThrow()
                    .asks()
                    .stream()
                    .map(ask -> ask.label().equals("Cutting plane") ? "1" : "-")
                    .collect(Collectors.joining());
            work.submit(exam, student, pattern);
        }
        assertThat(statistics(exam).get(0).parts())
                .allSatisfy(part -> assertThat(part.difficulty())
                        .as(part.label())
                        .hasValue(part.label().equals("Cutting plane") ? 1 : 0));
        assertThat(statistics(exam).get(1).parts())
                .extracting(QuestionAnalysis.PartStatistics::label)
                .hasSizeGreaterThanOrEqualTo(4)
                .isSubsetOf("Grain", "Pore", "Wear flat", "Workpiece", "Bond", "Chip");
    }

    private List<QuestionAnalysis.ProblemStatistics> statistics(Assessment assessment) {
        return work.services.itemAnalysis.of(assessment, work.entries(assessment));
    }

    private static String figures(int count, OptionalDouble... values) {
        return count
                + Arrays.stream(values)
                        .map(value ->
                                value.isEmpty() ? " none" : String.format(Locale.ROOT, " %.6f", value.getAsDouble()))
                        .collect(Collectors.joining());
    }
}
