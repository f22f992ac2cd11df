package org.swarf.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.LawSet;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;

/**
 * What an exercise asks for.
 *
 * @param needs for each unknown, the quantities that it takes: itself, or those that a decision compares
 */
record Unknowns(Map<Variable, Long> needs) {
    /** @throws InvalidInputException if there is no name, or one is unknown or is given */
    static Unknowns named(List<String> names, LawSet laws, long given) {
        if (names.isEmpty()) {
            throw new InvalidInputException("Name at least one quantity to find.", List.of("find"));
        }
        List<Variable> variables = names.stream()
                .distinct()
                .map(name -> Givens.variableNamed(laws, name))
                .toList();
        for (Variable variable : variables) {
            if (Slots.has(given, variable.slot())) {
                throw new InvalidInputException(
                        "The " + variable.label() + " (" + variable.name()
                                + ") is both given and asked for. Leave it out of one of the two.",
                        List.of(variable.name()));
            }
        }
        return of(variables, laws);
    }

    static Unknowns of(List<Variable> variables, LawSet laws) {
        Map<Variable, Long> needs = new LinkedHashMap<>();
        variables.forEach(variable -> needs.put(variable, Slots.of(variable.slot())));
        for (Step decision : laws.decisions()) {
            needs.replace(
                    decision.result(),
                    Slots.in(decision.cases().stream()
                            .flatMap(each -> each.when().stream())
                            .flatMap(when -> when.names().stream())
                            .toList()));
        }
        return new Unknowns(needs);
    }

    List<Variable> variables() {
        return List.copyOf(needs.keySet());
    }

    long quantities() {
        return needs.values().stream().reduce(0L, (a, b) -> a | b);
    }

    /** The slots of the quantities, in the order in which they are asked for. */
    List<Integer> inOrder() {
        return needs.values().stream()
                .flatMap(slots -> Arrays.stream(Slots.each(slots)).boxed())
                .distinct()
                .toList();
    }

    /** Those that need more than these quantities. */
    Unknowns beyond(long known) {
        Map<Variable, Long> rest = new LinkedHashMap<>(needs);
        rest.values().removeIf(slots -> Slots.hasAll(known, slots));
        return new Unknowns(rest);
    }
}
