package org.swarf.assessment.room;

import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/**
 * The start codes of one exam. An empty code means that none is asked for.
 *
 * @param common the code of every student whose section has none of its own
 * @param bySection the codes of the sections that differ, by their names
 */
public record StartCodes(String common, Map<String, String> bySection) {
    /** These are hard to mistake for one another on a board, and without vowels they spell nothing. */
    private static final String SYMBOLS = "CDFHJKMNPRTWX3479";

    private static final int LENGTH = 6;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** The code for a section's students. An empty name gives the common one. */
    public String of(String section) {
        return bySection.getOrDefault(section, common);
    }

    /** Draws a code, in two groups of three symbols. */
    static String draw() {
        StringBuilder code = new StringBuilder();
        RANDOM.ints(LENGTH, 0, SYMBOLS.length()).forEach(index -> code.append(SYMBOLS.charAt(index)));
        return code.insert(LENGTH / 2, ' ').toString();
    }

    /** Leaves out letter case, spaces and punctuation, and reads full-width letters as ordinary ones. */
    static String normalised(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .toUpperCase(Locale.ROOT);
    }
}
