package org.swarf.drawing;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.swarf.process.LimitedJava;

/**
 * Has a PDF drawn by a Java process of its own. A few bytes of PDF can ask for any amount of memory or time, and only a
 * process can be held to limits and stopped.
 */
final class PdfProcess {
    private static final int SECONDS = 30;
    private static final int HEAP_MEGABYTES = 256;
    /** The exit status when the output is a message for the student. */
    private static final int REFUSED = 65;

    private static final int OUT_OF_TIME = 66;
    private static final String WAY_OUT = " Send photographs or screenshots of its pages.";

    private PdfProcess() {}

    /** Throws {@link IllegalArgumentException} with a message for the student if the file cannot be drawn. */
    static List<byte[]> toPictures(byte[] pdf, int maxPages) {
        return toPictures(pdf, maxPages, SECONDS);
    }

    static List<byte[]> toPictures(byte[] pdf, int maxPages, int seconds) {
        try {
            return run(pdf, maxPages, seconds);
        } catch (IOException e) {
            throw new IllegalArgumentException("This server could not run the program that reads a PDF." + WAY_OUT, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalArgumentException("Reading the PDF was interrupted. Send it again.", e);
        }
    }

    private static List<byte[]> run(byte[] pdf, int maxPages, int seconds) throws IOException, InterruptedException {
        Process process = LimitedJava.running(PdfProcess.class, HEAP_MEGABYTES, String.valueOf(seconds))
                .start();
        CompletableFuture.delayedExecutor(2L * seconds, TimeUnit.SECONDS).execute(process::destroyForcibly);
        try (InputStream from = process.getInputStream()) {
            try (DataOutputStream to = new DataOutputStream(process.getOutputStream())) {
                to.writeInt(maxPages);
                to.write(pdf);
            }
            byte[] output = from.readAllBytes();
            return switch (process.waitFor()) {
                case 0 -> split(output);
                case REFUSED -> throw new IllegalArgumentException(new String(output, StandardCharsets.UTF_8));
                case OUT_OF_TIME, LimitedJava.OUT_OF_MEMORY ->
                    throw new IllegalArgumentException("The PDF takes too much time or memory to read." + WAY_OUT);
                default -> throw new IllegalArgumentException("The PDF is damaged, and cannot be read." + WAY_OUT);
            };
        } finally {
            process.destroyForcibly();
        }
    }

    private static List<byte[]> split(byte[] output) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(output));
        List<byte[]> pictures = new ArrayList<>();
        while (in.available() > 0) {
            pictures.add(in.readNBytes(in.readInt()));
        }
        return pictures;
    }

    /**
     * Reads the most pages allowed and then the PDF, and writes each picture after its length. It stops itself after the
     * given seconds, even if the server is gone by then.
     */
    public static void main(String[] arguments) throws IOException {
        CompletableFuture.delayedExecutor(Long.parseLong(arguments[0]), TimeUnit.SECONDS)
                .execute(() -> Runtime.getRuntime().halt(OUT_OF_TIME));
        DataInputStream in = new DataInputStream(System.in);
        DataOutputStream out = new DataOutputStream(System.out);
        int maxPages = in.readInt();
        int status = 0;
        try {
            for (byte[] picture : PdfRasterizer.toPictures(in.readAllBytes(), maxPages)) {
                out.writeInt(picture.length);
                out.write(picture);
            }
        } catch (PdfRasterizer.Refused e) {
            out.write(String.valueOf(e.getMessage()).getBytes(StandardCharsets.UTF_8));
            status = REFUSED;
        }
        out.flush();
        Runtime.getRuntime().halt(status);
    }
}
