package org.swarf.notation;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** Rewrites the many characters that keyboards and word processors have for one sign as that sign. */
final class TypedSigns {
    /** The slash of a fraction that is one number, as ½ is. It stands only between digits. */
    static final char FRACTION_SLASH = '⁄';

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵃᵇᶜᵈᵉᵏᵐᵖʳᵗˣʸᶻᵅᵝᵞᵟᶿᵠᐟ˙";
    private static final String UNRAISED = "0123456789+-()niabcdekmprtxyzαβγδθφ/.";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ꜀";
    private static final String UNLOWERED = "0123456789aehijklmnoprstuvxβγρφχc";

    /** Each sign and its look-alikes. Those from U+F000 are Word's Symbol font, which pastes as private-use characters. */
    private static final Map<Integer, String> SIGNS = byLookAlike(new String[][] {
        {"-", "−‐‑‒–—―˗➖⁒\uF02D"},
        {"+", "➕\uF02B"},
        {"×", "✕✖⨯\uF0B4"},
        {"*", "∗⁎"},
        {"·", "⋅∙•・\uF0D7"},
        {"/", "÷∕➗⧸\uF0B8"},
        {"^", "ˆ↑"},
        {"(", "⟨〈〖⟮"},
        {")", "⟩〉〗⟯"},
        {"|", "∣│"},
        {"'", "′‘’‛ʹʼ´"},
        {"\"", "″“”‟ʺ"},
        {"°", "º˚ᵒ∘◦\u030A\uF0B0"},
        {":", "∶"},
        {"=", "≡≔≝≜═\uF03D"},
        {"≈", "≃≅∼≒≐〜\uF0BB"},
        {" ", "\u2061\u2062\u2063\u2064"},
        {"√", "\uF0D6"},
        {"α", "∝ɑ⍺\uF061"},
        {"β", "ßꞵ\uF062"},
        {"γ", "ɣ\uF067"},
        {"η", "\uF068"},
        {"θ", "ϴ\uF071"},
        {"λ", "\uF06C"},
        {"μ", "\uF06D"},
        {"π", "∏\uF070"},
        {"τ", "\uF074"},
        {"φ", "øØ∅⌀ɸф\uF066\uF06A"},
        {"Δ", "∆△\uF044"},
        {"_dot", "\u0307"},
        {"_bar", "\u0304\u0305"},
        {"_hat", "\u0302"},
    });

    private final String typed;
    private final StringBuilder plain = new StringBuilder();
    private int at;

    private TypedSigns(String typed) {
        this.typed = typed;
    }

    /** The text with single spaces, ASCII digits, ^ and _ for small characters, and nothing invisible. */
    static String plain(String typed) {
        TypedSigns signs = new TypedSigns(typed);
        while (signs.at < typed.length()) {
            signs.next();
        }
        return signs.plain.toString();
    }

    private void next() {
        int character = typed.codePointAt(at);
        if (character > ' ' && character < 127) {
            plain.append((char) character);
            at++;
        } else if (RAISED.indexOf(character) >= 0) {
            superscript();
        } else if (LOWERED.indexOf(character) >= 0) {
            plain.append(last() == '_' ? "{" : "_{")
                    .append(run(LOWERED, UNLOWERED))
                    .append('}');
        } else {
            at += Character.charCount(character);
            other(character);
        }
    }

    private void superscript() {
        String raised = run(RAISED, UNRAISED);
        char next = Chars.at(typed, at);
        if ((next == '/' || next == FRACTION_SLASH) && LOWERED.indexOf(Chars.at(typed, at + 1)) >= 0) {
            at++;
            plain.append(' ')
                    .append(raised)
                    .append(FRACTION_SLASH)
                    .append(run(LOWERED, UNLOWERED))
                    .append(' ');
        } else if (next == '√' && raised.equals("3") && !Character.isLetterOrDigit(last()) && last() != ')') {
            at++;
            plain.append('∛');
        } else if (raised.equals("-")) {
            plain.append(last() == '^' ? "-" : "^-");
        } else {
            plain.append(last() == '^' ? "(" : "^(").append(raised).append(')');
        }
    }

    private String run(String small, String full) {
        StringBuilder run = new StringBuilder();
        while (small.indexOf(Chars.at(typed, at)) >= 0) {
            run.append(full.charAt(small.indexOf(typed.charAt(at++))));
        }
        return run.toString();
    }

    private void other(int character) {
        String sign = SIGNS.get(character);
        if (" ".equals(sign) || Character.isWhitespace(character) || Character.isSpaceChar(character)) {
            plain.append(last() == ' ' ? "" : " ");
        } else if ("Ø∅⌀ø".indexOf(character) >= 0 && Chars.digitsEnd(typed, at) > at + 1) {
            // Before a size this is the sign of a diameter, and not a φ.
            plain.append(' ');
        } else if (sign != null) {
            plain.append(sign);
        } else if (Character.isDigit(character)) {
            plain.append(Character.digit(character, 10));
        } else if (character == FRACTION_SLASH) {
            plain.append(Chars.isDigit(last()) && Chars.isDigit(Chars.at(typed, at)) ? FRACTION_SLASH : '/');
        } else if (character <= 'ω' && (character == '°' || GreekLetters.isLetter((char) character))) {
            plain.append((char) character);
        } else {
            compatible(character);
        }
    }

    /** Handles mathematical italics, full-width forms, variant Greek letters, ½, and letters with a dot or a bar. */
    private void compatible(int character) {
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD);
        if (parts.length() == 2 && Character.isLetter(character) && !SIGNS.containsKey((int) parts.charAt(1))) {
            parts = Normalizer.normalize(parts, Normalizer.Form.NFC);
        }
        String padding = parts.indexOf(FRACTION_SLASH) > 0 ? " " : "";
        plain.append(padding);
        parts.codePoints()
                .filter(part -> SIGNS.containsKey(part) || !isInvisible(part))
                .forEach(part -> plain.append(SIGNS.getOrDefault(part, Character.toString(part))));
        plain.append(padding);
    }

    private static boolean isInvisible(int character) {
        int type = Character.getType(character);
        return type == Character.FORMAT || type == Character.CONTROL || (character >= 0xFE00 && character <= 0xFE0F);
    }

    private char last() {
        return plain.isEmpty() ? ' ' : plain.charAt(plain.length() - 1);
    }

    private static Map<Integer, String> byLookAlike(String[][] rows) {
        Map<Integer, String> signs = new HashMap<>();
        for (String[] row : rows) {
            row[1].codePoints().forEach(character -> signs.put(character, row[0]));
        }
        return signs;
    }
}
