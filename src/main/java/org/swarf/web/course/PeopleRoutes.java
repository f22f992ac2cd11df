package org.swarf.web.course;

import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.COURSE;
import static org.swarf.web.server.limits.RequestPool.LONG_JOBS;

import org.swarf.app.Services;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes of a course's people and sections. */
public final class PeopleRoutes {
    private PeopleRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        PeoplePages people = new PeoplePages(
                services.enrolments,
                services.courses,
                services.assessments,
                services.gradebook,
                services.accounts,
                services.extensions,
                services.personalData,
                services.erasure);
        String person = COURSE + "/people/{seat}";
        router.get(COURSE + "/people", STAFF, people::list);
        router.form(COURSE + "/people", INSTRUCTOR, people::add, people::list);
        router.form(COURSE + "/joining", INSTRUCTOR, people::setJoining, people::list);
        router.form(COURSE + "/invitations", STAFF, people::inviteAll, people::list);
        router.get(person, STAFF, people::person);
        router.form(person, INSTRUCTOR, people::change, people::person);
        // Removal comes before erasure, and shuts out staff who have left.
        router.evenIfArchived().form(person + "/active", INSTRUCTOR, people::setActive, people::person);
        router.evenIfArchived().form(person + "/link", STAFF, people::handOutLink, people::person);
        router.inPool(LONG_JOBS).get(person + "/record.json", STAFF, people::downloadRecord);
        router.evenIfArchived().form(person + "/erase", INSTRUCTOR, people::erase, people::person);
    }
}
