package org.swarf.assessment.scan;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.swarf.storage.Database;

/** Reads and purges an exam's scans. It checks nobody's rights. Within a transaction, use {@link ScanPageDao}. */
public record ScanStore(Database database) {
    /** About a quarter of a megabyte, which keeps a commit short. */
    public static final int PIECES_PER_COMMIT = 10;

    private static final int PAGES_PER_COMMIT = 5;

    /**
     * Commits one small piece of bulk work, and then waits for twice as long as that took. So the saves of an exam have the disk to
     * themselves for most of the time. Call it outside a transaction.
     */
    private <T> T writePaced(Function<Handle, T> work) {
        long start = System.nanoTime();
        T result = database.write(work);
        LockSupport.parkNanos(Math.min(2 * (System.nanoTime() - start), TimeUnit.SECONDS.toNanos(1)));
        return result;
    }

    public void changePaced(Consumer<Handle> work) {
        writePaced(handle -> {
            work.accept(handle);
            return true;
        });
    }

    public Optional<StoredScan> find(long page) {
        return database.read(handle -> new ScanPageDao(handle).find(page));
    }

    /** The pages that count for a student, in order, with extra sheets last. */
    public List<StoredScan> paperOf(long assessment, long enrolment) {
        return database.read(handle -> new ScanPageDao(handle).counting(assessment, enrolment));
    }

    public boolean hasPages(long assessment) {
        return database.read(handle -> new ScanPageDao(handle).hasPages(assessment));
    }

    public Optional<ScanPicture> findPicture(long page) {
        return database.read(handle -> new ScanPageDao(handle).findPicture(page));
    }

    /**
     * Deletes all files and pages of an exam, and leaves answers and marks as they are. It commits a little at a time, so call
     * it outside a transaction. Returns the number of pages.
     */
    public int purge(long assessment) {
        List<ScanUpload> files = database.write(handle -> {
            ScanUploadDao dao = new ScanUploadDao(handle);
            List<ScanUpload> all = dao.of(assessment);
            all.forEach(file -> dao.startRemoving(file.id()));
            return all;
        });
        return files.stream().mapToInt(this::delete).sum();
    }

    /** Deletes a file that is marked for that, with its pages, and returns their number. */
    public int delete(ScanUpload file) {
        List<StoredScan> pages = database.read(handle -> new ScanPageDao(handle).ofFile(file.id()));
        for (int from = 0; from < pages.size(); from += PAGES_PER_COMMIT) {
            List<StoredScan> some = pages.subList(from, Math.min(pages.size(), from + PAGES_PER_COMMIT));
            changePaced(handle -> some.forEach(page -> new ScanPageDao(handle).delete(page.id())));
        }
        deleteOriginal(file, () -> {});
        database.change(handle -> new ScanUploadDao(handle).delete(file.id()));
        return pages.size();
    }

    /** Deletes the bytes that were uploaded, and keeps the pages that were read from them. */
    public void deleteOriginal(ScanUpload file, Runnable afterEachCommit) {
        while (writePaced(handle -> ScanPieceDao.ofFiles(handle).deleteSome(file.id(), PIECES_PER_COMMIT))) {
            afterEachCommit.run();
        }
    }
}
