package org.swarf.answer.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.quantity.NumberStyle.POINT;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.answer.ReadingPreview;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexSymbols;
import org.swarf.notation.Symbol;

class FormulaAnswerTest {
    private static final FormulaAnswer ANGLE = new FormulaAnswer(
            new Symbol("phi", "\\varphi", true),
            List.of(new Symbol("r", "r", false), new Symbol("alpha", "\\alpha", true)));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "atan r",
                "φ = atan r",
                "phi(r, α) = atan r",
                "= atan r",
                "atan r = ϕ",
                "∴ Φ ≈ atan r",
                "φ = atan(t/t_c) = atan r",
                "$\\phi &= \\arctan r$"
            })
    void takesTheFormulaThatIsSetEqualToTheResult(String typed) {
        assertThat(ANGLE.read(typed, POINT).value()).contains(FormulaParser.formula("atan(r)"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", textBlock = """
            tan φ = r → Give the formula for φ itself, with only φ or nothing before it. The names to use are: r, alpha (α).
            φ + r → The formula for φ cannot have φ in it. The names to use are: r, alpha (α).
            atan(t) → The name “t” is not known. The names to use are: r, alpha (α).
            atan(R) → The name “R” is not known. The names to use are: r, alpha (α). A capital and a small letter are different names.
            φ = → The formula is missing after the equals sign.
            1/r cos α → Do you mean 1/(r·cos(α)) or (1/r)·cos(α)? Add brackets to show which.
            α + atan(1 - r^1/2) → Do you mean r^(1/2) or (r^1)/2? Add brackets to show which.
            """)
    void saysWhyAFormulaIsNotMarked(String typed, String message) {
        assertThat(ANGLE.describe(typed, POINT)).isEqualTo(new ReadingPreview(false, message));
    }

    @Test
    void doesNotAskBetweenReadingsOfEqualValue() {
        assertThat(ANGLE.read("α/r (sin²α + cos²α)", POINT).value()).isPresent();
    }

    @Test
    void theResultsNameIsNeverTakenForAnother() {
        FormulaAnswer life = new FormulaAnswer(new Symbol("V", "V", false), List.of(new Symbol("v", "v", false)));
        assertThat(life.describe("2V", POINT).text()).startsWith("The formula for V cannot have V in it.");
    }

    @Test
    void aSymbolMayBeTheValueOfAFunction() {
        Symbol tangent = new Symbol("tan_phi", "\\tan\\varphi", false);
        FormulaAnswer ofTangent = new FormulaAnswer(tangent, ANGLE.symbols());
        FormulaAnswer fromTangent = new FormulaAnswer(new Symbol("y", "y", false), List.of(tangent));
        FormulaAnswer ofAngle = new FormulaAnswer(ANGLE.result(), List.of(tangent));
        for (String typed : List.of("tan φ", "tan(phi)", "tanφ", "tan_phi")) {
            assertThat(ofTangent.read(typed + " = r", POINT).value()).contains(FormulaParser.formula("r"));
            assertThat(fromTangent.read("2 " + typed, POINT).value()).contains(FormulaParser.formula("2*tan_phi"));
            assertThat(ofAngle.read("atan(" + typed + ")", POINT).value())
                    .contains(FormulaParser.formula("atan(tan_phi)"));
        }
    }

    @Test
    void aPaperSaysWhichSymbolsToUse() {
        assertThat(ANGLE.inTermsOf().plain()).isEqualTo(", in terms of r and α");
    }

    @Test
    void previewsInTextAndInTex() {

        assertThat(ANGLE.describe("tan^-1(1/r) - alpha", POINT))
                .isEqualTo(
                        new ReadingPreview(true, "tan⁻¹(1/r) − α", "\\tan^{-1}\\left(\\frac{1}{r}\\right) - \\alpha"));
        assertThat(ANGLE.describe(" ", POINT)).isEqualTo(ReadingPreview.NONE);
    }

    @Test
    void everyButtonForASymbolTypesThatSymbol() {
        List<Symbol> symbols = Stream.of("alpha_b", "gamma_dot", "t_ch", "Phi", "MRR")
                .map(name -> new Symbol(name, TexSymbols.tex(name), false))
                .toList();
        FormulaAnswer type = new FormulaAnswer(new Symbol("y", "y", false), symbols);
        assertThat(type.buttons()).extracting(SymbolButton::typed).containsExactly("α_b", "γ_dot", "t_ch", "Φ", "MRR");
        assertThat(type.buttons())
                .extracting(button -> type.read(button.typed(), POINT).value().orElseThrow())
                .isEqualTo(symbols.stream()
                        .map(symbol -> FormulaParser.formula(symbol.name()))
                        .toList());
    }
}
