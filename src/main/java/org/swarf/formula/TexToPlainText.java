package org.swarf.formula;

import static java.util.Map.entry;

import java.util.Map;
import java.util.regex.Pattern;

/** Converts the TeX that Swarf writes to plain text, for the terminal and for the text fields of the API. */
public final class TexToPlainText {
    private static final Pattern SINGLE = Pattern.compile("[\\p{L}\\p{M}\\d._,°]+|\\d+( \\d{3})+|\\([^()]*\\)");

    /** What begins a factor that multiplies the fraction before it. */
    private static final Pattern FACTOR =
            Pattern.compile("\\\\,| ?\\\\(cdot|sin|cos|tan|cot|arc|ln|log|exp|sqrt|left\\()");

    private static final Map<String, String> SIGNS = Map.ofEntries(
            entry("times", "×"),
            entry("cdot", "·"),
            entry("div", "÷"),
            entry("pm", "±"),
            entry("le", "≤"),
            entry("ge", "≥"),
            entry("ne", "≠"),
            entry("approx", "≈"),
            entry("to", "→"),
            entry("rightarrow", "→"),
            entry("Rightarrow", "⇒"),
            entry("circ", "°"),
            entry("varphi", "φ"),
            entry("prime", "′"),
            entry("ldots", "…"),
            entry("dots", "…"),
            entry("lceil", "⌈"),
            entry("rceil", "⌉"),
            entry("lfloor", "⌊"),
            entry("rfloor", "⌋"),
            entry("left", ""),
            entry("right", ""),
            entry("biggl", ""),
            entry("biggr", ""),
            entry("quad", "  "),
            entry("qquad", "  "),
            entry(";", " "),
            entry("!", ""),
            entry("\\", "; "));

    /** A lesson's TeX may be nested without end. Below this depth it is left as it is. */
    private static final int MAX_DEPTH = 100;

    private final String tex;
    private int at;
    private int depth;

    private TexToPlainText(String tex) {
        this.tex = tex;
    }

    public static String of(String tex) {
        return new TexToPlainText(tex)
                .group()
                .replaceAll(" {2,}", " ")
                .replace("( ", "(")
                .strip();
    }

    /** Reads to the brace that closes the current group. */
    private String group() {
        StringBuilder text = new StringBuilder();
        while (at < tex.length() && tex.charAt(at) != '}') {
            boolean afterDigit = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
            boolean mixedNumber = afterDigit && (tex.startsWith("\\frac", at) || tex.startsWith("\\tfrac", at));
            text.append(mixedNumber ? " " : "").append(next());
        }
        at++;
        return text.toString();
    }

    private String next() {
        if (at >= tex.length()) {
            return "";
        }
        char c = tex.charAt(at++);
        if (depth == MAX_DEPTH) {
            return String.valueOf(c);
        }
        depth++;
        String text = switch (c) {
            case '{' -> group();
            case '\\' -> command();
            case '^' -> raised(next());
            case ']' -> "]" + (tex.startsWith("\\right]", at - 7) ? limits() : "");
            case '-' -> "−";
            case '&' -> "";
            case '~' -> " ";
            default -> String.valueOf(c);
        };
        depth--;
        return text;
    }

    private String command() {
        int start = at;
        while (at < tex.length() && Character.isLetter(tex.charAt(at))) {
            at++;
        }
        at = Math.min(tex.length(), Math.max(at, start + 1));
        String name = tex.substring(start, at);
        return switch (name) {
            case "frac", "tfrac", "dfrac" -> fraction(single(next()), single(next()));
            case "sqrt" -> "√" + single(next());
            case "int", "sum" -> (name.equals("int") ? "∫" : "Σ") + limits();
            case "dot" -> next() + "\u0307";
            case "text" -> next().replace('−', '-');
            case "mathrm", "mathbf", "operatorname" -> next().replace("μ ", "µ").replace("° ", "°");
            case "begin", "end" -> {
                next();
                yield "";
            }
            case "," -> " ";
            default -> SIGNS.getOrDefault(name, TexSymbols.GREEK.getOrDefault(name, name));
        };
    }

    /** The limits of an integral, a sum or a pair of square brackets, if there are any. */
    private String limits() {
        if (!tex.startsWith("_{", at)) {
            return "";
        }
        at++;
        String lower = next();
        if (!tex.startsWith("^", at)) {
            return "(" + lower + ")";
        }
        at++;
        return "(" + lower + " to " + next() + ")";
    }

    private String fraction(String above, String below) {
        boolean continues = FACTOR.matcher(tex)
                .region(Math.min(at, tex.length()), tex.length())
                .lookingAt();
        return continues ? "(" + above + "/" + below + ")" : above + "/" + below;
    }

    private static String raised(String exponent) {
        if (exponent.strip().matches("[°′]+")) {
            return exponent.strip();
        }
        if (!exponent.matches("−?\\d+")) {
            return "^" + single(exponent);
        }
        StringBuilder small = new StringBuilder();
        exponent.chars().forEach(c -> small.append(c == '−' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return small.toString();
    }

    private static String single(String text) {
        return SINGLE.matcher(text.strip()).matches() ? text.strip() : "(" + text.strip() + ")";
    }
}
