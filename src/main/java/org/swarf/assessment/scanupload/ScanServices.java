package org.swarf.assessment.scanupload;

import org.swarf.assessment.boxmarking.ScannedAnswerService;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.assessment.scansort.HandSortingService;
import org.swarf.assessment.scansort.ScanSorter;

/** The services that upload, read and sort scans. */
public final class ScanServices {
    public final ScanStore store;
    public final ScanSorter sorter;
    public final HandSortingService handSorting;
    public final ScanUploadService uploads;
    public final ScanQueue queue;

    public ScanServices(PaperMarkingService marking) {
        store = new ScanStore(marking.database());
        sorter = new ScanSorter(marking.database(), new ScannedAnswerService(marking));
        handSorting = new HandSortingService(sorter, marking.log());
        uploads = new ScanUploadService(
                marking.database(), marking.clock(), marking.log(), sorter, ScanUploadService.COURSE_BYTES);
        queue = new ScanQueue(uploads);
    }
}
