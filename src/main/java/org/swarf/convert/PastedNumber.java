package org.swarf.convert;

import java.math.BigDecimal;
import java.util.Optional;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;
import org.swarf.quantity.WrittenUnit;

/**
 * A number in a pasted text, with its unit.
 *
 * @param start where its text starts, which is at the sign of a currency that stands before it
 * @param end the index just after its unit
 * @param numerator its value, if the denominator is 1. It keeps the decimals that were written
 * @param spelling its unit as it was written, which may be after a later number of the same list
 */
record PastedNumber(int start, int end, BigDecimal numerator, int denominator, String spelling, Unit unit) {
    double value() {
        return numerator.doubleValue() / denominator;
    }

    boolean isWhole() {
        return denominator == 1 && numerator.scale() <= 0;
    }

    boolean hasUnit() {
        return !spelling.isEmpty();
    }

    /** The number and its unit as a problem file spells them. */
    String text() {
        return (numerator.toPlainString() + (denominator == 1 ? "" : "/" + denominator) + " " + unit.symbol()).strip();
    }

    PastedNumber in(String otherSpelling, Unit other) {
        return new PastedNumber(start, end, numerator, denominator, otherSpelling, other);
    }

    /** The unit that this number has if it is that quantity. Empty if it cannot be. */
    Optional<Unit> unitAs(QuantityTerm term) {
        if (!hasUnit() || term.isMeasuredIn(unit)) {
            boolean difference = unit.zero().isPresent() && term.unit().zero().isEmpty();
            return Optional.of(difference ? Unit.parse(unit.symbol().replace("deg", "delta")) : unit);
        }
        if (term.unit().dimension().equals(Dimension.NONE)) {
            return Optional.empty();
        }
        return WrittenUnit.read(spelling, term.unit());
    }
}
