package org.swarf.web.assessment;

import static org.swarf.web.server.Access.INSTRUCTOR;
import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.ASSESSMENT;
import static org.swarf.web.server.Router.COURSE;

import org.swarf.app.Services;
import org.swarf.assessment.gradebook.PointsService;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.web.chooser.ChooserBanks;
import org.swarf.web.chooser.ChooserViews;
import org.swarf.web.server.Router;

/** The routes with which staff set up an assessment. */
public final class AssessmentRoutes {
    private AssessmentRoutes() {}

    public static void addTo(Router router, Services services, ChooserBanks banks) {
        AssessmentLookup lookup = new AssessmentLookup(services.assessments);
        PointsPages points = new PointsPages(
                lookup,
                services.assessments,
                services.questions,
                new PointsService(services.database, services.clock, services.changeLog, services.gradebook));
        AssessmentPages builder = new AssessmentPages(
                lookup,
                services.assessments,
                services.questions,
                services.enrolments,
                services.clock,
                banks,
                new ChooserViews(services.dealer),
                points,
                new ScanStore(services.database));
        router.get(COURSE + "/new/{kind}", INSTRUCTOR, builder::newPage);
        router.form(COURSE + "/new/{kind}", INSTRUCTOR, builder::create, builder::newPage);
        router.get(ASSESSMENT, STAFF, builder::page);
        router.get(ASSESSMENT + "/terms", INSTRUCTOR, builder::settingsPage);
        router.form(ASSESSMENT + "/terms", INSTRUCTOR, builder::changeSettings, builder::settingsPage);
        router.post(ASSESSMENT + "/choose", INSTRUCTOR, builder::page);
        router.form(ASSESSMENT + "/problems", INSTRUCTOR, builder::addProblems, builder::page);
        router.form(ASSESSMENT + "/picks", INSTRUCTOR, builder::addPick, builder::page);
        router.form(ASSESSMENT + "/questions", INSTRUCTOR, builder::changeQuestions, builder::page);
        router.form(ASSESSMENT + "/points", INSTRUCTOR, points::confirm, points::preview);
        router.form(ASSESSMENT + "/publish", INSTRUCTOR, builder::setPublished, builder::page);
        router.form(ASSESSMENT + "/delete", INSTRUCTOR, builder::delete, builder::page);

        TimeRemedyPages remedies =
                new TimeRemedyPages(lookup, services.assessments, services.extensions, services.enrolments);
        router.form(ASSESSMENT + "/past-closing", INSTRUCTOR, remedies::carryPastClosing, builder::page);
        router.form(ASSESSMENT + "/later-closing", INSTRUCTOR, remedies::closeLater, builder::page);
        router.form(ASSESSMENT + "/section-dates", INSTRUCTOR, remedies::dropKeptDates, builder::page);
    }
}
