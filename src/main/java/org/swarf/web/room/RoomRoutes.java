package org.swarf.web.room;

import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.COURSE;

import org.swarf.app.Services;
import org.swarf.assessment.notice.NoticeService;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes of the exam room, and of notices. */
public final class RoomRoutes {
    private RoomRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        NoticePages notices = new NoticePages(new NoticeService(services.database, services.clock, services.changeLog));
        router.get(COURSE + "/notices", STAFF, notices::page);
        router.form(COURSE + "/notices", STAFF, notices::post, notices::page);
        router.post(COURSE + "/notices/withdraw", STAFF, notices::withdraw);
    }
}
