package org.swarf.web.boxmarking;

import static org.swarf.web.server.Access.STAFF;
import static org.swarf.web.server.Router.ASSESSMENT;

import org.swarf.app.Services;
import org.swarf.assessment.boxmarking.BoxMarkingService;
import org.swarf.assessment.boxmarking.BoxQueueService;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.Router;

/** The routes for marking scanned answers on screen. */
public final class BoxMarkingRoutes {
    private BoxMarkingRoutes() {}

    public static void addTo(Router router, Services services) {
        BoxQueuePages queues = new BoxQueuePages(
                new AssessmentLookup(services.assessments),
                new BoxQueueService(
                        services.database, services.clock, services.enrolments, services.paperMarking.loader()),
                services.writtenQuestions);
        BoxMarkingPages answers = new BoxMarkingPages(
                queues,
                new BoxMarkingService(services.paperMarking),
                new ScanStore(services.database),
                services.rubrics);
        String boxes = ASSESSMENT + "/boxes";
        String question = boxes + "/{question}";
        router.get(boxes, STAFF, queues::list);
        router.evenIfArchived().form(boxes + "/names", STAFF, queues::setNames, queues::list);
        router.get(question, STAFF, queues::page);
        router.form(question + "/next", STAFF, queues::next, queues::page);
        router.get(question + "/answer/{item}", STAFF, answers::page);
        router.form(question + "/answer/{item}", STAFF, answers::save, answers::page);
    }
}
