package org.swarf.web.marking;

import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.ASSESSMENT;

import org.swarf.app.Services;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.Router;

/** The routes for marking written answers. No address holds anything that names a student. */
public final class MarkingRoutes {
    private MarkingRoutes() {}

    public static void addTo(Router router, Services services) {
        QueuePages queues = new QueuePages(
                new AssessmentLookup(services.assessments),
                services.writtenQuestions,
                services.markingQueue,
                services.rubrics,
                new ScanStore(services.database));
        String written = ASSESSMENT + "/written";
        String question = written + "/{question}/{problem}";
        router.get(written, STAFF, queues::list);
        router.evenIfArchived().form(written + "/names", STAFF, queues::setNames, queues::list);
        router.get(question, STAFF, queues::page);
        router.form(question + "/next", STAFF, queues::next, queues::page);
        router.form(question + "/rubric", STAFF, queues::editRubric, queues::page);

        AnswerMarkingPages answers = new AnswerMarkingPages(
                queues,
                services.markingQueue,
                services.handMarking,
                services.paperMarking,
                services.practiceLock,
                new HandBackService(services.database, services.clock));
        router.get(question + "/answer/{item}", STAFF, answers::page);
        router.form(question + "/answer/{item}", STAFF, answers::save, answers::page);
    }
}
