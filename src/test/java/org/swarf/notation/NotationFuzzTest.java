package org.swarf.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.swarf.formula.Expr;
import org.swarf.formula.TexPrinter;
import org.swarf.formula.TexSymbols;
import org.swarf.quantity.NumberStyle;

/** Feeds the reader random texts. {@code -Dnotation.texts=2000000} makes a long run. */
class NotationFuzzTest {
    private static final int TEXTS = Integer.getInteger("notation.texts", 6000);
    private static final Notation NOTATION = NotationSamples.notation("r a e m N x t t_c F_c alpha phi S_1 T_nc_1 h");

    private static final String[] VALUES = "r a e m N x t tc F_c F_{c} α phi S1 π 1 2 10 0.5 1,360 ½ 1e3 k".split(" ");
    private static final String[] PIECES = (String.join(" ", VALUES)
                    + " + - * / ^ ( ) [ ] { } | , ; . ... _ ' \" ° % $ € = ~ : × · ⁄ √ ∛ ² ⁻¹ ⁻ ₁ ̇ ⌈ ⌉ sin cos tan asin sec log"
                    + " ln log_ root min max pow sinh atan2 arc e^ ×10^ mm deg rad rev kg per in s C μ Δ Ω Rs np. r.p.m"
                    + " \\ \\frac \\sqrt \\sqrt[ \\left \\right \\mathrm \\text{ \\over \\dot \\circ \\begin \\, & # <b> 𝛼 \uD835 ﷺ")
            .split(" ");

    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+)");
    private static final Set<String> SAFE_COMMANDS = Set.of(
            "alpha", "varphi", "pi", "mu", "Omega", "frac", "sqrt", "left", "right", "lceil", "rceil", "lfloor",
            "rfloor", "sin", "cos", "tan", "cot", "ln", "log", "exp", "min", "max", "times", "cdot", "circ", "mathrm",
            "text");

    @Test
    void refusesOrReadsEveryText() {
        Random random = new Random(17);
        int read = 0;
        for (int i = 0; i < TEXTS; i++) {
            String text = textFrom(random);
            try {
                Notation.findSpelling(text);
                NOTATION.findName(text);
                NumberStyle style = NumberStyle.values()[i / 2 % 2];
                List<Expr> readings =
                        i % 2 == 0 ? NOTATION.readFormula(text, style) : NOTATION.readWorking(text, style);
                assertThat(readings).as(text).hasSizeBetween(1, Notation.MAX_READINGS);
                readings.forEach(reading -> assertSafe(TexPrinter.inSymbols(reading, TexSymbols::tex), text));
                read++;
            } catch (NotationException refused) {
                assertThat(refused.getMessage()).as(text).endsWith(".").hasSizeLessThan(200);
            } catch (RuntimeException crash) {
                throw new AssertionError("Cannot handle " + text, crash);
            }
        }
        assertThat(read).isGreaterThan(TEXTS / 10);
    }

    /** Some texts are mostly values, so that they can be read, and some repeat themselves, so that they are deep. */
    private static String textFrom(Random random) {
        double values = random.nextDouble();
        StringBuilder text = new StringBuilder();
        for (int count = 1 + random.nextInt(random.nextInt(8) == 0 ? 60 : 9); count > 0; count--) {
            String[] from = random.nextDouble() < values ? VALUES : PIECES;
            text.append(from[random.nextInt(from.length)]).append(random.nextBoolean() ? " " : "");
        }
        return text.toString().repeat(random.nextInt(40) == 0 ? 1 + 480 / text.length() : 1);
    }

    private static void assertSafe(String tex, String text) {
        assertThat(COMMAND.matcher(tex).results().map(found -> found.group(1)).toList())
                .as(text)
                .isSubsetOf(SAFE_COMMANDS);
        assertThat(tex.replace("\\$", "").replace("\\%", "")).as(text).doesNotContain("$", "%", "#", "&", "<");
        assertThat(tex.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum())
                .as(text)
                .isZero();
    }
}
