package org.swarf.solver;

import java.util.Optional;
import java.util.stream.Collectors;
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
    private static final int MAX_SINGLES = 4;

    /** An assumption that is not made, with the choice that it answers and its own laws. */
    private record Option(int choice, Model.Assumption assumption, List<Equation> laws) {}

    /** A sentence that names them, or empty if no assumptions would do. */
    Optional<String> sentence(long needed) {
        List<Option> options = options();
        List<Option> singles = options.stream().filter(option -> mayFix(List.of(option), needed)).limit(MAX_SINGLES)
                .filter(option -> reallyFixes(List.of(option), needed))
                .toList();
        List<String> ways = new ArrayList<>();
        if (!singles.isEmpty()) {
            ways.add("It would " + (singles.size() > 1 ? "be enough to assume one of these" : "be enough to assume this") + ", if your book does: " + named(singles) + ".");
        }
        together(options.stream().filter(option -> !mayFix(List.of(option), needed)).toList(), needed).ifPresent(set -> ways.add(
                "It would " + (singles.isEmpty() ? "" : "also ") + "be enough to answer these questions as your book does. "
                        + set.stream().map(option -> system.laws().model().choices().get(option.choice).question()).collect(Collectors.joining(" "))
                        + " For example: " + named(set) + "."));
        return ways.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", ways));
    }

    private Optional<List<Option>> together(List<Option> options, long needed) {
        List<List<Option>> sets = options.stream().map(List::of).toList();
        for (int size = 2; size <= MAX_TOGETHER; size++) {
            sets = sets.stream()
                    .flatMap(set -> options.stream()
                            .filter(option -> option.choice > set.get(set.size() - 1).choice)
                            .map(option -> Stream.concat(set.stream(), Stream.of(option)).toList()))
                    .toList();
            Optional<List<Option>> enough = sets.stream().filter(set -> mayFix(set, needed)).limit(2).filter(set -> reallyFixes(set, needed)).findFirst();
            if (enough.isPresent()) {
                return enough;
            }
        }
        return Optional.empty();
    }

    private static String named(List<Option> options) {
        return options.stream().map(option -> option.assumption.label() + " (" + option.assumption.id() + ")").collect(Collectors.joining("; "));
    }

    /** A quick estimate, which spares drawing samples for every combination. */
    private boolean mayFix(List<Option> set, long needed) {
        return Slots.hasAll(dependence.closure(given, set.stream().flatMap(option -> option.laws.stream()).toList()), needed);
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

    private boolean reallyFixes(List<Option> more, long needed) {
        return EquationSystem.find(lawsUnder(Stream.concat(system.laws().assumptions().stream(), more.stream().map(Option::assumption))))
                .filter(other -> Slots.hasAll(other.dependence(givenValues, given).closure(given), needed))
                .isPresent();
    }

    private LawSet lawsUnder(Stream<Model.Assumption> assumptions) {
        return system.laws().model().laws(system.laws().units(), Currency.DOLLAR, assumptions.map(Model.Assumption::id).toList());
    }
}
