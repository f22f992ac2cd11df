package org.swarf.overlap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.problem.FormulaProblems;
import org.swarf.problem.Problem;
import org.swarf.quantity.Dimension;

/**
 * The laws of one version of a problem or a model, in all the forms in which another might state them. It is immutable,
 * and does not refer to its problem, so a cache may keep it for as long as the problem lives.
 */
public final class LawProfile {

    /** Beyond this many forms, only the laws as they are written are kept. */
    private static final int MAX_FORMS = 1500;

    /** A form that is not written in the file is kept only if it has no more pairings than five like quantities have. */
    private static final int MAX_PAIRINGS = 120;

    private final Set<String> names;
    private final QuantityRoles roles;
    private final Map<Map<Dimension, Long>, List<LawForm>> byDimensions;

    private final boolean asksForFormulas;

    private LawProfile(Problem problem, Set<String> names, Map<Map<Dimension, Long>, List<LawForm>> byDimensions) {
        asksForFormulas = FormulaProblems.asksForFormulas(problem);
        this.names = names;
        roles = QuantityRoles.of(problem);
        this.byDimensions = byDimensions;
    }

    /**
     * Reads the laws of a problem, or of a model that is passed as its {@link org.swarf.problem.Model#problem}. That takes
     * some milliseconds, so keep the result.
     */
    public static LawProfile of(Problem problem) {
        StatedLaws stated = StatedLaws.of(problem);
        List<LawForm> forms =
                new ArrayList<>(stated.laws().stream().map(LawForm::of).toList());
        Stream.concat(
                        stated.laws().stream().flatMap(law -> law.withValuesAsQuantities().stream()),
                        StepInliner.combine(stated.steps()).stream())
                .limit(Math.max(0, MAX_FORMS - forms.size()))
                .map(LawForm::of)
                .filter(LawProfile::isQuickToCompare)
                .forEach(forms::add);
        int unregrouped = forms.size();
        for (int i = 0; i < unregrouped && forms.size() < MAX_FORMS; i++) {
            LawRegrouping.of(forms.get(i)).stream()
                    .filter(LawProfile::isQuickToCompare)
                    .forEach(forms::add);
        }
        return new LawProfile(
                problem,
                Set.copyOf(stated.names()),
                forms.stream()
                        .filter(form -> form.quantities().size() > 1)
                        .collect(Collectors.groupingBy(LawForm::dimensions, LinkedHashMap::new, Collectors.toList())));
    }

    private static boolean isQuickToCompare(LawForm form) {
        return form.pairings() <= MAX_PAIRINGS;
    }

    /** Whether a law is itself an answer to the problem, so that other numbers do not keep that answer secret. */
    public boolean asksForFormulas() {
        return asksForFormulas;
    }

    /** Whether both use one relation or one solver, or have the same equation, or one is a model of the other's quantities. */
    public boolean sharesLawWith(LawProfile other) {
        if (!Collections.disjoint(names, other.names) || roles.takes(other.roles) || other.roles.takes(roles)) {
            return true;
        }
        LawMatcher matcher = new LawMatcher();
        for (Map.Entry<Map<Dimension, Long>, List<LawForm>> alike : byDimensions.entrySet()) {
            for (LawForm theirs : other.byDimensions.getOrDefault(alike.getKey(), List.of())) {
                if (alike.getValue().stream().anyMatch(ours -> matcher.areSame(ours, theirs))) {
                    return true;
                }
            }
        }
        return false;
    }
}
