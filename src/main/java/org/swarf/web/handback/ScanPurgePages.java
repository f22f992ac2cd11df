package org.swarf.web.handback;

import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.handback.ScanPurgeService;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.RequestContext;

/** The page on which an instructor purges an exam's scans. */
record ScanPurgePages(AssessmentLookup lookup, ScanPurgeService purges) {
    record PurgePage(Assessment assessment, String path, ScanPurgeService.Preview preview) {}

    void page(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        request.render("handback/purge", new PurgePage(exam, request.pathOf(exam), purges.preview(exam)));
    }

    void purge(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        if (!request.form().has("sure")) {
            throw UserException.invalid("Nothing was purged. Tick the box to confirm.");
        }
        int pages = purges.purge(request.member(), exam, request.form().text("seen"));
        request.redirectWithNotice(
                request.pathOf(exam) + "/scans/purge",
                "Purged " + ViewFormat.INSTANCE.count(pages, "page") + ". The marks, answers and comments stay.");
    }
}
