package org.swarf.web.chooser;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.swarf.answer.control.FormFields;
import org.swarf.grading.Dealer;
import org.swarf.problem.Instance;
import org.swarf.problem.NoValidInstanceException;
import org.swarf.problem.Problem;
import org.swarf.problem.ProofCatalog;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.problem.AnswerBoxView;
import org.swarf.web.problem.AnswerForm;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.ProblemSummary;
import org.swarf.web.problem.ProblemView;
import org.swarf.web.problem.SolutionView;

/**
 * One problem with new numbers, as the chooser shows it below its row.
 *
 * @param sample null if the problem cannot be shown, in which case {@code refusal} says why
 * @param edit null if the page does not offer the editor
 */
record ChooserPreview(
        ProblemSummary summary,
        @Nullable Sample sample,
        String refusal,
        @Nullable EditLink edit) {
    /** {@code menus} holds the options of the boxes that are drop-down lists, each list once. */
    record Sample(ProblemView problem, List<AnswerBoxView> boxes, List<List<String>> menus, SolutionView solution) {}

    record EditLink(String label, String address) {}

    /** {@code units} is the id of the unit system to use if the problem can be set in it. */
    static ChooserPreview of(ChooserBank bank, ProblemSummary summary, String units, boolean editing, Dealer dealer) {
        Problem problem = summary.problem();
        if (bank.isClosed(problem)) {
            return new ChooserPreview(
                    summary,
                    null,
                    "An exam or a homework of another course is running, and has closed this problem. You can preview it afterwards.",
                    null);
        }
        EditLink edit = editing ? editLink(bank, problem) : null;
        UnitSystem system = UnitSystem.find(units)
                .filter(problem.unitSystems()::contains)
                .orElse(problem.unitSystems().get(0));
        InstanceRef ref =
                new InstanceRef(problem, ThreadLocalRandom.current().nextInt(InstanceRef.NEW_SEED_BOUND), system);
        try {
            return new ChooserPreview(
                    summary,
                    sample(
                            summary,
                            ref,
                            ref.deal(dealer),
                            bank.contents().bank().proofs()),
                    "",
                    edit);
        } catch (NoValidInstanceException e) {
            return new ChooserPreview(summary, null, String.valueOf(e.getMessage()), edit);
        }
    }

    /** The id of a problem's row in the page. It is made from the number, because a problem's id may hold any sign. */
    static String anchorOf(ProblemSummary summary) {
        return "problem-" + summary.number().replace('.', '-');
    }

    public String anchor() {
        return anchorOf(summary);
    }

    private static Sample sample(ProblemSummary summary, InstanceRef ref, Instance instance, ProofCatalog proofs) {
        String scope = anchorOf(summary) + "-box";
        List<AnswerBoxView> boxes = AnswerForm.of(instance, new FormFields(Map.of(), scope), scope, NumberStyle.POINT)
                .boxes();
        return new Sample(
                ProblemView.of(summary, ref, instance),
                boxes,
                boxes.stream()
                        .map(box -> box.control().menu())
                        .filter(menu -> !menu.isEmpty())
                        .distinct()
                        .toList(),
                SolutionView.unlinked(instance, proofs));
    }

    private static EditLink editLink(ChooserBank bank, Problem problem) {
        String id = URLEncoder.encode(problem.id(), StandardCharsets.UTF_8);
        return bank.isOwn(problem)
                ? new EditLink("Edit", bank.coursePath() + "/bank/find?problem=" + id)
                : new EditLink("Copy and edit", bank.coursePath() + "/bank/new?copy=" + id);
    }
}
