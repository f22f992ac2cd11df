package org.swarf.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.swarf.notation.NotationSamples.notation;
import static org.swarf.quantity.NumberStyle.COMMA;
import static org.swarf.quantity.NumberStyle.POINT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.quantity.Unit;

/** The expected trees are written in the strict syntax of problem files. A ; parts several texts or readings. */
class NotationTest {
    private static final Notation CUTTING = notation("r alpha phi F_c F_t n t t_ch C_t x S_1 gamma_dot");
    private static final Notation TURNING = notation("D L V f N T_m");

    private static List<Expr> trees(String formulas) {
        return Arrays.stream(formulas.split(" ; ")).map(FormulaParser::formula).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", quoteCharacter = '`', textBlock = """
            r*cos(alpha) → r cos α ; rcosα ; rcos(alpha) ; rcosalpha ; r.cos α ; r·Cos[Alpha] ; 𝑟 cos 𝛼 ; r\\cos\\alpha ; (r)(cos α)
            F_c*tan(alpha) → Fctanα ; F_ctanα ; F_{c} tan α ; F_(c) tg ∝ ; FC tan α ; F_\\mathrm{c}\\,\\tan{\\alpha} ; F[c] tan α ; {{F}_{c}}\\tan \\alpha
            x*t_ch + C_t → xtch+Ct ; x t_ch + Cₜ ; $x\\,t_{\\text{ch}} + C_t$
            S_1 - phi → S1-φ ; S₁ − ϕ ; S_1 – Φ ; s1 — ø ; S_1 - varphi ; \\(S_1 - \\varphi\\)
            gamma_dot → γ̇ ; \\dot{\\gamma} ; γ_dot ; gammadot
            n*(1 - n) → n(1-n) ; n[1-n] ; n{1-n} ; n\\left(1-n\\right) ; n\\big(1-n\\big) ; n（1－n）
            F_c^2 → F_c^2 ; Fc² ; F_c**2 ; F^2_c ; F_{c}^{2} ; pow(F_c,2)
            t^(1/n) → t^(1/n) ; t^{1/n} ; t^\\frac{1}{n} ; t¹ᐟⁿ ; \\sqrt[n]{t} ; root(t, n)
            atan(r) → tan^-1 r ; tan⁻¹(r) ; tan^(-1)(r) ; tan-1(r) ; arctg r ; ATAN(r) ; inv tan r ; \\tan^{-1}r ; tan⁻1 r ; {{\\tan }^{-1}}(r)
            sin(alpha)^2 → sin²α ; sin^2(α) ; sin(α)^2 ; sin α^2 ; (sin α)² ; \\sin^2\\alpha
            sin(2*alpha) → sin 2α ; sin2alpha ; Math.sin(2*alpha)
            sin(alpha)*F_c → sin α F_c ; sinαFc ; sin(α)F_c
            cos(alpha)/(sin(phi)*cos(phi - alpha)) → cos α/(sin φ cos(φ-α)) ; \\dfrac{\\cos\\alpha}{\\sin\\phi\\cos(\\phi-\\alpha)}
            cos(alpha)/sin(phi) → cos α/sin φ ; cosα ÷ sinφ ; {\\cos\\alpha \\over \\sin\\phi}
            cos(alpha)/r → cos α/r ; cos α⁄r
            1/cos(alpha) + 1/sin(phi) → sec α + cosec φ ; secα+csc(φ)
            acos(1/r) → asec r ; sec^-1(r)
            90 deg - atan(r) → arccot r ; cot⁻¹ r ; 90° - atan r ; 90 degrees - atan r ; 90^\\circ - \\arctan r ; 90º - atan r
            sin(pi/4) → sin π/4 ; sin(%pi/4) ; SIN(PI()/4)
            1/2*r → ½r ; \\frac12 r ; ¹/₂ r ; (1/2) r
            sqrt(3)/2 → √3/2 ; sqrt3/2 ; \\sqrt{3}/2
            r^(1/3) → ∛r ; cbrt(r) ; ³√r
            abs(abs(r) - 1) → ||r|-1| ; \\left|\\lvert r\\rvert - 1\\right|
            exp(n) → e^n ; eⁿ ; \\mathrm{e}^{n} ; exp n
            log(r) → log r ; lg(r) ; log10(r) ; log_10 r ; \\log_{10} r ; log₁₀r
            ln(r)/ln(2) → log_2 r ; log2(r) ; log(r, 2)
            ln(r) → ln r ; log_e r
            1.36e3*r → 1.36e3 r ; 1.36E+3r ; 1.36×10³ r ; 1,36 \\cdot 10^{3} r
            -r^2 → -r^2 ; −r²
            r/n/t → r/n/t
            r/n*t → r/n*t ; r/n × t
            r^2/4 → r^2/4
            max(1, 2) → max(1,2)
            ceil(r) → ⌈r⌉ ; \\left\\lceil r\\right\\rceil
            60 s/min * r → 60 s/min r
            t[min]^n → t[min]^n
            """)
    void readsEachSpellingInOneWay(String expected, String texts) {
        for (String text : texts.split(" ; ")) {
            assertThat(CUTTING.readFormula(text, POINT)).as(text).isEqualTo(trees(expected));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", textBlock = """
            r/n t → r/(n*t) ; r/n*t
            1/2 r → 1/2*r ; 1/(2*r)
            cos α/2 → cos(alpha/2) ; cos(alpha)/2
            t^1/n → t^(1/n) ; t^1/n
            e^nt → exp(n*t) ; exp(n)*t
            tan^-1 Ft/Fc → atan(F_t/F_c) ; atan(F_t)/F_c
            tan⁻¹ (r)/(n) → atan(r/n) ; atan(r)/n
            √2r → sqrt(2)*r ; sqrt(2*r)
            sin2(α) → sin(2*alpha) ; sin(alpha)^2
            r/2×10^3 → r/2e3 ; r/2*10^3
            """)
    void givesEachReadingOfAnAmbiguousText(String text, String readings) {
        assertThat(CUTTING.readFormula(text, POINT)).isEqualTo(trees(readings));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", quoteCharacter = '`', textBlock = """
            1000 V/(pi D) → 1000*V/(pi*D) ; 1000 V/(pi*D)
            500 N → 500 N ; 500*N
            50 m/min / (pi * 0.1 m) → 50 m/min / (pi * 0.1 m)
            0.2 mm/rev × 159 r.p.m. → 0.2 mm/rev * 159 rpm
            206/31.8 min → 206/31.8 * [min] ; 206/31.8 min
            (200+6) mm → (200+6) * [mm]
            1 1/2 in → (1 + 1/2) * [in]
            23°52′ → 1432 arcmin
            6 min 28 s → 388 s
            $12/h → 12 $/h
            $\\$12$ → 12 $
            400 N/mm2 → 400 N/mm^2
            159 min-1 → 159 1/min
            0.1 mm/t → 0.1 mm/tooth
            25\\,\\mu\\mathrm{m} → 25 um
            25 °C → 25 degC
            900 J/(kg·K) → 900 J/kg/K
            2xpix50 → 2*pi*50
            5mmx3mm → 5 mm * 3 mm
            10^3 mm → 10^3 * [mm]
            28 sec → 28 s
            22 384.5... → 22384.5
            0,25/1,360 → 0.25/1.360
            1000 v/(pi d) → 1000*V/(pi*D)
            """)
    void readsUnitsInWorking(String text, String readings) {
        assertThat(TURNING.readWorking(text, POINT)).isEqualTo(trees(readings));
    }

    @Test
    void keepsTheTypedDigitsInEitherNumberStyle() {
        assertThat(TURNING.readWorking("1,360", POINT)).containsExactly(new Expr.Constant(1360, "1360", Unit.ONE));
        assertThat(TURNING.readWorking("1,360", COMMA)).containsExactly(new Expr.Constant(1.36, "1.360", Unit.ONE));
        assertThat(TURNING.readWorking("1.360", COMMA)).containsExactly(new Expr.Constant(1360, "1360", Unit.ONE));
    }

    @Test
    void anXIsTimesUnlessItIsAName() {
        assertThat(TURNING.readFormula("pi x DxL", POINT)).isEqualTo(trees("pi*D*L"));
        assertThat(CUTTING.readFormula("2 x 3", POINT)).isEqualTo(trees("2*x*3"));
        assertThat(CUTTING.readWorking("2 x 3", POINT)).isEqualTo(trees("2*3 ; 2*x*3"));
    }

    @Test
    void aNameThatAFormulaMayNotUseIsNoUnit() {
        for (String text : List.of("2 Ft", "(D + L) Ct", "1000 mV", "2 gh")) {
            assertThatThrownBy(() -> TURNING.readFormula(text, POINT)).as(text).hasMessageEndingWith("is not known.");
        }
    }

    @Test
    void anAngleHasNoInverseSine() {
        Notation withA = notation("a r theta");
        assertThat(withA.readFormula("asinθ", POINT)).isEqualTo(trees("a*sin(theta)"));
        assertThat(withA.readFormula("asin(r cos 2θ)", POINT)).isEqualTo(trees("asin(r*cos(2*theta))"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", textBlock = """
            sinh 1 → 1.175201
            coth 1 → 1.313035
            sech 1 → 0.648054
            asinh 1 → 0.881374
            acosh 2 → 1.316958
            atanh 0.5 → 0.549306
            atan2(1, -1) → 135
            arccot(-1) → 135
            """)
    void writesOtherFunctionsInThoseOfFiles(String text, double value) {
        assertThat(NotationSamples.valueOf(CUTTING.readFormula(text, POINT).get(0)))
                .isCloseTo(value, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", textBlock = """
            cot(psi) → psi
            F/N → F N
            T^n → T
            Tch → Tch
            R cos α → R
            2 s → s
            ksinβ₁ → k beta_1
            F_s + top → F_s top
            """)
    void namesWhatItDoesNotKnow(String text, String names) {
        NotationException fault = catchThrowableOfType(NotationException.class, () -> CUTTING.readFormula(text, POINT));
        assertThat(fault.unknownNames()).containsExactly(names.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", textBlock = """
            atan(k cos α → The bracket that opens “(k cos α” is not closed.
            r + n) → The last bracket of “r + n)” closes none that is open.
            (r] → The bracket that opens “(r]” is closed by “]”, which does not match it.
            r * / n → Something is missing after “r *”.
            /r → Something is missing before “/r”.
            2 3 → A sign is missing between the two numbers at “2 3”.
            1,2,3 → The points and commas of the number at “1,2,3” cannot be read.
            1e999 → The number at “1e999” is too large.
            r ± n → The sign “±” cannot be read after “r”.
            \\href{r} → The TeX command \\href cannot be read here.
            """)
    void saysWhatIsWrongAndWhere(String text, String message) {
        NotationException fault = catchThrowableOfType(NotationException.class, () -> CUTTING.readFormula(text, POINT));
        assertThat(fault).hasMessage(message);
        assertThat(fault.unknownNames()).isEmpty();
    }

    @Test
    void keepsToItsLimits() {
        assertThat(CUTTING.readFormula("(".repeat(20) + "r" + ")".repeat(20), POINT))
                .isEqualTo(trees("r"));
        for (String deep : List.of(
                "(".repeat(21) + "r" + ")".repeat(21),
                "-".repeat(21) + "r",
                "√".repeat(21) + "r",
                "r^".repeat(21) + "r")) {
            assertThatThrownBy(() -> CUTTING.readFormula(deep, POINT)).hasMessageContaining("20 deep");
        }
        assertThat(CUTTING.readFormula("r".repeat(500), POINT)).hasSize(1);
        assertThatThrownBy(() -> CUTTING.readFormula("r".repeat(501), POINT)).hasMessageContaining("500 characters");
        assertThat(CUTTING.readFormula("r/n t + ".repeat(30) + "1", POINT)).hasSize(Notation.MAX_READINGS);
    }

    @Test
    void findsNamesAndSpellings() {
        Notation own = CUTTING.with(new Symbol("step_x", "\\Delta X", false));
        assertThat(own.findName("F_{c}")).contains("F_c");
        assertThat(own.findName("ΔX")).contains("step_x");
        assertThat(own.findName("R")).isEmpty();
        assertThat(own.findName("rn")).isEmpty();
        assertThat(Notation.findSpelling("β₁")).contains("beta_1");
        assertThat(Notation.findSpelling("\\tau_{s}")).contains("tau_s");
        assertThat(Notation.findSpelling("top")).contains("top");
        assertThat(Stream.of("k r", "2k", "sin", "πD", "k+1", ""))
                .allMatch(text -> Notation.findSpelling(text).isEmpty());
    }

    @Test
    void plainTextKeepsWordsAndEquals() {
        assertThat(Notation.plain("So, $\\phi &\\approx 23.9^\\circ$")).isEqualTo("So, φ ≈ 23.9°");
        assertThat(Notation.plain("C == $12 + 3 $/h ~= 5 < 6")).isEqualTo("C = $12 + 3 $/h ≈ 5 < 6");
    }
}
