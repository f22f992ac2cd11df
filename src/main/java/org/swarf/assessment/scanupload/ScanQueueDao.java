package org.swarf.assessment.scanupload;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.ScanUploadDao;
import org.swarf.course.Enrolment;
import org.swarf.storage.Database;

/** The SQL for the queue of files to read. A server changes a file only while the file has that server's claim. */
record ScanQueueDao(Handle handle) {
    /**
     * The file to work on next. Pages are sorted only when their exam has no more to read, so that a repeat in a later file is
     * seen before any answer is entered. A file whose server has been silent since {@code abandoned} is taken over.
     */
    Optional<ScanUpload> findNext(Instant abandoned, Instant neverFinished) {
        Set<Long> reading = examsWith("'WAITING', 'READING'");
        return findFirst("state IN ('UNDOING', 'REMOVING') AND seen_at < ?", abandoned)
                .or(() -> examsWith("'SORTING'").stream()
                        .filter(exam -> !reading.contains(exam))
                        .flatMap(exam ->
                                findFirst("state = 'SORTING' AND assessment_id = ? AND seen_at < ?", exam, abandoned)
                                        .stream())
                        .findFirst())
                .or(() -> findFirst("state IN ('WAITING', 'READING') AND seen_at < ?", abandoned))
                .or(() -> findFirst("state = 'RECEIVING' AND seen_at < ?", neverFinished));
    }

    private Set<Long> examsWith(String states) {
        return handle.select("SELECT DISTINCT assessment_id FROM scan_file WHERE state IN (" + states + ")")
                .mapTo(long.class)
                .set();
    }

    private Optional<ScanUpload> findFirst(String condition, Object... values) {
        return handle.select(
                        "SELECT * FROM scan_file WHERE " + condition
                                + " ORDER BY uploaded_at, id FETCH FIRST 1 ROWS ONLY",
                        values)
                .map(ConstructorMapper.of(ScanUpload.class))
                .findOne();
    }

    /** Returns empty if another server has taken the file since it was found. */
    Optional<ScanUpload> claim(ScanUpload file, Instant now) {
        ScanUpload.State next = switch (file.state()) {
            case WAITING -> ScanUpload.State.READING;
            case RECEIVING -> ScanUpload.State.REMOVING;
            default -> file.state();
        };
        int changed = handle.execute(
                "UPDATE scan_file SET state = ?, claim = ?, seen_at = ?, tries = tries + 1 WHERE id = ? AND claim = ? AND state = ? AND seen_at = ?",
                next.name(),
                Database.newId(),
                now,
                file.id(),
                file.claim(),
                file.state().name(),
                file.seenAt());
        return changed == 1 ? new ScanUploadDao(handle).find(file.id()) : Optional.empty();
    }

    /** Returns whether the claim still holds. */
    boolean keepAlive(ScanUpload file, Instant now) {
        return update(file, "seen_at = ?", now);
    }

    /** Counts the next page as read, and returns whether the claim still holds. */
    boolean advance(ScanUpload file, int place, Instant now) {
        return update(file, "pages_read = ?, seen_at = ?, tries = 0", place, now);
    }

    /** Gives up the claim, so that any server may take the file's next step at once. */
    boolean release(ScanUpload file, ScanUpload.State next, String problem) {
        return update(file, "state = ?, problem = ?, claim = 0, seen_at = 0, tries = 0", next.name(), problem);
    }

    private boolean update(ScanUpload file, String changes, Object... values) {
        Object[] all = Stream.concat(Arrays.stream(values), Stream.of(file.id(), file.claim()))
                .toArray();
        return handle.execute("UPDATE scan_file SET " + changes + " WHERE id = ? AND claim = ?", all) == 1;
    }

    boolean hasNewPages(long assessment) {
        return handle.select(
                        "SELECT id FROM scan_page WHERE assessment_id = ? AND state = 'NEW' FETCH FIRST 1 ROWS ONLY",
                        assessment)
                .mapTo(long.class)
                .findOne()
                .isPresent();
    }

    /** A file with these bytes that the exam has already, unless none of its pages could be read. */
    Optional<ScanUpload> findCopy(long assessment, String digest) {
        return handle
                .select("SELECT * FROM scan_file WHERE assessment_id = ? AND digest = ?", assessment, digest)
                .map(ConstructorMapper.of(ScanUpload.class))
                .list()
                .stream()
                .filter(file -> file.state().isKept() && (file.problem().isEmpty() || file.pagesRead() > 0))
                .findFirst();
    }

    Optional<Long> findPrintedFor(long assessment, String version) {
        return handle.select(
                        "SELECT seat_id FROM paper_version WHERE assessment_id = ? AND code = ? AND seat_id IS NOT NULL",
                        assessment,
                        version)
                .mapTo(long.class)
                .findOne();
    }

    long bytesOfPages(long course) {
        return handle.select(
                        "SELECT COALESCE(SUM(p.bytes), 0) FROM assessment a JOIN scan_page p ON p.assessment_id = a.id WHERE a.course_id = ?",
                        course)
                .mapTo(long.class)
                .one();
    }

    long bytesOfUnreadFiles(long course) {
        return handle.select("""
                SELECT COALESCE(SUM(f.bytes), 0) FROM assessment a JOIN scan_file f ON f.assessment_id = a.id
                WHERE a.course_id = ? AND f.state IN ('RECEIVING', 'WAITING', 'READING')""", course).mapTo(long.class).one();
    }

    Optional<Assessment> findExam(ScanUpload file) {
        return handle.select("SELECT course_id FROM assessment WHERE id = ?", file.assessmentId())
                .mapTo(long.class)
                .findOne()
                .flatMap(course -> new AssessmentDao(handle).find(course, file.assessmentId()));
    }

    /** Who uploaded the file, or an instructor of the course if that person has been erased. */
    Optional<Enrolment> findActor(ScanUpload file, long course) {
        return handle.select("""
                SELECT * FROM seat WHERE course_id = ? AND (id = ? OR role = 'INSTRUCTOR')
                ORDER BY CASE WHEN id = ? THEN 0 ELSE 1 END, id FETCH FIRST 1 ROWS ONLY""", course, file.uploadedBy(), file.uploadedBy())
                .map(ConstructorMapper.of(Enrolment.class))
                .findOne();
    }
}
