package org.swarf.web.gradebook;

import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.COURSE;
import static org.swarf.web.server.limits.RequestPool.LONG_JOBS;

import org.swarf.app.Services;
import org.swarf.web.grades.GradeRoutes;
import org.swarf.web.server.Router;

/** The routes of the gradebook. */
public final class GradebookRoutes {
    private GradebookRoutes() {}

    public static void addTo(Router router, Services services) {
        GradebookPages gradebook = new GradebookPages(services.standings);
        router.get(COURSE + "/gradebook", STAFF, gradebook::page);
        router.inPool(LONG_JOBS).get(COURSE + "/gradebook.csv", STAFF, gradebook::csv);
        router.inPool(LONG_JOBS).get(COURSE + "/gradebook.xlsx", STAFF, gradebook::xlsx);
        GradeRoutes.addTo(router, services);
    }
}
