package org.swarf.working;

import org.swarf.quantity.Unit;

/**
 * The value of an expression, worked out in the two ways that students mean it.
 *
 * @param number what a calculator gives from the numbers as they are shown, as in {@code 1000 V/(pi D)}
 * @param value the quantity in base units, with each unit converted, as in {@code V/(pi D)}
 * @param size the size in base units of the unit that {@code number} is in
 * @param bare whether no part of the expression has a unit or is a quantity of the problem
 */
record Amount(Estimate number, Estimate value, double size, QuantityKind kind, boolean bare) {
    static Amount of(Estimate number, Unit unit) {
        return new Amount(number, number.times(unit.size()), unit.size(), QuantityKind.of(unit), false);
    }

    static Amount bare(Estimate number) {
        return new Amount(number, number, 1, QuantityKind.PLAIN, true);
    }

    Amount times(double factor) {
        return new Amount(number.times(factor), value.times(factor), size, kind, bare);
    }

    Amount perhapsRounded(int figures) {
        Estimate rounded = number.perhapsRounded(figures);
        double share = number.value() == 0 ? 0 : rounded.error() / Math.abs(number.value());
        Estimate moved = new Estimate(value.value(), Math.max(value.error(), share * Math.abs(value.value())));
        return new Amount(rounded, moved, size, kind, bare);
    }

    /** This bare number in the unit of another amount, as the 6 of {@code L + 6} is. */
    Amount inUnitOf(Amount other) {
        return new Amount(number, number.times(other.size), other.size, other.kind, false);
    }
}
