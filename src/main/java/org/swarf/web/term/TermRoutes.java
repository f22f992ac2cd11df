package org.swarf.web.term;

import org.swarf.app.Services;
import org.swarf.term.AssessmentCopyService;
import org.swarf.term.TermService;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.Access;
import org.swarf.web.server.Router;

/** The routes that set a course's term and copy an assessment. A course is made by {@link NewCourseForm}. */
public final class TermRoutes {
    private TermRoutes() {}

    public static void addTo(Router router, Services services) {
        TermPages term = new TermPages(terms(services));
        router.get(Router.COURSE + "/term", Access.INSTRUCTOR, term::show);
        router.form(Router.COURSE + "/term", Access.INSTRUCTOR, term::change, term::show);
        router.form(Router.COURSE + "/term/remove", Access.INSTRUCTOR, term::remove, term::show);

        AssessmentCopyPages copies = new AssessmentCopyPages(
                new AssessmentLookup(services.assessments),
                new AssessmentCopyService(services.database, services.problems));
        router.get(Router.ASSESSMENT + "/copy", Access.INSTRUCTOR, copies::show);
        router.form(Router.ASSESSMENT + "/copy", Access.INSTRUCTOR, copies::copy, copies::show);
    }

    static TermService terms(Services services) {
        return new TermService(services.database, services.clock, services.changeLog, services.assessments);
    }
}
