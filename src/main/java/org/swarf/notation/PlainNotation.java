package org.swarf.notation;

/** Turns typed text into the plain text that the lexer reads.  */
final class PlainNotation {
    /** Signs that are typed as several characters. One that begins like another comes first. */
    private static final String[][] DIGRAPHS = {
        {"**", "^"},
        {".*", "*"},
        {"./", "/"},
        {".^", "^"},
        {"cu in", "in^3"},
        {"cu. in", "in^3"},
        {"sq in", "in^2"},
        {"sq. in", "in^2"},
        {"^{°}", "°"},
        {"^(°)", "°"},
        {"^°", "°"},
        {"^{o}", "°"},
        {"^{'}", "'"},
        {"^'", "'"},
        {"''", "\""},
        {"==>", "=>"},
        {"===", "="},
        {"==", "="},
        {":=", "="},
        {"~=", "≈"},
        {"=~", "≈"},
        {"~~", "≈"},
        {"~", "≈"},
        {"%pi", "π"},
        {"%e^", "e^"},
        {"%e", "exp(1)"},
        {"`", " "},
    };

    private PlainNotation() {}

    static String of(String typed) {
        String text = TypedTex.plain(TypedSigns.plain(typed));
        StringBuilder plain = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            at = appendNext(text, at, plain);
        }
        return plain.toString().strip();
    }

    private static int appendNext(String text, int at, StringBuilder plain) {
        char c = text.charAt(at);
        char before = Chars.at(plain, plain.length() - 1);
        if (c == ' ') {
            char after = Chars.at(text, at + 1);
            boolean idle = before == ' ' || before == '_' || before == '^' || after == '_' || after == '^';
            plain.append(idle ? "" : " ");
            return at + 1;
        }
        if ("*^'=:~%`".indexOf(c) >= 0
                || (c == '.' && before != '.')
                || ((c == 'c' || c == 's') && !Character.isLetter(before) && before != '_')) {
            for (String[] digraph : DIGRAPHS) {
                boolean inWord = digraph[0].equals("%e") && Chars.isLatin(Chars.at(text, at + 2));
                if (text.startsWith(digraph[0], at) && !inWord) {
                    plain.append(before == ' ' && digraph[1].equals(" ") ? "" : digraph[1]);
                    return at + digraph[0].length();
                }
            }
        }
        if (c == '^') {
            return appendPower(text, at, plain);
        }
        plain.append(c);
        return at + 1;
    }

    /** Reads the o of 10^o as a degree sign, and moves the subscript of F^2_c in front of the power. */
    private static int appendPower(String text, int at, StringBuilder plain) {
        if (Chars.at(text, at + 1) == 'o'
                && Chars.isDigit(Chars.at(text, at - 1))
                && !Character.isLowerCase(Chars.at(text, at + 2))) {
            plain.append('°');
            return at + 2;
        }
        boolean bracketed = Chars.opens(Chars.at(text, at + 1));
        int end = bracketed ? Chars.closingAt(text, at + 1) + 1 : Chars.digitsEnd(text, at + 1);
        if (end == at + 1 || Chars.at(text, end) != '_') {
            plain.append('^');
            return at + 1;
        }
        int subscriptEnd = Chars.opens(Chars.at(text, end + 1))
                ? Math.min(text.length(), Chars.closingAt(text, end + 1) + 1)
                : Chars.digitsEnd(text, Chars.latinEnd(text, end + 1));
        plain.append(text, end, subscriptEnd).append(text, at, end);
        return subscriptEnd;
    }
}
