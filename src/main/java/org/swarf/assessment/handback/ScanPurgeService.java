package org.swarf.assessment.handback;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.attempt.ReleasePolicy;
import org.swarf.assessment.boxmarking.CutoutDao;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.ScanUploadDao;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.storage.Database;

/** Deletes scans: all of an exam's, which leaves its marks, or those of one paper together with its entry. */
public record ScanPurgeService(Database database, Clock clock, ChangeLog log) {
    /**
     * What a purge would delete, and what is not finished.
     *
     * @param unreadFiles the uploads that are still being read
     * @param unsortedPages the pages that wait for a person
     * @param unmarkedPapers the scanned papers with an answer that waits for a marker
     * @param openReports the students' reports on the exam that are not resolved
     */
    public record Preview(
            Optional<ScanRoom> room,
            long unreadFiles,
            long unsortedPages,
            long unmarkedPapers,
            long openReports,
            boolean released,
            Optional<Instant> purgedAt) {
        /** Whether answers would be lost before they are marked. */
        public boolean losesWork() {
            return unreadFiles + unsortedPages + unmarkedPapers > 0;
        }

        /** It changes whenever there is more or less to lose, so that a form from an old page purges nothing. */
        public String fingerprint() {
            return room.map(ScanRoom::pages).orElse(0) + "-" + unreadFiles + "-" + unsortedPages + "-" + unmarkedPapers;
        }
    }

    public Preview preview(Assessment exam) {
        return database.read(handle -> {
            List<StoredScan> pages = new ScanPageDao(handle).all(exam.id());
            Set<Long> scanned = pages.stream()
                    .filter(StoredScan::counts)
                    .map(StoredScan::enrolmentId)
                    .collect(Collectors.toSet());
            HandBackDao dao = new HandBackDao(handle);
            return new Preview(
                    dao.findRoom(exam.id()),
                    new ScanUploadDao(handle)
                            .of(exam.id()).stream()
                                    .filter(file -> file.state() != ScanUpload.State.DONE
                                            && file.state() != ScanUpload.State.REMOVING)
                                    .count(),
                    pages.stream().filter(page -> page.state().waitsForPerson()).count(),
                    new AttemptDao(handle)
                            .all(exam.id()).stream()
                                    .filter(attempt ->
                                            attempt.unmarked() > 0 && scanned.contains(attempt.enrolmentId()))
                                    .count(),
                    dao.openReports(exam.id()),
                    ReleasePolicy.isReleased(handle, exam, clock.instant()),
                    dao.findPurge(exam.id()));
        });
    }

    /**
     * Deletes an exam's scans, and returns the number of pages.
     *
     * @param seen the fingerprint of the preview that the instructor confirmed
     */
    public int purge(CourseMember actor, Assessment exam, String seen) {
        if (!actor.isInstructor() || exam.courseId() != actor.course().id()) {
            throw UserException.forbidden("Only the course's instructor can purge scans.");
        }
        // The purge takes many commits, so it is logged first. A restart finishes the files that are marked here.
        int pages = database.write(handle -> {
            new AssessmentDao(handle).lock(exam.id());
            Preview preview = preview(exam);
            ScanUploadDao uploads = new ScanUploadDao(handle);
            List<ScanUpload> files = uploads.of(exam.id());
            if (files.isEmpty()) {
                throw UserException.conflict("This exam has no scans, so nothing was purged.");
            }
            if (!preview.fingerprint().equals(seen)) {
                throw UserException.conflict(
                        "The scans have changed since you opened this page, so nothing was purged. This is how they stand now.");
            }
            files.forEach(file -> uploads.startRemoving(file.id()));
            new CutoutDao(handle).purge(exam.id());
            new HandBackDao(handle).setPurge(exam.id(), clock.instant());
            int count = preview.room.map(ScanRoom::pages).orElse(0);
            log.add(
                    actor.enrolment(),
                    null,
                    exam.title() + ": scans purged (" + count + (count == 1 ? " page)" : " pages)"),
                    "");
            return count;
        });
        new ScanStore(database).purge(exam.id());
        return pages;
    }

    /** Removes a student's entry with the scans of that paper, and returns their number. Another paper that seems to be theirs stays. */
    public int removePaper(
            PaperMarkingService marking, CourseMember actor, Assessment exam, Enrolment student, String reason) {
        return database.write(handle -> {
            new AssessmentDao(handle).lock(exam.id());
            String code = marking.findCode(exam, student).orElse("");
            marking.erase(actor, exam, student, reason);
            ScanPageDao dao = new ScanPageDao(handle);
            List<StoredScan> pages = dao.ofEnrolment(student.id()).stream()
                    .filter(page -> page.assessmentId() == exam.id()
                            && (page.counts() || page.version().equals(code)))
                    .toList();
            pages.forEach(page -> dao.delete(page.id()));
            if (!pages.isEmpty()) {
                log.add(actor.enrolment(), student, exam.title() + ": the scans of version " + code + " deleted", "");
            }
            return pages.size();
        });
    }

    /** The room that each exam's scans take, on the whole site. */
    public List<ScanRoom> rooms() {
        return database.read(handle -> new HandBackDao(handle).rooms());
    }
}
