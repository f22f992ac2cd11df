package org.swarf.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Unit;

class FormulaTest {
    private static final double[] VALUES = {50, 100, 1400, -10, 0.25, 180, 2};
    private static final FormulaCompiler COMPILER =
            new FormulaCompiler(scope("V m/min", "D mm", "F N", "alpha deg", "n 1", "T min", "L in"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 + 3 * 4            | 1      | 14
            2 - 3 - 4            | 1      | -5
            24 / 4 / 2           | 1      | 3
            2^3^2                | 1      | 512
            -2^2                 | 1      | -4
            4^-0.5               | 1      | 0.5
            V / (pi * D)         | rpm    | 159.154943
            F * V                | kW     | 1.16666667
            F * V                | hp     | 1.56452577
            D + L                | mm     | 150.8
            D + L                | in     | 5.93700787
            F / D^2              | psi    | 20.3052833
            sqrt(D * L)          | mm     | 71.2741187
            (D^3)^(1 / 3)        | m      | 0.1
            sin(alpha + 40 deg)  | 1      | 0.5
            cos(1 rad)           | 1      | 0.540302306
            atan(1)              | rad    | 0.785398163
            V * T[h]^n           | m/min  | 65.8037006
            (V[m/min] / 25)^3 * [h] | min | 480
            max(D, L)            | in     | 3.93700787
            min(D, L)            | mm     | 50.8
            ceil(D / L)          | 1      | 2
            floor(0.6 / 0.2)     | 1      | 3
            ln(exp(2)) + log(1000) + abs(-1) + cot(45 deg) | 1 | 7
            n                    | %      | 25
            """)
    void aFormulaGivesItsValueInTheUnitAskedFor(String formula, String unit, double expected) {
        assertThat(arithmetic(formula, unit).evaluate(VALUES, Expr.EXACT))
                .isCloseTo(expected, within(Math.abs(expected) * 1e-8));
    }

    @Test
    void rightAnglesAndCancellingTermsGiveExactlyZero() {
        assertThat(List.of("cos(90 deg)", "sin(180 deg)", "0.1 + 0.2 - 0.3"))
                .allMatch(formula -> arithmetic(formula, "").evaluate(VALUES, Expr.EXACT) == 0);
    }

    @Test
    void everyOperationCanBeRoundedAsOnPaper() {
        // 1/3 is written 0.333, and 0.333 × 3 is 0.999.
        assertThat(arithmetic("1 / 3 * 3", "").evaluate(VALUES, 3)).isEqualTo(0.999);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            D + T        | mm  | Cannot add a length and a time
            sin(n)       | 1   | sin needs an angle, not a plain number
            ln(D)        | 1   | ln needs a plain number, not a length
            alpha + 1    | deg | Cannot add an angle and a plain number
            T^n          | 1   | name the unit it holds in
            2^D          | 1   | An exponent must be a plain number
            sqrt(D)      | mm  | Cannot take the root of a length
            D[min]       | 1   | [min] must follow a time, not a length
            V / D        | mm  | The formula gives a rate per unit of time
            alpah        | deg | Did you mean 'alpha'?
            sinn(alpha)  | 1   | Did you mean 'sin'?
            2 D          | mm  | a product needs *
            D V          | mm  | An operator is missing
            (D + D       | mm  | Expected ')' at the end
            D +          | mm  | Expected a number, a name or '('
            max(D)       | mm  | takes two values
            """)
    void aFaultyFormulaIsRefusedWithItsCause(String formula, String unit, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> arithmetic(formula, unit))
                .withMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.2 < n < 0.75     | true
            0.2 < n < 0.25     | false
            n <= 0.25          | true
            0 < D              | true
            L < D < 4 in       | true
            L = 50.8 mm        | true
            alpha != -10 deg   | false
            sqrt(-n) != 0      | false
            """)
    void aConditionComparesAcrossUnits(String condition, boolean holds) {
        assertThat(COMPILER.of(FormulaParser.chain(condition)).holds(VALUES)).isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V / (pi * D)             | \\frac{V}{\\pi\\,D}
            a - (b - c)              | a - (b - c)
            a - b * c                | a - b\\,c
            (a + b) * 2              | (a + b) \\times 2
            r * cos(alpha_b)         | r \\cos \\alpha_{b}
            sin(phi) * t             | \\sin \\varphi \\cdot t
            sin(phi)^2               | \\sin^{2} \\varphi
            V * T[min]^n             | V\\,T^{n}
            (C / V)^(1 / n) * [min]  | \\left(\\frac{C}{V}\\right)^{1/n}
            45 deg - gamma_dot       | 45^\\circ - \\dot{\\gamma}
            atan(MRR)                | \\tan^{-1}(\\mathrm{MRR})
            """)
    void aFormulaIsPrintedAsATextbookWould(String formula, String tex) {
        assertThat(TexPrinter.inSymbols(FormulaParser.formula(formula), TexSymbols::tex))
                .isEqualTo(tex);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V / (pi * D)        | rpm | (1000 × 50)/(π × 100)
            F * V               | kW  | (1400 × 50)/(60 × 1000)
            D + L               | mm  | 100 + 25.4 × 2
            1 - n * sin(alpha)  | 1   | 1 − 0.25 × sin(−10°)
            0.005 * alpha[deg]  | 1   | 0.005 × (−10)
            sqrt(D^2 + D * D)   | mm  | √(100² + 100 × 100)
            """)
    void theNumbersAreShownWithEveryUnitFactor(String formula, String unit, String shown) {
        String tex = TexPrinter.inNumbers(
                arithmetic(formula, unit), leaf -> NumberFormatter.of(leaf.evaluate(VALUES, Expr.EXACT), 6));
        assertThat(TexToPlainText.of(tex)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1\\tfrac{1}{3}                  | 1 1/3
            \\frac{a}{b}\\,c                | (a/b) c
            \\frac{f}{2} \\sin x            | (f/2) sin x
            9\\ \\mathrm{\\mu m}            | 9 µm
            \\text{16-hole circle}          | 16-hole circle
            \\frac{1}{                      | 1/()
            """)
    void texIsSpelledPlainlyWithoutChangingItsMeaning(String tex, String plain) {
        assertThat(TexToPlainText.of(tex)).isEqualTo(plain);
    }

    private static Expr arithmetic(String formula, String unit) {
        return COMPILER.of(FormulaParser.formula(formula), Unit.parse(unit));
    }

    private static Map<String, Expr.Name> scope(String... entries) {
        Map<String, Expr.Name> scope = new LinkedHashMap<>();
        for (String entry : entries) {
            String[] parts = entry.split(" ");
            scope.put(parts[0], new Expr.Name(parts[0], scope.size(), Unit.parse(parts[1])));
        }
        return scope;
    }
}
