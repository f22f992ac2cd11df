package org.swarf.web.schedule;

import static org.swarf.web.server.Access.MEMBER;
import static org.swarf.web.server.Router.COURSE;

import org.swarf.app.Services;
import org.swarf.schedule.ScheduleService;
import org.swarf.schedule.TopicOrderService;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Access;
import org.swarf.web.server.Router;

/** The routes of a course's front page and its schedule. */
public final class ScheduleRoutes {
    private ScheduleRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        ScheduleService schedule = new ScheduleService(services.assessments);
        HomePages home = new HomePages(services, schedule, contents);
        router.get(COURSE, MEMBER, home::home);

        SchedulePages pages = new SchedulePages(schedule, services.assessments, contents, services.clock);
        router.get(COURSE + "/schedule", Access.STAFF, pages::show);
        router.form(COURSE + "/schedule", Access.INSTRUCTOR, pages::save, pages::show);

        TopicPages topics = new TopicPages(new TopicOrderService(services.database), services.changeLog, contents);
        router.get(COURSE + "/topics", MEMBER, topics::list);
        router.get(COURSE + "/schedule/topics", Access.INSTRUCTOR, topics::orderPage);
        router.form(COURSE + "/schedule/topics", Access.INSTRUCTOR, topics::save, topics::orderPage);
    }
}
