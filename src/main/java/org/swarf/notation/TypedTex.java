package org.swarf.notation;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Rewrites pasted TeX as plain text. A command that it does not know is left as it is, for the lexer to refuse. */
final class TypedTex {
    private static final Map<String, String> SIGNS = byCommand(new String[][] {
        {"×", "times"},
        {"·", "cdot bullet centerdot"},
        {"*", "ast star"},
        {"/", "div slash"},
        {"°", "circ degree textdegree"},
        {"°C", "celsius"},
        {"'", "prime"},
        {"=", "equiv coloneqq triangleq"},
        {"≈", "approx simeq cong sim approxeq doteq"},
        {"≠", "ne neq"},
        {"≤", "le leq leqslant"},
        {"≥", "ge geq geqslant"},
        {"<", "lt"},
        {">", "gt"},
        {"±", "pm mp"},
        {"∞", "infty"},
        {"∫", "int"},
        {"∂", "partial"},
        {"→", "to rightarrow longrightarrow"},
        {"⇒", "Rightarrow Longrightarrow implies"},
        {"⇔", "Leftrightarrow iff"},
        {"∴", "therefore"},
        {"∵", "because"},
        {"l", "ell"},
        {"μ", "micro upmu textmu"},
        {"€", "euro"},
        {"£", "pounds"},
        {"(", "langle lparen"},
        {")", "rangle rparen rvert"},
        {"[", "lbrack"},
        {"]", "rbrack"},
        {"{", "lbrace {"},
        {"}", "rbrace }"},
        {" abs(", "lvert"},
        {"|", "vert mid |"},
        {"⌈", "lceil"},
        {"⌉", "rceil"},
        {"⌊", "lfloor"},
        {"⌋", "rfloor"},
        {"$", "$"},
        {"%", "%"},
        {"_", "_"},
        {" ", ", ; : > \\ ( ) [ ] quad qquad space thinspace enspace"},
        {
            "",
            "! displaystyle textstyle limits nonumber rm it bf middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr"
        },
    });

    private static final Set<String> FONTS = Set.of(
            "mathrm",
            "mathit",
            "mathbf",
            "mathsf",
            "mathnormal",
            "boldsymbol",
            "bm",
            "text",
            "textrm",
            "textit",
            "textbf",
            "mbox",
            "operatorname",
            "mathop",
            "si",
            "unit",
            "num");

    /** Commands that nest deeper than this are left as they are, so the text is then refused. */
    private static final int MAX_DEPTH = 3 * Notation.MAX_DEPTH;

    private final String tex;
    private int at;
    private int depth;

    private TypedTex(String tex) {
        this.tex = tex;
    }

    static String plain(String text) {
        String bare = text.indexOf('$') < 0 ? text : withoutDollars(text);
        if (bare.indexOf('\\') < 0 && bare.indexOf('{') < 0 && bare.indexOf('&') < 0) {
            return bare;
        }
        TypedTex reader = new TypedTex(bare);
        StringBuilder plain = new StringBuilder();
        while (reader.at < bare.length()) {
            reader.appendNext(plain);
        }
        return plain.toString();
    }

    /** Removes the dollar signs that enclose mathematics, and keeps those of money, as in $12 and 12 $/h. */
    private static String withoutDollars(String text) {
        StringBuilder bare = new StringBuilder(text.replace("$$", " "));
        int open = -1;
        for (int at = 0; at < bare.length(); at++) {
            char before = Chars.at(bare, at - 1);
            char after = Chars.at(bare, at + 1);
            if (bare.charAt(at) != '$' || before == '\\') {
                continue;
            }
            if (open >= 0
                    && !Chars.isDigit(after)
                    && after != '/'
                    && (before != ' ' || !Chars.isDigit(bare.charAt(open + 1)))) {
                bare.setCharAt(open, ' ');
                bare.setCharAt(at, ' ');
                open = -1;
            } else {
                boolean afterAmount = Chars.isDigit(before == ' ' ? Chars.at(bare, at - 2) : before);
                open = afterAmount || after == '/' || before == '/' ? -1 : at;
            }
        }
        return bare.toString();
    }

    private void appendNext(StringBuilder plain) {
        char c = tex.charAt(at++);
        char before = Chars.at(plain, plain.length() - 1);
        boolean script = before == '_' || before == '^';
        if (depth == MAX_DEPTH || (c != '\\' && c != '{')) {
            boolean aligns = c == '&' && (before == '=' || plain.isEmpty() || Chars.next(tex, at) == '=');
            plain.append(aligns || ((c == '&' || c == '~') && tex.indexOf('\\') >= 0) ? ' ' : c);
            return;
        }
        depth++;
        if (c == '{') {
            String group = group();
            boolean closed = at <= tex.length();
            plain.append(closed && !script && isIdle(group) ? group : "{" + group + (closed ? "}" : ""));
        } else {
            String command = command();
            plain.append(script && command.strip().length() > 1 ? "{" + command.strip() + "}" : command);
        }
        depth--;
    }

    /**
     * Whether the braces that have just closed are no brackets. Those of 0{,}5 adjust spacing, and equation editors put
     * them around the F of F_c and around a function without its argument.
     */
    private boolean isIdle(String group) {
        String inside = group.strip();
        if (inside.length() <= 1) {
            return ",·×-+=Ω°".contains(inside) || Chars.at(tex, at) == '_';
        }
        int word = Chars.latinEnd(inside, 0);
        boolean onlyPower = Chars.next(inside, word) == '^'
                && Chars.closingAt(inside, Chars.skipSpaces(inside, word) + 1) == inside.length() - 1;
        return (word == inside.length() || onlyPower) && TypedFunction.isWord(inside.substring(0, word));
    }

    /** Reads past the brace that closes the current group. Without one, it stops one place beyond the end. */
    private String group() {
        StringBuilder plain = new StringBuilder();
        while (at < tex.length() && tex.charAt(at) != '}') {
            if (tex.startsWith("\\over", at) && !Chars.isLatin(Chars.at(tex, at + 5))) {
                at += 5;
                plain.insert(0, '(').append(")/(");
                int below = plain.length();
                while (at < tex.length() && tex.charAt(at) != '}') {
                    appendNext(plain);
                }
                plain.append(plain.length() > below ? ")" : "");
            } else {
                appendNext(plain);
            }
        }
        at++;
        return plain.toString();
    }

    /** An argument whose brace is not closed keeps that brace, so that the reader reports it. */
    private String argument() {
        at = Chars.skipSpaces(tex, at);
        if (Chars.at(tex, at) == '{') {
            at++;
            String group = group();
            return at > tex.length() ? "{" + group : group.strip();
        }
        StringBuilder plain = new StringBuilder();
        if (at < tex.length()) {
            appendNext(plain);
        }
        return plain.toString().strip();
    }

    private String command() {
        int start = at;
        at = Math.min(tex.length(), Math.max(Chars.latinEnd(tex, at), at + 1));
        String name = tex.substring(start, at);
        String sign = name.isBlank() ? " " : SIGNS.get(name);
        if (sign != null) {
            return sign;
        }
        if (FONTS.contains(name)) {
            return font(name);
        }
        return switch (name) {
            case "frac", "dfrac", "tfrac", "cfrac", "sfrac", "nicefrac" -> fraction(argument(), argument());
            case "sqrt" -> root();
            case "left", "right" -> delimiter(name.equals("left"));
            case "dot", "ddot", "bar", "hat", "tilde" -> argument() + "_" + name;
            case "overline" -> argument() + "_bar";
            case "vec", "boxed", "underline" -> argument();
            case "SI", "qty" -> argument() + " " + argument();
            case "begin", "end", "label", "tag", "hspace", "color" -> {
                argument();
                yield " ";
            }
            default ->
                GreekLetters.isName(name)
                        ? GreekLetters.letterOrWord(name)
                        : TypedFunction.isWord(name) || name.equals("deg") ? " " + name : "\\" + name;
        };
    }

    /** Text keeps its outer spaces, which part it from the words around it. */
    private String font(String name) {
        int open = Chars.skipSpaces(tex, at);
        String before = Chars.at(tex, open + 1) == ' ' || name.equals("operatorname") ? " " : "";
        String text = argument();
        return before + text + (Chars.at(tex, at - 2) == ' ' ? " " : "");
    }

    private String fraction(String above, String below) {
        if (at > tex.length()) {
            return below.isEmpty() ? above : operand(above) + "/" + below;
        }
        return isWhole(above) && isWhole(below)
                ? " " + above + TypedSigns.FRACTION_SLASH + below + " "
                : "(" + operand(above) + "/" + operand(below) + ")";
    }

    private static boolean isWhole(String text) {
        return !text.isEmpty() && Chars.digitsEnd(text, 0) == text.length();
    }

    private static String operand(String text) {
        boolean enclosed = text.startsWith("(") && Chars.closingAt(text, 0) == text.length() - 1;
        return enclosed ? text : "(" + text + ")";
    }

    private String root() {
        if (Chars.next(tex, at) == '(') {
            return "√";
        }
        if (Chars.next(tex, at) != '[') {
            String argument = argument();
            return "√" + (at > tex.length() ? argument : operand(argument));
        }
        at = Chars.skipSpaces(tex, at) + 1;
        StringBuilder degree = new StringBuilder();
        while (at < tex.length() && tex.charAt(at) != ']') {
            appendNext(degree);
        }
        at = Math.min(at + 1, tex.length());
        return "(" + operand(argument()) + "^(1/(" + degree + ")))";
    }

    /** A bar becomes a bracket here, where it is known whether it opens or closes. */
    private String delimiter(boolean left) {
        at = Chars.skipSpaces(tex, at);
        if (Chars.at(tex, at) == '.') {
            at++;
        } else if (Chars.at(tex, at) == '|' || tex.startsWith("\\vert", at)) {
            at += tex.charAt(at) == '|' ? 1 : "\\vert".length();
            return left ? " abs(" : ")";
        }
        return "";
    }

    private static Map<String, String> byCommand(String[][] rows) {
        Map<String, String> signs = new HashMap<>();
        for (String[] row : rows) {
            for (String command : row[1].split(" ", -1)) {
                signs.put(command, row[0]);
            }
        }
        return signs;
    }
}
