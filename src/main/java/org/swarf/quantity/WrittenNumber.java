package org.swarf.quantity;

import java.util.Optional;

/** Reads the digits of a number in running text, with the decimal marks and thousands separators that answers may have. */
public final class WrittenNumber {
    private WrittenNumber() {}

    /** The digits with a point as their only mark, or empty if the marks make no sense, as in 1,2,3. */
    public static Optional<String> numeral(String digits, NumberStyle style) {
        try {
            WholeAndFractionDigits parts = WholeAndFractionDigits.of(digits, style);
            String whole = parts.whole().isEmpty() ? "0" : parts.whole();
            return Optional.of(parts.fraction().isEmpty() ? whole : whole + "." + parts.fraction());
        } catch (ParseError badSeparators) {
            return Optional.empty();
        }
    }

    /** Whether the number style decides what the digits mean, as for 1,360. */
    public static boolean dependsOnStyle(String digits) {
        return WholeAndFractionDigits.isAmbiguous(digits);
    }
}
