package org.swarf.web.lti;

import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.course.CourseMember;
import org.swarf.course.EnrolmentService;
import org.swarf.lti.LmsSections;
import org.swarf.lti.PlacementService;
import org.swarf.lti.ScoreOutbox;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The page that shows which scores of a course have reached the LMS, and which are pending. */
record LmsScorePages(
        ScoreOutbox outbox,
        AssessmentService assessments,
        EnrolmentService enrolments,
        PlacementService placements,
        LmsSections sections,
        Clock clock) {
    /** {@code unlinked} are the published assessments for which no one has opened an activity in an LMS. */
    record ScoresPage(
            ScoreOutbox.Report report,
            List<Assessment> unlinked,
            int students,
            Instant now,
            List<LmsSections.Name> names) {}

    void page(RequestContext request) {
        CourseMember viewer = request.sectionFilter().viewer();
        ScoreOutbox.Report report = outbox.report(viewer);
        List<Assessment> unlinked = assessments.seenBy(request.member()).stream()
                .filter(assessment -> assessment.published()
                        && report.activities().stream()
                                .noneMatch(activity -> activity.assessmentId() == assessment.id()))
                .toList();
        request.render(
                "lti/scores",
                new ScoresPage(
                        report,
                        unlinked,
                        enrolments.students(viewer).size(),
                        clock.instant(),
                        viewer.isInstructor() ? sections.namesIn(viewer.course()) : List.of()));
    }

    void send(RequestContext request) {
        outbox.retry(request.sectionFilter().viewer(), request.form().has("all"));
        request.redirectWithNotice(
                request.sectionFilter().keep(request.coursePath() + "/lms"),
                "They go out within seconds. Reload this page to see how far they are.");
    }

    /** Takes only the fields that were changed on the page, so that a stale page undoes nothing. */
    void assignSections(RequestContext request) {
        Form form = request.form();
        Set<String> names = sections.namesIn(request.member().course()).stream()
                .map(LmsSections.Name::name)
                .collect(Collectors.toSet());
        Map<String, String> changed = new LinkedHashMap<>();
        names.stream()
                .filter(name -> form.has("section:" + name)
                        && !form.text("section:" + name).equals(form.text("was:" + name)))
                .forEach(name -> changed.put(name, form.text("section:" + name)));
        LmsSections.Outcome outcome = sections.assign(request.member(), changed);
        request.redirectWithNotice(
                request.coursePath() + "/lms",
                "Saved. Students moved: " + outcome.moved() + "."
                        + (outcome.heldBack() == 0
                                ? ""
                                : " Not moved, because that would reopen their work: " + outcome.heldBack()
                                        + ". The log names them."));
    }

    void allowCoInstructors(RequestContext request) {
        boolean allowed = request.form().has("allowed");
        placements.allowCoInstructors(request.member(), request.form().id("source"), allowed);
        request.redirectWithNotice(
                request.coursePath() + "/lms",
                "Its instructors now arrive as " + (allowed ? "instructors" : "teaching assistants")
                        + ". Those who are here already keep their roles.");
    }

    void forget(RequestContext request) {
        placements.forgetActivity(request.member().course(), request.form().id("activity"));
        if (request.form().has("source")) {
            if (!request.form().has("sure")) {
                throw UserException.invalid("Tick the box to confirm that no more scores are to go to that course.");
            }
            placements.disconnect(request.member(), request.form().id("source"));
        }
        request.redirectWithNotice(request.coursePath() + "/lms", "Nothing more is sent there.");
    }
}
