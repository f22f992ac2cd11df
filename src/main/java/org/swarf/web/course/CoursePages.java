package org.swarf.web.course;

import org.swarf.term.ArchiveService;
import org.swarf.web.term.NewCourseForm;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.swarf.account.SiteRole;
import org.swarf.authoring.CourseBanks;
import org.swarf.course.ChangeLog;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseService;
import org.swarf.quantity.Currency;
import org.swarf.web.format.CourseTimeFormat;
import org.swarf.web.server.RequestContext;

/** The list of one's courses, and a course's settings and log. */
record CoursePages(CourseService courses, ChangeLog changeLog, CourseBanks banks, NewCourseForm newCourse, ArchiveService archive) {
    private static final int LOG_PAGE = 200;

    record ListPage(
            List<CourseMember> courses, List<CourseMember> archived, boolean teaches, boolean administers, List<String> zones, String zone, NewCourseForm.Choices choices) {}

    record SettingsPage(List<String> zones, List<Currency> currencies, Currency currency, List<String> unfinished) {}

    /** {@code older} is the number of the page with older entries, or 0 if there are none. */
    record LogPage(List<ChangeLog.Entry> entries, int older) {}

    void list(RequestContext request) {
        SiteRole siteRole = request.account().siteRole();
        List<CourseMember> memberships = courses.of(request.account()).stream()
                .filter(member -> member.enrolment().active())
                .toList();
        request.render(
                "course/your-courses",
                new ListPage(memberships.stream().filter(member -> !member.course().archived()).toList(),
 memberships.stream().filter(member -> member.course().archived()).toList(),
                        siteRole.isAtLeast(SiteRole.INSTRUCTOR),
                        siteRole == SiteRole.ADMINISTRATOR,
                        CourseTimeFormat.zones(),
                        ZoneId.systemDefault().getId(), newCourse.choices(request, memberships)));
    }

    

    void settings(RequestContext request) {
        request.render(
                "course/settings",
                new SettingsPage(
                        CourseTimeFormat.zones(),
                        List.of(Currency.values()),
                        banks.currencyOf(request.member().course().id()), request.member().course().archived() ? List.of() : archive.unfinished(request.member())));
    }

    void change(RequestContext request) {
        long course = request.member().course().id();
        Currency before = banks.currencyOf(course);
        Currency currency =
                request.form().has("currency") ? request.form().choice("currency", "currency", Currency.class) : before;
        courses.change(
                request.member().course(),
                request.form().text("title"),
                request.form().text("zone"));
        banks.setCurrency(course, currency);
        request.redirectWithNotice(
                request.coursePath() + "/settings",
                "Saved."
                        + (currency == before
                                ? ""
                                : " Assessments that are already published keep their currency sign."));
    }

    void archive(RequestContext request) {
        archive.archive(request.member(), request.form().has("anyway"));
        request.redirectWithNotice("/courses", "The course is archived. It is listed under “Archived courses”.");
    }

    void unarchive(RequestContext request) {
        courses.setArchived(request.member(), false);
        request.redirectWithNotice(request.coursePath() + "/settings", "The course is out of the archive, and can be changed again.");
    }

    void delete(RequestContext request) {
        courses.delete(request.member().course(), request.form().text("confirm"));
        request.redirectWithNotice("/courses", "The course is deleted.");
    }

    void log(RequestContext request) {
        String asked = Objects.requireNonNullElse(request.ctx().queryParam("page"), "");
        int page = asked.matches("[1-9][0-9]{0,5}") ? Integer.parseInt(asked) : 1;
        List<ChangeLog.Entry> entries = changeLog.of(request.member().course(), (page - 1) * LOG_PAGE, LOG_PAGE + 1);
        request.render(
                "course/change-log",
                new LogPage(entries.stream().limit(LOG_PAGE).toList(), entries.size() > LOG_PAGE ? page + 1 : 0));
    }
}
