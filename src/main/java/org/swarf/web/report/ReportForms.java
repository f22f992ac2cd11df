package org.swarf.web.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.RulesAndKey;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.attempt.AttemptService;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.attempt.WorkingText;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.grades.TypedColumn;
import org.swarf.assessment.grades.TypedColumnService;
import org.swarf.assessment.grades.TypedMark;
import org.swarf.assessment.report.Report;
import org.swarf.assessment.report.ReportDraft;
import org.swarf.assessment.report.ReportService;
import org.swarf.assessment.report.ReportedWork;
import org.swarf.course.Enrolment;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.problem.Instance;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.format.NumberStyleIds;
import org.swarf.web.problem.AnswerForm;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.PracticeCatalog;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The pages on which a student writes a report, from a question, from a total, from a typed mark or from practice. */
record ReportForms(
        ReportService reports,
        AssessmentLookup lookup,
        AttemptService attempts,
        Gradebook gradebook,
        TypedColumnService columns,
        Function<RequestContext, PracticeCatalog> catalog,
        Dealer dealer,
        Grader grader) {
    /**
     * @param carried the fields of a practice page, which this form sends on
     * @param earlier the student's reports on the same thing that are still open
     */
    record FormPage(
            ReportDraft draft, String action, String back, Map<String, List<String>> carried, List<Report> earlier) {
        public ReportedWork work() {
            return draft.work().asTyped();
        }
    }

    /** A draft with the paths of its form and of the page that it came from. */
    private record Source(ReportDraft draft, String action, String back) {}

    void assessmentPage(RequestContext request) {
        render(request, fromAssessment(request));
    }

    void sendFromAssessment(RequestContext request) {
        send(request, fromAssessment(request));
    }

    void columnPage(RequestContext request) {
        render(request, fromColumn(request));
    }

    void sendFromColumn(RequestContext request) {
        send(request, fromColumn(request));
    }

    void practicePage(RequestContext request) {
        render(request, fromPractice(request));
    }

    /** A practice page posts its answers here without a message, and gets the form for one. */
    void sendFromPractice(RequestContext request) {
        if (request.form().has("message")) {
            send(request, fromPractice(request));
        } else {
            practicePage(request);
        }
    }

    private Source fromAssessment(RequestContext request) {
        Assessment assessment = lookup.get(request);
        requireStudent(request);
        Enrolment student = request.member().enrolment();
        String back = request.coursePath() + "/work/" + assessment.id();
        String asked = request.ctx().queryParam("question");
        if (asked == null) {
            return new Source(ReportDraft.ofTotal(gradebook.ownEntry(assessment, student)), back + "/report", back);
        }
        int place = asked.matches("[0-9]{1,3}") ? Integer.parseInt(asked) : 0;
        AttemptDetail detail = attempts.find(assessment, student).orElseThrow(() -> UserException.noSuch("question"));
        return new Source(
                ReportDraft.ofQuestion(detail, place), back + "/report?question=" + place, back + "#q" + place);
    }

    private Source fromColumn(RequestContext request) {
        requireStudent(request);
        String asked = String.valueOf(request.ctx().queryParam("column"));
        TypedColumn column =
                columns.get(request.member().course(), asked.matches("[0-9]{1,18}") ? Long.parseLong(asked) : 0);
        String back = request.coursePath() + "/grades";
        return new Source(
                ReportDraft.ofColumn(
                        column, columns.marksOf(request.member().enrolment()).getOrDefault(column, TypedMark.EMPTY)),
                back + "/report?column=" + column.id(),
                back);
    }

    private Source fromPractice(RequestContext request) {
        requireStudent(request);
        InstanceRef ref = catalog.apply(request).address(request.ctx());
        Instance instance = ref.deal(dealer);
        NumberStyle style =
                NumberStyleIds.find(request.form().text("number-format")).orElse(NumberStyle.POINT);
        AnswerForm typed = AnswerForm.of(instance, request.form().fields(), style);
        Map<String, String> texts = new HashMap<>(Map.of(WorkingText.NAME, typed.working()));
        typed.boxes()
                .forEach(box ->
                        texts.put(box.ask().name(), box.control().submitted().text()));
        return new Source(
                ReportDraft.ofPractice(
                        ref.under("").link(),
                        new LoadedItem.Ready(instance, grader, RulesAndKey.of(instance, grader.rules())),
                        texts,
                        typed.marks(grader)),
                ref.link("/report"),
                ref.link());
    }

    private void render(RequestContext request, Source source) {
        Map<String, List<String>> carried = new LinkedHashMap<>(request.form().fields());
        carried.keySet().removeIf(name -> !name.startsWith("answer.") && !name.equals("number-format"));
        List<Report> earlier = reports.inbox(request.member()).stream()
                .map(ReportService.Summary::report)
                .filter(report -> !report.resolved() && report.subject().equals(source.draft.subject()))
                .toList();
        request.render("report/new", new FormPage(source.draft, source.action, source.back, carried, earlier));
    }

    private void send(RequestContext request, Source source) {
        Form form = request.form();
        Report report = reports.send(
                request.member(),
                source.draft,
                form.choice("kind", "kind of report", Report.Kind.class),
                form.text("message"));
        request.redirectWithNotice(
                request.coursePath() + "/reports/" + report.id(),
                "Sent to the staff. Their reply will appear here, and your course’s page will tell you.");
    }

    private static void requireStudent(RequestContext request) {
        if (request.member().isStaff()) {
            throw UserException.forbidden(
                    "Reports come from students. Staff can correct the problem or the mark themselves.");
        }
    }
}
