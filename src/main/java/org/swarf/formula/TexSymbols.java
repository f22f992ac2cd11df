package org.swarf.formula;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Converts a name to its TeX symbol: {@code alpha_b} is α with a subscript b, and {@code gamma_dot} is γ with a dot.
 */
public final class TexSymbols {
    private static final String[] GREEK_NAMES =
            ("alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi"
                            + " rho sigma tau phi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega")
                    .split(" ", -1);
    private static final String GREEK_LETTERS = "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩ";

    /** Besides Greek letters, an author's symbol may have these commands. Others can define macros, which would outlive it. */
    private static final Set<String> SYMBOL_COMMANDS = Set.of(
            "bar",
            "overline",
            "hat",
            "tilde",
            "dot",
            "ddot",
            "vec",
            "prime",
            "mathrm",
            "mathbf",
            "mathit",
            "text",
            "frac",
            "sqrt",
            "circ",
            "ast",
            "infty",
            "ell",
            "partial",
            "max",
            "min",
            "varphi",
            "varepsilon",
            "vartheta",
            "sin",
            "cos",
            "tan",
            "cot",
            "sec",
            "ln",
            "log");

    private static final int MAX_SYMBOL_LENGTH = 60;

    static final Map<String, String> GREEK = IntStream.range(0, GREEK_NAMES.length)
            .boxed()
            .collect(Collectors.toUnmodifiableMap(i -> GREEK_NAMES[i], i -> GREEK_LETTERS.substring(i, i + 1)));

    private TexSymbols() {}

    public static String tex(String name) {
        String[] parts = name.split("_", 2);
        if (name.matches("d[xyz]")) {
            return "\\Delta " + name.charAt(1);
        }
        if (parts.length == 1) {
            return word(name);
        }
        if (parts[1].equals("dot")) {
            return "\\dot{" + word(parts[0]) + "}";
        }
        return word(parts[0]) + "_{" + word(parts[1].replace('_', ',')) + "}";
    }

    private static String word(String word) {
        if (GREEK.containsKey(word)) {
            // The fonts of the drawings have only the curly phi.
            return word.equals("phi") ? "\\varphi" : "\\" + word;
        }
        return word.length() == 1 || word.chars().allMatch(Character::isDigit) ? word : "\\mathrm{" + word + "}";
    }

    /** The name of a Greek letter in a formula, such as alpha for α. */
    public static Optional<String> findGreekName(String letter) {
        return GREEK.entrySet().stream()
                .filter(greek -> greek.getValue().equals(letter))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Throws {@link IllegalArgumentException} unless an untrusted author's TeX for a symbol is safe to typeset. */
    public static String requireSymbol(String tex) {
        if (tex.length() > MAX_SYMBOL_LENGTH) {
            throw new IllegalArgumentException("A symbol may have " + MAX_SYMBOL_LENGTH + " characters.");
        }
        Matcher special = Pattern.compile("\\\\([A-Za-z]+|.?)|[#$%&@]|\\^\\^").matcher(tex);
        while (special.find()) {
            String command = Objects.requireNonNullElse(special.group(1), "");
            if (!GREEK.containsKey(command) && !SYMBOL_COMMANDS.contains(command) && !command.equals(",")) {
                throw new IllegalArgumentException(
                        "A symbol cannot have " + special.group()
                                + ". Use letters, Greek letters such as \\alpha, _ and ^, and \\bar, \\dot, \\hat or \\mathrm.");
            }
        }
        int depth = 0;
        for (int i = 0; i < tex.length() && depth >= 0; i++) {
            depth += tex.charAt(i) == '{' ? 1 : tex.charAt(i) == '}' ? -1 : 0;
        }
        if (depth != 0) {
            throw new IllegalArgumentException("The braces of this symbol do not match.");
        }
        return tex;
    }
}
