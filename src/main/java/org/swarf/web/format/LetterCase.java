package org.swarf.web.format;

import java.text.Normalizer;
import java.util.Locale;

/** Changes the case of text: for a label that begins a line, and for a search. */
public final class LetterCase {
    private LetterCase() {}

    /** The text as a search compares it: in lower case, without accents or possessive endings. */
    public static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("['’]s\\b", "");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
