package org.swarf.web.course;

import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.COURSE;
import static org.swarf.web.server.limits.RequestPool.LONG_JOBS;

import org.swarf.app.Services;
import org.swarf.web.server.Router;

/** The routes of a course's people and sections. */
public final class PeopleRoutes {
    private PeopleRoutes() {}

    public static void addTo(Router router, Services services) {
        PeoplePages people = new PeoplePages(
                services.enrolments, services.courses, services.sections, services.roles, services.extensions);
        router.get(COURSE + "/people", STAFF, people::list);
        router.form(COURSE + "/people", INSTRUCTOR, people::add, people::list);
        router.form(COURSE + "/joining", INSTRUCTOR, people::setJoining, people::list);
        router.form(COURSE + "/invitations", STAFF, people::inviteAll, people::list);

        SectionPages sections = new SectionPages(services.sections, services.enrolments, services.extensions);
        router.get(COURSE + "/sections", INSTRUCTOR, sections::page);
        router.form(COURSE + "/sections", INSTRUCTOR, sections::add, sections::page);
        router.form(COURSE + "/sections/rename", INSTRUCTOR, sections::rename, sections::page);
        router.form(COURSE + "/sections/delete", INSTRUCTOR, sections::delete, sections::page);
        router.form(COURSE + "/sections/move", INSTRUCTOR, people::move, people::list);

        PersonPages person = new PersonPages(
                services.enrolments,
                services.sections,
                services.roles,
                services.assessments,
                services.gradebook,
                services.accounts,
                services.extensions,
                services.personalData,
                services.erasure);
        String path = COURSE + "/people/{seat}";
        router.get(path, STAFF, person::page);
        router.form(path, INSTRUCTOR, person::change, person::page);
        router.form(path + "/role", INSTRUCTOR, person::changeRole, person::page);
        router.form(path + "/sections", INSTRUCTOR, person::limit, person::page);
        router.inPool(LONG_JOBS).get(path + "/record.json", STAFF, person::downloadRecord);
        // An archived course still lets people be removed and erased, and lets its members get back into their
        // accounts.
        router.evenIfArchived().form(path + "/active", INSTRUCTOR, person::setActive, person::page);
        router.evenIfArchived().form(path + "/erase", INSTRUCTOR, person::erase, person::page);
        router.evenIfArchived().form(path + "/link", STAFF, person::handOutLink, person::page);
    }
}
