package org.swarf.web.room;

import java.util.List;
import org.swarf.assessment.notice.Notice;
import org.swarf.assessment.notice.NoticeService;
import org.swarf.web.server.RequestContext;

/** The page on which staff post a notice to the course, and the button that withdraws one. */
record NoticePages(NoticeService notices) {
    record NoticePage(List<Notice> notices) {}

    void page(RequestContext request) {
        request.render("notice/new", new NoticePage(notices.onCoursePage(request.member())));
    }

    void post(RequestContext request) {
        notices.post(
                request.member(), request.form().text("for"), request.form().text("text"));
        request.redirectWithNotice(request.coursePath(), "The notice is posted.");
    }

    void withdraw(RequestContext request) {
        withdrawAndGoTo(request, request.coursePath());
    }

    void withdrawAndGoTo(RequestContext request, String path) {
        boolean found = notices.withdraw(request.member(), request.form().id("notice"));
        request.redirectWithNotice(
                path, found ? "The notice is withdrawn." : "That notice had been withdrawn already.");
    }
}
