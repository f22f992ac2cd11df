package org.swarf.web.server;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import org.swarf.account.GuestPracticeSetting;
import org.swarf.account.SiteRole;
import org.swarf.account.UserException;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.CourseService;
import org.swarf.web.server.http.HttpException;
import org.swarf.web.server.http.JsonReplies;
import org.swarf.web.server.http.Uploads;

/**
 * Checks that the caller may use a route, and that a form is not forged. It reads the body of a request only after it
 * has checked the caller's access.
 */
public record AccessGuard(GuestPracticeSetting guestPractice, CourseService courses, Optional<URI> publicAddress) {
    void admit(RequestContext request, Router.Route route) {
        Context ctx = request.ctx();
        boolean post = route.method().equals(HandlerType.POST);
        boolean ownForm = isForAForm(ctx, route);
        if (ownForm && !isFromThisSite(ctx)) {
            throw UserException.forbidden("This form was sent from another site, so nothing was done.");
        }
        requireAccess(request, route.access());
        if (route.access().isInCourse()) {
            requireOwnStudent(request);
            if (post && !route.evenIfArchived()) {
                request.member().course().requireNotArchived();
            }
        }
        if (post
                && !JsonReplies.isApiPath(ctx)
                && ctx.isMultipart()
                && route.uploads().isEmpty()) {
            // The parts of a multipart body would be read without the usual limit on its size.
            throw new HttpException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "This form takes no files.");
        }
        route.uploads().ifPresent(limit -> Uploads.read(ctx, limit));
        if (route.access() != Access.PRACTICE) {
            if (ownForm && request.findAccount().isPresent()) {
                requireCsrfToken(request);
            }
            ctx.header("Cache-Control", route.access() == Access.ANYONE ? "private, no-cache" : "no-store");
        }
    }

    /** Whether the request is a form that was posted from one of the site's own pages. */
    boolean isOwnForm(RequestContext request, Router.Route route) {
        return isForAForm(request.ctx(), route) && isFromThisSite(request.ctx());
    }

    private static boolean isForAForm(Context ctx, Router.Route route) {
        return route.method().equals(HandlerType.POST) && !JsonReplies.isApiPath(ctx) && route.access() != Access.LMS;
    }

    private void requireAccess(RequestContext request, Access access) {
        switch (access) {
            case ANYONE, LMS -> {}
            case PRACTICE -> {
                if (!guestPractice.isOpen()) {
                    requireSiteRole(request, SiteRole.MEMBER);
                }
            }
            case ACCOUNT -> requireSiteRole(request, SiteRole.MEMBER);
            case TEACHER -> requireSiteRole(request, SiteRole.INSTRUCTOR);
            case ADMINISTRATOR -> requireSiteRole(request, SiteRole.ADMINISTRATOR);
            case MEMBER -> requireCourseRole(request, CourseRole.STUDENT);
            case STAFF -> requireCourseRole(request, CourseRole.ASSISTANT);
            case INSTRUCTOR -> requireCourseRole(request, CourseRole.INSTRUCTOR);
        }
    }

    private static void requireSiteRole(RequestContext request, SiteRole least) {
        if (!request.account().siteRole().isAtLeast(least)) {
            throw UserException.forbidden(
                    least == SiteRole.ADMINISTRATOR
                            ? "Only an administrator can do that."
                            : "Only an instructor can do that.");
        }
    }

    /** Someone outside a course gets "not found", so that they cannot tell whether it exists. */
    private void requireCourseRole(RequestContext request, CourseRole least) {
        requireSiteRole(request, SiteRole.MEMBER);
        CourseMember member = courses.findMember(request.pathId("course"), request.account())
                .orElseThrow(() -> UserException.noSuch("course among yours"));
        if (!member.enrolment().role().isAtLeast(least)) {
            throw UserException.forbidden(
                    least == CourseRole.INSTRUCTOR
                            ? "Only the course's instructor can do that."
                            : "That is for the course's staff.");
        }
        request.enterCourse(member);
    }

    /** To a limited assistant, a student of another section is like one who does not exist. */
    private void requireOwnStudent(RequestContext request) {
        if (request.ctx().pathParamMap().containsKey("seat")
                && request.member().limited()
                && courses.isHiddenFrom(request.member(), request.pathId("seat"))) {
            throw UserException.noSuch("student in your sections");
        }
    }

    /**
     * Checks the headers in which a browser says where a form comes from. This also protects guests, who have no
     * session and therefore no CSRF token.
     */
    private boolean isFromThisSite(Context ctx) {
        String site = ctx.header("Sec-Fetch-Site");
        if (site != null) {
            return List.of("same-origin", "none").contains(site);
        }
        String origin = ctx.header("Origin");
        return origin == null
                || origin.replaceFirst("^https?://", "").equalsIgnoreCase(ctx.header("Host"))
                || publicAddress
                        .filter(address -> address.toString().equalsIgnoreCase(origin))
                        .isPresent();
    }

    private static void requireCsrfToken(RequestContext request) {
        String sent = request.form().text("csrf");
        if (!MessageDigest.isEqual(
                sent.getBytes(StandardCharsets.UTF_8), request.csrfToken().getBytes(StandardCharsets.UTF_8))) {
            throw UserException.forbidden("This form is from before you last signed in, so nothing was done.");
        }
    }
}
