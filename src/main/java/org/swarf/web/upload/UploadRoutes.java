package org.swarf.web.upload;

import org.swarf.app.Services;
import org.swarf.assessment.upload.AnswerFileStore;
import org.swarf.assessment.upload.UploadService;
import org.swarf.drawing.UploadedPages;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.Access;
import org.swarf.web.server.Router;
import org.swarf.web.server.http.Uploads;
import org.swarf.web.server.limits.RequestPool;

/** The routes for the pages of written answers. None shares a queue with the saving of answers. */
public final class UploadRoutes {
    private static final Uploads.Limit LIMIT = new Uploads.Limit(
            2 * UploadedPages.MAX_FILE_BYTES,
            "That is too much to send, so nothing was added. A file may have " + (UploadedPages.MAX_FILE_BYTES >> 20)
                    + " MB, and files that are sent together twice that. Your text is not affected.");

    private UploadRoutes() {}

    public static void addTo(Router router, Services services) {
        UploadService uploads =
                new UploadService(services.database, services.attempts.loader(), UploadService.Quota.USUAL);
        UploadPages pages =
                new UploadPages(new AssessmentLookup(services.assessments), services.attempts, uploads, services.clock);
        String question = Router.COURSE + "/work/{assessment}/pages/{place}";
        router.get(question, Access.MEMBER, pages::page);
        router.inPool(RequestPool.UPLOADS).upload(question, Access.MEMBER, LIMIT, pages::add, pages::pageAfterRefusal);
        router.form(question + "/remove", Access.MEMBER, pages::remove, pages::pageAfterRefusal);
        router.inPool(RequestPool.FILES)
                .get(
                        Router.COURSE + "/answer-files/{file}",
                        Access.MEMBER,
                        new AnswerFileEndpoint(new AnswerFileStore(services.database))::send);
    }
}
