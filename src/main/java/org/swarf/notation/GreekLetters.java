package org.swarf.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The Greek letters that can be told from Latin ones, and their names. */
final class GreekLetters {
    private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> NAMES = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                    + " mu nu xi pi rho sigma tau upsilon phi chi psi omega"
                    + " Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
            .split(" ", -1));
    private static final Map<String, Character> OTHER_NAMES = Map.of(
            "varphi",
            'φ',
            "varepsilon",
            'ε',
            "vartheta",
            'θ',
            "varrho",
            'ρ',
            "varkappa",
            'κ',
            "alfa",
            'α',
            "lamda",
            'λ');

    private static final Map<String, Character> BY_NAME = new HashMap<>(OTHER_NAMES);

    static {
        for (int i = 0; i < NAMES.size(); i++) {
            BY_NAME.put(NAMES.get(i), LETTERS.charAt(i));
        }
    }

    private GreekLetters() {}

    static boolean isLetter(char c) {
        return c >= 'Γ' && c <= 'ω' && LETTERS.indexOf(c) >= 0;
    }

    /** The letter that has this name, or else the word itself. */
    static String letterOrWord(String word) {
        Character letter = BY_NAME.get(word);
        return letter == null ? word : letter.toString();
    }

    static boolean isName(String word) {
        return BY_NAME.containsKey(word);
    }

    static String name(char letter) {
        return NAMES.get(LETTERS.indexOf(letter));
    }

    /** The letter itself and each of its names. */
    static List<String> spellings(char letter) {
        List<String> spellings = new ArrayList<>(List.of(String.valueOf(letter), name(letter)));
        OTHER_NAMES.forEach((name, named) -> {
            if (named == letter) {
                spellings.add(name);
            }
        });
        return spellings;
    }
}
