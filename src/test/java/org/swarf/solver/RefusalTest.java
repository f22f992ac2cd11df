package org.swarf.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.swarf.solver.Exercises.CUTTING;
import static org.swarf.solver.Exercises.exercise;
import static org.swarf.solver.Exercises.model;
import static org.swarf.solver.Exercises.refusal;
import static org.swarf.solver.Exercises.solve;
import static org.swarf.solver.Exercises.value;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;

/** What the solver makes of givens that are too few, too many or impossible. */
class RefusalTest {
    @Test
    void aZeroRakeTakesAForceOutOfTheLaws() {
        assertThat(value(solve(CUTTING, "alpha=0; F_t=500", "F"), "F")).isCloseTo(500, withinPercentage(1e-9));
        assertThat(refusal(CUTTING, "alpha=0; F_c=500; N=500", "F_t").getMessage())
                .contains("do not fix the thrust force");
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

        assertThat(catchThrowableOfType(InvalidInputException.class, () -> Solver.solve(model, exercise("s=5", "d"))))
                .hasMessageContaining("do not fix");
    }

    @Test
    void twoLinesThatNeverCrossStillHaveTheirOtherQuantities() {
        assertThat(value(solve("break-even", "S_1=100; S_2=200; c_1=5; c_2=5; B=10", "dC"), "dC"))
                .isEqualTo(-100);
        assertThat(value(solve("two-tools", "n_A=0.25; n_B=0.25; C_A=300; C_B=600; T=60", "k_V"), "k_V"))
                .isCloseTo(2, withinPercentage(1e-9));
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
        assertThat(catchThrowableOfType(
                        InvalidInputException.class, () -> Solver.solve(model, exercise("a=3; b=3", "q"))))
                .hasMessageContaining("a division by zero");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            orthogonal-cutting     | t=0.25; t_c=0.6                   | phi   | phi       | enough to know the rake angle (alpha)
            orthogonal-cutting     | alpha=10; mu=0.6                  | phi   | phi       | (merchant)
            break-even             | S_1=500; c_1=2; S_2=1500; c_2=3   | Q     | S_1 c_1 S_2 c_2 | cheaper

            orthogonal-cutting     | f=0.2; t=0.2; kappa=45; d=2       | b     | f t kappa | contradict
            spur-gears             | m=4; d=202                        | z     | m d       | 50.5, but it must be a whole number
            dividing-head          | R=40; N=57; c=47                  | h     | R N c     | 32.98, but it must be a whole number
            cutting-heat           | T=100; theta=500                  | T_0   | T theta   | below absolute zero
            orthogonal-cutting     | t=1e-90; t_c=2                    | r     | t         | too small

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            turning            | D=62.5; N=355; V=69.5; f=0.2       | f_m | 71
            orthogonal-cutting | phi=26.6; r=0.447; t=0.2; gamma=2  | t_c | 0.4474
            """)
    void aBooksRoundedValuesAreNeitherContradictoryNorImpossible(
            String id, String givens, String find, double expected) {
        assertThat(value(solve(id, givens, find), find)).isCloseTo(expected, withinPercentage(0.5));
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

        assertThat(Solver.findable(model(CUTTING), new Exercise(givens, List.of(), List.of(), UnitSystem.SI)))
                .extracting(Variable::name)
                .contains("beta")
                .doesNotContain("phi");
        assertThat(Solver.findable(model(CUTTING), new Exercise(givens, List.of(), List.of("merchant"), UnitSystem.SI)))
                .extracting(Variable::name)
                .contains("beta", "phi", "r", "k", "gamma")
                .doesNotContain("F_c");
    }

    @Test
    void aProblemWhoseEveryStepDoublesTheBranchesIsRefused(@TempDir Path folder) {
        String givens = IntStream.range(0, 20)
                .mapToObj(i -> "  x" + i + ": {label: number, range: 1..9 by 1, sign: any}\n")
                .collect(Collectors.joining());
        String steps = IntStream.range(0, 20)
                .mapToObj(i -> "  - {ask: y" + i + ", label: square, formula: x" + i + "^2, why: So.}\n")
                .collect(Collectors.joining());
        String shown = IntStream.range(0, 20).mapToObj(i -> "{x" + i + "}").collect(Collectors.joining(" "));
        Model model = Solver.modelOf(Fixtures.problem(
                folder, "title: Sample\nstatement: Take " + shown + "\ngivens:\n" + givens + "steps:\n" + steps));
        String squares = IntStream.range(0, 20).mapToObj(i -> "y" + i + "=4").collect(Collectors.joining(";"));

        assertThat(catchThrowableOfType(
                        InvalidInputException.class, () -> Solver.solve(model, exercise(squares, "x0"))))
                .hasMessageContaining("too many possibilities");
    }
}
