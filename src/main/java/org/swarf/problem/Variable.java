package org.swarf.problem;

import java.util.Optional;
import org.swarf.quantity.Unit;

/**
 * A given, or the result of a step.
 *
 * @param slot the index of its value in an instance's array of values. That value is in {@code unit}
 * @param symbol its symbol in TeX
 */
public record Variable(
        int slot,
        String name,
        String label,
        String symbol,
        Unit unit,
        Sign sign,
        Count count,
        Optional<FixedTolerance> fixedTolerance) {
    /** The signs that are physically possible for the value. */
    public enum Sign {
        POSITIVE,
        NOT_NEGATIVE,
        ANY
    }

    /** Whether the value counts something, as set by the file key {@code count}. */
    public enum Count {
        /** A measured quantity. */
        NO,
        /** A whole number, such as teeth or passes. */
        EXACT,
        /** A number of pieces that comes out with a fraction, which a student may round up or down. */
        ROUNDED
    }

    /** Whether the value is finite, has a possible sign, and is whole if it must be. */
    public boolean allows(double value) {
        boolean signFits = sign == Sign.ANY || value > 0 || (sign == Sign.NOT_NEGATIVE && value == 0);
        return Double.isFinite(value) && signFits && (count != Count.EXACT || value == Math.rint(value));
    }

    /** The same variable, free to have a fraction. */
    public Variable measured() {
        return count == Count.EXACT
                ? new Variable(slot, name, label, symbol, unit, sign, Count.ROUNDED, Optional.empty())
                : this;
    }

    Variable at(int newSlot) {
        return new Variable(newSlot, name, label, symbol, unit, sign, count, fixedTolerance);
    }

    /** Says why the value is not allowed, in words that follow the variable's label in a sentence. */
    public String whyNotAllowed(double value) {
        if (!Double.isFinite(value)) {
            return "has no finite value";
        }
        if (count == Count.EXACT && value != Math.rint(value)) {
            return "must be a whole number";
        }
        return sign == Sign.POSITIVE ? "must be greater than zero" : "cannot be negative";
    }
}
