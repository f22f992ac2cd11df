package org.swarf.notation;

import java.util.Optional;
import java.util.StringJoiner;
import org.swarf.formula.FormulaParser;

/** Spells a typed name, known or not, as a problem file would. */
final class NameSpelling {
    /** The most Latin letters that are taken for the subscript of a Greek one, as the s of τs is. */
    private static final int MAX_JOINED_LETTERS = 3;

    private NameSpelling() {}

    static Optional<String> find(String plain) {
        if (plain.isEmpty() || !Character.isLetter(plain.charAt(0)) || plain.charAt(0) == 'π') {
            return Optional.empty();
        }
        int letters = plain.startsWith("Δ ") ? 2 : 1;
        boolean joined = GreekLetters.isLetter(plain.charAt(0))
                && (plain.charAt(0) == 'Δ' || Chars.latinEnd(plain, 1) - 1 <= MAX_JOINED_LETTERS)
                && Character.isLetter(Chars.at(plain, letters));
        return end(plain, joined ? letters : 0) == plain.length()
                ? Optional.of(of(plain)).filter(FormulaParser::isName)
                : Optional.empty();
    }

    /** The end of the name that starts here: one Greek letter or a word, with its digits, subscripts and primes. */
    static int end(String text, int start) {
        int at = start + 1;
        while (!GreekLetters.isLetter(text.charAt(start)) && isPlainLetter(Chars.at(text, at))) {
            at++;
        }
        at = Chars.digitsEnd(text, at);
        while (Chars.at(text, at) == '_' || Chars.at(text, at) == '\'') {
            char next = Chars.at(text, at + 1);
            if (text.charAt(at) == '\'') {
                at++;
            } else if (Chars.opens(next) && Chars.closingAt(text, at + 1) < text.length()) {
                at = Chars.closingAt(text, at + 1) + 1;
            } else if (GreekLetters.isLetter(next)) {
                at += 2;
            } else if (Character.isLetterOrDigit(next)) {
                do {
                    at++;
                } while (isPlainLetter(Chars.at(text, at)) || Chars.isDigit(Chars.at(text, at)));
            } else {
                break;
            }
        }
        return at;
    }

    private static boolean isPlainLetter(char c) {
        return Character.isLetter(c) && !GreekLetters.isLetter(c);
    }

    static String of(String name) {
        StringBuilder spelled = new StringBuilder();
        for (int at = 0; at < name.length(); at++) {
            char c = name.charAt(at);
            if (GreekLetters.isLetter(c)) {
                spelled.append('_').append(GreekLetters.name(c)).append('_');
            } else if (c == '\'') {
                spelled.append("_prime_");
            } else {
                spelled.append(c == ',' || c == ' ' || Chars.opens(c) || Chars.closes(c) ? '_' : c);
            }
        }
        StringJoiner parts = new StringJoiner("_");
        for (String part : spelled.toString().split("_", -1)) {
            if (!part.isEmpty()) {
                parts.add(
                        GreekLetters.isName(part)
                                ? GreekLetters.name(
                                        GreekLetters.letterOrWord(part).charAt(0))
                                : part);
            }
        }
        return parts.toString();
    }
}
