package org.swarf.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.Fixtures.BANK;
import static org.swarf.Fixtures.DEALER;
import static org.swarf.Fixtures.GRADER;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.problem.PictureSource;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;

/** Tests formulas that are nearly right, and right ones that only look wrong. A ; parts several formulas. */
class NearMissTest {
    private static void assertVerdicts(Problem problem, String box, String formulas, Verdict verdict) {
        for (String typed : formulas.split(" ; ", -1)) {
            Mark mark = GRADER.grade(DEALER.deal(problem, UnitSystem.SI, 1), Map.of(box, typed), Marking.USUAL)
                    .parts()
                    .get(box);
            assertThat(mark.verdict()).as(typed + ": " + mark.message()).isEqualTo(verdict);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x            | -1..10 by 1   | cbrt(x^3) ; x^2/x ; log(e^x)        | sqrt(x)^2 ; exp(ln x) ; abs(x) ; lg(e^x)
            x            | -5..5 by 1    | (x^3)^(1/3)                         | min(x, 4.85) ; max(x, -4.85) ; x + 1e-9
            x^20         | 1..10 by 1    | (x^4)^5                             | x^20 + 1 ; x^20 + x
            (x - 1)^4    | 0..2 by 0.1   | x^4 - 4x^3 + 6x^2 - 4x + 1          | (x - 1)^4 + 1e-10
            x - x        | -5..5 by 1    | 0 ; (x + 1)^2 - x^2 - 2x - 1        | 1e-12
            x^n          | -3..3 by 1    | x x^(n - 1)                         | abs(x)^n
            exp(x)       | -30..30 by 1  | e^(x + 1)/e ; 2.718^x               | max(e^x, 1e-10)
            ln(x)        | 2..9 by 1     | log(x) ; log(x, e) ; 2.303 log x    | log10(x) ; log_10 x ; lg x
            log(x)       | 2..9 by 1     | log x ; ln x/ln 10                  | ln x
            pi * x       | 1..5 by 1     | 3.14159265x ; 3.14159265359x        | 3.1415928x
            0.125 * x    | 1..5 by 1     | x/8                                 | 0.124x ; 0.1254x
            4.52 * x     | 1..5 by 1     | 452x/100                            | 4.51x ; 4.53x ; 4.52x + 1e-9
            123*x + 456  | 1..5 by 1     | 3(41x + 152)                        | 123x + 455 ; 123.4x + 456
            (x + 11)^3   | 1..5 by 1     | x^3 + 33x^2 + 363x + 1331           | x^3 + 33x^2 + 363x + 1330
            """)
    void plainAlgebraMustHoldExactlyOverTheWholeRange(String key, String range, String right, String wrong) {
        Problem problem = BANK.read("algebra", "turning", """
                title: Algebra
                statement: Find it.
                givens:
                  x: {label: number, range: %s, sign: any}
                  n: {label: exponent, range: 1..5 by 1}
                steps:
                  - {ask: y, in: [x, n], label: answer, sign: any, formula: '%s', why: By definition.}
                """.formatted(range, key), PictureSource.NONE)
                .problem();
        assertVerdicts(problem, "y", right, Verdict.CORRECT);
        assertVerdicts(problem, "y", wrong, Verdict.WRONG);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            friction-coefficient | mu     | WRONG      | (Ft + Fc tan α + 1)/(Fc - Ft tan α) ; (Ft + Fc tan α + 1e-5)/(Fc - Ft tan α)
            shear-strain         | gamma  | WRONG      | cot φ + tan(φ - α) + 1e-9 ; cot φ + tan(φ - α) + π - 180
            shear-strain         | gamma  | CORRECT    | tan(π/2 - φ) + cot(90 - φ + α) ; 1./tan(deg2rad(phi)) + tan(phi - alpha)
            shear-angle          | phi    | CORRECT    | 90 - atan((1 - r cos(π/2 - α))/(r cos α)) ; π/2 rad - atan(sec α/r - tan α)
            shear-angle          | phi    | WRONG      | (π/2)° - atan(sec α/r - tan α) ; π/2 - atan(sec α/r - tan α)*180/π
            shear-angle          | phi    | WRONG      | atan(r cos α/(1% - r sin α)) ; atan(r cos α/(1 mm - r sin α))
            shear-angle          | t      | CORRECT    | l_s sin φ ; l_s sin(phi)
            turning-time         | T_m    | CORRECT    | πDL/(1000 f V) min ; T = πDL/(f V) ; πDL/(1000 mm/m f V)
            turning-time         | T_m    | UNREADABLE | πDL/(1000 f V) hr ; πDL/(f V) mm ; V = πDL/(f V)
            economic-life        | T_cost | CORRECT    | T = (1 - n)(x t_ch + C_t)/(n X)
            economic-life        | T_cost | UNREADABLE | (1/n - 1)(t_ch + 2 C_t x2)
            """)
    void theBanksProblemsTellRightFromNearlyRight(String id, String box, Verdict verdict, String formulas) {
        assertVerdicts(BANK.get("derive-" + id), box, formulas, verdict);
    }
}
