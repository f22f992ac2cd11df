package org.swarf.web.gradebook;

import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.ASSESSMENT;
import static org.swarf.web.server.limits.RequestPool.LONG_JOBS;

import org.swarf.app.Services;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes of an assessment's results, and of the review of one attempt. */
public final class ResultRoutes {
    private ResultRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        AssessmentLookup lookup = new AssessmentLookup(services.assessments);
        ResultPages results = new ResultPages(
                lookup,
                services.gradebook,
                services.enrolments,
                services.itemAnalysis,
                services.assessments,
                services.questions,
                services.corrections,
                services.regrade,
                services.writtenQuestions);
        router.get(ASSESSMENT + "/results", STAFF, results::page);
        router.form(ASSESSMENT + "/release", INSTRUCTOR, results::setReleased, results::page);
        router.form(ASSESSMENT + "/drop", INSTRUCTOR, results::setDropped, results::page);
        router.inPool(LONG_JOBS).get(ASSESSMENT + "/regrade", INSTRUCTOR, results::regradePage);
        router.inPool(LONG_JOBS).form(ASSESSMENT + "/regrade", INSTRUCTOR, results::regrade, results::regradePage);

        AttemptReviewPages review = new AttemptReviewPages(
                lookup,
                services.attempts,
                services.practiceLock,
                services.gradebook,
                services.paperMarking,
                services.corrections,
                services.assessments,
                services.extensions,
                services.enrolments,
                services.writtenQuestions,
                services.reports,
                contents);
        String student = ASSESSMENT + "/students/{seat}";
        router.get(student, STAFF, review::page);
        router.form(student + "/override", STAFF, review::override, review::page);
        router.form(student + "/extension", STAFF, review::extend, review::page);
        router.form(student + "/erase", STAFF, review::erase, review::page);
    }
}
