package org.swarf.notation;

import java.util.List;

/** The lexemes of one pass, and the place that the parser has reached in them. */
final class Lexemes {
    private final List<Lexeme> list;
    private int at;

    Lexemes(List<Lexeme> list) {
        this.list = list;
    }

    Lexeme peek() {
        return list.get(at);
    }

    /** The lexeme this many places ahead, or behind. Beyond either end it is the one that marks the end. */
    Lexeme peek(int ahead) {
        return list.get(at + ahead < 0 ? list.size() - 1 : Math.min(at + ahead, list.size() - 1));
    }

    Lexeme take() {
        Lexeme next = peek();
        at = Math.min(at + 1, list.size() - 1);
        return next;
    }

    boolean take(char sign) {
        boolean found = peek().sign() == sign;
        at += found ? 1 : 0;
        return found;
    }

    /** Whether no space stands before the lexeme this many places ahead. */
    boolean isJoined(int ahead) {
        return peek(ahead - 1).end() == peek(ahead).start();
    }

    /** How many places ahead the lexeme after a number, a name or a pair of brackets lies. */
    int after(int ahead) {
        int place = ahead;
        int depth = 0;
        do {
            char sign = peek(place++).sign();
            depth += Chars.opens(sign) ? 1 : Chars.closes(sign) ? -1 : 0;
        } while (depth > 0 && peek(place).kind() != Lexeme.Kind.END);
        return place;
    }

    /** Whether the lexemes in this range ahead hold an angle that is not the argument of a sine or the like. */
    boolean hasAngle(int from, int to) {
        int place = from;
        while (place < to) {
            Lexeme lexeme = peek(place);
            TypedFunction function = lexeme.function();
            if (function != null && function.takesAngle()) {
                boolean raised = peek(place + 1).sign() == '^';
                if (raised && (peek(place + 2).sign() == '-' || peek(place + 3).sign() == '-')) {
                    return true;
                }
                place = afterArgument(raised ? after(place + 2) : place + 1);
            } else if (lexeme.isAngle() || (function != null && function.givesAngle())) {
                return true;
            } else {
                place++;
            }
        }
        return false;
    }

    /** The place after an argument such as (α + β), α, 2α or 30°. */
    private int afterArgument(int start) {
        boolean numeric =
                peek(start).kind() == Lexeme.Kind.NUMBER && peek(start + 1).isAngle();
        return after(numeric ? start + 1 : start);
    }
}
