package org.swarf.web.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.authoring.sandbox.CheckResult;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.ProofCatalog;
import org.swarf.problem.Topic;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.problem.AnswerForm;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.ProblemSummary;
import org.swarf.web.problem.ProblemView;
import org.swarf.web.problem.SolutionView;
import org.swarf.web.problem.WorkingView;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/**
 * One instance of a draft as a student would see it, with the answers that its author has tried.
 *
 * @param answers null while the draft has no step that works
 * @param working null if the draft is no calculation, or has no step that works
 * @param solution null unless it has been asked for
 * @param partial whether faulty parts of the draft are left out
 */
record PreviewView(
        ProblemView problem,
        @Nullable AnswerForm answers,
        @Nullable WorkingView working,
        @Nullable SolutionView solution,
        boolean partial) {
    static PreviewView of(
            Problem problem,
            CheckResult.Extent extent,
            ProofCatalog proofs,
            RequestContext request,
            Dealer dealer,
            Grader grader) {
        Form form = request.form();
        String button = form.text("do");
        UnitSystem units = UnitSystem.find(form.text("units"))
                .filter(problem.unitSystems()::contains)
                .orElse(problem.unitSystems().get(0));
        InstanceRef ref = new InstanceRef(problem, seedOf(form), units);
        Instance instance = ref.deal(dealer);
        ProblemView view = ProblemView.of(
                new ProblemSummary(problem, "", new Topic("", "", "", List.of(), Optional.empty(), List.of()), ""),
                ref,
                instance);
        if (extent == CheckResult.Extent.STATEMENT) {
            return new PreviewView(view, null, null, null, true);
        }
        AnswerForm answers = AnswerForm.of(
                instance,
                button.equals("numbers") || !form.has("text")
                        ? Map.of()
                        : request.ctx().formParamMap(),
                NumberStyle.POINT);
        return new PreviewView(
                view,
                answers.isBlank() ? answers : answers.with(answers.marks(grader)),
                WorkingView.marked(answers, grader, true),
                showsSolution(form) ? SolutionView.unlinked(instance, proofs) : null,
                extent != CheckResult.Extent.ALL);
    }

    static long seedOf(Form form) {
        return Math.max(1, form.id("seed") % InstanceRef.NEW_SEED_BOUND)
                + (form.text("do").equals("numbers") ? 1 : 0);
    }

    /** The solution is shown at first, because it is what the author is writing. */
    static boolean showsSolution(Form form) {
        return form.text("solution").equals("hidden") == form.text("do").equals("solution");
    }
}
