package org.swarf.pdf;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.swarf.formula.TexToPlainText;

/**
 * A formula on one line, as it is copied or read aloud. Its glyphs alone would lose fraction bars and the raising of
 * exponents, so that 10³ would be read as 103.
 */
final class FormulaText {
    private FormulaText() {}

    /**
     * Returns empty if the text would not have the very letters and digits that are printed. That happens with a command
     * that {@link TexToPlainText} does not know, and the glyphs are then left to speak for themselves.
     */
    static Optional<String> of(String tex, List<TypesetFormula.Glyph> glyphs) {
        String plain = TexToPlainText.of(tex);
        String printed =
                sortedLetters(glyphs.stream().map(TypesetFormula.Glyph::meaning).collect(Collectors.joining()));
        // The limits of an integral are given as "(a to b)".
        return printed.equals(sortedLetters(plain)) || printed.equals(sortedLetters(plain.replace(" to ", "")))
                ? Optional.of(plain)
                : Optional.empty();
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
