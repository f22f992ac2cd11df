package org.swarf.web.room;

import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.ASSESSMENT;
import static org.swarf.web.server.Router.COURSE;

import org.swarf.app.Services;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.Router;

/** The routes of the exam room, and of notices. */
public final class RoomRoutes {
    private RoomRoutes() {}

    public static void addTo(Router router, Services services) {
        NoticePages notices = new NoticePages(services.notices);
        router.get(COURSE + "/notices", STAFF, notices::page);
        router.form(COURSE + "/notices", STAFF, notices::post, notices::page);
        router.post(COURSE + "/notices/withdraw", STAFF, notices::withdraw);

        RoomPages pages = new RoomPages(
                new AssessmentLookup(services.assessments),
                services.examRoom,
                services.startCodes,
                services.extensions,
                services.notices,
                services.reports);
        String room = ASSESSMENT + "/room";
        router.get(room, STAFF, pages::page);
        router.get(room + "/live", STAFF, pages::live);
        router.form(room + "/code", STAFF, pages::setCode, pages::page);
        router.form(room + "/minutes", STAFF, pages::giveMinutes, pages::page);
        router.form(room + "/notices", STAFF, pages::postNotice, pages::page);
        router.post(room + "/notices/withdraw", STAFF, pages::withdrawNotice);
    }
}
