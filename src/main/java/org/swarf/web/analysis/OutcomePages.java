package org.swarf.web.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Question;
import org.swarf.assessment.outcome.LearningOutcome;
import org.swarf.assessment.outcome.OutcomeAttainments;
import org.swarf.assessment.outcome.OutcomeReport;
import org.swarf.assessment.outcome.OutcomeService;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The pages of a course's learning outcomes: their attainment, its files, and the form of one outcome. */
record OutcomePages(
        OutcomeService outcomes,
        OutcomeAttainments attainments,
        AssessmentService assessments,
        QuestionService questions,
        LiveContents contents) {
    record OutcomesPage(OutcomeReport report, List<String> method) {}

    /** {@code outcome} has the ticks that were just posted, if the form was refused. */
    record OutcomeForm(
            LearningOutcome outcome, boolean isNew, Map<String, String> topics, List<AssessmentQuestions> assessments) {
        public boolean tiesAnyOf(AssessmentQuestions assessment) {
            return assessment.questions.stream()
                    .anyMatch(question -> outcome.questions().contains(question.id()));
        }
    }

    record AssessmentQuestions(Assessment assessment, List<Question> questions) {}

    void page(RequestContext request) {
        request.render("analysis/outcomes", new OutcomesPage(report(request), OutcomeReport.METHOD));
    }

    void xlsx(RequestContext request) {
        byte[] file = report(request).xlsx();
        request.download(request.member().course().title() + " outcomes.xlsx", RequestContext.XLSX)
                .result(file);
    }

    void csv(RequestContext request) {
        byte[] file = report(request).csv();
        request.download(request.member().course().title() + " outcomes.csv", "text/csv; charset=utf-8")
                .result(file);
    }

    void newPage(RequestContext request) {
        showForm(request, LearningOutcome.of("", ""), true);
    }

    void editPage(RequestContext request) {
        showForm(request, stored(request), false);
    }

    void add(RequestContext request) {
        save(request, LearningOutcome.of("", ""));
    }

    void change(RequestContext request) {
        save(request, stored(request));
    }

    void delete(RequestContext request) {
        LearningOutcome outcome = stored(request);
        outcomes.delete(request.member(), outcome.id());
        request.redirectWithNotice(
                request.coursePath() + "/outcomes",
                "The outcome " + outcome.code() + " is deleted. No mark has changed.");
    }

    private void save(RequestContext request, LearningOutcome old) {
        Form form = request.form();
        LearningOutcome ticked = withPostedTicks(request, old);
        outcomes.save(
                request.member(),
                new LearningOutcome(
                        old.id(),
                        form.text("code"),
                        form.text("sentence"),
                        form.number("threshold", "threshold"),
                        form.number("target", "target"),
                        ticked.topics(),
                        ticked.examsOnly(),
                        ticked.questions()));
        request.redirectWithNotice(request.coursePath() + "/outcomes", "The outcome is saved.");
    }

    private void showForm(RequestContext request, LearningOutcome outcome, boolean isNew) {
        request.render(
                "analysis/outcome",
                new OutcomeForm(
                        request.form().has("code") ? withPostedTicks(request, outcome) : outcome,
                        isNew,
                        topics(request, outcome),
                        assessments.seenBy(request.member()).stream()
                                .map(assessment -> new AssessmentQuestions(assessment, questions.of(assessment)))
                                .filter(each -> !each.questions.isEmpty())
                                .toList()));
    }

    private LearningOutcome withPostedTicks(RequestContext request, LearningOutcome old) {
        Form form = request.form();
        return new LearningOutcome(
                old.id(),
                old.code(),
                old.sentence(),
                old.threshold(),
                old.target(),
                form.all("topic").stream()
                        .filter(topics(request, old)::containsKey)
                        .collect(Collectors.toSet()),
                form.has("exams-only"),
                form.all("question").stream()
                        .filter(id -> id.matches("[0-9]{1,18}"))
                        .map(Long::valueOf)
                        .collect(Collectors.toSet()));
    }

    /** The titles by id. A topic that has left the bank stays on offer, because its problems may still be set. */
    private Map<String, String> topics(RequestContext request, LearningOutcome outcome) {
        Map<String, String> titles = new LinkedHashMap<>();
        TableOfContents table = contents.seenBy(request);
        table.chapters()
                .forEach(chapter ->
                        titles.put(chapter.topic().id(), chapter.topic().title()));
        table.bank().topics().forEach(topic -> titles.putIfAbsent(topic.id(), topic.title()));
        outcome.topics().forEach(id -> titles.putIfAbsent(id, id));
        return titles;
    }

    private LearningOutcome stored(RequestContext request) {
        return outcomes.get(request.member().course(), request.pathId("outcome"));
    }

    private OutcomeReport report(RequestContext request) {
        return attainments.of(request.sectionFilter().viewer());
    }
}
