package org.swarf.web.gradebook;

import java.time.Instant;
import java.util.List;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Question;
import org.swarf.assessment.ShortNameList;
import org.swarf.assessment.analysis.QuestionAnalysis;
import org.swarf.assessment.analysis.ScoreDistribution;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.gradebook.MarkCorrections;
import org.swarf.assessment.gradebook.RegradeService;
import org.swarf.assessment.marking.WrittenQuestionFinder;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.web.analysis.ScoreHistogram;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The results page of an assessment, with its actions: releasing solutions, dropping a question and regrading. */
record ResultPages(
        AssessmentLookup lookup,
        Gradebook gradebook,
        EnrolmentService enrolments,
        QuestionAnalysis itemAnalysis,
        AssessmentService assessments,
        QuestionService questions,
        MarkCorrections corrections,
        RegradeService regrades,
        WrittenQuestionFinder written) {

    record ResultsPage(
            Assessment assessment,
            Instant now,
            List<GradebookEntry> entries,
            List<Enrolment> notSet,
            ScoreHistogram histogram,
            List<QuestionAnalysis.ProblemStatistics> findings,
            List<LoadedItem.Broken> broken,
            boolean visible,
            List<Enrolment> awaited,
            boolean awaitsOthers,
            boolean hasPicks,
            boolean hasWritten) {
        /** While sections are awaited, a release changes something only if the solutions would otherwise wait for it. */
        public boolean offersRelease() {
            return !visible
                    && !assessment.released()
                    && (!assessment.waitsForLastSection(now)
                            || assessment.settings().solutions() == AssessmentSettings.Solutions.BY_HAND);
        }

        /** The students for whom it counts. */
        public long expected() {
            return entries.stream().filter(GradebookEntry::counts).count();
        }

        public long missed() {
            return entries.stream()
                    .filter(entry -> entry.state() == GradebookEntry.State.MISSED && !entry.overridden())
                    .count();
        }

        public boolean hasIds() {
            return entries.stream()
                    .anyMatch(entry -> !entry.schedule().enrolment().studentId().isEmpty());
        }

        public boolean hasSections() {
            return entries.stream()
                    .anyMatch(entry -> !entry.schedule().enrolment().section().isEmpty());
        }

        public int waiting() {
            return entries.stream().mapToInt(GradebookEntry::waiting).sum();
        }

        public long pendingStudents() {
            return entries.stream().filter(GradebookEntry::isPending).count();
        }

        public boolean hasSlips() {
            return findings.stream().anyMatch(finding -> !finding.slips().isEmpty());
        }
    }

    record RegradePage(Assessment assessment, RegradeService.Plan plan, long lower, boolean hasWritten) {}

    void page(RequestContext request) {
        Assessment assessment = lookup.get(request);
        CourseMember viewer = request.sectionFilter().viewer();
        List<GradebookEntry> all = gradebook.of(assessment, enrolments.students(viewer));
        List<GradebookEntry> entries = all.stream()
                .filter(entry -> entry.state() != GradebookEntry.State.NOT_SET)
                .toList();
        List<Enrolment> awaited = assessments.stillWriting(assessment);
        request.render(
                "gradebook/results",
                new ResultsPage(
                        assessment,
                        gradebook.clock().instant(),
                        entries,
                        all.stream()
                                .filter(entry -> entry.state() == GradebookEntry.State.NOT_SET)
                                .map(entry -> entry.schedule().enrolment())
                                .toList(),
                        ScoreHistogram.of(ScoreDistribution.of(entries)),
                        itemAnalysis.of(assessment, entries),
                        itemAnalysis.brokenProblems(assessment),
                        assessments.isReleased(assessment),
                        awaited.stream().filter(request.member()::sees).toList(),
                        !awaited.stream().allMatch(request.member()::sees),
                        questions.of(assessment).stream()
                                .anyMatch(question -> question.pool().size() > 1),
                        !written.in(assessment).isEmpty()));
    }

    void setReleased(RequestContext request) {
        Assessment assessment = lookup.get(request);
        boolean released = request.form().has("released");
        assessments.setReleased(request.member(), assessment, released);
        String takenBack = "The release is taken back."
                + (assessments.isReleased(lookup.get(request))
                        ? " Students who have finished still see their solutions, because the settings show them by now."
                        : "");
        int unmarked = gradebook
                .of(assessment, enrolments.students(request.member().course()))
                .stream()
                .mapToInt(GradebookEntry::unmarked)
                .sum();
        String pending = unmarked == 0
                ? ""
                : " With " + ViewFormat.INSTANCE.count(unmarked, assessment.isOnPaper() ? "answer" : "written answer")
                        + " not marked yet, some see “pending”, and get each marking as soon as it is saved.";
        String when = assessment.waitsForLastSection(gradebook.clock().instant())
                ? "Released. Students see the solutions once the last section is done."
                : "Released. Each student sees the solutions once they have finished.";
        back(request, assessment, released ? when + pending : takenBack);
    }

    void setDropped(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Form form = request.form();
        boolean dropped = !form.has("restore");
        List<String> stranded = corrections.setDropped(
                request.member(),
                assessment,
                form.text("problem"),
                dropped,
                form.has("full-marks"),
                form.text("reason"));
        String consequence = Question.totalOf(questions.of(assessment)) == 0
                ? " No question is left, so no one has a score for this assessment."
                : stranded.isEmpty()
                        ? ""
                        : " Full marks go to " + ShortNameList.of(stranded) + ", who had no other question.";
        back(
                request,
                assessment,
                dropped
                        ? "Dropped. It now counts for no one." + consequence
                        : "It counts again." + corrections.warningOnPuttingBack(assessment, form.text("problem")));
    }

    void regradePage(RequestContext request) {
        Assessment assessment = lookup.get(request);
        RegradeService.Plan plan = regrades.preview(assessment);
        request.render(
                "gradebook/regrade",
                new RegradePage(
                        assessment,
                        plan,
                        plan.changes().stream()
                                .filter(RegradeService.Change::lowers)
                                .count(),
                        !written.in(assessment).isEmpty()));
    }

    void regrade(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Form form = request.form();
        long changed =
                regrades.apply(request.member(), assessment, form.has("lower"), form.text("seen"), form.text("reason"));
        back(request, assessment, "Regraded. " + ViewFormat.INSTANCE.count(changed, "score") + " changed.");
    }

    private static void back(RequestContext request, Assessment assessment, String message) {
        request.redirectWithNotice(request.pathOf(assessment) + "/results", message);
    }
}
