package org.swarf.web.scan;

import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.assessment.scansort.ExamScans;
import org.swarf.assessment.scansort.SeenPage;
import org.swarf.course.Enrolment;

/**
 * A scanned page as the lists show it.
 *
 * @param standing its state and its student, in words
 * @param repeated whether another scan of this page is in the list, and has not been set aside
 */
record ScanCard(
        StoredScan scan,
        String seen,
        String title,
        String source,
        String standing,
        boolean hasPicture,
        boolean repeated) {
    static ScanCard of(ExamScans scans, StoredScan page, boolean repeated) {
        String student = scans.findStudent(page).map(Enrolment::nameAndId).orElse("");
        ScanUpload file = scans.fileOf(page);
        return new ScanCard(
                page,
                SeenPage.of(page).text(),
                page.isOfPaper()
                        ? page.version() + ", page " + page.number()
                        : page.counts() ? "Extra sheet" : "Not identified",
                file.pages() == 1 ? file.name() : file.name() + ", page " + page.place(),
                standingOf(page, student) + (page.byHand() ? " (by hand)" : ""),
                !scans.withoutPicture().contains(page.id()),
                repeated);
    }

    private static String standingOf(StoredScan page, String student) {
        return switch (page.state()) {
            case COUNTS -> "Counts for " + student;
            case NEW -> "About to be sorted";
            case BLANK -> "Blank";
            case SET_ASIDE -> "Set aside";
            case NO_NAME -> "Waits for a name";
            case OTHER_WRITER -> student.isEmpty() ? "Its writer is in doubt" : "May not be by " + student;
            case SECOND_PAPER -> student + " has another paper";
            case REMOVED_STUDENT -> student.isEmpty() ? "Its student was erased" : student + " was removed";
            case REPEATED -> "Held back by a repeated page";
            case FOREIGN -> "Not of this exam";
            case UNREADABLE -> "Unreadable";
        };
    }
}
