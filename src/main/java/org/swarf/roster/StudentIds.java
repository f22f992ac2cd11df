package org.swarf.roster;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rule for comparing student IDs, used everywhere. It ignores letter case, the # that Brightspace puts in front,
 * a spreadsheet's number format, and the zeros at the start of a number. A course can still hold two IDs that differ only in
 * those zeros, so look a person up with {@link #matching}.
 */
public final class StudentIds {
    /**
     * Matches a formatted number such as 3,700,001 or 3700001.0. An ID such as 21.001 may be a year and a serial
     * number, so it keeps its point.
     */
    private static final Pattern FORMATTED_NUMBER =
            Pattern.compile("([1-9]\\d{0,2}(?:(?:[, '’]\\d{3}){1,6}|(?:\\.\\d{3}){2,6})|\\d{4,}+)(?:[.,]00?)?");

    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=[0-9]++$)");

    private StudentIds() {}

    /** Whether both IDs belong to the same student. An empty ID matches nothing. */
    public static boolean same(String one, String other) {
        String key = key(one);
        return !key.isEmpty() && key.equals(key(other));
    }

    /** A key that is equal for two spellings of the same ID, and empty for an empty ID. */
    public static String key(String id) {
        return LEADING_ZEROS.matcher(keyWithZeros(id)).replaceFirst("");
    }

    /** Returns those who have this ID. If any has it with the same leading zeros, the others are left out. */
    public static <T> List<T> matching(String id, Collection<T> people, Function<T, String> idOf) {
        List<T> found =
                people.stream().filter(person -> same(id, idOf.apply(person))).toList();
        List<T> exact = found.stream()
                .filter(person -> keyWithZeros(id).equals(keyWithZeros(idOf.apply(person))))
                .toList();
        return exact.isEmpty() ? found : exact;
    }

    /** Like {@link #key}, but 00107 and 107 have different keys. */
    public static String keyWithZeros(String id) {
        return plain(id).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** The ID without what an export or a spreadsheet has added to it. */
    static String plain(String id) {
        if (id.length() > ListedStudent.MAX_ID_LENGTH) {
            return id;
        }
        String text = Normalizer.normalize(id, Normalizer.Form.NFKC).strip();
        String bare = text.startsWith("#") ? text.substring(1).strip() : text;
        Matcher number = FORMATTED_NUMBER.matcher(bare);
        return number.matches() ? number.group(1).replaceAll("\\D", "") : bare;
    }
}
