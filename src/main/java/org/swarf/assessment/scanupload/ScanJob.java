package org.swarf.assessment.scanupload;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanPieceDao;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.scan.ScanFile;
import org.swarf.scan.ScannedPage;
import org.swarf.storage.Database;

/** One server's work on a file that it has claimed. Every step can be cut off, and is then taken up again where it stopped. */
final class ScanJob {
    private static final Logger LOG = LoggerFactory.getLogger(ScanJob.class);
    private static final long KEEP_ALIVE_NANOS = TimeUnit.SECONDS.toNanos(5);

    /** A file is given up after this many starts that stored no page, because it may be what stops the server. */
    private static final int MAX_TRIES = 5;

    private final ScanUploadService uploads;
    private final Database database;
    private final ScanUpload file;
    private final BooleanSupplier stopping;
    private long aliveAt = System.nanoTime();

    /** The server is stopping, or the file was removed or taken over. */
    private static final class StoppedException extends RuntimeException {}

    ScanJob(ScanUploadService uploads, ScanUpload file, BooleanSupplier stopping) {
        this.uploads = uploads;
        this.database = uploads.database();
        this.file = file;
        this.stopping = stopping;
    }

    void run() throws IOException {
        Assessment exam =
                database.read(handle -> new ScanQueueDao(handle).findExam(file)).orElse(null);
        if (exam == null) {
            return;
        }
        try {
            switch (file.state()) {
                case READING -> release(ScanUpload.State.SORTING, read(exam));
                case SORTING -> finish(exam);
                case UNDOING -> {
                    sort(exam);
                    new ScanStore(database).delete(file);
                }
                default -> new ScanStore(database).delete(file);
            }
        } catch (StoppedException e) {
            release(file.state(), file.problem());
        }
    }

    /** Returns why the rest of the file was not read, or an empty string. */
    private String read(Assessment exam) throws IOException {
        if (file.tries() > MAX_TRIES) {
            return "Reading it failed " + MAX_TRIES + " times. The server's log has the details.";
        }
        if (database.read(handle -> new ScanQueueDao(handle).bytesOfPages(exam.courseId())) > uploads.courseBytes()) {
            return ScanUploadService.fullMessage(uploads.courseBytes());
        }
        PageRecogniser recogniser = new PageRecogniser(database, exam, file.id());
        try (TemporaryScan copy = TemporaryScan.create()) {
            fetch(copy.path());
            try (ScanFile opened = ScanFile.open(copy.path())) {
                for (int place = file.pagesRead() + 1; place <= file.pages(); place++) {
                    keepAlive();
                    store(recognise(recogniser, opened.read(place)));
                }
            } catch (IllegalArgumentException refused) {
                return String.valueOf(refused.getMessage());
            }
        }
        return "";
    }

    private static PageRecogniser.Result recognise(PageRecogniser recogniser, ScannedPage page) {
        try {
            return recogniser.recognise(page);
        } catch (Database.UnavailableException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.error("A scanned page could not be read", e);
            return recogniser.unreadable(page.number(), "Something went wrong on the server. Its log has the details.");
        }
    }

    private void fetch(Path path) throws IOException {
        try (OutputStream out = Files.newOutputStream(path)) {
            for (int serial = 0;
                    (long) serial * ScanPieceDao.PIECE_BYTES < file.bytes();
                    serial += ScanStore.PIECES_PER_COMMIT) {
                int first = serial;
                out.write(database.read(
                        handle -> ScanPieceDao.ofFiles(handle).read(file.id(), first, ScanStore.PIECES_PER_COMMIT)));
                keepAlive();
            }
        }
    }

    /** The page and the count of pages read are one commit, so that no page is lost or stored twice. */
    private void store(PageRecogniser.Result result) {
        database.change(handle -> {
            if (!new ScanQueueDao(handle)
                    .advance(file, result.page().place(), uploads.clock().instant())) {
                throw new StoppedException();
            }
            new ScanPageDao(handle).insert(result.page(), result.readings(), result.picture());
        });
        aliveAt = System.nanoTime();
    }

    private void finish(Assessment exam) {
        String problem = file.problem();
        if (file.tries() > MAX_TRIES) {
            problem = "Its pages could not all be sorted. The server's log has the details.";
        } else if (file.tries() > 1 || database.read(handle -> new ScanQueueDao(handle).hasNewPages(exam.id()))) {
            sort(exam);
        }
        new ScanStore(database).deleteOriginal(file, this::keepAlive);
        release(ScanUpload.State.DONE, problem);
    }

    private void sort(Assessment exam) {
        database.read(handle -> new ScanQueueDao(handle).findActor(file, exam.courseId()))
                .ifPresent(actor -> uploads.sorter().sort(actor, exam, this::keepAlive));
    }

    private void keepAlive() {
        if (stopping.getAsBoolean()) {
            throw new StoppedException();
        }
        if (System.nanoTime() - aliveAt > KEEP_ALIVE_NANOS) {
            aliveAt = System.nanoTime();
            if (!database.write(handle ->
                    new ScanQueueDao(handle).keepAlive(file, uploads.clock().instant()))) {
                throw new StoppedException();
            }
        }
    }

    private void release(ScanUpload.State next, String problem) {
        database.change(handle -> new ScanQueueDao(handle).release(file, next, problem));
    }
}
