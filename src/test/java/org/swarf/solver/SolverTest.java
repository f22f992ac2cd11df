package org.swarf.solver;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;
import org.swarf.formula.TexToPlainText;
import org.swarf.grading.Marking;
import org.swarf.grading.Marks;
import org.swarf.grading.Verdict;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Instance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;
import org.swarf.problem.Prose;
import org.swarf.problem.Solution;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.tutor.HintGuide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

class SolverTest {
    private static final String CUTTING = "orthogonal-cutting";

    @Test
    void aStepGivesTheLawItsRearrangementTheNumbersAndTheResult() {
        CalculationInstance solved = solve("chip-ratio", "t=0.25 mm; r=0.4; alpha=12", "t_c");

        assertThat(solved.solution().lines()).singleElement().satisfies(line -> assertThat(line.pieces())
                .containsExactly("r = \\frac{t}{t_{c}}\\quad\\Rightarrow\\quad", "t_{c} = \\frac{t}{r}", "= \\frac{0.25}{0.4}", "= 0.625\\ \\mathrm{mm}"));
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
        assertThat(solve(id, givens, find).derivation().steps()).extracting(step -> step.result().name()).containsExactly(steps.split(" "));
    }

    @Test
    void lawsThatMustBeTakenTogetherAreRearrangedWhereAlgebraCan() {
        CalculationInstance solved = solve("turning-force-from-hardness", "HB=300; F_c=900 N; d=2 mm; alpha=5", "f");

        // F_c = 2600 * 0.95 * (f / 0.25)^-0.2 * f * 2.
        assertThat(value(solved, "f")).isCloseTo(Math.pow(900 / (2470 * Math.pow(0.25, 0.2) * 2), 1.25), withinPercentage(1e-7));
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
        assertThat(marks(guide.instance(), "w=2; x=0.8526").parts().get("x").verdict()).isEqualTo(Verdict.CARRIED);
        assertThat(guide.stages().get(1).after(2).tex()).doesNotContain("0.567");
    }

    @Test
    void theGuideShowsTheLawBeforeItsRearrangement() {
        HintGuide.Stage stage = HintGuide.of(solve("chip-ratio", "t=0.25 mm; r=0.4", "t_c")).stages().get(0);

        assertThat(IntStream.rangeClosed(1, 5).map(hints -> stage.after(hints).pieces().size())).containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void bothPhysicalSolutionsAreGivenAndEitherIsRight() {
        CalculationInstance solved = solve(CUTTING, "R=500; F_c=400; alpha=45", "F_t", "N");

        assertThat(value(solved, "F_t")).isCloseTo(value(solved.otherSolutions().get(0), "F_t") * -1, withinPercentage(1e-9));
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

        assertThat(Stream.concat(Stream.of(solved), solved.otherSolutions().stream()).map(each -> Math.round(10 * value(each, "theta"))))
                .containsExactlyInAnyOrder(-1200L, -1195L);
    }

    @Test
    void aZeroRakeTakesAForceOutOfTheLaws() {
        assertThat(value(solve(CUTTING, "alpha=0; F_t=500", "F"), "F")).isCloseTo(500, withinPercentage(1e-9));
        assertThat(refusal(CUTTING, "alpha=0; F_c=500; N=500", "F_t").getMessage()).contains("do not fix the thrust force");
    }

    @Test
    void aCountFromRoundedGivensIsMadeWhole() {
        CalculationInstance solved = solve("slab-milling-time", "f_m=120; f_z=0.1; N=149", "z");

        assertThat(value(solved, "z")).isEqualTo(8);
        assertThat(text(solved)).contains("8.054 ≈ 8");
        assertThat(solved.warnings()).singleElement().asString().contains("8.054");
    }

    @Test
    void aCountWhoseLawMagnifiesItsRoundingIsStillMadeWhole() {
        assertThat(value(solve("differential-ratio", "R=40; A=140; i=0.8571", "N"), "N")).isEqualTo(137);
    }

    @Test
    void absoluteValuesThatCancelOnOneSideOfZeroFixNothing(@TempDir Path folder) {
        Model model = Solver.modelOf(Fixtures.problem(folder, """
                title: Sample
                statement: Take {a=} and {b=}.
                givens: {a: {label: first number, range: 1..9 by 1, sign: any}, b: {label: second number, range: 1..9 by 1, sign: any}}
                steps:
                  - {ask: s, label: sum, formula: a + b, sign: any, why: By definition.}
                  - {ask: d, label: sum of sizes, formula: abs(a) + abs(b), why: By definition.}
                """));

        assertThat(catchThrowableOfType(InvalidInputException.class, () -> Solver.solve(model, exercise("s=5", "d")))).hasMessageContaining("do not fix");
    }

    @Test
    void twoLinesThatNeverCrossStillHaveTheirOtherQuantities() {
        assertThat(value(solve("break-even", "S_1=100; S_2=200; c_1=5; c_2=5; B=10", "dC"), "dC")).isEqualTo(-100);
        assertThat(value(solve("two-tools", "n_A=0.25; n_B=0.25; C_A=300; C_B=600; T=60", "k_V"), "k_V")).isCloseTo(2, withinPercentage(1e-9));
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

        assertThat(value(Solver.solve(model, exercise("y=" + (1000 + Math.log(1.001)), "x")), "x")).isCloseTo(1.001, withinPercentage(1e-9));
    }

    @Test void moneyIsInTheCurrencyThatWasTyped() {
        assertThat(solve("break-even-quantity", "S_1=Rs 8000; c_1=9.5; c_2=4; Q=150", "S_2").solution().answers().get(0).text()).isEqualTo("₹8825");
    }

    @Test
    void whatHasNoFiniteValueStopsOnlyTheExerciseThatAsksForIt(@TempDir Path folder) {
        Model model = Solver.modelOf(Fixtures.problem(folder, """
                title: Sample
                statement: Take {a=} and {b=}.
                givens: {a: {label: first number, range: 5..9 by 1}, b: {label: second number, range: 1..4 by 1}}
                steps:
                  - {ask: q, label: quotient, formula: 1 / (a - b), why: By definition.}
                  - {ask: s, label: sum, formula: a + b, why: By definition.}
                """));

        assertThat(value(Solver.solve(model, exercise("a=3; b=3", "s")), "s")).isEqualTo(6);
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> Solver.solve(model, exercise("a=3; b=3", "q")))).hasMessageContaining("a division by zero");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            orthogonal-cutting     | t=0.25; t_c=0.6                   | phi   | phi       | enough to know the rake angle (alpha)
            orthogonal-cutting     | alpha=10; mu=0.6                  | phi   | phi       | (merchant)
            feed-marks             | f=0.3; r_n=0.8                    | R_a   | R_a       | (quarter-height)
            depth-partition        | D_2=65; d_max=5; d_last=1.5       | D_1   | D_1       | a whole number is left open

            orthogonal-cutting     | t=0.25; t_c=0.6; r=0.7; alpha=10  | phi   | t t_c r   | 0.4167, but it is given as 0.7, which is 68% more
            orthogonal-cutting     | t=0.250; t_c=0.600; r=0.430; V=90 | V_c   | t t_c r   | 3.2% more
            orthogonal-cutting     | t=0.2; t_c=0.4; r=0.6             | k     | t t_c r   | 20% more
            orthogonal-cutting     | t=0.6; t_c=0.25                   | r     | t t_c     | can't be thinner
            orthogonal-cutting     | r=2.5; alpha=10                   | phi   | r         | enter it as k
            orthogonal-cutting     | R=300; F_c=400                    | F_t   | F_c R     | the square root of a negative number
            orthogonal-cutting     | t=-1; t_c=2                       | r     | t         | greater than zero
            slab-milling-time      | f_m=120; f_z=0.1; N=160           | z     | f_m f_z N | would be 7.5, but it must be a whole number
            turning-several-passes | D_1=100; D_2=70; i=5              | d_max | d_max     | from 3 mm to 3.75 mm
            """)
    void itNeverGuesses(String id, String givens, String find, String fields, String cause) {
        InvalidInputException refusal = refusal(id, givens, find);

        assertThat(refusal.getMessage()).contains(cause);
        assertThat(refusal.fields()).containsExactlyInAnyOrder(fields.split(" "));
    }

    @Test
    void givensThatAgreeToTheirRoundingAreAcceptedAndTheRoundedOneIsNamed() {
        CalculationInstance solved = solve(CUTTING, "t=0.25; t_c=0.6; r=0.42; alpha=10", "phi");

        assertThat(value(solved, "phi")).isCloseTo(23.86, withinPercentage(0.02));
        assertThat(solved.warnings()).singleElement().asString().contains("0.42", "leaves the given chip ratio aside");
    }

    @Test
    void whatCanBeFoundFollowsTheGivensAndTheAssumptions() {
        Map<String, String> givens = Fixtures.pairs("alpha=10; mu=0.6");

        assertThat(Solver.findable(model(CUTTING), new Exercise(givens, List.of(), List.of(), UnitSystem.SI))).extracting(Variable::name).contains("beta").doesNotContain("phi");
        assertThat(Solver.findable(model(CUTTING), new Exercise(givens, List.of(), List.of("merchant"), UnitSystem.SI)))
                .extracting(Variable::name).contains("beta", "phi", "r", "k", "gamma").doesNotContain("F_c");
    }

    @Test
    void aBackwardProblemKeepsItsStatementAndSaysWhatIsAsked() {
        assertThat(solve("turning-time", "D=80; L=240; A=5; f=0.25; N=500", "V").statement().stream().map(Prose::plain).collect(Collectors.joining(" ")))
                .contains("Approach and overtravel together add", "V = ?", "N = 500 rpm", "Your task is to find the cutting speed V.");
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

        assertThat(Solver.solve(model, exercise("S=49", "size")).solution().answers()).singleElement().extracting(Solution.Answer::text).isEqualTo("large");
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> Solver.solve(model, exercise("size=1", "a")))).hasMessageContaining("is a decision");
    }

    @Test
    void aProblemWhoseEveryStepDoublesTheBranchesIsRefused(@TempDir Path folder) {
        String givens = IntStream.range(0, 20).mapToObj(i -> "  x" + i + ": {label: number, range: 1..9 by 1, sign: any}\n").collect(Collectors.joining());
        String steps = IntStream.range(0, 20).mapToObj(i -> "  - {ask: y" + i + ", label: square, formula: x" + i + "^2, why: So.}\n").collect(Collectors.joining());
        String shown = IntStream.range(0, 20).mapToObj(i -> "{x" + i + "}").collect(Collectors.joining(" "));
        Model model = Solver.modelOf(Fixtures.problem(folder, "title: Sample\nstatement: Take " + shown + "\ngivens:\n" + givens + "steps:\n" + steps));
        String squares = IntStream.range(0, 20).mapToObj(i -> "y" + i + "=4").collect(Collectors.joining(";"));

        assertThat(catchThrowableOfType(InvalidInputException.class, () -> Solver.solve(model, exercise(squares, "x0")))).hasMessageContaining("too many possibilities");
    }

    private static Model model(String id) {
        return Fixtures.BANK.findModel(id).orElseGet(() -> Solver.modelOf(Fixtures.BANK.get(id)));
    }

    private static Exercise exercise(String givens, String... find) {
        return new Exercise(Fixtures.pairs(givens), List.of(find), List.of(), UnitSystem.SI);
    }

    private static CalculationInstance solve(String id, String givens, String... find) {
        return Solver.solve(model(id), exercise(givens, find));
    }

    private static InvalidInputException refusal(String id, String givens, String find) {
        return catchThrowableOfType(InvalidInputException.class, () -> solve(id, givens, find));
    }

    private static double value(CalculationInstance solved, String name) {
        return solved.solution().answers().stream().filter(answer -> answer.ask().name().equals(name)).findFirst().orElseThrow().value().orElseThrow();
    }

    private static Marks marks(Instance instance, String answers) {
        return Fixtures.GRADER.grade(instance, Fixtures.pairs(answers), Marking.USUAL);
    }

    private static String text(CalculationInstance solved) {
        return solved.solution().lines().stream()
                .map(line -> line.title() + " " + line.why().plain() + " " + TexToPlainText.of(line.tex()))
                .collect(Collectors.joining("\n"));
    }
}
