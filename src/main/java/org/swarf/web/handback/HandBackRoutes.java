package org.swarf.web.handback;

import org.swarf.app.Services;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.assessment.handback.ScanPurgeService;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.Access;
import org.swarf.web.server.Router;
import org.swarf.web.server.limits.RequestPool;

/** The routes of the pictures of a scanned paper, and of purging them. */
public final class HandBackRoutes {
    private HandBackRoutes() {}

    public static void addTo(Router router, Services services) {
        AssessmentLookup lookup = new AssessmentLookup(services.assessments);
        HandBackService handBack = new HandBackService(services.database, services.clock);
        router.inPool(RequestPool.FILES)
                .get(
                        Router.ASSESSMENT + "/scanned-pages/{page}",
                        Access.MEMBER,
                        new ScanPictureEndpoint(lookup, handBack)::send);

        ScanPurgePages purge =
                new ScanPurgePages(lookup, new ScanPurgeService(services.database, services.clock, services.changeLog));
        router.get(Router.ASSESSMENT + "/scans/purge", Access.INSTRUCTOR, purge::page);
        router.inPool(RequestPool.LONG_JOBS)
                .evenIfArchived()
                .form(Router.ASSESSMENT + "/scans/purge", Access.INSTRUCTOR, purge::purge, purge::page);
    }
}
