package org.swarf.notation;

import static org.swarf.formula.Operator.MINUS;
import static org.swarf.formula.Operator.OVER;
import static org.swarf.formula.Operator.PLUS;
import static org.swarf.formula.Operator.POWER;
import static org.swarf.formula.Operator.TIMES;

import java.util.ArrayList;
import java.util.List;
import org.swarf.formula.Expr;
import org.swarf.quantity.Unit;

/** Builds the tree of one reading by recursive descent. Where the text could go two ways, {@link Doubts} decides. */
final class NotationParser {
    private final Source source;
    private final Lexemes lexemes;
    private final Doubts doubts;
    private final FunctionParser functions;
    private int depth;

    /** Whether the innermost bracket is the bar of an absolute value, so that the next bar after a value closes it. */
    private boolean inBars;

    NotationParser(Source source, List<Lexeme> lexemes, Doubts doubts) {
        this.source = source;
        this.lexemes = new Lexemes(lexemes);
        this.doubts = doubts;
        this.functions = new FunctionParser(this, source, this.lexemes, doubts);
    }

    Expr whole() {
        Expr whole = sum();
        Lexeme next = lexemes.peek();
        if (next.kind() != Lexeme.Kind.END) {
            throw Chars.closes(next.sign())
                    ? new NotationException(
                            "The last bracket of " + source.upTo(next.end()) + " closes none that is open.")
                    : misplaced(next);
        }
        return whole;
    }

    Expr sum() {
        Expr sum = product();
        while (lexemes.peek().sign() == '+' || lexemes.peek().sign() == '-') {
            sum = (lexemes.take().sign() == '+' ? PLUS : MINUS).of(sum, product());
        }
        return sum;
    }

    private Expr product() {
        Expr product = signed();
        while (true) {
            if (lexemes.take('*')) {
                product = lexemes.peek().kind() == Lexeme.Kind.UNIT
                        ? new Expr.WithUnit(product, lexemes.take().unit())
                        : TIMES.of(product, signed());
            } else if (lexemes.take('/')) {
                product = quotient(product);
            } else if (isImplied()) {
                product = TIMES.of(product, implied());
            } else {
                return product;
            }
        }
    }

    /** Reads what follows a slash. In a/b c the c may be below the line or not. */
    Expr quotient(Expr above) {
        int start = lexemes.peek().start();
        boolean numbers =
                lexemes.peek(-2).kind() == Lexeme.Kind.NUMBER && lexemes.peek().kind() == Lexeme.Kind.NUMBER;
        boolean bracketed = Chars.opens(lexemes.peek().sign());
        boolean ofPi = lexemes.peek(-2).value() instanceof Expr.Pi;
        Expr below = signed();
        if (below instanceof Expr.Constant constant
                && !bracketed
                && !constant.unit().equals(Unit.ONE)) {
            // The unit of 3/8 in and of π/4 rad belongs to the fraction.
            boolean radians = ofPi && constant.unit().symbol().equals("rad");
            if (radians || (numbers && doubts.decide("unit of fraction", true))) {
                Expr bare = new Expr.Constant(constant.value(), constant.numeral(), Unit.ONE);
                return new Expr.WithUnit(OVER.of(above, bare), constant.unit());
            }
        }
        if (isImplied() && doubts.decide("below" + start, !numbers && (!bracketed || lexemes.isJoined(0)))) {
            while (isImplied()) {
                below = TIMES.of(below, implied());
            }
        }
        return OVER.of(above, below);
    }

    /** Whether a factor follows with no sign before it. */
    boolean isImplied() {
        return lexemes.peek().startsOperand() || (lexemes.peek().sign() == '|' && !inBars);
    }

    Expr implied() {
        Lexeme before = lexemes.peek(-1);
        Lexeme next = lexemes.peek();
        boolean afterExponent =
                lexemes.peek(-2).sign() == '^' || lexemes.peek(-2).kind() == Lexeme.Kind.FUNCTION;
        if (before.value() instanceof Expr.Constant && next.value() instanceof Expr.Constant && !afterExponent) {
            throw new NotationException(
                    "A sign is missing between the two numbers at " + source.from(before.start()) + ".");
        }
        return power(false);
    }

    Expr signed() {
        if (lexemes.peek().sign() != '-' && lexemes.peek().sign() != '+') {
            return power(false);
        }
        boolean negative = lexemes.take().sign() == '-';
        descend();
        Expr operand = signed();
        ascend();
        return negative ? new Expr.Negative(operand) : operand;
    }

    /** Reads a value with its power and its unit. A unit after an exponent belongs to the whole power, as in 10^3 mm. */
    Expr power(boolean isExponent) {
        Lexeme first = lexemes.peek();
        Expr base = value(isExponent);
        if (lexemes.peek().sign() != '^') {
            return base;
        }
        boolean euler = first.kind() == Lexeme.Kind.EULER;
        Expr exponent = exponent(euler, true);
        Expr power = euler ? TypedFunction.EXP.of(exponent) : POWER.of(base, exponent);
        return isExponent ? power : TypedQuantities.withUnit(power, lexemes, false);
    }

    /** Reads a value and its unit, but no power. */
    Expr value(boolean isExponent) {
        Lexeme first = lexemes.peek();
        Expr value = primary();
        if (lexemes.peek().kind() == Lexeme.Kind.NUMBER_OF) {
            return new Expr.NumberOf(value, lexemes.take().unit());
        }
        if (isExponent) {
            return value;
        }
        boolean isAngle =
                first.isAngle() || (first.function() != null && first.function().isTrigonometric());
        return first.value() instanceof Expr.Constant number
                ? TypedQuantities.measured(number, lexemes)
                : TypedQuantities.withUnit(value, lexemes, isAngle);
    }

    /**
     * Reads ^ and an exponent. T^1/n and e^2x may each be meant with all that follows as the exponent.
     *
     * @param mayExtend false for the power of a function, as in sin^2 α, which is one number or one bracket
     */
    Expr exponent(boolean ofEuler, boolean mayExtend) {
        int start = lexemes.take().start();
        descend();
        boolean negative = lexemes.take('-');
        if (!negative) {
            lexemes.take('+');
        }
        Lexeme first = lexemes.peek();
        Expr exponent = mayExtend ? power(true) : primary();
        if (mayExtend && !Chars.opens(first.sign())) {
            boolean one = exponent instanceof Expr.Constant constant
                    && constant.numeral().equals("1");
            if (ofEuler && isImplied() && lexemes.isJoined(0) && doubts.decide("raised" + start, true)) {
                while (isImplied() && lexemes.isJoined(0)) {
                    exponent = TIMES.of(exponent, power(true));
                }
            }
            if ((one || (ofEuler && negative))
                    && lexemes.peek().sign() == '/'
                    && lexemes.isJoined(0)
                    && doubts.decide("raised" + start, true)) {
                lexemes.take();
                exponent = OVER.of(exponent, power(true));
            }
        }
        ascend();
        return negative ? new Expr.Negative(exponent) : exponent;
    }

    Expr primary() {
        Lexeme next = lexemes.peek();
        if (next.kind() == Lexeme.Kind.FUNCTION) {
            return functions.call();
        }
        if (Chars.opens(next.sign()) || next.sign() == '|') {
            Expr inside = bracketed(false).get(0);
            return switch (next.sign()) {
                case '|' -> TypedFunction.ABS.of(inside);
                case '⌈' -> TypedFunction.CEIL.of(inside);
                case '⌊' -> TypedFunction.FLOOR.of(inside);
                default -> inside;
            };
        }
        if (next.value() == null) {
            throw missingValue(next);
        }
        return lexemes.take().expr();
    }

    /** Reads a pair of brackets and what is between them, which may be a list if they are a function's. */
    List<Expr> bracketed(boolean mayBeList) {
        Lexeme open = lexemes.take();
        boolean wasInBars = inBars;
        inBars = open.sign() == '|';
        descend();
        List<Expr> values = new ArrayList<>(2);
        do {
            values.add(sum());
        } while (mayBeList && lexemes.take(','));
        ascend();
        Lexeme next = lexemes.peek();
        if (!lexemes.take(inBars ? '|' : Chars.closerOf(open.sign()))) {
            String bracket = "The " + (inBars ? "bar" : "bracket") + " that opens " + source.from(open.start());
            if (next.kind() == Lexeme.Kind.END || (inBars && Chars.closes(next.sign()))) {
                throw new NotationException(bracket + " is not closed.");
            }
            throw Chars.closes(next.sign())
                    ? new NotationException(bracket + " is closed by “" + next.sign() + "”, which does not match it.")
                    : misplaced(next);
        }
        inBars = wasInBars;
        return values;
    }

    void descend() {
        if (++depth > Notation.MAX_DEPTH) {
            throw new NotationException(
                    "Brackets, functions and powers can be nested only " + Notation.MAX_DEPTH + " deep.");
        }
    }

    void ascend() {
        depth--;
    }

    private NotationException missingValue(Lexeme next) {
        if (next.start() == 0) {
            return new NotationException(
                    next.kind() == Lexeme.Kind.END
                            ? "There is nothing to read."
                            : "Something is missing before " + source.from(0) + ".");
        }
        return new NotationException("Something is missing after " + source.upTo(next.start()) + ".");
    }

    private NotationException misplaced(Lexeme next) {
        String what = source.text().substring(next.start(), next.end());
        return new NotationException(
                next.sign() == '_'
                        ? "The subscript of " + source.upTo(next.end()) + " is missing or belongs to no name."
                        : "“" + what + "” cannot stand after " + source.upTo(next.start()) + ".");
    }
}
