package org.swarf.notation;

import java.util.ArrayList;
import java.util.List;

/**
 * Recognises the spellings of one known name. A name is a row of parts, as T, A and 1 are of {@code T_A1}. They may be
 * run together or written as a subscript, and a Greek one may be a letter or a word.
 */
final class NameMatcher {
    private final Symbol symbol;

    /** The parts of the name and of its TeX symbol, each with its spellings. */
    private final List<List<List<String>>> forms = new ArrayList<>();

    /** A symbol that is more than letters and subscripts, such as V^*, which is matched only as it stands. */
    private final List<String> literals = new ArrayList<>();

    /** The small letters that a spelling may begin with. */
    private final String initials;

    /** Whether the symbol is written as a function's value, such as tan φ. */
    private final boolean isFunction;

    NameMatcher(Symbol symbol) {
        this.symbol = symbol;
        addForm(symbol.name());
        String plain = symbol.tex().equals(symbol.name()) ? "" : PlainNotation.of(symbol.tex());
        if (plain.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_{}, '".indexOf(c) >= 0)) {
            addForm(plain);
        } else if (Character.isLetter(plain.charAt(0))) {
            literals.add(plain);
            literals.add(plain.replace("{", "").replace("}", ""));
        }
        StringBuilder first = new StringBuilder();
        forms.forEach(form -> form.get(0).forEach(spelling -> first.append(Character.toLowerCase(spelling.charAt(0)))));
        literals.forEach(literal -> first.append(Character.toLowerCase(literal.charAt(0))));
        initials = first.toString();
        int word = Chars.latinEnd(plain, 0);
        isFunction = word > 1 && Chars.at(plain, word) != '_' && TypedFunction.isWord(plain.substring(0, word));
    }

    Symbol symbol() {
        return symbol;
    }

    boolean isFunction() {
        return isFunction;
    }

    private void addForm(String text) {
        List<List<String>> parts = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = Math.max(at + 1, Chars.isDigit(c) ? Chars.digitsEnd(text, at) : Chars.latinEnd(text, at));
            String part = GreekLetters.letterOrWord(text.substring(at, end));
            if (GreekLetters.isLetter(part.charAt(0))) {
                parts.add(GreekLetters.spellings(part.charAt(0)));
            } else if (c == '\'' || part.equals("prime")) {
                parts.add(List.of("'", "prime"));
            } else if (Character.isLetterOrDigit(c)) {
                parts.add(List.of(part));
            }
            at = end;
        }
        if (!parts.isEmpty() && !forms.contains(parts)) {
            forms.add(parts);
        }
    }

    boolean mayStartWith(char smallLetter) {
        return initials.indexOf(smallLetter) >= 0;
    }

    /** The end of the longest spelling that starts at this place, or -1. */
    int end(String text, int start, boolean anyCase) {
        int longest = -1;
        for (List<List<String>> form : forms) {
            longest = Math.max(longest, end(form, text, start, anyCase));
        }
        for (String literal : literals) {
            longest = Math.max(longest, text.startsWith(literal, start) ? start + literal.length() : -1);
        }
        return longest;
    }

    private int end(List<List<String>> form, String text, int start, boolean anyCase) {
        int at = partEnd(form.get(0), text, start, anyCase);
        int open = 0;
        for (int i = 1; i < form.size() && at >= 0; i++) {
            boolean isArgument = i == 1 && isFunction;
            boolean afterDelta = i == 1 && form.get(0).get(0).equals("Δ");
            for (char c = Chars.at(text, at); ; c = Chars.at(text, ++at)) {
                if (Chars.opens(c) && (open > 0 || text.charAt(at - 1) == '_' || c == '[' || isArgument)) {
                    open++;
                } else if (Chars.closes(c) && open > 0) {
                    open--;
                } else if (c != '_' && !(c == ',' && i > 1) && !(c == ' ' && (open > 0 || afterDelta || isArgument))) {
                    break;
                }
            }
            at = partEnd(form.get(i), text, at, anyCase);
        }
        for (; open > 0 && at >= 0; open--) {
            at = Chars.closes(Chars.next(text, at)) ? Chars.skipSpaces(text, at) + 1 : -1;
        }
        return at;
    }

    private static int partEnd(List<String> spellings, String text, int at, boolean anyCase) {
        for (String spelling : spellings) {
            if (text.regionMatches(anyCase, at, spelling, 0, spelling.length())) {
                return at + spelling.length();
            }
        }
        return -1;
    }
}
