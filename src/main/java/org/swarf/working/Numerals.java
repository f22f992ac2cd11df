package org.swarf.working;

import org.swarf.formula.Expr;
import org.swarf.quantity.NumberFormatter;

/** What the digits of a typed number say about its precision. */
final class Numerals {
    private Numerals() {}

    /** The significant figures, without the zeros that end a whole number. */
    static int figures(Expr.Constant number) {
        String numeral = number.numeral();
        int count = 0;
        int throughLastNonZero = 0;
        for (int i = 0; i < numeral.length() && numeral.charAt(i) != 'e'; i++) {
            char digit = numeral.charAt(i);
            if (digit > '0' && digit <= '9') {
                throughLastNonZero = ++count;
            } else if (digit == '0' && count > 0) {
                count++;
            }
        }
        return numeral.indexOf('.') >= 0 ? count : throughLastNonZero;
    }

    /** The most that rounding can have moved the number, if it was rounded to at least this many figures. */
    static double roundingError(Expr.Constant number, int leastFigures) {
        return NumberFormatter.lastPlace(number.value(), Math.max(leastFigures, figures(number))) / 2;
    }

    /** Whether the typed number is what {@code value} rounds to, at the figures typed or at {@code leastFigures} if more. */
    static boolean isRounding(Expr.Constant number, double value, int leastFigures) {
        return Math.abs(Math.abs(value) - Math.abs(number.value())) <= roundingError(number, leastFigures) * (1 + 1e-9);
    }
}
