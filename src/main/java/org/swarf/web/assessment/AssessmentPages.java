package org.swarf.web.assessment;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Question;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.CutShort;
import org.swarf.assessment.setup.ProblemFilter;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.course.EnrolmentService;
import org.swarf.problem.Problem;
import org.swarf.web.chooser.ChooserBank;
import org.swarf.web.chooser.ChooserBanks;
import org.swarf.web.chooser.ChooserViews;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.problem.ProblemSummary;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/**
 * The pages on which an instructor creates an assessment, changes its settings, chooses its questions and publishes it.
 */
record AssessmentPages(
        AssessmentLookup lookup,
        AssessmentService assessments,
        QuestionService questions,
        EnrolmentService enrolments,
        Clock clock,
        ChooserBanks banks,
        ChooserViews choosers,
        PointsPages pointsPages,
        ScanStore scans) {
    private static final String IDLE_PENALTY =
            " No late work is taken, so the late penalty has no effect. To take some, fill in “Late work is taken until” in the settings.";

    /** {@code adding} is null for someone who may not change the questions, or once they are fixed. */
    record BuilderPage(
            Assessment assessment,
            List<Question> questions,
            List<Question> retired,
            double total,
            boolean started,
            List<String> edited,
            TableOfContents contents,
            @Nullable AddingForms adding,
            AudienceView audience,
            CutShort cutShort,
            boolean solutionsShown,
            Instant now) {
        /** Whether it is an exam that is still to come, in which every minute that a student starts late is lost. */
        public boolean leavesNoTimeToStart() {
            return assessment.kind() == Assessment.Kind.EXAM
                    && assessment.settings().datesInUse().stream()
                            .anyMatch(dates -> now.isBefore(dates.opensAt())
                                    && Duration.between(dates.opensAt(), dates.closesAt())
                                                    .toMinutes()
                                            == assessment.settings().minutes());
        }

        /** The address of a question's only problem. It is null for a pick, and if the bank has lost the problem. */
        public @Nullable String linkOf(Question question) {
            return question.pool().size() > 1
                    ? null
                    : contents.find(question.pool().get(0).problemId())
                            .map(ProblemSummary::link)
                            .orElse(null);
        }
    }

    void newPage(RequestContext request) {
        request.render(
                "assessment/settings",
                SettingsForm.blank(
                        kind(request),
                        clock.instant().atZone(request.member().course().zone()),
                        request.coursePath()));
    }

    void create(RequestContext request) {
        Assessment.Kind kind = kind(request);
        Assessment assessment =
                assessments.create(request.member(), kind, SettingsForm.read(request, kind, SectionSettings.NONE));
        if (!assessment.isExam() && assessment.settings().hasIdlePenalty()) {
            request.redirectWithNotice(request.pathOf(assessment), "Saved." + IDLE_PENALTY);
        } else {
            request.redirect(request.pathOf(assessment));
        }
    }

    void page(RequestContext request) {
        Assessment assessment = lookup.get(request);
        List<Question> chosen = questions.of(assessment);
        ChooserBank bank = banks.ofCourse(request);
        boolean fixed = assessments.isFixed(assessment);
        AddingForms adding = fixed || !request.member().isInstructor()
                ? null
                : AddingForms.of(
                        choosers.forAssessment(request, bank, request.pathOf(assessment) + "/choose", chosen),
                        bank.contents().topics(),
                        chosen);
        request.render(
                "assessment/builder",
                new BuilderPage(
                        assessment,
                        chosen,
                        questions.withRetired(assessment).stream()
                                .filter(Question::retired)
                                .toList(),
                        Question.totalOf(chosen),
                        fixed,
                        assessments.editedSincePublished(assessment),
                        bank.contents(),
                        adding,
                        AudienceView.of(assessment, request.member(), enrolments.students(request.member())),
                        assessments.cutShort(request.member(), assessment),
                        assessments.mayHaveShownSolutions(assessment),
                        clock.instant()));
    }

    void settingsPage(RequestContext request) {
        Assessment assessment = lookup.get(request);
        request.render(
                "assessment/settings",
                new SettingsForm(
                        assessment.kind(),
                        assessment.settings(),
                        false,
                        !assessment.isOnPaper() && assessments.mayHaveShownSolutions(assessment),
                        request.pathOf(assessment)));
    }

    void changeSettings(RequestContext request) {
        Assessment assessment = lookup.get(request);
        AssessmentSettings settings = SettingsForm.read(
                request, assessment.kind(), assessment.settings().sections());
        long raised = assessments.change(
                request.member(), assessment, settings, request.form().has("anyway"));
        String effect = raised > 0
                ? " The work of " + ViewFormat.INSTANCE.count(raised, "student")
                        + " now loses less for lateness. No score is lowered until you regrade."
                : assessment.isOnPaper() && assessment.published() && !assessments.isFixed(assessment)
                        ? " Earlier papers are still marked by the rules that are printed on them."
                        : assessments.isStarted(assessment)
                                ? " Answers that are already marked keep their marks until you regrade."
                                : "";
        Assessment saved = lookup.get(request);
        if (saved.published()
                && !saved.adjustments().exceptions().keySet().stream()
                        .allMatch(assessment.adjustments().exceptions()::containsKey)) {
            effect += " Students who had started keep it, and their marks still count.";
        }
        if (!assessment.isOnPaper()
                && settings.methodMarks() != assessment.settings().methodMarks()
                && assessments.isStarted(assessment)) {
            effect += " Regrade it under Results, so that everyone's working earns the same method marks.";
        }
        request.redirectWithNotice(
                request.pathOf(assessment),
                "Saved." + effect + (!assessment.isExam() && settings.hasIdlePenalty() ? IDLE_PENALTY : ""));
    }

    void addProblems(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Form form = request.form();
        List<String> ids =
                banks.ofCourse(request).tickedIn(form).stream().map(Problem::id).toList();
        double total = Question.totalOf(questions.of(assessment));
        questions.add(assessment, ids, form.number("problem-points", "number of points"), AddingForms.agreedIn(form));
        request.redirectWithNotice(
                request.pathOf(assessment),
                "Added " + ViewFormat.INSTANCE.count(ids.size(), "problem") + "."
                        + effectOfNewTotal(request, assessment, total));
    }

    void addPick(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Form form = request.form();
        double total = Question.totalOf(questions.of(assessment));
        Question pick = questions.addPick(
                assessment,
                form.text("topic"),
                form.choice("pool", "kind of problem", ProblemFilter.class),
                form.wholeNumber("picks", "number to pick"),
                form.number("pick-points", "number of points"),
                AddingForms.agreedIn(form));
        request.redirectWithNotice(
                request.pathOf(assessment),
                "Added a pick of " + pick.picks() + " from "
                        + ViewFormat.INSTANCE.count(pick.pool().size(), "problem") + "."
                        + effectOfNewTotal(request, assessment, total));
    }

    /** Handles the list of questions. Each of its buttons also saves the points of all the questions. */
    void changeQuestions(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Form form = request.form();
        Map<Long, Double> points = pointsPages.typedIn(request, assessment);
        double total = Question.totalOf(questions.of(assessment));
        String effect = "";
        if (form.has("remove")) {
            questions.remove(assessment, form.id("remove"));
            effect = effectOfNewTotal(request, assessment, total);
        } else if (form.has("up")) {
            questions.moveUp(assessment, form.id("up"));
        }
        pointsPages.storeOrAsk(request, assessment, points, "Saved." + effect);
    }

    /** Logs, and says, that papers of an earlier printing are now scaled to another total. */
    private String effectOfNewTotal(RequestContext request, Assessment assessment, double before) {
        return assessment.isOnPaper() && pointsPages.points().recordNewTotal(request.member(), assessment, before)
                ? " The papers that are marked keep their percentages, scaled to the new total."
                : "";
    }

    void setPublished(RequestContext request) {
        Assessment assessment = lookup.get(request);
        boolean published = request.form().has("published");
        CutShort cut = assessments.cutShort(request.member(), assessment);
        assessments.setPublished(request.member(), assessment, published);
        request.redirectWithNotice(
                request.pathOf(assessment),
                published
                        ? "Published. " + accessTo(assessment.settings()) + (cut.isEmpty() ? "" : " " + cut.sentence())
                        : "Withdrawn. Students no longer see it.");
    }

    private String accessTo(AssessmentSettings settings) {
        Instant now = clock.instant();
        if (settings.hasClosed(now)) {
            return "It has closed already, so students cannot start it, and it counts as missed. Change its dates, or withdraw it.";
        }
        if (settings.datesInUse().stream().anyMatch(dates -> Schedule.hasPassed(dates.closesAt(), now))) {
            return "It has closed already for some of the class, and counts as missed for them. Change their dates, or withdraw it.";
        }
        if (settings.isStaggered()) {
            return "Each section can start it from its own opening time.";
        }
        return (settings.sections().everyone() ? "Students" : "Students of its sections") + " can start it "
                + (now.isBefore(settings.firstOpening()) ? "once it opens." : "now.");
    }

    void delete(RequestContext request) {
        Assessment assessment = lookup.get(request);
        if (assessment.isOnPaper() && !assessment.published()) {
            // It has no papers, but may have stray scans, which are too much for the one transaction that deletes it.
            scans.purge(assessment.id());
        }
        assessments.delete(request.member(), assessment);
        request.redirectWithNotice(request.coursePath(), "Deleted.");
    }

    private static Assessment.Kind kind(RequestContext request) {
        return switch (request.ctx().pathParam("kind")) {
            case "homework" -> Assessment.Kind.HOMEWORK;
            case "exam" -> Assessment.Kind.EXAM;
            case "paper" -> Assessment.Kind.PAPER;
            default -> throw UserException.noSuch("kind of assessment");
        };
    }
}
