package org.swarf.pdf;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.formula.TexToPlainText;

/**
 * A formula on one line, as it is copied or read aloud. Its glyphs alone would lose fraction bars and the raising of
 * exponents, so that 10³ would be read as 103.
 */
final class FormulaActualText {
    private static final Pattern COMPOUND_SUBSCRIPT = Pattern.compile("_\\{([^{}]*[-+/][^{}]*)}");
    private static final Pattern ROOT_INDEX = Pattern.compile("\\\\sqrt *\\[([^]]*)]");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+)");
    private static final Pattern ACCENTED =
            Pattern.compile("\\\\(bar|overline|hat|tilde|ddot|vec) *(?:\\{(\\p{L})}|(?<= )(\\p{L}))");
    private static final Map<String, String> COMBINING_ACCENTS = Map.of(
            "bar",
            "\u0304",
            "overline",
            "\u0305",
            "hat",
            "\u0302",
            "tilde",
            "\u0303",
            "ddot",
            "\u0308",
            "vec",
            "\u20D7");
    private static final String NEGATION = "\u0338";

    private FormulaActualText() {}

    /**
     * Returns empty if the text would not have the very letters and digits that are printed. That happens with a command
     * that {@link TexToPlainText} does not know, and the glyphs are then left to speak for themselves.
     */
    static Optional<String> of(String tex, List<TypesetFormula.Glyph> glyphs) {
        if (glyphs.size() < 2) {
            return Optional.empty();
        }
        String plain = TexToPlainText.of(simplified(tex));
        String printed = sortedLetters(meaningOf(glyphs));
        // The limits of an integral are given as "(a to b)".
        return printed.equals(sortedLetters(plain)) || printed.equals(sortedLetters(plain.replace(" to ", "")))
                ? Optional.of(plain)
                : Optional.empty();
    }

    /** Rewrites what an author may type, but Swarf's own formulas never have, as TeX that {@link TexToPlainText} knows. */
    private static String simplified(String tex) {
        String simple =
                COMPOUND_SUBSCRIPT.matcher(tex.replace("\\displaystyle ", "")).replaceAll("_{($1)}");
        simple = ROOT_INDEX.matcher(simple).replaceAll(" ^{$1}\\\\sqrt");
        simple = ACCENTED.matcher(simple)
                .replaceAll(match -> "{" + Objects.requireNonNullElse(match.group(2), match.group(3))
                        + COMBINING_ACCENTS.get(match.group(1)) + "}");
        return COMMAND.matcher(simple)
                .replaceAll(match -> Matcher.quoteReplacement(
                        TexToPlainText.of(match.group()).equals(match.group(1))
                                ? signOf(match.group())
                                : match.group()));
    }

    /** The sign that a command prints, or the command itself if it prints a word or needs an argument. */
    private static String signOf(String command) {
        String sign;
        try {
            sign = meaningOf(TypesetFormula.glyphsOf(command));
        } catch (RuntimeException needsArgument) {
            return command;
        }
        if (sign.startsWith(NEGATION)) {
            return Normalizer.normalize(sign.substring(1) + NEGATION, Normalizer.Form.NFC);
        }
        return sign.matches("[^a-zA-Z{}\\\\^_&~\\p{Sk}\\p{Lm}\\p{M}]+") ? sign : command;
    }

    private static String meaningOf(List<TypesetFormula.Glyph> glyphs) {
        return glyphs.stream().map(TypesetFormula.Glyph::meaning).collect(Collectors.joining());
    }

    private static String sortedLetters(String text) {
        return Normalizer.normalize(text.replace('∑', 'Σ'), Normalizer.Form.NFKD)
                .codePoints()
                .filter(character -> Character.isLetterOrDigit(character)
                        && Character.getType(character) != Character.MODIFIER_LETTER)
                .sorted()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
