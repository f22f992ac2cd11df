package org.swarf.authoring.variant;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaText;

/**
 * The steps that a variant's file has. A quantity that only a condition refers to is replaced there by its formula, if
 * that is short, so that the worked solution has no step that the answers do not need.
 */
final class WrittenSteps {
    private static final int MAX_FORMULA = 90;
    private static final int MAX_CONDITION = 300;

    private final VariantPlan plan;
    private final OriginalProblem original;
    private final Set<String> wanted;
    private final Map<String, Expr> formulas = new HashMap<>();

    WrittenSteps(VariantPlan plan, VariantConditions conditions, VariantFigure figure) {
        this.plan = plan;
        original = plan.original();
        wanted = new HashSet<>(plan.roles().asked());
        wanted.addAll(figure.needs());
        List<String> texts =
                conditions.all().stream().map(VariantConditions.Condition::text).toList();
        for (List<String> more = tooLongToReplace(texts); !more.isEmpty(); more = tooLongToReplace(texts)) {
            wanted.addAll(more);
        }
    }

    List<VariantStep> steps() {
        return plan.stepsFor(wanted);
    }

    /** The names of the file's givens and steps. */
    Set<String> names() {
        return Stream.concat(plan.roles().given().stream(), steps().stream().map(VariantStep::name))
                .collect(Collectors.toSet());
    }

    /** A condition in the file's own names. */
    String condition(String text) {
        return replacedIn(text).isEmpty()
                ? text
                : FormulaText.of(VariantConditions.substituted(original.condition(text), formulas));
    }

    private List<String> replacedIn(String condition) {
        return OriginalProblem.namesIn(original.condition(condition)).stream()
                .filter(formulas::containsKey)
                .toList();
    }

    /** Finds a formula for each name that the conditions need and the file lacks, or returns names that must become steps. */
    private List<String> tooLongToReplace(List<String> conditions) {
        formulas.clear();
        Set<String> inFile = names();
        for (VariantStep step : plan.stepsFor(conditions.stream()
                .flatMap(text -> OriginalProblem.namesIn(original.condition(text)).stream())
                .toList())) {
            if (!inFile.contains(step.name())) {
                // A formula's temperature is on a scale only by the unit of its step.
                Optional<Expr> formula = step.formula()
                        .filter(any -> original.systems().stream()
                                .allMatch(units -> original.variable(step.name(), units)
                                        .unit()
                                        .zero()
                                        .isEmpty()))
                        .map(own -> VariantConditions.substituted(own, formulas))
                        .filter(whole -> FormulaText.of(whole).length() <= MAX_FORMULA);
                if (formula.isEmpty()) {
                    return List.of(step.name());
                }
                formulas.put(step.name(), formula.get());
            }
        }
        return conditions.stream()
                .filter(text -> condition(text).length() > MAX_CONDITION)
                .flatMap(text -> replacedIn(text).stream())
                .toList();
    }
}
