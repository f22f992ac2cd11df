package org.swarf.formula.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexPrinter;
import org.swarf.formula.TexSymbols;
import org.swarf.formula.TexToPlainText;
import org.swarf.yaml.FileFormatException;
import org.swarf.yaml.YamlNode;

class ProofVerifierTest {
    /** The mean of a sine over a contact, with its lines at lines 4, 6, 8 and 10 of the file. */
    private static final String MEAN = """
            for: theta = 0..90 deg, phi = 10..170 deg, f = 0.1..0.4 mm
            The chip.
            let: h = f * sin(theta)
            Its mean.
            let: h_m = integral(h, theta, 0, phi) / phi
            Integrate.
            so: h_m * phi = f * at(-cos(theta), theta, 0, phi)
            Divide.
            so: h_m = f * (1 - cos(phi)) / phi[rad]
            """;

    private static final String MEAN_FORMULA = "f * (1 - cos(phi)) / phi[rad]";

    private static Proof read(String text) {
        return Proof.read(YamlNode.parse("d.yaml", "d: |\n" + text.indent(2)).get("d"));
    }

    private static ProofVerifier.Outcome verify(String text, String result, String formula) {
        return ProofVerifier.verify(
                read(text), ProofContext.NONE, new ProofBudget(), result, FormulaParser.formula(formula));
    }

    /** The faults of these lines, which are separated by semicolons, for a free x, a free length l and a whole n. */
    private static List<String> faultsOf(String lines) {
        String text = "for: x = 0.2..0.9, l = 1..9 mm, n = 2..9 by 1, k = 1..9 by 1\nwithin: 1%\nWhy.\n"
                + lines.replace("; ", "\nWhy.\n");
        return ProofVerifier.verify(read(text), ProofContext.NONE, new ProofBudget()).faults().stream()
                .map(FileFormatException::reason)
                .toList();
    }

    @Test
    void aSoundDerivationCountsItsPremisesApart() {
        assertThat(verify(MEAN, "h_m", MEAN_FORMULA)).isEqualTo(new ProofVerifier.Outcome(2, 2, List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            at(-cos(theta)         | at(cos(theta)             | 8  | does not follow
            theta, 0, phi) / phi   | theta, 0, 2 * phi) / phi  | 8  | does not follow
            h_m * phi = f *        | h_m * phi = 1.000001 * f * | 8 | does not follow
            h_m * phi = f *        | h_m * phi =               | 8  | Cannot compare a length and
            so: h_m = f * (1 -     | so: h_m = f * (1 +        | 10 | does not follow
            / phi[rad]             | * (1 / phi[rad])          | 10 | end with the formula as it is written
            so: h_m = f            | so: h_m ≈ 2 * h_m / 2 > f | 10 | within
            let: h = f * sin(theta) | let: h = g * sin(theta)  | 4  | 'g' has no value yet
            let: h = f * sin(theta) | let: f = 2 mm            | 4  | has a value already
            integral(h, theta      | integral(theta, h         | 6  | cannot be varied
            theta, 0, phi) / phi   | theta, 0, f) / phi        | 6  | A value of theta must be
            """)
    void aBrokenDerivationFailsAtItsLine(String sound, String broken, int line, String cause) {
        assertThatThrownBy(() -> {
                    throw verify(MEAN.replace(sound, broken), "h_m", MEAN_FORMULA)
                            .faults()
                            .get(0);
                })
                .hasMessageStartingWith("d.yaml:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let: F = a * b + c",
                "let: F = c + b * a",
                "let: F = 2 * (a * b + c) / 2",
                "let: X = (c / b + a) * b\nWhy.\nlet: F = X",
                "fix G: G - (a * b + c) = 0\nWhy.\nlet: F = G",
                "fix G: G - a * b - c = 0\nWhy.\nlet: F = G + 0 * (a * b + c)"
            })
    void aPremiseMayNotStateTheFormula(String premises) {
        String text = "for: a = 1..2, b = 1..2, c = 1..2, G = 0..9\nWhy.\n" + premises + "\nWhy.\nso: F = a * b + c";
        assertThat(verify(text, "F", "a * b + c").faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault).hasMessageContaining("circular"));
    }

    @Test
    void aResultThatNoPremiseDeterminesDoesNotFollow() {
        String text = "for: a = 1..2, F = 1..4\nWhy.\nso: F = a^2";
        assertThat(verify(text, "F", "a^2").faults().get(0)).hasMessageContaining("does not follow");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "so: diff(sin(x) * cos(x) + tan(x) - cot(x), x) = cos(2 * x) + 1 / cos(x)^2 + 1 / sin(x)^2",
                "so: diff(asin(x) - acos(x) + atan(x), x) = 2 / sqrt(1 - x^2) + 1 / (1 + x^2)",
                "so: diff(x^x + exp(2 * x) + log(x), x) = x^x * (ln(x) + 1) + 2 * exp(2 * x) + 1 / (x * ln(10))",
                "so: diff(sqrt(x) / x + abs(-x) + min(x, 1) + max(3 * x, x), x) = 5 - x^-1.5 / 2",
                "so: diff(l[mm]^3 * [min], l) = 3 * l[mm]^2 * 1 min/mm",
                "let: y = sqrt((1 m)^2 - l^2); so: at(diff(diff(y, l), l), l, 0) = -1 / 1 m",
                "so: diff(integral(k * x, k, x, x^2), x) = 5 * x^4 / 2 - 3 * x^2 / 2",
                "so: diff(at(k^2 * x, k, x, 2 * x) + sum(k * x, k, 1, 3), x) = 9 * x^2 + 6",
                "so: integral(abs(k - x), k, 0, 1) = (x^2 + (1 - x)^2) / 2",
                "so: sum(k^2, k, 1, n) = n * (n + 1) * (2 * n + 1) / 6",
                "let: y = x^3 - x; fix x: diff(y, x) = 0; so: x = 1 / sqrt(3)",
                "assume: x < 0.24; so: sin(x) ≈ x < 0.25",
                "so: 180 deg = pi"
            })
    void trueLinesPass(String lines) {
        assertThat(faultsOf(lines)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            so: sum(k, k, 1, n) = n * (n - 1) / 2                                 | does not follow
            let: y = x^3 - x; so: x = 1 / sqrt(3)                                 | does not follow
            let: y = x^3 - x; fix x: diff(y, x) = 0; so: x = 0.57735              | does not follow
            fix x: (x - 0.4) * (x - 0.7) = 0; so: x = 0.4                         | does not follow
            let: y = x = 2 * x; so: y = x                                         | sign number 2
            so: sin(x) ≈ x                                                        | does not follow
            so: x < 0.85                                                          | does not follow
            so: sqrt(0.5 - x)^2 = 0.5 - x                                         | has no value
            assume: x > 2; so: x = 7                                              | too few points
            fix x: x + 1 = 0; so: x = 7                                           | too few points
            fix x: l = l; so: x = 7                                               | too few points
            so: sum(k, k, 1, 100000) = 1                                          | at most 1000 terms
            so: sum(sum(sum(k, k, 1, 900), k, 1, 900), k, 1, 900) = 1             | takes too long
            so: diff(diff(diff(diff(diff(diff(diff(x^x^x^x, x), x), x), x), x), x), x) = 1 | takes too long
            """)
    void falseOrEndlessLinesFail(String lines, String cause) {
        assertThat(faultsOf(lines)).singleElement().asString().contains(cause);
    }

    @Test
    void definitionsThatNestWithoutEndAreRefused() {
        String lines = IntStream.range(1, 39)
                .mapToObj(i -> "let: y_" + i + " = " + "-".repeat(28) + "y_" + (i - 1))
                .collect(Collectors.joining("; ", "let: y_0 = x; ", "; so: diff(y_38, x) = 1"));
        assertThat(faultsOf(lines)).singleElement().asString().contains("nested too deeply");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            so: h_m * phi   | So: h_m * phi | 8  | mathematics outside backticks
            Integrate.      | ''            | 8  | has no reason
            Integrate.      | Use `h +`.    | 7  | Expected a number
            so: h_m = f     | let: h_m = f  | 10 | ends with a 'so:' line
            let: h = f      | let: 2 * h = f | 4 | followed by a new name
            let: h = f      | assume: h = f | 4  | takes an inequality
            0.1..0.4 mm     | 0.4..0.1 mm   | 2  | smaller value
            theta, 0, phi) / | theta) /     | 6  | Write integral(y, x, from, to)
            The chip.       | within: 50%   | 3  | at most 5%
            The chip.       | symbol: h = \\def | 3 | A symbol cannot have
            """)
    void aFaultOfTheTextNamesItsLine(String sound, String broken, int line, String cause) {
        assertThatThrownBy(() -> read(MEAN.replace(sound, broken)))
                .hasMessageStartingWith("d.yaml:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void damagedTextsEndInAFaultOrAVerdictAndInNothingElse() {
        Random random = new Random(17);
        String signs = "()^*/-=<≈`,.:\n 019xf[]";
        int refused = 0;
        for (int i = 0; i < 200; i++) {
            StringBuilder text = new StringBuilder(MEAN);
            for (int edits = random.nextInt(2); edits >= 0; edits--) {
                text.setCharAt(1 + random.nextInt(text.length() - 1), signs.charAt(random.nextInt(signs.length())));
            }
            try {
                refused += verify(text.toString(), "h_m", MEAN_FORMULA).faults().isEmpty() ? 0 : 1;
            } catch (FileFormatException fault) {
                refused++;
            }
        }
        assertThat(refused).isBetween(150, 199);
    }

    @Test
    void aLongTermIsBrokenAtItsOutermostSignsAndNeverWithinAFraction() {
        assertThat(TexBreaks.of("a + b")).containsExactly("a + b");
        assertThat(TexBreaks.of("k\\left(\\frac{aaaaaaa + bbbbbbb}{2} - (cccccc + dddddd)\\right)"))
                .containsExactly("k\\biggl(\\frac{aaaaaaa + bbbbbbb}{2}", "-\\;(cccccc + dddddd)\\biggr)");
    }

    @Test
    void theWordsOfCalculusAreReservedNowhereElse() {
        assertThat(List.of("diff", "integral", "sum", "at")).allMatch(FormulaParser::isName);
        assertThatThrownBy(() -> FormulaParser.formula("diff(y, x)")).hasMessageContaining("Unknown function");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diff(y, x)                      | dy/dx
            integral(x + 1, x, 0, phi)      | ∫(0 to φ) (x + 1) dx
            sum(k, k, 1, n)                 | Σ(k=1 to n) k
            at(x^2, x, a, b)                | [x²](a to b)
            at(y, x, 0)                     | [y](x=0)
            """)
    void calculusIsReadableWithoutTypesetting(String term, String plain) {
        assertThat(TexToPlainText.of(TexPrinter.inSymbols(FormulaParser.withCalculus(term), TexSymbols::tex)))
                .isEqualTo(plain);
    }
}
