package org.swarf.authoring.variant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.swarf.check.BankChecker;
import org.swarf.check.CheckReport;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.problem.LawSet;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
import org.swarf.yaml.FileFormatException;

/**
 * Asks a calculation another way. The same request always gives the same file.
 *
 * @param reader reads the text of a file as a draft with the original's relations, tables and pictures
 */
public record VariantMaker(Function<String, Problem> reader, Grader grader, Dealer dealer) {
    private static final int CHECKED_SEEDS = 25;
    private static final int STEADINESS_DRAWS = 100;

    /** The dealer passes over instances that rounding upsets, but it must find another within its few tries. */
    private static final int MIN_STEADY = 30;

    private record Checked(String text, Set<VariantStepWriter.Repair> repairs, List<String> failures) {}

    public VariantResult make(String fileText, VariantRequest request) {
        OriginalProblem original;
        try {
            original = new OriginalProblem(reader.apply(fileText), fileText);
        } catch (FileFormatException fault) {
            return VariantResult.failed("The draft has a fault in line " + fault.line() + ". " + fault.reason());
        } catch (NoVariantException refused) {
            return VariantResult.failed(String.valueOf(refused.getMessage()));
        }
        VariantRoles roles = VariantRoles.of(original, request.roles());
        VariantPlanner planner = new VariantPlanner(original, roles);
        Set<String> findable = planner.findable();
        List<VariantResult.Row> rows = original.variables().stream()
                .map(each -> new VariantResult.Row(
                        each.name(),
                        each.label(),
                        each.symbol(),
                        original.isDecision(each.name()),
                        original.roleOf(each.name()),
                        roles.roleOf(each.name()),
                        findable.contains(each.name())))
                .toList();
        try {
            VariantPlan plan = planner.plan();
            List<String> notes = new ArrayList<>();
            String text = request.write() ? write(plan, notes) : "";
            return new VariantResult(rows, formulasOf(plan), "", text, notes);
        } catch (NoVariantException refused) {
            return new VariantResult(rows, Map.of(), String.valueOf(refused.getMessage()), "", List.of());
        }
    }

    private static Map<String, String> formulasOf(VariantPlan plan) {
        LawSet laws = plan.original().model().laws(plan.original().units());
        Map<String, String> formulas = new LinkedHashMap<>();
        plan.stepsFor(plan.roles().asked())
                .forEach(step -> formulas.put(
                        step.name(),
                        step.unrounded().or(step::formula).map(laws::tex).orElse("")));
        return formulas;
    }

    private String write(VariantPlan plan, List<String> notes) {
        if (plan.roles().equals(VariantRoles.of(plan.original(), Map.of()))) {
            throw new NoVariantException(
                    "That is how the problem is asked now. Give one of its results, and ask for one of its givens.");
        }
        VariantFile file = new VariantFile(plan, new OriginalScenarios(plan.original(), reader));
        Problem first = read(file.text(List.of(), Set.of(), List.of()));
        requireSteady(plan, first);
        List<String> closing = VariantVerifier.verify(plan, first).stream().toList();
        List<Map<String, Object>> examples =
                VariantExample.find(plan, first).stream().toList();
        Checked best = null;
        for (Set<VariantStepWriter.Repair> repairs : List.of(
                Set.<VariantStepWriter.Repair>of(),
                Set.of(VariantStepWriter.Repair.STATED_TOLERANCES),
                Set.of(VariantStepWriter.Repair.SLIPS_WITHOUT_REDRAWING),
                Set.of(VariantStepWriter.Repair.values()))) {
            if (best == null || !best.failures.isEmpty()) {
                Checked tried = check(file.text(closing, repairs, examples), repairs);
                best = best == null || tried.failures.size() < best.failures.size() ? tried : best;
            }
        }
        Objects.requireNonNull(best);
        notes.addAll(file.notes());
        if (!closing.isEmpty()) {
            notes.add(
                    "These givens can have more than one solution. The statement says which is meant, so keep that sentence.");
        }
        if (best.repairs.contains(VariantStepWriter.Repair.STATED_TOLERANCES)) {
            notes.add(
                    "The new answers have a tolerance of 1%. Give a finer one to any that must be exact on the machine.");
        }
        best.failures.forEach(failure -> notes.add("It does not pass the checks yet. " + failure));
        return best.text;
    }

    private Checked check(String text, Set<VariantStepWriter.Repair> repairs) {
        CheckReport report = new BankChecker(grader, dealer).check(read(text), CHECKED_SEEDS);
        return new Checked(
                text,
                repairs,
                report.failures().stream()
                        .filter(failure -> !report.weaknesses().contains(failure))
                        .toList());
    }

    private Problem read(String text) {
        try {
            return reader.apply(text);
        } catch (FileFormatException fault) {
            throw new NoVariantException("These steps cannot be written as a problem file. " + fault.reason());
        }
    }

    private void requireSteady(VariantPlan plan, Problem variant) {
        for (UnitSystem units : variant.unitSystems()) {
            long steady = Stream.generate(variant.instances(0, units))
                    .limit(STEADINESS_DRAWS)
                    .filter(instance -> dealer.isSteady(instance.calculation().orElseThrow()))
                    .count();
            if (steady < MIN_STEADY) {
                List<String> sought = plan.roles().asked().stream()
                        .filter(name ->
                                plan.findStep(name).flatMap(VariantStep::kept).isEmpty())
                        .toList();
                throw new NoVariantException(
                        "A student who rounds to " + grader.rules().figures() + " figures on the way would get "
                                + (sought.isEmpty()
                                        ? "an answer"
                                        : plan.original().inWords(sought, "or"))
                                + " far wrong, as happens with a small difference of large numbers. Give a result that depends on it more strongly, or ask for another quantity.");
            }
        }
    }
}
