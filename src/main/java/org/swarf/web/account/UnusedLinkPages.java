package org.swarf.web.account;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.swarf.account.OneTimeLinks.Purpose;
import org.swarf.account.UserException;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.CourseService;
import org.swarf.course.UnusedLinks;
import org.swarf.web.format.CourseTimeFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.SectionFilter;

/**
 * The pages that list and revoke unused invitations and reset links: the site's for the administrator, and a course's
 * for its instructor.
 */
record UnusedLinkPages(UnusedLinks unusedLinks, CourseService courses) {
    private static final String OF_SITE = "/admin/links";

    record Row(String id, String recipient, String kind, String maker, String expires) {}

    /**
     * A list of links.
     *
     * @param course the title of the one course whose links these are, or empty for those of the site
     * @param path where its form is posted
     * @param filterPath the path of the page without a section, or empty if it has no filter
     */
    record LinksPage(
            String course,
            String path,
            String filterPath,
            String back,
            List<Row> rows,
            List<UnusedLinks.Count> studentInvitations) {}

    void ofSite(RequestContext request) {
        CourseTimeFormat times = new CourseTimeFormat(ZoneId.systemDefault());
        LinksPage page = findCourse(request)
                .map(course -> new LinksPage(
                        course.title(),
                        pathOf(course),
                        "",
                        OF_SITE,
                        rows(unusedLinks.in(course.id()), new CourseTimeFormat(course.zone())),
                        List.of()))
                .orElseGet(() -> new LinksPage(
                        "",
                        OF_SITE,
                        "",
                        "/admin",
                        rows(unusedLinks.ofSite(), times),
                        unusedLinks.studentInvitations()));
        request.render("account/unused-links", page);
    }

    void ofCourse(RequestContext request) {
        SectionFilter filter = request.sectionFilter();
        String path = request.coursePath() + "/links";
        request.render(
                "account/unused-links",
                new LinksPage(
                        request.member().course().title(),
                        filter.keep(path),
                        path,
                        filter.keep(request.coursePath() + "/people"),
                        rows(unusedLinks.in(filter.viewer()), request.timeFormat()),
                        List.of()));
    }

    void revokeAsAdministrator(RequestContext request) {
        Optional<Course> course = findCourse(request);
        if (course.isPresent() && request.form().has("all")) {
            unusedLinks.revokeAll(request.account(), course.get().id());
        } else {
            unusedLinks.revoke(request.account(), request.form().text("link"));
        }
        request.redirectWithNotice(course.map(UnusedLinkPages::pathOf).orElse(OF_SITE), "Revoked.");
    }

    void revokeAsInstructor(RequestContext request) {
        if (request.form().has("all")) {
            unusedLinks.revokeAll(request.sectionFilter().viewer());
        } else {
            unusedLinks.revoke(request.member(), request.form().text("link"));
        }
        request.redirectWithNotice(request.sectionFilter().orAll().keep(request.coursePath() + "/links"), "Revoked.");
    }

    private Optional<Course> findCourse(RequestContext request) {
        return Optional.ofNullable(request.ctx().queryParam("course"))
                .map(id -> courses.all().stream()
                        .map(CourseMember::course)
                        .filter(course -> Long.toString(course.id()).equals(id))
                        .findFirst()
                        .orElseThrow(() -> UserException.noSuch("course")));
    }

    private static String pathOf(Course course) {
        return OF_SITE + "?course=" + course.id();
    }

    private static List<Row> rows(List<UnusedLinks.Entry> entries, CourseTimeFormat times) {
        return entries.stream()
                .map(entry -> new Row(
                        entry.id(),
                        entry.recipient().isEmpty() ? "Not named" : entry.recipient(),
                        kindOf(entry) + (entry.course() == null ? "" : " in " + entry.course()),
                        makerOf(entry),
                        times.display(entry.expiresAt())))
                .toList();
    }

    private static String kindOf(UnusedLinks.Entry entry) {
        return switch (entry.purpose()) {
            case RESET -> "Password reset";
            case SETUP, ADMINISTRATOR -> "Invitation as an administrator";
            case INSTRUCTOR -> "Invitation as an instructor";
            case SEAT ->
                "Invitation as "
                        + CourseRole.valueOf(
                                        Objects.requireNonNullElse(entry.enrolmentRole(), CourseRole.STUDENT.name()))
                                .withArticle();
        };
    }

    private static String makerOf(UnusedLinks.Entry entry) {
        String maker = entry.maker();
        if (maker != null) {
            return "Made by " + maker;
        }
        return entry.purpose() == Purpose.RESET ? "Made on the server" : "Its maker is not recorded";
    }
}
