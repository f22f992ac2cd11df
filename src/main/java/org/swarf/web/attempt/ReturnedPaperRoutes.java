package org.swarf.web.attempt;

import org.swarf.app.Services;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Access;
import org.swarf.web.server.JobRunner;
import org.swarf.web.server.Router;
import org.swarf.web.server.limits.RequestPool;

/** The routes of a scanned paper as one PDF, with its marks, comments and solutions. */
public final class ReturnedPaperRoutes {
    private ReturnedPaperRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents, JobRunner jobs) {
        ReturnedPaperDownload download = new ReturnedPaperDownload(
                services, contents, new HandBackService(services.database, services.clock), jobs);
        router.inPool(RequestPool.LONG_JOBS)
                .get(Router.COURSE + "/work/{assessment}/paper.pdf", Access.MEMBER, download::own);
        router.inPool(RequestPool.LONG_JOBS)
                .get(Router.ASSESSMENT + "/students/{seat}/paper.pdf", Access.STAFF, download::ofStudent);
    }
}
