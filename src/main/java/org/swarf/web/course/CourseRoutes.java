package org.swarf.web.course;

import static org.swarf.web.server.Access.ACCOUNT;
import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Access.TEACHER;
import static org.swarf.web.server.Router.COURSE;

import org.swarf.app.Services;
import org.swarf.web.server.Router;

/** The routes of a course: the list of them, and its settings and log. */
public final class CourseRoutes {
    private CourseRoutes() {}

    public static void addTo(Router router, Services services) {
        CoursePages courses = new CoursePages(services.courses, services.changeLog, services.authoring.banks);
        router.get("/courses", ACCOUNT, courses::list);
        router.form("/courses", TEACHER, courses::create, courses::list);

        router.get(COURSE + "/log", STAFF, courses::log);
        router.get(COURSE + "/settings", INSTRUCTOR, courses::settings);
        router.form(COURSE + "/settings", INSTRUCTOR, courses::change, courses::settings);
        router.form(COURSE + "/delete", INSTRUCTOR, courses::delete, courses::settings);
    }
}
