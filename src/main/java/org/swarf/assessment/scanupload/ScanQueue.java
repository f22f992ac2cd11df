package org.swarf.assessment.scanupload;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.storage.Database;

/**
 * Reads and sorts the uploaded files, one at a time on a thread of its own. The queue is in the database, so any server may work
 * on it, and it survives a restart.
 */
public final class ScanQueue implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ScanQueue.class);
    private static final Duration ABANDONED_AFTER = Duration.ofSeconds(30);
    private static final Duration NEVER_FINISHED_AFTER = Duration.ofMinutes(2);
    private static final int POLL_SECONDS = 5;
    private static final int STOP_SECONDS = 5;

    private final ScanUploadService uploads;
    private final AtomicBoolean woken = new AtomicBoolean();
    private final ScheduledThreadPoolExecutor worker = new ScheduledThreadPoolExecutor(
            1,
            work -> {
                Thread thread = new Thread(work, "scans");
                thread.setDaemon(true);
                return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());

    public ScanQueue(ScanUploadService uploads) {
        this.uploads = uploads;
        worker.setKeepAliveTime(2L * POLL_SECONDS, TimeUnit.SECONDS);
        worker.allowCoreThreadTimeOut(true);
    }

    /** Keeps looking for work, including what a server that was killed has left. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void start() {
        worker.execute(TemporaryScan::deleteLeftovers);
        worker.scheduleWithFixedDelay(this::wake, 0, POLL_SECONDS, TimeUnit.SECONDS);
    }

    /** Starts work on whatever is waiting, without delay. */
    public void wake() {
        if (woken.compareAndSet(false, true)) {
            worker.execute(() -> {
                woken.set(false);
                try {
                    runWaiting();
                } catch (Database.UnavailableException e) {
                    LOG.debug("Scans wait for the database", e);
                }
            });
        }
    }

    /** Works on the caller's thread until nothing is left that it may claim. */
    public void runWaiting() {
        while (!worker.isShutdown()) {
            Instant now = uploads.clock().instant();
            Optional<ScanUpload> next = uploads.database()
                    .read(handle -> new ScanQueueDao(handle)
                            .findNext(now.minus(ABANDONED_AFTER), now.minus(NEVER_FINISHED_AFTER)));
            if (next.isEmpty()) {
                return;
            }
            uploads.database()
                    .write(handle -> new ScanQueueDao(handle).claim(next.get(), now))
                    .ifPresent(this::run);
        }
    }

    /** A file whose work fails keeps its claim, so it is tried again when that counts as abandoned. */
    private void run(ScanUpload file) {
        try {
            new ScanJob(uploads, file, worker::isShutdown).run();
        } catch (Database.UnavailableException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            LOG.error("Work on a file of scans failed, and will be tried again", e);
        }
    }

    /** Stops after the present page. The thread is not interrupted, because that would close H2's file. */
    @Override
    public void close() {
        worker.shutdown();
        try {
            worker.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
