package org.swarf.web.attempt;

import static org.swarf.web.server.Access.MEMBER;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.COURSE;
import static org.swarf.web.server.limits.RequestPool.ATTEMPTS;

import org.swarf.app.Services;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes with which a student takes an assessment. */
public final class AttemptRoutes {
    private AttemptRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        AssessmentLookup lookup = new AssessmentLookup(services.assessments);
        AttemptPages pages = new AttemptPages(services, contents, lookup::get, false);
        String attempt = COURSE + "/work/{assessment}";
        router.inPool(ATTEMPTS).get(attempt, MEMBER, pages::page);
        router.inPool(ATTEMPTS).post(attempt, MEMBER, pages::save);
        router.inPool(ATTEMPTS).get(attempt + "/state", MEMBER, pages::state);
        router.inPool(ATTEMPTS).form(attempt + "/start", MEMBER, pages::start, pages::page);
        router.inPool(ATTEMPTS).post(attempt + "/restart", STAFF, pages::restart);
    }
}
