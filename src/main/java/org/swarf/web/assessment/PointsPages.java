package org.swarf.web.assessment;

import java.util.HashMap;
import java.util.Map;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Question;
import org.swarf.assessment.gradebook.PointsService;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** Changes the points of an assessment's questions. Once students have scores, it first shows the effect on them. */
record PointsPages(
        AssessmentLookup lookup, AssessmentService assessments, QuestionService questions, PointsService points) {
    record PreviewPage(Assessment assessment, String path, PointsService.Plan plan) {}

    /** The points that the form changes, by the id of their question. */
    Map<Long, Double> typedIn(RequestContext request, Assessment assessment) {
        Form form = request.form();
        Map<Long, Double> typed = new HashMap<>();
        for (Question question : questions.withRetired(assessment)) {
            String field = "points-" + question.id();
            if (form.has(field) && !form.text(field).equals(ViewFormat.INSTANCE.number(question.points()))) {
                double number = form.number(field, "number of points");
                Question.requirePoints(number);
                typed.put(question.id(), number);
            }
        }
        typed.entrySet()
                .removeIf(each -> form.text("remove").equals(each.getKey().toString()));
        return typed;
    }

    /** Stores the points at once if no student has started, or else asks. */
    void storeOrAsk(RequestContext request, Assessment assessment, Map<Long, Double> typed, String notice) {
        PointsService.Plan plan = points.preview(request.member().course(), assessment, typed);
        if (plan.changes().isEmpty()) {
            request.redirectWithNotice(request.pathOf(assessment), notice);
        } else if (assessments.isStarted(assessment) || !plan.effects().isEmpty()) {
            request.render("assessment/points", new PreviewPage(assessment, request.pathOf(assessment), plan));
        } else {
            store(request, assessment, typed);
        }
    }

    void preview(RequestContext request) {
        Assessment assessment = lookup.get(request);
        request.render(
                "assessment/points",
                new PreviewPage(
                        assessment,
                        request.pathOf(assessment),
                        points.preview(request.member().course(), assessment, typedIn(request, assessment))));
    }

    void confirm(RequestContext request) {
        Assessment assessment = lookup.get(request);
        store(request, assessment, typedIn(request, assessment));
    }

    private void store(RequestContext request, Assessment assessment, Map<Long, Double> typed) {
        PointsService.Plan done =
                points.apply(request.member(), assessment, typed, request.form().text("reason"));
        String scores = done.effects().isEmpty()
                ? ""
                : " " + ViewFormat.INSTANCE.count(done.effects().size(), "score") + " changed.";
        String copies = assessment.isOnPaper() && assessment.published()
                ? " Copies that are printed already show the old points, and are marked by the new ones."
                : "";
        request.redirectWithNotice(
                request.pathOf(assessment),
                done.changes().isEmpty() ? "The questions have these points already." : "Saved." + scores + copies);
    }
}
