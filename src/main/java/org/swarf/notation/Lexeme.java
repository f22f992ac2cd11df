package org.swarf.notation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/**
 * A piece of a typed expression, with its place in the plain text.
 *
 * @param sign the operator or bracket, or else 0
 * @param value that of a number or a name. A function has one if its first letter may be a factor, as in asin α
 */
record Lexeme(
        Kind kind,
        int start,
        int end,
        char sign,
        @Nullable Expr value,
        @Nullable TypedFunction function,
        Unit unit,
        boolean isAngle) {
    enum Kind {
        NUMBER,
        /** A known or an unknown name, or π. */
        NAME,
        EULER,
        FUNCTION,
        UNIT,
        /** The unit of {@code T[min]}, which takes the plain number of a value. */
        NUMBER_OF,
        SIGN,
        END
    }

    static Lexeme of(Kind kind, int start, int end, Expr value, boolean isAngle) {
        return new Lexeme(kind, start, end, (char) 0, value, null, Unit.ONE, isAngle);
    }

    static Lexeme sign(char sign, int start, int end) {
        return new Lexeme(sign == 0 ? Kind.END : Kind.SIGN, start, end, sign, null, null, Unit.ONE, false);
    }

    static Lexeme function(TypedFunction function, int start, int end, @Nullable Expr factor) {
        return new Lexeme(Kind.FUNCTION, start, end, (char) 0, factor, function, Unit.ONE, false);
    }

    static Lexeme unit(Kind kind, Unit unit, int start, int end) {
        return new Lexeme(
                kind, start, end, (char) 0, null, null, unit, unit.dimension().equals(Dimension.ANGLE));
    }

    Expr expr() {
        return Objects.requireNonNull(value);
    }

    boolean endsOperand() {
        return kind == Kind.SIGN ? Chars.closes(sign) : kind != Kind.FUNCTION && kind != Kind.END;
    }

    boolean startsOperand() {
        return kind == Kind.SIGN ? Chars.opens(sign) : kind.compareTo(Kind.FUNCTION) <= 0;
    }
}
