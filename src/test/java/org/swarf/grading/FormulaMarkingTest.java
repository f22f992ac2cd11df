package org.swarf.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.Fixtures.BANK;
import static org.swarf.Fixtures.DEALER;
import static org.swarf.Fixtures.GRADER;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.Fixtures;
import org.swarf.problem.Instance;
import org.swarf.problem.PictureSource;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;

/** Tests the verdicts on typed formulas. Each expected verdict is the one that a lecturer would give. */
class FormulaMarkingTest {
    private static final Problem SAMPLE =
            BANK.read("sample", "turning", """
            title: Sample
            statement: A bar of {D_0=} is turned at {V_0=}.
            givens:
              D_0:   {label: bar diameter, range: 40..120 mm by 5}
              V_0:   {label: bar speed, range: 30..200 m/min by 10}
              r:     {label: radius, range: 20..80 mm by 5}
              theta: {label: angle, range: 20..80 deg by 5}
              alpha: {label: rake angle, range: -10..20 deg by 1, sign: any}
              beta:  {label: friction angle, range: 25..45 deg by 1}
              F_c:   {label: cutting force, range: 500..2000 N by 100}
              V:     {label: cutting speed, range: 30..200 m/min by 10}
              eta:   {label: efficiency, range: 70..90 % by 5}
              f:     {label: feed, range: 0.1..0.5 mm by 0.1}
              r_n:   {label: nose radius, range: 0.8 mm}
              z:     {label: number of teeth, range: 8, count: exact}
              T:     {label: tool life, range: 0.5..2.0 h by 0.5}
              n:     {label: exponent, range: 0.1..0.4 by 0.1}
              C:     {label: constant, range: 100..400 m/min by 50}
              T_0:   {label: room temperature, range: 15..30 degC by 1}
              dT:    {label: rise, range: 100..400 deltaK by 10}
            steps:
              - {ask: s, in: [r, theta], label: arc, unit: mm, formula: 'r * theta[rad]', why: By definition.}
              - {ask: phi, in: [alpha, beta], use: merchant-shear-angle, unit: deg}
              - {ask: h, in: [r, theta], label: height, unit: mm, formula: r * cos(theta), why: By definition.}
              - {ask: P, in: [F_c, V, eta], label: power, unit: kW, formula: F_c * V / eta, why: By definition.}
              - {ask: R_a, in: [f, r_n], label: roughness, unit: um, formula: 0.0321 * f^2 / r_n, why: By definition.}
              - {ask: R_t, in: [f, r_n], label: depth of marks, unit: um, formula: f^2 / (8 * r_n), why: By definition.}
              - {ask: p, in: [z], label: pitch angle, unit: deg, formula: 360 deg / z, why: By definition.}
              - {ask: V_T, in: [C, T, n], label: speed, unit: m/min, formula: 'C / T[min]^n', why: By Taylor.}
              - {ask: e, in: [f, r_n], label: mean, unit: mm, formula: (f^2 * r_n)^(1/3), why: By definition.}
              - {ask: g, in: [r], label: travel, unit: mm, formula: r + 1000 mm, why: By definition.}
              - {ask: T_1, in: [T_0, dT], label: temperature, unit: K, formula: T_0 + dT, why: By definition.}
              - {ask: q, in: [alpha], label: slope, formula: tan(alpha), sign: any, why: By definition.}
              - {ask: N, in: [V_0, D_0], use: spindle-speed, with: {V: V_0, D: D_0}}
              - {ask: t, label: time of 100 turns, unit: min, formula: 100 / N, why: By definition.}
            """, PictureSource.NONE).problem();

    private static Map<String, Mark> mark(Instance instance, String typed) {
        return GRADER.grade(instance, Fixtures.pairs(typed), Marking.USUAL).parts();
    }

    private static Instance instance(String id) {
        return DEALER.deal(BANK.get(id), UnitSystem.SI, 1);
    }

    private static Instance sample() {
        return SAMPLE.with(Map.of("D_0", "100 mm", "V_0", "50 m/min"), UnitSystem.SI);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s   | r θ                                | CORRECT
            s   | π r θ/180                          | CORRECT
            s   | 2 π r θ/360°                       | CORRECT
            s   | r θ/57.3                           | CORRECT
            s   | 180 r θ/π                          | WRONG
            s   | r sin θ                            | WRONG
            phi | 45 + alpha/2 - beta/2              | CORRECT
            phi | 45° - (beta - alpha)/2             | CORRECT
            phi | pi/4 + alpha/2 - beta/2            | CORRECT
            phi | (pi/4 + alpha/2 - beta/2)*180/pi   | CORRECT
            phi | atan(1) + 0.5(alpha - beta)        | CORRECT
            phi | 45.1 + alpha/2 - beta/2            | WRONG
            phi | 45 + alpha - beta                  | WRONG
            phi | pi/2 + alpha/2 - beta/2            | WRONG
            h   | r sin(90 - θ)                      | CORRECT
            h   | r sin(π/2 - θ)                     | CORRECT
            h   | r cos(θ π/180)                     | CORRECT
            h   | r sqrt(1 - sin(θ)^2)               | CORRECT
            h   | r sin(180 - θ)                     | WRONG
            P   | F_c V/eta                          | CORRECT
            P   | F_c V/(60000 eta)                  | CORRECT
            P   | 100 F_c V/(60000 eta)              | CORRECT
            P   | F_c V/(eta/100)                    | CORRECT
            P   | F_c V/(60 eta)                     | WRONG
            P   | F_c V/(33000 eta)                  | WRONG
            R_a | f^2/(18 sqrt(3) r_n)               | CORRECT
            R_a | f^2/(31.2 r_n)                     | CORRECT
            R_a | 32.1 f^2/r_n                       | CORRECT
            R_a | f^2/(32 r_n)                       | WRONG
            R_t | 125 f^2/r_n                        | CORRECT
            R_t | f^2/(8*0.8)                        | WRONG
            R_t | r_n - sqrt(r_n^2 - f^2/4)          | WRONG
            R_t | 1.001 f^2/(8 r_n)                  | WRONG
            R_t | 0.999 f^2/(8 r_n)                  | WRONG
            R_t | f^2/(8 r_n) + 1000(1.23 - 1.23) f  | CORRECT
            p   | 360/z                              | CORRECT
            p   | 2π/z                               | CORRECT
            p   | 45                                 | WRONG
            V_T | C/T^n                              | CORRECT
            V_T | C T^(-n)                           | CORRECT
            V_T | C/(60 T)^n                         | CORRECT
            V_T | C/T^(1/n)                          | WRONG
            e   | (f^2 r_n)^0.333                    | CORRECT
            e   | f^0.667 r_n^0.333                  | CORRECT
            e   | (f^2 r_n)^0.3                      | WRONG
            g   | r + 1000                           | CORRECT
            g   | r + 1                              | WRONG
            T_1 | T_0 + dT                           | CORRECT
            T_1 | T_0 + dT + 273.15                  | CORRECT
            T_1 | T_0 - dT                           | WRONG
            q   | sin α sec α                        | CORRECT
            q   | sqrt(sec(α)^2 - 1)                 | WRONG
            q   | exp(ln(tan α))                     | WRONG
            q   | tan(α)/(α - α)                     | WRONG
            N   | 318 V_0/D_0                        | CORRECT
            N   | 7000 V_0/(22 D_0)                  | CORRECT
            N   | V_0/(3.1416 D_0)                   | CORRECT
            N   | V_0/(3.15 D_0)                     | WRONG
            N   | V_0/(3 D_0)                        | WRONG
            N   | 159.2                              | WRONG
            """)
    void aFormulaIsJudgedInWhicheverUnitsItMayBeMeant(String box, String typed, Verdict verdict) {
        Mark mark = mark(sample(), box + "=" + typed).get(box);
        assertThat(mark.verdict()).as(mark.message()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"SI, 1000, CORRECT", "SI, 12, WRONG", "US, 12, CORRECT", "US, 1000, WRONG", "US, 1, CORRECT"})
    void aConversionFactorMustBeThatOfTheInstancesUnits(UnitSystem units, int factor, Verdict verdict) {
        Instance instance = DEALER.deal(BANK.get("derive-turning-time"), units, 7);
        assertThat(mark(instance, "T_m=pi D L/(" + factor + " f V)").get("T_m").verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            derive-shear-angle          | phi    | atan(r)                                | rake-ignored    | rake angle
            derive-shear-angle          | phi    | atan(r cos α/(1 + r sin α))            | sign            | plus and a minus
            derive-shear-angle          | r      | sin φ/cos φ                            | rake-ignored    | chip thickness
            derive-turning-time         | T_m    | D L/(1000 f V)                         | missing-pi      | π
            derive-turning-time         | T_m    | 3.14 D L/(2 f V)                       | radius-diameter | diameter
            derive-turning-time         | T_m    | pi D L/(100 f V)                       | unit-factor     | V [m/min]
            derive-turning-time         | T_m    | L + V                                  | dimensions      | a length and a speed
            derive-turning-time         | T_m    | pi D L/f                               | dimensions      | gives a length, not a time
            derive-turning-time         | T_m    | 3.1 D L/(f V)                          |                 | rounded too far
            derive-turning-time         | T_m    | 5 pi D L/(f V)                         |                 | constant factor
            derive-friction-coefficient | mu     | (Fc - Ft tan α)/(Ft + Fc tan α)        | inverted        | upside down
            derive-economic-life        | T_cost | (1/n - 1) t_ch                         | edge-cost-ignored | most output
            """)
    void aWrongFormulaIsToldItsFault(String id, String box, String typed, String mistake, String words) {
        Mark mark = mark(instance(id), box + "=" + typed).get(box);
        assertThat(mark.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(mark.mistake().orElse(null)).isEqualTo(mistake);
        assertThat(mark.message()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            derive-turning-time         | N=V/D; T_m=D L/(f V)                              | T_m    | CARRIED | spindle speed
            derive-turning-time         | N=1000 V/D; T_m=D L/(1000 f V)                    | T_m    | CARRIED | spindle speed
            derive-turning-time         | N=V/D; T_m=pi D L/(f V)                           | T_m    | CORRECT | Correct
            derive-turning-time         | N=V/D; T_m=f V/(D L)                              | T_m    | WRONG   | upside down
            derive-turning-time         | N=V/(pi D); T_m=D L/(f V)                         | T_m    | WRONG   | π
            derive-turning-time         | N=100; T_m=L/(100 f)                              | T_m    | WRONG   | only a constant
            derive-turning-time         | N=-V/D; T_m=-D L/(f V)                            | T_m    | WRONG   | impossible
            derive-turning-time         | N=10^12 V/D; T_m=D L/(10^12 f V)                  | T_m    | WRONG   | out of proportion
            derive-economic-life        | E=C_t; k=1/n; T_cost=C_t/(n x)                    | T_cost | CARRIED | edge and exponent
            derive-economic-life        | E=C_t; C_c=x T_m + E T_m/T                        | C_c    | CORRECT | Correct
            derive-friction-coefficient | F=F_c; N=F_c; mu=1                                | mu     | WRONG   | only a constant
            derive-shear-angle          | tan_phi=r cos α; phi=90° - atan(1/(r cos α))      | phi    | CARRIED | tangent
            derive-shear-angle          | t=l_s cos φ; phi=1.003 atan(cos α/(1/r - sin α))  | phi    | WRONG   | constant factor
            """)
    void aWrongFormulaIsFollowedThroughUnlessItLeavesNothingToDerive(
            String id, String typed, String box, Verdict verdict, String words) {
        Mark mark = mark(instance(id), typed).get(box);
        assertThat(mark.verdict()).as(mark.message()).isEqualTo(verdict);
        assertThat(mark.message()).contains(words);
    }

    /** Without π the spindle speed is 500 rpm, and with it 159.15 rpm. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N=V_0/D_0; t=0.2        | CARRIED
            N=1000 V_0/D_0; t=0.2   | CARRIED
            N=V_0/D_0; t=0.628      | CORRECT
            N=V_0/D_0; t=0.3        | WRONG
            N=V_0/(pi D_0); t=0.2   | WRONG
            N=500; t=0.2            | WRONG
            """)
    void aNumberFollowsThroughFromAWrongFormula(String typed, Verdict verdict) {
        assertThat(mark(sample(), typed).get("t").verdict()).isEqualTo(verdict);
    }

    @Test
    void theCoursesRulesForNumbersLeaveFormulasAlone() {
        Marking strict = new Marking(NumberStyle.COMMA, true, OptionalInt.of(4));
        Map<String, String> typed = Map.of("N", "V_0/(3,14 D_0)", "R_a", "0.0321 * f^2 / r_n");
        assertThat(GRADER.grade(sample(), typed, strict).parts())
                .extractingByKeys("N", "R_a")
                .allMatch(mark -> mark.verdict() == Verdict.CORRECT);
    }

    @Test
    void everyPrintedAnswerCanBeTypedWithOtherSpacing() {
        Map<String, String> typed = new HashMap<>();
        sample().solution().answers().forEach(answer -> typed.put(answer.ask().name(), "(" + answer.text() + ")"));
        assertThat(GRADER.grade(sample(), typed, Marking.USUAL).parts().values())
                .filteredOn(mark -> mark.verdict() != Verdict.CORRECT)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9^9^9^9 V_0",
                "1/0",
                "0/0",
                "0",
                "sqrt(-V_0)",
                "1e308*1e308*V_0/D_0",
                "1e-320 V_0/D_0",
                "V_0^(1/0)",
                "1.23^(1e300) V_0"
            })
    void aFormulaWithoutAFiniteValueEarnsNothing(String typed) {
        assertThat(mark(sample(), "N=" + typed + "; t=1").values()).allMatch(mark -> mark.credit() == 0);
    }
}
