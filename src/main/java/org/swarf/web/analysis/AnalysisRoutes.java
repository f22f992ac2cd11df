package org.swarf.web.analysis;

import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.COURSE;
import static org.swarf.web.server.limits.RequestPool.LONG_JOBS;

import org.swarf.app.Services;
import org.swarf.assessment.analysis.ScoredItemReader;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.gradeexport.LongFormExport;
import org.swarf.assessment.grades.Standings;
import org.swarf.assessment.outcome.OutcomeAttainments;
import org.swarf.assessment.outcome.OutcomeService;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.server.Router;

/** The routes of what the class has learned, and of the files that take its marks to other programs. */
public final class AnalysisRoutes {
    private AnalysisRoutes() {}

    public static void addTo(Router router, Services services, LiveContents contents) {
        Standings standings = services.standings;
        OutcomeService outcomeService = services.outcomes;
        ItemLoader loader = services.itemAnalysis.loader();
        Router slow = router.inPool(LONG_JOBS);

        router.get(
                COURSE + "/analysis", STAFF, new AnalysisPages(standings, services.enrolments, outcomeService)::page);

        OutcomePages outcomes = new OutcomePages(
                outcomeService,
                new OutcomeAttainments(services.database, services.gradebook, loader),
                services.assessments,
                services.questions,
                contents);
        slow.get(COURSE + "/outcomes", STAFF, outcomes::page);
        slow.get(COURSE + "/outcomes.xlsx", STAFF, outcomes::xlsx);
        slow.get(COURSE + "/outcomes.csv", STAFF, outcomes::csv);
        router.get(COURSE + "/new-outcome", INSTRUCTOR, outcomes::newPage);
        router.form(COURSE + "/new-outcome", INSTRUCTOR, outcomes::add, outcomes::newPage);
        router.get(COURSE + "/outcomes/{outcome}", INSTRUCTOR, outcomes::editPage);
        router.form(COURSE + "/outcomes/{outcome}", INSTRUCTOR, outcomes::change, outcomes::editPage);
        router.form(COURSE + "/outcomes/{outcome}/delete", INSTRUCTOR, outcomes::delete, outcomes::editPage);

        GradeExportPages exports = new GradeExportPages(
                standings, services.assessments, new LongFormExport(new ScoredItemReader(services.database, loader)));
        router.get(COURSE + "/grades-for/{lms}", STAFF, exports::page);
        slow.get(COURSE + "/grades-for/{lms}/file", STAFF, exports::file);
        slow.get(COURSE + "/marks.csv", STAFF, exports::longForm);
    }
}
