package org.swarf.scan;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.swarf.paper.PageId;
import org.swarf.process.LimitedJava;

/**
 * The server's end of a {@link ScanProcess}. A process takes seconds to start and to reach its speed, so one that has
 * finished a file waits a moment for the next: a pile of photographs has a file for each page.
 */
final class ScanWorker {
    private static final int HEAP_MEGABYTES = 256;
    private static final int IDLE_SECONDS = 5;

    /** How many times its processor time a request may take by the clock. */
    private static final int PATIENCE = 20;

    /** Each entry has an identity of its own, so that an old timer cannot end a later wait of the same worker. */
    private static final Queue<AtomicReference<ScanWorker>> IDLE = new ConcurrentLinkedQueue<>();

    private final Process process;
    private final DataInputStream from;
    private final DataOutputStream to;
    private int seconds;

    /** The process ended without answering. */
    static final class Stopped extends Exception {
        private final boolean overLimit;

        Stopped(boolean overLimit, Throwable cause) {
            super(cause);
            this.overLimit = overLimit;
        }

        boolean overLimit() {
            return overLimit;
        }
    }

    private ScanWorker() throws IOException {
        process = LimitedJava.inBackground(ScanProcess.class, HEAP_MEGABYTES).start();
        from = new DataInputStream(process.getInputStream());
        to = new DataOutputStream(process.getOutputStream());
    }

    static ScanWorker take() throws IOException {
        for (AtomicReference<ScanWorker> entry = IDLE.poll(); entry != null; entry = IDLE.poll()) {
            ScanWorker worker = entry.get();
            if (worker != null && worker.process.isAlive()) {
                return worker;
            }
        }
        return new ScanWorker();
    }

    /**
     * Returns the number of pages. If the file is refused, it throws {@link IllegalArgumentException} and the worker
     * is given back.
     *
     * @param limit the seconds of processor time for opening the file, and for each of its pages
     */
    int open(Path file, ScanFormat format, int limit) throws Stopped, InterruptedIOException {
        seconds = limit;
        record Answer(int pages, String refusal) {}
        Answer answer = ask(() -> {
            to.write(ScanProcess.OPEN);
            to.writeUTF(file.toAbsolutePath().toString());
            to.writeUTF(format.name());
            to.writeInt(limit);
            to.flush();
            int pages = from.readInt();
            return new Answer(pages, pages == 0 ? from.readUTF() : "");
        });
        if (answer.pages() == 0) {
            waitForWork();
            throw new IllegalArgumentException(answer.refusal());
        }
        return answer.pages();
    }

    ScannedPage read(int number) throws Stopped, InterruptedIOException {
        return ask(() -> {
            to.write(ScanProcess.READ);
            to.writeInt(number);
            to.flush();
            ScannedPage.Status status = ScannedPage.Status.valueOf(from.readUTF());
            Optional<PageId> id = PageId.parse(from.readUTF());
            String reason = from.readUTF();
            int width = from.readInt();
            int height = from.readInt();
            boolean oneBit = from.readBoolean();
            GreyImage image = new GreyImage(width, height, bytes(width * height), oneBit);
            return new ScannedPage(number, status, id, reason, image, bytes(from.readInt()));
        });
    }

    /** Closes the file. The worker must not be used again until it is taken. */
    void giveBack() {
        try {
            to.write(ScanProcess.CLOSE);
            to.flush();
            waitForWork();
        } catch (IOException e) {
            process.destroyForcibly();
        }
    }

    private void waitForWork() {
        AtomicReference<ScanWorker> entry = new AtomicReference<>(this);
        IDLE.add(entry);
        CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS).execute(() -> {
            if (IDLE.remove(entry)) {
                process.destroyForcibly();
            }
        });
    }

    private byte[] bytes(int length) throws IOException {
        byte[] bytes = new byte[length];
        from.readFully(bytes);
        return bytes;
    }

    private interface Exchange<T> {
        T run() throws IOException;
    }

    private <T> T ask(Exchange<T> exchange) throws Stopped, InterruptedIOException {
        AtomicBoolean answered = new AtomicBoolean();
        AtomicBoolean late = new AtomicBoolean();
        CompletableFuture.delayedExecutor((long) PATIENCE * seconds, TimeUnit.SECONDS)
                .execute(() -> {
                    if (!answered.get()) {
                        late.set(true);
                        process.destroyForcibly();
                    }
                });
        try {
            return exchange.run();
        } catch (IOException e) {
            int status = exitStatus();
            throw new Stopped(
                    late.get() || status == ScanProcess.OUT_OF_TIME || status == LimitedJava.OUT_OF_MEMORY, e);
        } finally {
            answered.set(true);
        }
    }

    private int exitStatus() throws InterruptedIOException {
        try {
            return process.waitFor(IDLE_SECONDS, TimeUnit.SECONDS) ? process.exitValue() : -1;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Reading the scans was interrupted.");
        } finally {
            process.destroyForcibly();
        }
    }
}
