package org.swarf.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The formats that scans may come in. A file's format is told by its first bytes. */
enum ScanFormat {
    PDF,
    TIFF,
    JPEG,
    PNG;

    /** A JPEG or a PNG is one page, and a JPEG is held in memory whole. */
    private static final long MAX_PICTURE_BYTES = 60L << 20;

    /** A PDF's header may stand anywhere within this many bytes of its start. */
    private static final int HEADER_BYTES = 1024;

    /** Some programs pad a file after its end marker. */
    private static final int TAIL_BYTES = 1 << 16;

    /** Throws {@link IllegalArgumentException}, with a message for the user, if the file is too large or is something else. */
    static ScanFormat of(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    Files.isDirectory(file) ? "This is a folder. Give the files in it." : "There is no such file.");
        }
        long size = Files.size(file);
        if (size == 0) {
            throw new IllegalArgumentException("The file is empty. Scan or save it again.");
        }
        if (size > ScanFile.MAX_BYTES) {
            throw new IllegalArgumentException("The file is larger than " + (ScanFile.MAX_BYTES >> 20)
                    + " MB. Scan the papers in smaller batches. Grey at 200 dpi is enough.");
        }
        ScanFormat format;
        try (InputStream in = Files.newInputStream(file)) {
            format = startingWith(new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1));
        }
        if ((format == JPEG || format == PNG) && size > MAX_PICTURE_BYTES) {
            throw new IllegalArgumentException("The picture is larger than " + (MAX_PICTURE_BYTES >> 20)
                    + " MB. Scan or photograph it at a lower resolution. Grey at 200 dpi is enough.");
        }
        return format;
    }

    /** PDFBox would open what is left of a file, and the remaining pages would not be missed. */
    boolean lacksEnd(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
            String tail = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            return switch (this) {
                case PDF -> tail.lastIndexOf("%%EOF") <= tail.lastIndexOf("endobj");
                case PNG -> !tail.contains("IEND");
                // These are checked as their structure is followed.
                case TIFF, JPEG -> false;
            };
        }
    }

    private static ScanFormat startingWith(String start) {
        if (start.startsWith("\u00ff\u00d8\u00ff")) {
            return JPEG;
        }
        if (start.startsWith("\u0089PNG")) {
            return PNG;
        }
        if (begins(start, "II[*+]\0|MM\0[*+]")) {
            return TIFF;
        }
        if (begins(start, "....ftyp(he[iv][cxms]|m[is]f1)")) {
            throw new IllegalArgumentException("The file is a HEIC photograph, which cannot be read here. Export it as"
                    + " JPEG. An iPhone takes JPEGs with Settings > Camera > Formats > Most Compatible.");
        }
        if (begins(start, "PK\3\4")) {
            throw new IllegalArgumentException(
                    "The file is a zip archive or an office document. Take the scans out of it, and use those.");
        }
        if (start.contains("%PDF-")) {
            return PDF;
        }
        throw new IllegalArgumentException(
                "The file is not a PDF, TIFF, JPEG or PNG, whatever its name says. Scan or save it in one of those formats.");
    }

    private static boolean begins(String start, String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(start).lookingAt();
    }
}
