package org.swarf.roster;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a class list says about a student besides who they are.
 *
 * @param familyName empty unless the list marks it, by a column of its own or by a comma
 * @param sections the names in the student's cell. An LMS may list several, although a student can be in only one.
 * @param timeFactor null where the list says nothing about extra time, and 1 where it says that there is none
 */
public record ListedDetails(
        String familyName, List<String> sections, @Nullable Double timeFactor) {
    public static final ListedDetails NONE = new ListedDetails("", List.of(), null);

    /** No accommodation multiplies a time limit by more. */
    public static final int MAX_TIME_FACTOR = 5;

    public ListedDetails {
        sections = List.copyOf(sections);
    }

    /** A factor of extra time with at most three decimals, such as 1.5 or 2. */
    public static String factorText(double factor) {
        return BigDecimal.valueOf(factor)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
