package org.swarf.web.server.http;

import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.swarf.account.UserException;
import org.swarf.spreadsheet.CellGrid;

/** Reads forms that carry a file. They have a larger size limit than other requests. A large file waits on the disk. */
public final class Uploads {
    /** The most bytes that the body of a request without a file may have. */
    public static final int MAX_BODY_BYTES = 64 * 1024;

    /** There is room for the largest spreadsheet in Base64, as a preview sends it back. */
    public static final Limit SPREADSHEET = new Limit(
            CellGrid.LARGEST_FILE * 3 / 2,
            "A file may be " + (CellGrid.LARGEST_FILE >> 20)
                    + " MB large. Save just the sheet that is needed, as CSV.");

    /** The limit of the server's usual reader of parts. A route with a higher one gets a reader of its own. */
    private static final int MAX_UPLOAD_BYTES = 42 << 20;

    private static final int SMALL_PART_BYTES = 4096;
    private static final String MULTIPART_CONFIG = "org.eclipse.jetty.multipartConfig";

    /** The most bytes that the body of a route's requests may have, and what to tell someone who sends more. */
    public record Limit(int bytes, String message) {
        /** The limit for a file of this size, with room for the rest of its form. */
        public static Limit ofFile(int bytes, String what) {
            return new Limit(bytes + (1 << 20), what + " may have up to " + (bytes >> 20) + " MB.");
        }
    }

    private Uploads() {}

    public static void limit(JavalinConfig config) {
        config.jetty.multipartConfig.maxFileSize(MAX_UPLOAD_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxTotalRequestSize(MAX_UPLOAD_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxInMemoryFileSize(SPREADSHEET.bytes, SizeUnit.BYTES);
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize(SPREADSHEET.bytes));
    }

    /** Reads the parts of the body now, so that a fault in them is reported as the sender's and not as the server's. */
    public static void read(Context ctx, Limit limit) {
        try {
            if (ctx.req().getContentLengthLong() <= limit.bytes
                    && (limit.bytes <= MAX_UPLOAD_BYTES || readLarge(ctx, limit))) {
                ctx.formParamMap();
                // A body that is sent in chunks does not state its length.
                if (!ctx.isMultipart()
                        || ctx.req().getParts().stream()
                                        .mapToLong(Part::getSize)
                                        .sum()
                                <= limit.bytes) {
                    return;
                }
            }
        } catch (Exception e) {
            if (ctx.req().getContentLengthLong() >= 0 && ctx.isMultipart()) {
                throw new HttpException(
                        HttpStatus.BAD_REQUEST, "The upload did not arrive whole. Go back and send it again.");
            }
        }
        throw new HttpException(HttpStatus.CONTENT_TOO_LARGE, limit.message);
    }

    /** Reads the parts onto the disk, and returns whether those that are not files are small enough to hold in memory. */
    private static boolean readLarge(Context ctx, Limit limit) throws IOException, ServletException {
        ctx.req()
                .setAttribute(
                        MULTIPART_CONFIG,
                        new MultipartConfigElement(
                                System.getProperty("java.io.tmpdir"), limit.bytes, limit.bytes, SMALL_PART_BYTES));
        return !ctx.isMultipart()
                || ctx.req().getParts().stream()
                                .filter(part -> part.getSubmittedFileName() == null)
                                .mapToLong(Part::getSize)
                                .sum()
                        <= MAX_BODY_BYTES;
    }

    /** The digests of all files of a form, which are read as streams. */
    public static List<String> digests(Context ctx) {
        return ctx.uploadedFiles().stream()
                .filter(file -> !file.filename().isEmpty())
                .map(Uploads::digest)
                .toList();
    }

    private static String digest(UploadedFile file) {
        try (DigestInputStream in = new DigestInputStream(file.content(), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The file that a preview page has sent back in a hidden field. */
    public static byte[] fromPreview(Form form) {
        try {
            return Base64.getDecoder().decode(form.text("content"));
        } catch (IllegalArgumentException e) {
            throw UserException.invalid("The file did not arrive whole. Choose it again.");
        }
    }

    /** The content of an uploaded file, or nothing if no file was chosen. */
    public static Optional<byte[]> find(Context ctx, String name) {
        UploadedFile file = ctx.uploadedFile(name);
        if (file == null || file.filename().isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = file.content()) {
            return Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
