package org.swarf.web.course;

import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Router.COURSE;

import org.swarf.app.Services;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes of a course's class list. */
public final class ClassListRoutes {
    private ClassListRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        ClassListPages lists = new ClassListPages(services.classListImport, services.extensions);
        router.get(COURSE + "/class-list", INSTRUCTOR, lists::page);
        router.upload(COURSE + "/class-list", INSTRUCTOR, lists::preview, lists::page);
        router.upload(COURSE + "/class-list/import", INSTRUCTOR, lists::store, lists::page);
    }
}
