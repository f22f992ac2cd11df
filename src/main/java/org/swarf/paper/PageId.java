package org.swarf.paper;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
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

    /** The key on a sample paper. No exam has it. */
    public static final String SAMPLE = "SAMPLE";

    /** A key of this length is never that of a course's exam, whose number would have to be over 78 thousand million. */
    private static final int DRAWN_KEY_LENGTH = 8;

    /**
     * The key of an exam that belongs to no course. It is a digest of what is printed on the first paper, so it does not
     * depend on how many papers there are, and it tells no more about the seed than that paper does.
     */
    public static String keyOf(CoverSettings cover, PaperVersion first) {
        StringBuilder printed = new StringBuilder(
                String.join("\n", cover.institution(), cover.course(), cover.title(), cover.date(), first.code()));
        for (PaperVersion.Question question : first.questions()) {
            question.instance().statement().stream()
                    .flatMap(paragraph -> paragraph.spans().stream())
                    .forEach(span -> printed.append('\n').append(span.content()));
        }
        return digest(printed.toString(), DRAWN_KEY_LENGTH);
    }

    /** The last digits, in base 36, of a text's SHA-256. */
    static String digest(String text, int length) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            String digits =
                    new BigInteger(1, hash).setBit(Byte.SIZE * hash.length).toString(36);
            return digits.substring(digits.length() - length).toUpperCase(Locale.ROOT);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public boolean isSample() {
        return exam.equals(SAMPLE);
    }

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
