package org.swarf.web.course;

import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Router.COURSE;

import org.swarf.app.Services;
import org.swarf.course.RowMerge;
import org.swarf.web.server.Router;

/** The routes of a course's class list, and of merging two of its rows. */
public final class ClassListRoutes {
    private ClassListRoutes() {}

    public static void addTo(Router router, Services services) {
        ClassListPages lists = new ClassListPages(services.classListImport, services.extensions);
        router.get(COURSE + "/class-list", INSTRUCTOR, lists::page);
        router.upload(COURSE + "/class-list", INSTRUCTOR, lists::preview, lists::page);
        router.upload(COURSE + "/class-list/import", INSTRUCTOR, lists::store, lists::page);

        RowMergePages merges = new RowMergePages(
                new RowMerge(services.database, services.changeLog),
                services.enrolments,
                services.accounts,
                services.assessments,
                services.gradebook,
                services.extensions);
        router.get(COURSE + "/people/{seat}/merge", INSTRUCTOR, merges::page);
        router.form(COURSE + "/people/{seat}/merge", INSTRUCTOR, merges::merge, merges::page);
    }
}
