package org.swarf.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.swarf.problem.LawSet;
import org.swarf.problem.Model;
import org.swarf.quantity.Currency;

/** Finds the fewest further assumptions under which some givens would fix some unknowns. */
@SuppressWarnings("ArrayRecordComponent")
record AssumptionAdvice(EquationSystem system, Dependence dependence, double[] givenValues, long given) {
    private static final int MAX_TOGETHER = 3;
    private static final int MAX_SETS = 4;

    /** An assumption that is not made, with the choice that it answers and its own laws. */
    private record Option(int choice, Model.Assumption assumption, List<Equation> laws) {}

    /** Sets of assumptions of which any one would do. They all have the same size. */
    List<List<Model.Assumption>> enoughFor(long needed) {
        List<Option> options = options();
        List<List<Option>> sets = List.of(List.of());
        for (int size = 1; size <= MAX_TOGETHER; size++) {
            sets = sets.stream()
                    .flatMap(set -> options.stream()
                            .filter(option -> set.isEmpty() || option.choice > set.get(set.size() - 1).choice)
                            .map(option -> Stream.concat(set.stream(), Stream.of(option)).toList()))
                    .toList();
            List<List<Model.Assumption>> enough = sets.stream()
                    .filter(set -> Slots.hasAll(dependence.closure(given, set.stream().flatMap(option -> option.laws.stream()).toList()), needed))
                    .limit(MAX_SETS)
                    .map(set -> set.stream().map(Option::assumption).toList())
                    .filter(set -> reallyFixes(set, needed))
                    .toList();
            if (!enough.isEmpty()) {
                return enough;
            }
        }
        return List.of();
    }

    private List<Option> options() {
        List<Model.Choice> choices = system.laws().model().choices();
        List<Option> options = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            for (Model.Assumption option : Collections.disjoint(choices.get(i).options(), system.laws().assumptions()) ? choices.get(i).options() : List.<Model.Assumption>of()) {
                LawSet with = lawsUnder(Stream.of(option));
                options.add(new Option(i, option, with.laws().stream()
                        .filter(law -> law.assumption().isPresent() && !law.isAlternative())
                        .map(law -> new Equation(law, with))
                        .toList()));
            }
        }
        return options;
    }

    private boolean reallyFixes(List<Model.Assumption> more, long needed) {
        return EquationSystem.find(lawsUnder(Stream.concat(system.laws().assumptions().stream(), more.stream())))
                .filter(other -> Slots.hasAll(other.dependence(givenValues, given).closure(given), needed))
                .isPresent();
    }

    private LawSet lawsUnder(Stream<Model.Assumption> assumptions) {
        return system.laws().model().laws(system.laws().units(), Currency.DOLLAR, assumptions.map(Model.Assumption::id).toList());
    }
}
