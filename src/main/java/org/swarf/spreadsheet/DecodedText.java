package org.swarf.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text of a file, with a note if its encoding had to be guessed. */
record DecodedText(String text, List<String> notes) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String ADVICE =
            "save the file as \"CSV UTF-8\" or .xlsx, or " + CellGrid.CHOOSE_ENCODING + ".";

    /** Matches what text in other encodings looks like when it is read as Windows-1252. */
    private static final Pattern NOT_WESTERN = Pattern.compile(String.join(
            "|",
            "\uFFFD", // a byte that Windows-1252 does not have
            "[^\\x00-\\x7F\u00A0–—…•·]{4}", // Cyrillic, Greek, Hebrew, Arabic, Chinese
            "\\p{L}[£¥³¹¿¾¼±¶¬¦‡‚†‰¤¢]\\p{L}|£\\p{Ll}{2}", // Central European, DOS
            "\\p{Ll}[ŽŸŠŒ]", // Mac Roman
            "Ã[¡-¿]")); // UTF-8 in a part of the file

    static DecodedText of(byte[] file, Optional<Charset> chosen) {
        Optional<Charset> known = fromByteOrderMark(file).or(() -> chosen).or(() -> unmarkedUtf16(file));
        Charset charset = known.orElse(UTF_8);
        FileTypeDetector.refuseIfNotText(new String(file, charset));
        ByteBuffer input = ByteBuffer.wrap(file);
        try {
            return new DecodedText(charset.newDecoder().decode(input).toString(), List.of());
        } catch (CharacterCodingException e) {
            if (known.isEmpty()) {
                return western(new String(file, WESTERN));
            }
            throw new UnreadableSheetException("Line " + lineAfter(new String(file, 0, input.position(), charset))
                    + " is not " + charset.name() + " text. The file is truncated or in another encoding. Download it"
                    + " again, " + ADVICE);
        }
    }

    private static DecodedText western(String text) {
        Matcher foreign = NOT_WESTERN.matcher(text);
        if (foreign.find()) {
            throw new UnreadableSheetException(
                    "The file is not UTF-8, and line " + lineAfter(text.substring(0, foreign.start()))
                            + " is not Western (Windows-1252) text either. Please " + ADVICE);
        }
        return new DecodedText(
                text,
                List.of("The file is not UTF-8, so it was read as Windows-1252. If accented letters look wrong, "
                        + ADVICE));
    }

    /**
     * The encoding that the byte-order mark gives. UTF-32 is tried first, because its little-endian mark begins like
     * that of UTF-16.
     */
    private static Optional<Charset> fromByteOrderMark(byte[] file) {
        return Stream.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE)
                .filter(charset -> {
                    byte[] mark = "\uFEFF".getBytes(charset);
                    return file.length >= mark.length && Arrays.equals(file, 0, mark.length, mark, 0, mark.length);
                })
                .findFirst();
    }

    /**
     * Detects UTF-16 without a byte-order mark. In any script, its digits, separators and line ends have a zero byte,
     * always on the same side.
     */
    private static Optional<Charset> unmarkedUtf16(byte[] file) {
        int pairs = file.length / 2;
        int little = 0;
        int big = 0;
        for (int i = 0; i + 1 < file.length; i += 2) {
            little += file[i] > 0 && file[i + 1] == 0 ? 1 : 0;
            big += file[i] == 0 && file[i + 1] > 0 ? 1 : 0;
        }
        int most = Math.max(little, big);
        if (most < 3 || most * 10 < pairs || Math.min(little, big) * 4 > most) {
            return Optional.empty();
        }
        return Optional.of(little > big ? UTF_16LE : UTF_16BE);
    }

    private static long lineAfter(String text) {
        return (text + ".").lines().count();
    }
}
