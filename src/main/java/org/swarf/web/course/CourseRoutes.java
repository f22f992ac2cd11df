package org.swarf.web.course;

import static org.swarf.web.server.Access.ACCOUNT;
import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Access.TEACHER;
import static org.swarf.web.server.Router.COURSE;

import org.swarf.app.Services;
import org.swarf.term.ArchiveService;
import org.swarf.web.server.Router;
import org.swarf.web.term.NewCourseForm;

/** The routes of a course: the list of them, and its settings and log. */
public final class CourseRoutes {
    private CourseRoutes() {}

    public static void addTo(Router router, Services services) {
        NewCourseForm newCourse = NewCourseForm.of(services);
        CoursePages courses = new CoursePages(
                services.courses,
                services.authoring.banks,
                newCourse,
                new ArchiveService(
                        services.clock,
                        services.courses,
                        services.enrolments,
                        services.assessments,
                        services.gradebook));
        router.get("/courses", ACCOUNT, courses::list);
        router.form("/courses", TEACHER, newCourse::create, courses::list);

        router.get(COURSE + "/log", STAFF, new ChangeLogPages(services.changeLog)::page);
        router.get(COURSE + "/settings", INSTRUCTOR, courses::settings);
        router.form(COURSE + "/settings", INSTRUCTOR, courses::change, courses::settings);
        router.evenIfArchived().form(COURSE + "/archive", INSTRUCTOR, courses::archive, courses::settings);
        router.evenIfArchived().form(COURSE + "/unarchive", INSTRUCTOR, courses::unarchive, courses::settings);
        router.evenIfArchived().form(COURSE + "/delete", INSTRUCTOR, courses::delete, courses::settings);
    }
}
