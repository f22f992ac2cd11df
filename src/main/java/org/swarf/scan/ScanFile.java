package org.swarf.scan;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A PDF, TIFF, JPEG or PNG file of scanned pages, which are read one at a time and in any order. The work is done by a
 * process of low priority with limited memory and time, so a bad page costs only itself. One thread uses it at a time.
 *
 * <p>{@link IllegalArgumentException} refuses a file, with a message for the user. {@link UncheckedIOException} means
 * that the server could not do the work just now, and says nothing about the file.
 */
public final class ScanFile implements AutoCloseable {
    public static final long MAX_BYTES = 500L << 20;
    public static final int MAX_PAGES = 3000;

    /** The processor time for opening a file, and for each page. */
    private static final int SECONDS = 20;

    /** After this many pages in a row have run into the limits, the rest of the file is not tried. */
    private static final int MAX_STOPS = 5;

    private final Path file;
    private final ScanFormat format;
    private final int seconds;
    private @Nullable ScanWorker worker;
    private int pageCount;
    private int stops;

    private ScanFile(Path file, ScanFormat format, int seconds) {
        this.file = file;
        this.format = format;
        this.seconds = seconds;
    }

    /** Refuses at once a file that is empty, too large or of another format. It decodes nothing. */
    public static void check(Path file) {
        formatOf(file);
    }

    public static ScanFile open(Path file) {
        return open(file, SECONDS);
    }

    static ScanFile open(Path file, int seconds) {
        ScanFile scans = new ScanFile(file, formatOf(file), seconds);
        try {
            scans.worker();
            return scans;
        } catch (ScanWorker.Stopped e) {
            if (e.overLimit()) {
                throw new IllegalArgumentException(
                        "The file takes too much time or memory to open. Scan the papers again in smaller batches.", e);
            }
            throw new UncheckedIOException(new IOException("The program that reads scans stopped.", e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int pageCount() {
        return pageCount;
    }

    /** Reads a page, counted from 1. One that cannot be decoded comes back as unreadable. */
    public ScannedPage read(int number) {
        Objects.checkIndex(number - 1, pageCount);
        if (stops >= MAX_STOPS) {
            return ScannedPage.undecoded(
                    number,
                    "The page was not tried, because " + MAX_STOPS
                            + " pages in a row took too much time or memory. Scan it again in grey at 200 dpi.");
        }
        try {
            return read(number, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.giveBack();
            worker = null;
        }
    }

    /** A process that was ended from outside says nothing about the page, which is tried once more. */
    private ScannedPage read(int number, boolean firstTry) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("Reading the scans was interrupted.");
        }
        try {
            ScannedPage page = worker().read(number);
            stops = 0;
            return page;
        } catch (ScanWorker.Stopped e) {
            worker = null;
            if (firstTry && !e.overLimit()) {
                return read(number, false);
            }
            stops++;
            return ScannedPage.undecoded(
                    number,
                    e.overLimit()
                            ? "The page takes too much time or memory to read. Scan it again in grey at 200 dpi."
                            : "The program that reads scans stopped twice at this page. Scan the page again.");
        }
    }

    private ScanWorker worker() throws IOException, ScanWorker.Stopped {
        if (worker == null) {
            ScanWorker taken = ScanWorker.take();
            pageCount = taken.open(file, format, seconds);
            worker = taken;
        }
        return worker;
    }

    private static ScanFormat formatOf(Path file) {
        try {
            return ScanFormat.of(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
