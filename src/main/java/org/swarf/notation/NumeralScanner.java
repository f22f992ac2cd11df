package org.swarf.notation;

import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.Unit;
import org.swarf.quantity.WrittenNumber;

/** Reads one number: a decimal with its power of ten, a fraction such as ½, or a mixed number such as 1 1/2. */
final class NumeralScanner {
    private static final int MAX_EXPONENT_DIGITS = 3;

    private final Source source;
    private final String text;
    private final Doubts doubts;
    private int at;

    NumeralScanner(Source source, Doubts doubts) {
        this.source = source;
        this.text = source.text();
        this.doubts = doubts;
    }

    /**
     * @param before the sign before the number, or 0
     * @param commaSeparates whether a comma ends the number, as in {@code max(1,2)}
     */
    Lexeme scan(int start, char before, boolean commaSeparates) {
        Expr value = fraction(start, before);
        if (value == null) {
            String numeral = decimal(start, before == '^', commaSeparates);
            String exponent = exponent();
            value = constant(numeral + (exponent.isEmpty() ? timesTen(before) : exponent), start);
        }
        return Lexeme.of(Lexeme.Kind.NUMBER, start, at, value, false);
    }

    private Expr.Constant constant(String numeral, int start) {
        double value = Double.parseDouble(numeral);
        if (Double.isInfinite(value)) {
            throw new NotationException("The number at " + source.from(start) + " is too large.");
        }
        return new Expr.Constant(value, numeral, Unit.ONE);
    }

    private Expr.Constant whole(int start) {
        return constant(text.substring(start, Chars.digitsEnd(text, start)), start);
    }

    private @Nullable Expr fraction(int start, char before) {
        int end = Chars.digitsEnd(text, start);
        if (Chars.at(text, end) == TypedSigns.FRACTION_SLASH && Chars.isDigit(Chars.at(text, end + 1))) {
            at = Chars.digitsEnd(text, end + 1);
            return Operator.OVER.of(whole(start), whole(end + 1));
        }
        int slash = Chars.digitsEnd(text, end + 1);
        int last = Chars.digitsEnd(text, slash + 1);
        // A drawing may write one and a half inches as 1-1/2 in.
        boolean inches = source.isWorking()
                && Chars.at(text, end) == '-'
                && (Chars.next(text, last) == '"' || text.startsWith("in", Chars.skipSpaces(text, last)));
        boolean mixed = before != '^'
                && (Chars.at(text, end) == ' ' || inches)
                && slash > end + 1
                && text.charAt(end + 1) != '0'
                && (Chars.at(text, slash) == '/' || Chars.at(text, slash) == TypedSigns.FRACTION_SLASH)
                && last > slash + 1
                && !(isMark(last) && Chars.isDigit(Chars.at(text, last + 1)))
                && whole(end + 1).value() < whole(slash + 1).value();
        if (!mixed || ((inches || slash - end == 4) && !doubts.decide("mixed" + start, inches))) {
            return null;
        }
        at = last;
        return Operator.PLUS.of(whole(start), Operator.OVER.of(whole(end + 1), whole(slash + 1)));
    }

    private boolean isMark(int place) {
        return Chars.at(text, place) == '.' || Chars.at(text, place) == ',';
    }

    private String decimal(int start, boolean isExponent, boolean commaSeparates) {
        at = Chars.digitsEnd(text, start);
        boolean grouped = false;
        if (!isExponent && at > start && at - start <= 3 && text.charAt(start) != '0') {
            while (Chars.at(text, at) == ' ' && Chars.digitsEnd(text, at + 1) == at + 4) {
                at += 4;
                grouped = true;
            }
        }
        int wholeEnd = at;
        while (isMark(at) && Chars.isDigit(Chars.at(text, at + 1)) && !(commaSeparates && text.charAt(at) == ',')) {
            at = Chars.digitsEnd(text, at + 1);
        }
        String digits = grouped ? text.substring(start, at).replace(" ", "") : text.substring(start, at);
        boolean whole = at == wholeEnd;
        if (text.startsWith("...", at)) {
            at += "...".length();
        } else if (whole && Chars.at(text, at) == '.' && !Chars.startsOperand(Chars.next(text, at + 1))) {
            // The point of "2." is dropped, unless it is the multiplication sign of 2.r.
            at++;
        }
        if (whole) {
            return digits;
        }
        return WrittenNumber.numeral(digits, WrittenNumber.dependsOnStyle(digits) ? evidentStyle() : source.style())
                .orElseThrow(() -> new NotationException(
                        "The points and commas of the number at " + source.from(start) + " cannot be read."));
    }

    /** In 0,25/1,360 the first number shows that the second comma is a decimal mark too. */
    private NumberStyle evidentStyle() {
        int start = 0;
        while (start < text.length()) {
            int mark = Chars.digitsEnd(text, start);
            int end = isMark(mark) ? Chars.digitsEnd(text, mark + 1) : mark;
            boolean decimal = mark > start && end > mark + 1 && !isMark(start - 1) && !isMark(end);
            if (decimal && !WrittenNumber.dependsOnStyle(text.substring(start, end))) {
                return text.charAt(mark) == ',' ? NumberStyle.COMMA : NumberStyle.POINT;
            }
            start = Math.max(end, start + 1);
        }
        return source.style();
    }

    /** Reads the e3 of 1.36e3. */
    private String exponent() {
        char letter = Chars.at(text, at);
        int end = letter == 'e' || letter == 'E' ? signedDigitsEnd(at + 1) : -1;
        boolean named =
                end > 0 && source.words().findExact(String.valueOf(letter)).isPresent();
        if (end < 0 || (named && !Chars.isDigit(text.charAt(at + 1)) && !doubts.decide("exponent" + at, true))) {
            return "";
        }
        String exponent = "e" + Integer.parseInt(text.substring(at + 1, end));
        at = end;
        return exponent;
    }

    /** Reads the ×10^3 of 1.36×10^3. After a slash it may as well multiply the quotient, as it does on a calculator. */
    private String timesTen(char before) {
        int sign = Chars.skipSpaces(text, at);
        int ten = Chars.skipSpaces(text, sign + 1);
        char times = Chars.at(text, sign);
        if (before == '^' || "×*·xX".indexOf(times) < 0 || !text.startsWith("10^", ten)) {
            return "";
        }
        boolean bracketed = Chars.opens(Chars.at(text, ten + 3));
        int first = ten + (bracketed ? 4 : 3);
        int last = signedDigitsEnd(first);
        int end = last + (bracketed ? 1 : 0);
        if (last < 0
                || (bracketed && Chars.at(text, last) != Chars.closerOf(text.charAt(ten + 3)))
                || Chars.at(text, end) == '^') {
            return "";
        }
        if (before == '/' && !((times != '*' || source.isWorking()) && doubts.decide("ten" + at, times != '*'))) {
            return "";
        }
        at = end;
        return "e" + Integer.parseInt(text.substring(first, last));
    }

    private int signedDigitsEnd(int from) {
        int first = from + (Chars.at(text, from) == '-' || Chars.at(text, from) == '+' ? 1 : 0);
        int end = Chars.digitsEnd(text, first);
        boolean whole = end > first && !(isMark(end) && Chars.isDigit(Chars.at(text, end + 1)));
        return whole && end - first <= MAX_EXPONENT_DIGITS ? end : -1;
    }
}
