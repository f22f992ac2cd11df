package org.swarf.overlap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.problem.Law;
import org.swarf.problem.LawSet;
import org.swarf.problem.Model;
import org.swarf.problem.ModelQuantity;
import org.swarf.problem.Problem;
import org.swarf.problem.Variable;

/**
 * What a calculation gives and finds, or what a model offers. A model may divide a problem's arithmetic into quite other
 * laws, and still solve it for anyone who types its givens in.
 */
record QuantityRoles(Map<LawQuantity, List<LawQuantity>> givensByResult, List<LawQuantity> offered) {
    static final QuantityRoles NONE = new QuantityRoles(Map.of(), List.of());

    /** Fewer givens than this could be in a model by chance, so a result with fewer needs all of the problem's. */
    private static final int MIN_GIVENS = 5;

    static QuantityRoles of(Problem problem) {
        return Model.of(problem).map(QuantityRoles::ofModel).orElse(NONE);
    }

    private static QuantityRoles ofModel(Model model) {
        LawSet laws = model.laws(model.problem().unitSystems().get(0));
        Map<Integer, LawQuantity> bySlot = new LinkedHashMap<>();
        for (ModelQuantity quantity : laws.quantities()) {
            Variable variable = quantity.variable();
            bySlot.put(
                    variable.slot(),
                    LawQuantity.of(variable.unit(), variable.name(), variable.label(), quantity.aliases()));
        }
        if (!model.isProblem()) {
            return new QuantityRoles(Map.of(), List.copyOf(bySlot.values()));
        }
        // A problem's laws are its steps in order, and each starts with its result.
        Map<Integer, Set<Integer>> sources = new LinkedHashMap<>();
        laws.laws().stream()
                .filter(law -> !law.isAlternative())
                .map(Law::slots)
                .forEach(slots -> sources.put(
                        slots.get(0),
                        slots.stream()
                                .skip(1)
                                .flatMap(slot -> sources.getOrDefault(slot, Set.of(slot)).stream())
                                .collect(Collectors.toSet())));
        List<LawQuantity> all = bySlot.entrySet().stream()
                .filter(entry -> !sources.containsKey(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        Map<LawQuantity, List<LawQuantity>> givensByResult = new LinkedHashMap<>();
        sources.forEach((result, givens) -> Optional.ofNullable(bySlot.get(result))
                .ifPresent(quantity -> givensByResult.put(
                        quantity,
                        givens.size() < MIN_GIVENS
                                ? all
                                : givens.stream()
                                        .map(bySlot::get)
                                        .filter(Objects::nonNull)
                                        .toList())));
        return new QuantityRoles(givensByResult, List.of());
    }

    /** Whether this is a model that has one of that calculation's results, and the givens that it comes from. */
    boolean takes(QuantityRoles calculation) {
        return calculation.givensByResult.entrySet().stream()
                .anyMatch(result -> result.getValue().size() >= MIN_GIVENS
                        && offers(result.getKey())
                        && result.getValue().stream().allMatch(this::offers));
    }

    private boolean offers(LawQuantity wanted) {
        return offered.stream()
                .anyMatch(each -> each.dimension().equals(wanted.dimension()) && each.isCalledLike(wanted));
    }
}
