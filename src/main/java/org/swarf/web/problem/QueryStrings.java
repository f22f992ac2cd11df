package org.swarf.web.problem;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.swarf.problem.InvalidInputException;

/** Writes the query string of an address, and reads the lists of names in one. */
public final class QueryStrings {
    /** No model has this many quantities or assumptions. */
    private static final int MAX_NAMES = 100;

    private QueryStrings() {}

    /** The fields with the question mark before them. Commas are left as they are, so that lists stay readable. */
    public static String of(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> encoded(field.getKey()) + "=" + encoded(field.getValue()))
                .collect(Collectors.joining("&", "?", ""));
    }

    /**
     * The distinct names under a key. An address joins them with commas. A form repeats the key, and numbers it as in
     * {@code assume.2} for each group of radio buttons.
     *
     * @throws InvalidInputException if there are more names than any model has
     */
    public static List<String> namesIn(Map<String, List<String>> fields, String key) {
        List<String> names = fields.entrySet().stream()
                .filter(field -> field.getKey().equals(key) || field.getKey().startsWith(key + "."))
                .flatMap(field -> field.getValue().stream())
                .flatMap(list -> Arrays.stream(list.split(",")))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (names.size() > MAX_NAMES) {
            throw new InvalidInputException(
                    "This address lists more than " + MAX_NAMES + " names under '" + key + "'.", List.of(key));
        }
        return names;
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("%2C", ",");
    }
}
