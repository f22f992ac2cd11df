package org.swarf.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.Fixtures.GRADER;
import static org.swarf.Fixtures.instance;
import static org.swarf.Fixtures.pairs;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.grading.Mark;
import org.swarf.grading.Marking;
import org.swarf.grading.Marks;
import org.swarf.grading.Verdict;
import org.swarf.problem.Instance;
import org.swarf.quantity.NumberStyle;

class MethodFinderTest {
    private static final Instance CHIP = instance("chip-ratio", "t=0.25 mm; t_c=0.6 mm; alpha=10");
    private static final Instance TURNING = instance("turning-time", "D=100; L=200; A=1; V=50; f=0.2");
    private static final double SHARE = 0.4;

    private static Marks marks(Instance instance, String working, String answers) {
        return new WorkingMarker(GRADER)
                .mark(instance, working.replace(" ;; ", "\n"), NumberStyle.POINT)
                .withMethodMarks(GRADER.grade(instance, pairs(answers), Marking.USUAL), SHARE);
    }

    private static String earning(Instance instance, String working, String answers) {
        return marks(instance, working, answers).parts().entrySet().stream()
                .filter(part -> part.getValue().credit() == SHARE)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r = t/t_c = 0.471                                              | r=0.471 | r
            r = t/t_c                                                      | r=0.471 | r
            r = 0.25/0.6 = 0.471                                           | ''      | r
            r = t/t_c ;; = 0.6/0.25 = 2.4                                  | r=2.4   | r
            x = t/t_c ;; r = x = 0.5                                       | ''      | r
            t1 = 0.25 ;; t2 = 0.6 ;; r = t1/t2 = 0.5                       | ''      | r
            k = t_c/t = 2.6 ;; r = 1/k = 0.3                               | ''      | r k
            r = 0.6/0.25 ;; r = 0.25/0.6 = 0.5                             | ''      | r
            tan φ = 0.417 cos 10/(1 - 0.417 sin 10) = 0.6                  | phi=31  | phi
            r = 0.5 ;; tan φ = 0.5 cos 10/(1 - 0.5 sin 10) = 0.6           | phi=31  | phi
            r = sin φ/cos(φ - α) ;; tan φ = r cos α/(1 + r sin α) = 0.383  | phi=21  | phi
            top = r cos α ;; bottom = 1 - r sin α ;; φ = atan(top/bottom)  | phi=31  | phi
            """)
    void aLawThatIsStatedOrUsedRightlyEarnsThem(String working, String answers, String expected) {
        assertThat(earning(CHIP, working, answers)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r = r ;; phi = phi ;; 2 k = k + k                              | r=0.5; k=7; phi=40
            t = 0.25 mm ;; t_c = 0.6 mm ;; alpha = 10°                     | r=0.5; k=7; phi=40
            r = 0.417 ;; k = 2.4 ;; tan φ = 0.4424                         | ''
            r = t/t_c                                                      | ''
            r = t/t_c ;; k = 1/r ;; tan φ = r cos α/(1 - r sin α)          | r=0.5; k=7; phi=40
            r = t/t_c ;; V_c = r V ;; gamma = cot φ + tan(φ - α)           | r=0.5
            r = t/t_c ;; r = t_c/t                                         | r=2.4
            r = t_c/t ;; 1 r = t t_c ;; r + 0 = t + t_c ;; 2 r = 2 t/t_c   | r=2.4
            phi = atan(r) = 22.6                                           | phi=22.6
            phi = 50 ;; phi = 5*10 ;; phi = 5 alpha                        | phi=50
            x = phi ;; phi = x = 50                                        | phi=50
            x = 2 phi ;; x = 100 ;; phi = 100/2 + 0*0.25                   | phi=50
            phi = phi + t - t = 50                                         | phi=50
            r = r*0.25/0.25 = 0.5                                          | r=0.5
            """)
    void idleLinesAndGuessesEarnNothing(String working, String answers) {
        assertThat(earning(CHIP, working, answers)).isEmpty();
    }

    @Test
    void oneLawEarnsForOneStep() {
        assertThat(earning(CHIP, "k = 1/r = 7 ;; r = 1/k = 0.5", "")).isEqualTo("k");
    }

    @Test
    void aFormulaThatIsOnlyNearlyTrueIsNoLaw() {
        assertThat(earning(TURNING, "T_m = L/(f N) = 9", "T_m=9")).isEmpty();
        assertThat(earning(TURNING, "T_m = (L + A)/(f N) = 9", "T_m=9")).isEqualTo("T_m");
    }

    @Test
    void aLawCountsInAnyArrangementAndWithItsConversionFactor() {
        assertThat(earning(TURNING, "V = pi D N/1000 ;; N = 500", "")).isEqualTo("N");
        assertThat(earning(TURNING, "50 = 3.14*100*N/1000 ;; N = 500", "")).isEqualTo("N");
        assertThat(earning(TURNING, "N = 500 ;; T_m = 201/(0.2*500) = 3", "")).isEqualTo("T_m");
    }

    @Test
    void aNameWithoutItsSubscriptStandsForTheResultThatItsLineIsTrueOf() {
        Instance economic = instance("economic-speed", "n=0.24; C=400; t_ch=1; x=1.45; C_t=5.5");
        assertThat(earning(
                        economic,
                        "T = (1/n - 1) t_ch = 4.17 ;; T = (1/n - 1)(t_ch + C_t/x) = 15.2 ;; V = C/T^n = 208",
                        ""))
                .isEqualTo("T_prod T_cost V_cost");
    }

    @Test
    void noVerdictChangesAndNoCreditFalls() {
        Marks marks = marks(CHIP, "r = t/t_c = 0.471 ;; k = 1/r = 2.123", "r=0.471; k=2.123; phi=23.9");
        assertThat(marks.parts().values())
                .extracting(Mark::verdict)
                .containsExactly(Verdict.WRONG, Verdict.CARRIED, Verdict.CORRECT);
        assertThat(marks.parts().values()).extracting(Mark::credit).containsExactly(0.4, 0.5, 1.0);
        assertThat(marks.parts().get("r").message()).endsWith("earns 40% of the mark.");
    }
}
