package org.swarf.pdf;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.awt.Color;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/**
 * A TeX formula as JLaTeXMath lays it out: glyphs from its own fonts, and rules such as fraction bars. Sizes are in
 * ems.
 *
 * @param text what a reader of the PDF is given in place of the glyphs
 *
 */
record TypesetFormula(
        double width, double ascent, double descent, List<Glyph> glyphs, List<Shape> rules, Optional<String> text) {
    private static final String FONTS = "/org/scilab/forge/jlatexmath/fonts/";
    private static final List<String> FOLDERS =
            List.of("base/", "latin/", "maths/", "latin/optional/", "maths/optional/", "euler/");
    private static final int MAX_CACHED = 4000;

    /**
     * The font size for layout. The result is in ems at any size, but the gaps that TeX gives in points depend on it.
     */
    private static final float POINTS = 10;

    private static final Cache<Font, String> RESOURCES = Caffeine.newBuilder().build();
    private static final Cache<String, TypesetFormula> CACHE =
            Caffeine.newBuilder().maximumSize(MAX_CACHED).build();

    static {
        // JLaTeXMath has no rupee sign, and would take one from whichever fonts the machine has.
        Font bundled = FallbackFontText.packed(Typeface.TEXT);
        GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(bundled);
        TeXFormula.registerExternalFont(Character.UnicodeBlock.CURRENCY_SYMBOLS, bundled.getFontName());
    }

    record Glyph(String resource, String text, AffineTransform place) {
        String meaning() {
            return text.codePoints()
                    .mapToObj(code -> MathFontEncoding.textOf(resource, code))
                    .collect(Collectors.joining());
        }
    }

    /**
     * Lays out a formula, or takes it from the cache. It is synchronized because JLaTeXMath keeps its state in static
     * fields.
     */
    static synchronized TypesetFormula of(String tex, boolean display) {
        return CACHE.get((display ? "\\displaystyle " : "") + tex, TypesetFormula::typeset);
    }

    private static TypesetFormula typeset(String tex) {
        // JLaTeXMath leaves no space around an equals sign that starts a formula.
        String plain = tex.replaceFirst("^(\\\\displaystyle )?=", "$1\\\\;{}=");
        Box box = boxOf(plain);
        GlyphRecorder recorder = drawn(box);
        return new TypesetFormula(
                box.getWidth(),
                box.getHeight(),
                box.getDepth(),
                recorder.glyphs(),
                recorder.rules(),
                FormulaActualText.of(tex, recorder.glyphs()));
    }

    static synchronized List<Glyph> glyphsOf(String tex) {
        return drawn(boxOf(tex)).glyphs();
    }

    private static Box boxOf(String tex) {
        // JLaTeXMath's font has a euro sign where its micro sign should be, so the Greek letter stands in.
        return new TeXFormula(tex.replaceAll("\u00B5|\\\\textmu(?![a-zA-Z])", "{\\\\mu}"))
                .createTeXIcon(TeXConstants.STYLE_TEXT, POINTS)
                .getBox();
    }

    private static GlyphRecorder drawn(Box box) {
        GlyphRecorder recorder = new GlyphRecorder();
        box.draw(recorder, 0, 0);
        return recorder;
    }

    /** The resource path of a JLaTeXMath font. Each font has the same name as its file. */
    static String resourceOf(Font font) {
        return RESOURCES.get(
                font,
                key -> FOLDERS.stream()
                        .map(folder -> FONTS + folder + font.getPSName() + ".ttf")
                        .filter(resource -> TypesetFormula.class.getResource(resource) != null)
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalArgumentException("It has a letter that no font of formulas has.")));
    }

    InlineBox at(double size, Color colour) {
        return new InlineBox(width * size, ascent * size, descent * size, (writer, x, baseline) -> {
            AffineTransform page = new AffineTransform(size, 0, 0, size, x, baseline);
            writer.readAs(text, () -> {
                for (Glyph glyph : glyphs) {
                    AffineTransform place = new AffineTransform(page);
                    place.concatenate(glyph.place);
                    writer.text(glyph.resource, glyph.text, colour, place);
                }
            });
            for (Shape rule : rules) {
                writer.fill(page.createTransformedShape(rule), colour, 1);
            }
        });
    }
}
