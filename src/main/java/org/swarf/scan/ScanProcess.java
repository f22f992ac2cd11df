package org.swarf.scan;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.swarf.paper.PageId;

/**
 * The program that decodes and straightens scans, in a process of its own. A few bytes of a file can ask for any amount
 * of memory or time, and only a process can be held to limits and stopped. It answers the requests of a {@link ScanWorker}.
 */
final class ScanProcess {
    static final int OPEN = 1;
    static final int READ = 2;
    static final int CLOSE = 3;

    /** The exit status when a request has used up its processor time. */
    static final int OUT_OF_TIME = 66;

    private static final long WATCH_MILLIS = 200;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final long thread = Thread.currentThread().getId();
    private final DataInputStream in = new DataInputStream(System.in);
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    private volatile long deadline = Long.MAX_VALUE;

    private ScanProcess() {}

    /** It ends when its input does, and so never outlives the server by more than one request. */
    public static void main(String[] arguments) throws IOException {
        // A library that prints must not garble the answers.
        System.setOut(System.err);
        try {
            new ScanProcess().serve();
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private void serve() throws IOException {
        Thread watch = new Thread(this::watch);
        watch.setDaemon(true);
        watch.start();
        while (in.read() == OPEN) {
            Path file = Path.of(in.readUTF());
            ScanFormat format = ScanFormat.valueOf(in.readUTF());
            long nanos = TimeUnit.SECONDS.toNanos(in.readInt());
            deadline = threads.getThreadCpuTime(thread) + nanos;
            Optional<PageSource> opened = open(file, format);
            out.flush();
            if (opened.isPresent()) {
                try (PageSource source = opened.get()) {
                    while (in.read() == READ) {
                        deadline = threads.getThreadCpuTime(thread) + nanos;
                        write(read(source, in.readInt()));
                    }
                }
            }
        }
    }

    /** The limit is on processor time, because a process of low priority may wait long for its turn on a busy server. */
    private void watch() {
        while (threads.getThreadCpuTime(thread) < deadline) {
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
        }
        Runtime.getRuntime().halt(OUT_OF_TIME);
    }

    /** Answers with the number of pages, or with 0 and the reason for refusing the file. */
    private Optional<PageSource> open(Path file, ScanFormat format) throws IOException {
        String refusal;
        try {
            PageSource source = PageSource.open(file, format);
            int count = source.count();
            if (count >= 1 && count <= ScanFile.MAX_PAGES) {
                out.writeInt(count);
                return Optional.of(source);
            }
            source.close();
            refusal = count < 1
                    ? "The file has no pages. Scan or save it again."
                    : String.format(
                            Locale.ROOT,
                            "The file has more than %,d pages. Scan the papers in smaller batches.",
                            ScanFile.MAX_PAGES);
        } catch (PageSource.Refused e) {
            refusal = String.valueOf(e.getMessage());
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The decoders throw all kinds of things at a damaged file.
            refusal = "The " + format + " file is damaged, and cannot be read. Scan or save it again.";
        }
        out.writeInt(0);
        out.writeUTF(refusal);
        return Optional.empty();
    }

    private static ScannedPage read(PageSource source, int number) {
        try {
            return PageStraightener.identify(number, source.decode(number - 1));
        } catch (PageSource.Refused e) {
            return ScannedPage.undecoded(number, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            return ScannedPage.undecoded(
                    number,
                    "The page's picture is damaged, or is stored in a way that cannot be read here. Scan the page again.");
        }
    }

    private void write(ScannedPage page) throws IOException {
        out.writeUTF(page.status().name());
        out.writeUTF(page.id().map(PageId::text).orElse(""));
        out.writeUTF(page.reason());
        out.writeInt(page.image().width());
        out.writeInt(page.image().height());
        out.writeBoolean(page.image().oneBit());
        out.write(page.image().pixels());
        out.writeInt(page.jpeg().length);
        out.write(page.jpeg());
        out.flush();
    }
}
