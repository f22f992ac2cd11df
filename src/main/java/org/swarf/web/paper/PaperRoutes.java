package org.swarf.web.paper;

import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.ASSESSMENT;
import static org.swarf.web.server.Router.COURSE;
import static org.swarf.web.server.limits.RequestPool.LONG_JOBS;

import org.swarf.app.Services;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.JobRunner;
import org.swarf.web.server.Router;

/** The routes for printing and marking an exam on paper. */
public final class PaperRoutes {
    private PaperRoutes() {}

    public static void addTo(Router router, Services services, JobRunner jobs) {
        AssessmentLookup lookup = new AssessmentLookup(services.assessments);
        PrintingPages printing = new PrintingPages(
                lookup,
                services.problems,
                services.papers,
                services.printableExams,
                services.assessments,
                services.enrolments,
                services.practiceLock,
                services.clock,
                jobs);
        String papers = ASSESSMENT + "/papers";
        router.get(COURSE + "/blueprint", INSTRUCTOR, printing::blueprintPage);
        router.upload(COURSE + "/blueprint", INSTRUCTOR, printing::create, printing::blueprintPage);
        router.get(papers, STAFF, printing::page);
        router.inPool(LONG_JOBS).form(papers, INSTRUCTOR, printing::make, printing::page);
        router.form(papers + "/heading", INSTRUCTOR, printing::setHeading, printing::page);
        router.get(papers + "/list", STAFF, printing::listPage);
        router.get(papers + "/list.csv", STAFF, printing::listFile);
        router.form(papers + "/printing", INSTRUCTOR, printing::beginPrinting, printing::page);
        router.form(papers + "/discard", INSTRUCTOR, printing::discard, printing::page);
        router.inPool(LONG_JOBS).get(ASSESSMENT + "/files/{file}", STAFF, printing::download);

        MarkingPages markingPages = new MarkingPages(
                lookup,
                services.papers,
                services.enrolments,
                services.paperMarking,
                services.paperRubrics,
                services.gradebook);
        AnswerUploadPages upload =
                new AnswerUploadPages(lookup, services.printableExams, markingPages, services.paperMarking, jobs);
        String marking = ASSESSMENT + "/marking";
        router.get(marking, STAFF, markingPages::page);
        router.form(marking, STAFF, markingPages::open, markingPages::page);
        router.get(marking + "/{seat}/{code}", STAFF, markingPages::answersPage);
        router.form(marking + "/{seat}/{code}", STAFF, markingPages::enter, markingPages::answersPage);
        router.inPool(LONG_JOBS).get(ASSESSMENT + "/answers.xlsx", STAFF, upload::blank);
        router.upload(ASSESSMENT + "/answers", STAFF, upload::preview, markingPages::page);
        router.upload(ASSESSMENT + "/answers/import", STAFF, upload::store, markingPages::page);
    }
}
