package org.swarf.paper;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.pdf.PdfDocument;

/**
 * What the QR code on a page says. It holds no personal data, and nothing from which the exam's seed could be found.
 *
 * @param exam the key of the exam, in capitals and digits
 * @param version the version code
 * @param page the number of the page within its paper, from 1
 * @param layout a digest of where things stand on the page, which tells one printing of it from another
 */
public record PageId(String exam, String version, int page, PdfDocument.Size size, String layout) {
    private static final Pattern TEXT =
            Pattern.compile("SW1:([0-9A-Z]{1,13}):([0-9A-Z]{1,8}):([1-9][0-9]{0,2}):([AL]):([0-9A-Z]{1,8})");

    /** The key of an exam that has this number, which is not negative. */
    public static String keyOf(long exam) {
        return Long.toString(exam, 36).toUpperCase(Locale.ROOT);
    }

    /** Returns empty for the text of anyone else's QR code. */
    public static Optional<PageId> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return parts.matches()
                ? Optional.of(new PageId(
                        parts.group(1),
                        parts.group(2),
                        Integer.parseInt(parts.group(3)),
                        parts.group(4).equals("A") ? PdfDocument.Size.A4 : PdfDocument.Size.LETTER,
                        parts.group(5)))
                : Optional.empty();
    }

    /** It has only the characters that a QR code stores most densely. */
    public String text() {
        return String.join(
                ":", "SW1", exam, version, Integer.toString(page), size == PdfDocument.Size.A4 ? "A" : "L", layout);
    }
}
