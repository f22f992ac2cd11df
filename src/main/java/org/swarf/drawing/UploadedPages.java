package org.swarf.drawing;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Turns a file that a student hands in into pictures, one for each page. A picture is upright and holds nothing but its
 * pixels, so a camera's position, an author's name and whatever a PDF could run are all left behind.
 */
public final class UploadedPages {
    /** The size of the largest file that is accepted. */
    public static final int MAX_FILE_BYTES = 20 << 20;

    static final int MAX_PAGE_BYTES = 400 * 1024;

    /** The longer side of a sheet of A4, which then has 170 pixels to the inch. Subscripts in pencil need about that. */
    private static final int SHEET_SIDE = 2000;

    private static final int MAX_SIDE = 6000;

    /** A PDF's header may stand anywhere within this many bytes of its start. */
    private static final int HEADER_BYTES = 1024;

    private static final Pattern HEIC = Pattern.compile("(?s)....ftyp(he[iv][cxms]|m[is]f1)");
    private static final Pattern DOCUMENT = Pattern.compile("PK\3\4|\u00d0\u00cf\21\u00e0|\\{\\\\rtf");

    /** Half of the processors stay free for saving answers, and many uploads need no more memory than a few. */
    private static final Semaphore CONVERTING =
            new Semaphore(Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2)), true);

    private UploadedPages() {}

    /**
     * Checks a JPEG, PNG or PDF file by its content, and returns its pages.
     *
     * @param file is called only when it is this file's turn, so that a file which waits can stay on the disk
     * @throws IllegalArgumentException with a message for the student, if the file cannot be used
     */
    public static List<Picture> read(Supplier<byte[]> file, int maxPages) {
        CONVERTING.acquireUninterruptibly();
        try {
            return pagesOf(file.get(), maxPages).stream().map(Picture::restore).toList();
        } finally {
            CONVERTING.release();
        }
    }

    /** The longer side of a page of this shape. A long strip gets more, so that its writing is as large as a sheet's. */
    static int longerSide(double width, double height) {
        double length = Math.max(width, height) / Math.min(width, height) / Math.sqrt(2);
        return (int) Math.min(MAX_SIDE, SHEET_SIDE * Math.sqrt(Math.max(1, length)));
    }

    private static List<byte[]> pagesOf(byte[] content, int maxPages) {
        if (content.length == 0) {
            throw new IllegalArgumentException("The file is empty. Save or photograph it again.");
        }
        if (content.length > MAX_FILE_BYTES) {
            throw new IllegalArgumentException("The file is larger than " + (MAX_FILE_BYTES >> 20)
                    + " MB. Scan or photograph it at a lower resolution, or send its pages one at a time.");
        }
        String start = new String(content, 0, Math.min(content.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00ff\u00d8\u00ff")) {
            return List.of(normalForm(new JpegFile(content)));
        }
        if (start.startsWith("\u0089PNG")) {
            return List.of(normalForm(new PngFile(content)));
        }
        if (HEIC.matcher(start).lookingAt()) {
            throw new IllegalArgumentException(
                    "The file is a HEIC photograph, which cannot be read here. Send a"
                            + " screenshot of it, or export it as JPEG. An iPhone takes JPEGs with Settings > Camera > Formats > Most Compatible.");
        }
        if (DOCUMENT.matcher(start).lookingAt()) {
            throw new IllegalArgumentException(
                    "The file is an office document or a zip archive. Save the document as PDF, and send that.");
        }
        if (start.contains("%PDF-")) {
            return PdfProcess.toPictures(content, maxPages);
        }
        throw new IllegalArgumentException("The file is not a JPEG, a PNG or a PDF, whatever its name says."
                + " Save it in one of those formats, or send a screenshot of it.");
    }

    private static byte[] normalForm(RasterFile file) {
        BufferedImage image = PictureDecoder.decode(file, longerSide(file.width(), file.height()));
        return PictureEncoder.encode(image, file.format() == PictureFormat.JPEG, MAX_PAGE_BYTES);
    }
}
