package org.swarf.notation;

/** Looks at the characters of a plain text. A place outside the text holds the character 0. */
final class Chars {
    private static final String OPENING = "([{⌈⌊";
    private static final String CLOSING = ")]}⌉⌋";

    private Chars() {}

    static char at(CharSequence text, int at) {
        return at >= 0 && at < text.length() ? text.charAt(at) : 0;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLatin(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean opens(char c) {
        return OPENING.indexOf(c) >= 0;
    }

    static boolean closes(char c) {
        return CLOSING.indexOf(c) >= 0;
    }

    static char closerOf(char opening) {
        return CLOSING.charAt(OPENING.indexOf(opening));
    }

    /** Whether a number, a name, a root or a bracket begins with this character. */
    static boolean startsOperand(char c) {
        return Character.isLetterOrDigit(c) || opens(c) || "√∛∜".indexOf(c) >= 0;
    }

    static int digitsEnd(CharSequence text, int from) {
        int at = from;
        while (isDigit(at(text, at))) {
            at++;
        }
        return at;
    }

    static int latinEnd(CharSequence text, int from) {
        int at = from;
        while (isLatin(at(text, at))) {
            at++;
        }
        return at;
    }

    static int skipSpaces(CharSequence text, int from) {
        int at = from;
        while (at(text, at) == ' ') {
            at++;
        }
        return at;
    }

    /** The first character from this place on that is not a space. */
    static char next(CharSequence text, int from) {
        return at(text, skipSpaces(text, from));
    }

    /** The place of the bracket that closes the one at {@code open}, or the end of the text. */
    static int closingAt(CharSequence text, int open) {
        int depth = 0;
        for (int at = open; at < text.length(); at++) {
            char c = text.charAt(at);
            depth += opens(c) ? 1 : closes(c) ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return text.length();
    }
}
