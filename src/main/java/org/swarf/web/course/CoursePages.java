package org.swarf.web.course;

import java.time.ZoneId;
import java.util.List;
import org.swarf.account.SiteRole;
import org.swarf.authoring.CourseBanks;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseService;
import org.swarf.quantity.Currency;
import org.swarf.term.ArchiveService;
import org.swarf.web.format.CourseTimeFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.term.NewCourseForm;

/** The list of one's courses, and a course's settings. */
record CoursePages(CourseService courses, CourseBanks banks, NewCourseForm newCourse, ArchiveService archive) {

    record ListPage(
            List<CourseMember> courses,
            List<CourseMember> archived,
            boolean teaches,
            boolean administers,
            List<String> zones,
            String zone,
            NewCourseForm.Choices choices) {}

    /** {@code unfinished} is empty unless archiving has just been refused. */
    record SettingsPage(List<String> zones, List<Currency> currencies, Currency currency, List<String> unfinished) {}

    void list(RequestContext request) {
        SiteRole siteRole = request.account().siteRole();
        List<CourseMember> memberships = courses.of(request.account()).stream()
                .filter(member -> member.enrolment().active())
                .toList();
        request.render(
                "course/your-courses",
                new ListPage(
                        memberships.stream()
                                .filter(member -> !member.course().archived())
                                .toList(),
                        memberships.stream()
                                .filter(member -> member.course().archived())
                                .toList(),
                        siteRole.isAtLeast(SiteRole.INSTRUCTOR),
                        siteRole == SiteRole.ADMINISTRATOR,
                        CourseTimeFormat.zones(),
                        ZoneId.systemDefault().getId(),
                        newCourse.choices(request, memberships)));
    }

    void settings(RequestContext request) {
        request.render(
                "course/settings",
                new SettingsPage(
                        CourseTimeFormat.zones(),
                        List.of(Currency.values()),
                        banks.currencyOf(request.member().course().id()),
                        request.isInConflict() && !request.member().course().archived()
                                ? archive.unfinished(request.member())
                                : List.of()));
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
        request.redirectWithNotice(
                request.coursePath() + "/settings", "The course is out of the archive, and can be changed again.");
    }

    void delete(RequestContext request) {
        courses.delete(request.member().course(), request.form().text("confirm"));
        request.redirectWithNotice("/courses", "The course is deleted.");
    }
}
