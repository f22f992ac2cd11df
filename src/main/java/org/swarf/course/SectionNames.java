package org.swarf.course;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.swarf.account.Validate;

/** The rules for the names of sections. */
public final class SectionNames {
    public static final int MAX_LENGTH = 100;

    /** Ignores letter case, and compares numbers by their value, so that "Lab 2" comes before "Lab 10". */
    public static final Comparator<String> ORDER =
            Comparator.comparing(SectionNames::sortKey).thenComparing(Comparator.naturalOrder());

    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    private SectionNames() {}

    /** Returns the name as one trimmed line, or throws if it is empty or too long. */
    public static String valid(String typed) {
        return Validate.required("name of the section", typed, MAX_LENGTH);
    }

    private static String sortKey(String name) {
        return NUMBER.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, MAX_LENGTH - number.group().length())) + number.group());
    }
}
