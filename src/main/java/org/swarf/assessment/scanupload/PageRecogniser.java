package org.swarf.assessment.scanupload;

import java.util.List;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.PageLayoutDao;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.scan.ScanPicture;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.paper.BubbleField;
import org.swarf.paper.PageId;
import org.swarf.paper.PageLayout;
import org.swarf.scan.BubbleReader;
import org.swarf.scan.BubbleReading;
import org.swarf.scan.ScannedPage;
import org.swarf.storage.Database;

/** Finds out which printed page a scan shows, and reads its bubbles. */
record PageRecogniser(Database database, Assessment exam, long file) {
    /** A page that is ready to be stored. */
    record Result(StoredScan page, List<BubbleReading> readings, ScanPicture picture) {}

    Result recognise(ScannedPage scanned) {
        ScanPicture picture = scanned.hasPicture() ? new ScanPicture("image/jpeg", scanned.jpeg()) : ScanPicture.NONE;
        PageId id = scanned.id().orElse(null);
        PageLayout layout = id == null
                ? null
                : database.read(handle -> new PageLayoutDao(handle).find(exam.id(), id))
                        .orElse(null);
        if (id == null || layout == null) {
            StoredScan.Kind kind = id != null
                    ? StoredScan.Kind.FOREIGN
                    : switch (scanned.status()) {
                        case BLANK -> StoredScan.Kind.BLANK;
                        case FOREIGN -> StoredScan.Kind.FOREIGN;
                        default -> StoredScan.Kind.UNREADABLE;
                    };
            return new Result(
                    page(scanned.number(), kind, "", id == null ? scanned.reason() : whyForeign(id)),
                    List.of(),
                    picture);
        }
        if (scanned.status() != ScannedPage.Status.IDENTIFIED) {
            return new Result(
                    ofPaper(page(scanned.number(), StoredScan.Kind.UNREADABLE, "", scanned.reason()), id),
                    List.of(),
                    picture);
        }
        List<BubbleReading> readings = BubbleReader.read(scanned.image(), layout);
        String bubbledId = readings.stream()
                .filter(reading ->
                        reading.part().equals(BubbleField.STUDENT_ID) && reading.status() == BubbleReading.Status.READ)
                .map(BubbleReading::answer)
                .findFirst()
                .orElse("");
        return new Result(
                ofPaper(page(scanned.number(), StoredScan.Kind.IDENTIFIED, bubbledId, ""), id), readings, picture);
    }

    Result unreadable(int place, String reason) {
        return new Result(page(place, StoredScan.Kind.UNREADABLE, "", reason), List.of(), ScanPicture.NONE);
    }

    private StoredScan page(int place, StoredScan.Kind kind, String bubbledId, String note) {
        StoredScan.State state = switch (kind) {
            case IDENTIFIED -> StoredScan.State.NEW;
            case BLANK -> StoredScan.State.BLANK;
            case FOREIGN -> StoredScan.State.FOREIGN;
            case UNREADABLE -> StoredScan.State.UNREADABLE;
        };
        return new StoredScan(
                Database.newId(), exam.id(), file, place, kind, "", "", 0, bubbledId, note, state, null, false);
    }

    /** A named paper's page is tied to its student at once, so that it is hidden from other sections and erased with them. */
    private StoredScan ofPaper(StoredScan page, PageId id) {
        Long named = database.read(handle -> new ScanQueueDao(handle).findPrintedFor(exam.id(), id.version()))
                .orElse(null);
        return page.identifiedAs(id.text(), id.version(), id.page()).placed(page.state(), named, false);
    }

    private String whyForeign(PageId id) {
        String page = "This is page " + id.page() + " of version " + id.version();
        if (id.isSample()) {
            return "This is a page of a sample paper, which cannot be marked.";
        }
        return database.read(handle -> {
            if (id.exam().equals(PageLayoutDao.keyOf(exam))) {
                return page
                        + (new PaperDao(handle).discardedCodes(exam).contains(id.version())
                                ? ", which was discarded."
                                : ", but no such page was printed here.");
            }
            return page
                    + new AssessmentDao(handle)
                            .inCourse(exam.courseId()).stream()
                                    .filter(other -> PageLayoutDao.keyOf(other).equals(id.exam()))
                                    .findFirst()
                                    .map(other -> " of “" + other.title() + "”. Upload it there.")
                                    .orElse(" of an exam that is not in this course.");
        });
    }
}
