package org.swarf.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.swarf.PdfText;

/** What is copied from a PDF, or read aloud from it, is the mathematics that is printed. */
class PrintedMathematicsTest {
    /** Pairs of a character and the look-alike that TeX prints for it, which is then what a reader gets. */
    private static final String LOOK_ALIKES =
            "οo ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ⪢≫ ▾▼ ∙• ▿▽ ∥‖ ⌅⊼ \u232A⟩ \u2329⟨ ′´"
                    + " ▪■ ▵△ ∍∋ ∣| ⋅· ◁◃ ▷▹ ▴▲ ∊∈ ⌆⩞ ⟿⇝ ↝⇝ ⩡⊻ ∕/ ∘° ℇe ‐-";

    /** Pairs for which JLaTeXMath's table is wrong, so that it prints the second when it is given the first. */
    private static final String MISPRINTS = "⪯⋠ ≦≰ ≧≱ ⅋& ✠✓";

    private final Typesetter typesetter = new Typesetter(List.of());

    private byte[] pagesOf(List<String> formulas) throws IOException {
        try (PdfDocument pdf = new PdfDocument("Formulas", PdfDocument.Size.A4)) {
            pdf.add(
                    "",
                    formulas.stream()
                            .map(tex -> typesetter
                                    .paragraph(new TextStyle(Typeface.TEXT, 10.5))
                                    .display(tex)
                                    .within(400))
                            .toList(),
                    page -> PageBlock.space(0));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            pdf.write(out);
            return out.toByteArray();
        }
    }

    /** The text of each page as the fonts alone give it, which is all that some viewers use. */
    private static List<String> glyphsOf(byte[] pdf) throws IOException {
        List<StringBuilder> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            new PDFTextStripper() {
                @Override
                protected void startPage(PDPage page) {
                    pages.add(new StringBuilder());
                }

                @Override
                protected void showGlyph(Matrix place, PDFont font, int code, Vector advance) {
                    pages.get(pages.size() - 1).append(font.toUnicode(code));
                }
            }.getText(document);
        }
        return pages.stream().map(StringBuilder::toString).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            \\alpha = -8^\\circ                        | α = −8°         | α=−8°
            t_c = 1.15\\ \\mathrm{mm}                  | t_c = 1.15 mm   | tc=1.15mm
            2.5 \\times 10^{3}                         | 2.5 × 10³       | 2.5×103
            \\frac{r \\cos \\alpha}{1 - r}             | (r cos α)/(1 − r) | rcosα1−r
            \\sqrt{2 \\pi \\mu}                        | √(2 π μ)        | √2πμ
            \\left\\lceil \\frac{L}{f} \\right\\rceil  | ⌈ L/f ⌉         | ⌈Lf⌉
            \\left(\\frac{C}{V}\\right)^{1/n}          | (C/V)^(1/n)     | (CV)1/n
            \\Delta \\varphi \\le 0.5, \\kappa > 1     | Δ φ ≤ 0.5, κ > 1 | Δφ≤0.5,κ>1
            x_{i+1}                                    | x_(i+1)         | xi+1
            \\frac{\\partial{y}}{2} \\geq \\infty      | (∂y)/2 ≥ ∞      | ∂y2≥∞
            \\sqrt[3]{x} + 1                           | ³√x + 1         | 3√x+1
            5\\ \\mathrm{µm}                           | 5 µm            | 5μm
            \\mathbf{F} \\in \\mathbb{R}               | F ∈ ℝ           | F∈ℝ
            """)
    void aFormulaIsCopiedAsItIsWritten(String tex, String copied, String glyphs) throws IOException {
        byte[] pdf = pagesOf(List.of(tex));
        assertThat(PdfText.of(pdf).text().strip()).isEqualTo(copied);
        assertThat(glyphsOf(pdf)).containsExactly(glyphs);
    }

    @Test
    void anAccentOrAStrokeJoinsItsCharacter() throws IOException {
        assertThat(PdfText.of(pagesOf(List.of("\\bar{x} \\neq \\hat n"))).text().strip())
                .isEqualTo("x\u0304 ≠ n\u0302");
    }

    @Test
    void accentsAndLargeSymbolsHaveTheirCharacters() throws IOException {
        assertThat(glyphsOf(pagesOf(List.of(
                        "\\dot{m}",
                        "\\bar{x}",
                        "\\hat{n}",
                        "\\vec{F}",
                        "\\sum",
                        "\\int",
                        "\\prod",
                        "\\Bigg[\\Bigg\\}",
                        "\\sqrt{\\frac{a}{b}}"))))
                .map(text -> text.replaceAll("[a-zA-Z]", ""))
                .containsExactly("˙", "¯", "ˆ", "\u20D7", "∑", "∫", "∏", "[}", "√");
    }

    /** JLaTeXMath has its own table of the symbol to print for each character. Reading must undo it. */
    @Test
    void everyCharacterThatPrintsAsOneGlyphIsReadBack() throws IOException {
        String settings;
        try (InputStream in = TeXFormula.class.getResourceAsStream("TeXFormulaSettings.xml")) {
            settings = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
        List<String> characters = Pattern.compile("<Map char=\"&#([0-9]+);\" (?:symbol=\"|formula=\"\\\\)[a-zA-Z]+\"")
                .matcher(settings)
                .results()
                .map(match -> Character.toString(Integer.parseInt(match.group(1))))
                .toList();
        List<String> read = glyphsOf(pagesOf(characters));
        List<String> wrong = new ArrayList<>();
        int compared = 0;
        for (int i = 0; i < characters.size(); i++) {
            String character = characters.get(i);
            if (read.get(i).codePoints().count() == 1 && !character.matches("\\p{M}")) {
                compared++;
                if (!Normalizer.normalize(read.get(i), Normalizer.Form.NFKC)
                        .equals(Normalizer.normalize(character, Normalizer.Form.NFKC))) {
                    wrong.add(character + read.get(i));
                }
            }
        }
        assertThat(wrong).isSubsetOf((LOOK_ALIKES + " " + MISPRINTS).split(" "));
        assertThat(compared).isGreaterThan(250);
    }

    @Test
    void popplerReadsTheSame(@TempDir Path folder) throws IOException, InterruptedException {
        Path program = Path.of("/usr/bin/pdftotext");
        assumeTrue(Files.isExecutable(program), "Poppler is not installed");
        Path pdf = Files.write(
                folder.resolve("formulas.pdf"),
                pagesOf(List.of("\\alpha = -8^\\circ", "\\frac{\\pi}{10^{3}}", "\\beta")));
        Process process = new ProcessBuilder(program.toString(), "-enc", "UTF-8", pdf.toString(), "-").start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        assertThat(text.strip().split("\\s*\f")).containsExactly("α = −8°", "π/(10³)", "β");
    }
}
