package org.swarf.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.swarf.solver.Exercises.CUTTING;
import static org.swarf.solver.Exercises.exercise;
import static org.swarf.solver.Exercises.marks;
import static org.swarf.solver.Exercises.model;
import static org.swarf.solver.Exercises.solve;
import static org.swarf.solver.Exercises.text;
import static org.swarf.solver.Exercises.value;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;
import org.swarf.grading.Verdict;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;
import org.swarf.problem.Prose;
import org.swarf.problem.Solution;
import org.swarf.tutor.HintGuide;

class SolverTest {
    @Test
    void aStepGivesTheLawItsRearrangementTheNumbersAndTheResult() {
        CalculationInstance solved = solve("chip-ratio", "t=0.25 mm; r=0.4; alpha=12", "t_c");

        assertThat(solved.solution().lines())
                .singleElement()
                .satisfies(line -> assertThat(line.pieces())
                        .containsExactly(
                                "r = \\frac{t}{t_{c}}\\quad\\Rightarrow\\quad",
                                "t_{c} = \\frac{t}{r}",
                                "= \\frac{0.25}{0.4}",
                                "= 0.625\\ \\mathrm{mm}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            orthogonal-cutting | t=0.25; t_c=0.6; alpha=10; V=90; F_c=900  | phi  | r phi
            orthogonal-cutting | P_c=2.1; V=90; t=0.25; b=3; alpha=5       | F_c  | F_c
            orthogonal-cutting | r=0.45; alpha=12; F_c=1400; F_t=594       | F_s  | phi F_s
            turning            | P_c=2.5; N=500; D=80; L=100               | M    | M
            taylor-life        | V_1=60; T_1=81; V_2=90; T_2=36            | n    | n
            """)
    void theRouteHasNoStepThatIsNotNeeded(String id, String givens, String find, String steps) {
        assertThat(solve(id, givens, find).derivation().steps())
                .extracting(step -> step.result().name())
                .containsExactly(steps.split(" "));
    }

    @Test
    void lawsThatMustBeTakenTogetherAreRearrangedWhereAlgebraCan() {
        CalculationInstance solved = solve("turning-force-from-hardness", "HB=300; F_c=900 N; d=2 mm; alpha=5", "f");

        // F_c = 2600 * 0.95 * (f / 0.25)^-0.2 * f * 2.
        assertThat(value(solved, "f"))
                .isCloseTo(Math.pow(900 / (2470 * Math.pow(0.25, 0.2) * 2), 1.25), withinPercentage(1e-7));
        assertThat(text(solved)).contains("put together and rearranged").doesNotContain("numerically");
    }

    @Test
    void anEquationWithoutAFormulaIsSolvedNumericallyAndChecked(@TempDir Path folder) {
        Model model = Solver.modelOf(Fixtures.problem(folder, """
                title: Sample
                statement: Take {x=} and {a=}.
                givens: {x: {label: argument, range: 0.5..3 by 0.1}, a: {label: factor, range: 1..3 by 1}}
                steps:
                  - {let: w, label: product, formula: x * exp(x), why: By definition.}
                  - {ask: y, label: result, formula: a * w, why: By definition.}
                """));
        CalculationInstance solved = Solver.solve(model, exercise("y=2; a=2", "x"));
        HintGuide guide = HintGuide.of(solved);

        // The omega constant solves x e^x = 1, and 0.8526 solves x e^x = 2.
        assertThat(value(solved, "x")).isCloseTo(0.5671432904097838, withinPercentage(1e-9));
        assertThat(text(solved)).contains("solved numerically", "Check:");
        assertThat(marks(guide.instance(), "w=2; x=0.8526").parts().get("x").verdict())
                .isEqualTo(Verdict.CARRIED);
        assertThat(guide.stages().get(1).after(2).tex()).doesNotContain("0.567");
    }

    @Test
    void theGuideShowsTheLawBeforeItsRearrangement() {
        HintGuide.Stage stage = HintGuide.of(solve("chip-ratio", "t=0.25 mm; r=0.4", "t_c"))
                .stages()
                .get(0);

        assertThat(IntStream.rangeClosed(1, 5)
                        .map(hints -> stage.after(hints).pieces().size()))
                .containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void bothPhysicalSolutionsAreGivenAndEitherIsRight() {
        CalculationInstance solved = solve(CUTTING, "R=500; F_c=400; alpha=45", "F_t", "N");

        assertThat(value(solved, "F_t"))
                .isCloseTo(value(solved.otherSolutions().get(0), "F_t") * -1, withinPercentage(1e-9));
        assertThat(marks(solved, "F_t=300; N=70.71").score()).isEqualTo(1);
        assertThat(marks(solved, "F_t=-300; N=495.0").score()).isEqualTo(1);
        assertThat(marks(solved, "F_t=300; N=495.0").score()).isLessThan(1);
        assertThat(text(solved)).contains("Solution 2: thrust force", "belongs to another solution");
    }

    @Test
    void aRootThatBreaksAPhysicalRuleIsNoSolution() {
        // The other root, 76.01 degrees, would make the chip thinner than the layer.
        CalculationInstance solved = solve(CUTTING, "gamma=2.3; alpha=12", "phi");

        assertThat(solved.otherSolutions()).isEmpty();
        assertThat(text(solved)).contains("25.99", "does not fit the rest of the exercise");
    }

    @Test
    void everyTurnOfAnAngleIsFound() {
        CalculationInstance solved = solve("arc-words", "X_1=60; Y_1=95; X_c=80; Y_c=60; X_2=120.3108891", "theta");

        assertThat(Stream.concat(Stream.of(solved), solved.otherSolutions().stream())
                        .map(each -> Math.round(10 * value(each, "theta"))))
                .containsExactlyInAnyOrder(-1200L, -1195L);
    }

    @Test
    void aCountFromRoundedGivensIsMadeWhole() {
        CalculationInstance solved = solve("slab-milling-time", "f_m=120; f_z=0.1; N=149.7", "z");

        assertThat(value(solved, "z")).isEqualTo(8);
        assertThat(text(solved)).contains("8.016 ≈ 8");
        assertThat(solved.warnings()).singleElement().asString().contains("8.016");
    }

    @Test
    void aCountWhoseLawMagnifiesItsRoundingIsStillMadeWhole() {
        assertThat(value(solve("differential-ratio", "R=40; A=140; i=0.8571", "N"), "N"))
                .isEqualTo(137);
    }

    @Test
    void aRootBesideAPoleIsFound(@TempDir Path folder) {
        Model model = Solver.modelOf(Fixtures.problem(folder, """
                title: Sample
                statement: Take {x=}.
                givens: {x: {label: argument, range: 2..9 by 1}}
                steps:
                  - {let: w, label: reciprocal, formula: 1 / (x - 1), why: By definition.}
                  - {ask: y, label: result, formula: w + ln(x), why: By definition.}
                """));

        assertThat(value(Solver.solve(model, exercise("y=" + (1000 + Math.log(1.001)), "x")), "x"))
                .isCloseTo(1.001, withinPercentage(1e-9));
    }

    @Test
    void aSmallResultOfLargeInputsGetsNoAllowanceOfTheirSize(@TempDir Path folder) {
        Model model = Solver.modelOf(Fixtures.problem(folder, """
                title: Sample
                statement: Take {S=}, {c=} and {B=}.
                givens:
                  S: {label: fixed cost, range: 100..900 $ by 100}
                  c: {label: cost a piece, range: 1..9 $ by 1, sign: not-negative}
                  B: {label: batch, range: 100..900 by 100}
                steps: [{ask: C, label: total, unit: $, formula: S + c * B, why: By definition.}]
                """));
        CalculationInstance solved = Solver.solve(model, exercise("S=500; B=2000; C=2560", "c"));

        assertThat(marks(solved, "c=1.03").score()).isEqualTo(1);
        assertThat(marks(solved, "c=1.28").score()).isZero();
    }

    @Test
    void aQuarterCircleIsAmongTheSolutions() {
        CalculationInstance solved = solve("arc-words", "Y_2=35; X_c=60; Y_1=20; X_2=100; Y_c=60", "I");

        assertThat(Stream.of("I=25", "I=-25", "I=20")
                        .map(answer -> marks(solved, answer).score()))
                .containsExactly(1.0, 1.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arc-words      | Y_2=10; I=-25; X_2=70; Y_1=35; X_c=70                             | J
            encoder-counts | s=120; n_c=48000; G=1.5; F=1650; N_m=247.5; f_p=11000; n_e=1000   | e
            parting-time   | T_m=30 s; L=15; f=0.1; N=300                                      | A
            """)
    void anAnswerOfZeroIsPrintedAndMarkedAsZero(String id, String givens, String find) {
        CalculationInstance solved = solve(id, givens, find);

        assertThat(solved.solution().answers().get(0).text()).isEqualTo("0 mm");
        assertThat(marks(solved, find + "=0").score()).isEqualTo(1);
    }

    @Test
    void largeFixedCostsKeepTheirChart() {
        CalculationInstance solved = solve("break-even", "S_1=8000; c_1=9.5; S_2=28000; c_2=4", "Q");

        assertThat(solved.figure(true)).isPresent();
        assertThat(solved.warnings()).isEmpty();
    }

    @Test
    void moneyIsInTheCurrencyThatWasTyped() {
        assertThat(solve("break-even-quantity", "S_1=Rs 8000; c_1=9.5; c_2=4; Q=150", "S_2")
                        .solution()
                        .answers()
                        .get(0)
                        .text())
                .isEqualTo("₹8825");
    }

    @Test
    void aBackwardProblemKeepsItsStatementAndSaysWhatIsAsked() {
        assertThat(solve("turning-time", "D=80; L=240; A=5; f=0.25; N=500", "V").statement().stream()
                        .map(Prose::plain)
                        .collect(Collectors.joining(" ")))
                .contains("Approach and overtravel together add", "V = ?", "N = 500 rpm", "find the cutting speed V.");
    }

    @Test
    void aDecisionCanBeAskedForButNotGiven(@TempDir Path folder) {
        Model model = Solver.modelOf(Fixtures.problem(folder, """
                title: Sample
                statement: Take {a=}.
                givens: {a: {label: side, range: 1..9 mm by 1}}
                steps:
                  - {ask: S, label: area, unit: mm^2, formula: a^2, why: It is a square.}
                  - ask: size
                    label: size
                    choose: [{when: a < 5 mm, answer: small, why: It is short.}, {answer: large, why: It is long.}]
                """));

        assertThat(Solver.solve(model, exercise("S=49", "size")).solution().answers())
                .singleElement()
                .extracting(Solution.Answer::text)
                .isEqualTo("large");
        assertThat(catchThrowableOfType(
                        InvalidInputException.class, () -> Solver.solve(model, exercise("size=1", "a"))))
                .hasMessageContaining("is a decision");
    }
}
