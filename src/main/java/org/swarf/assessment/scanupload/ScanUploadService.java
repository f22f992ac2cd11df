package org.swarf.assessment.scanupload;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Clock;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.slf4j.LoggerFactory;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.scan.ScanPieceDao;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.ScanUploadDao;
import org.swarf.assessment.scansort.ExamScans;
import org.swarf.assessment.scansort.ScanSorter;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.scan.ScanFile;
import org.swarf.storage.Database;

/**
 * Stores uploaded files for {@link ScanQueue} to read, and undoes batches.
 *
 * @param courseBytes how much a course's scans may take
 */
public record ScanUploadService(Database database, Clock clock, ChangeLog log, ScanSorter sorter, long courseBytes) {
    public static final long COURSE_BYTES = 4L << 30;

    private static final int MAX_NAME_LENGTH = 120;

    /**
     * Stores a file, and returns once it is on the disk. It is never held in memory, and each commit is small.
     *
     * @param batch any number that the files of one sending share
     * @throws UserException if the file is refused, in which case nothing of it is kept
     */
    public ScanUpload add(CourseMember actor, Assessment exam, long batch, String name, InputStream content) {
        try (TemporaryScan copy = TemporaryScan.create()) {
            String digest = write(content, copy.path());
            long bytes = Files.size(copy.path());
            database.read(handle -> {
                requireNoCopy(handle, actor, exam, digest);
                requireRoom(handle, exam, bytes);
                return true;
            });
            Instant now = clock.instant();
            ScanUpload file = new ScanUpload(
                    Database.newId(),
                    exam.id(),
                    batch,
                    shortName(name),
                    digest,
                    bytes,
                    actor.enrolment().id(),
                    now,
                    ScanUpload.State.RECEIVING,
                    countPages(copy.path()),
                    0,
                    Database.newId(),
                    now,
                    0,
                    "");
            store(actor, exam, file, copy.path());
            return file;
        } catch (IOException | UncheckedIOException e) {
            LoggerFactory.getLogger(ScanUploadService.class).warn("A file of scans could not be taken in", e);
            throw new UserException(
                    UserException.Reason.BUSY,
                    "The server could not open it, so it was not stored. Try again. The server's log has the details.");
        }
    }

    /** Returns the digest of what it has written. It stops just past the limit, which opening the file then reports. */
    private static String write(InputStream content, Path path) throws IOException {
        try (DigestOutputStream out =
                new DigestOutputStream(Files.newOutputStream(path), MessageDigest.getInstance("SHA-256"))) {
            byte[] buffer = new byte[1 << 16];
            long written = 0;
            for (int count = content.read(buffer);
                    count >= 0 && written <= ScanFile.MAX_BYTES;
                    count = content.read(buffer)) {
                out.write(buffer, 0, count);
                written += count;
            }
            return HexFormat.of().formatHex(out.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static int countPages(Path path) {
        try (ScanFile opened = ScanFile.open(path)) {
            return opened.pageCount();
        } catch (IllegalArgumentException refused) {
            throw UserException.invalid(String.valueOf(refused.getMessage()));
        }
    }

    /** The name without its folder, as it is shown. */
    public static String shortName(String name) {
        String plain = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .replaceAll("[\\p{Cc}\\p{Cf}]", "")
                .strip();
        if (plain.codePointCount(0, plain.length()) > MAX_NAME_LENGTH) {
            return plain.substring(0, plain.offsetByCodePoints(0, MAX_NAME_LENGTH)) + "…";
        }
        return plain.isEmpty() ? "File without a name" : plain;
    }

    private static void requireNoCopy(Handle handle, CourseMember actor, Assessment exam, String digest) {
        new ScanQueueDao(handle).findCopy(exam.id(), digest).ifPresent(copy -> {
            throw UserException.conflict("This file has been uploaded before"
                    + (actor.limited() ? "" : ", as " + copy.name()) + ", so it was not added again.");
        });
    }

    private void requireRoom(Handle handle, Assessment exam, long bytes) {
        if (!new PaperDao(handle).hasVersions(exam.id())) {
            throw UserException.conflict("This exam has no papers yet. Make and print them first.");
        }
        ScanQueueDao dao = new ScanQueueDao(handle);
        if (dao.bytesOfPages(exam.courseId()) + dao.bytesOfUnreadFiles(exam.courseId()) + bytes > courseBytes) {
            throw UserException.invalid(fullMessage(courseBytes));
        }
    }

    static String fullMessage(long courseBytes) {
        return "A course's scans may take " + (courseBytes >> 20)
                + " MB, and there is no room for this file. Purge the scans of an earlier exam.";
    }

    private void store(CourseMember actor, Assessment exam, ScanUpload file, Path path) throws IOException {
        database.change(handle -> new ScanUploadDao(handle).insert(file));
        try (InputStream in = Files.newInputStream(path)) {
            int bytesPerCommit = ScanStore.PIECES_PER_COMMIT * ScanPieceDao.PIECE_BYTES;
            for (int serial = 0;
                    (long) serial * ScanPieceDao.PIECE_BYTES < file.bytes();
                    serial += ScanStore.PIECES_PER_COMMIT) {
                storePieces(file, serial, in.readNBytes(bytesPerCommit));
            }
            database.change(handle -> {
                new AssessmentDao(handle).lock(exam.id());
                requireNoCopy(handle, actor, exam, file.digest());
                requireClaim(new ScanQueueDao(handle).release(file, ScanUpload.State.WAITING, ""));
            });
        } catch (UserException | IOException e) {
            new ScanStore(database).delete(file);
            throw e;
        }
    }

    private void storePieces(ScanUpload file, int serial, byte[] bytes) {
        new ScanStore(database).changePaced(handle -> {
            requireClaim(new ScanQueueDao(handle).keepAlive(file, clock.instant()));
            ScanPieceDao.ofFiles(handle).insert(file.id(), serial, bytes);
        });
    }

    private static void requireClaim(boolean holds) {
        if (!holds) {
            throw UserException.conflict(
                    "The exam's scans were removed while this file was being stored. Upload it again.");
        }
    }

    /** Marks a batch for {@link ScanQueue} to remove, with the answers that were read from it. Returns the number of its files. */
    public int undoBatch(CourseMember actor, Assessment exam, long batch) {
        return database.write(handle -> {
            new AssessmentDao(handle).lock(exam.id());
            ExamScans scans = sorter.load(exam);
            List<ScanUpload> files = scans.files().values().stream()
                    .filter(file -> file.batch() == batch && file.state().isKept())
                    .filter(file -> !actor.limited()
                            || file.uploadedBy() == actor.enrolment().id())
                    .toList();
            if (files.isEmpty()) {
                throw UserException.conflict("That batch has been removed already.");
            }
            Set<Long> ids = files.stream().map(ScanUpload::id).collect(Collectors.toSet());
            if (scans.pages().stream()
                    .anyMatch(page -> ids.contains(page.fileId()) && !scans.isVisibleTo(actor, page))) {
                throw UserException.forbidden(
                        "That batch has pages of students outside your sections. Ask the instructor to remove it.");
            }
            ids.forEach(new ScanUploadDao(handle)::startUndoing);
            int pages = files.stream().mapToInt(ScanUpload::pages).sum();
            log.add(
                    actor.enrolment(),
                    null,
                    exam.title() + ": a batch of " + pages + (pages == 1 ? " scanned page" : " scanned pages")
                            + " removed",
                    "");
            return files.size();
        });
    }
}
