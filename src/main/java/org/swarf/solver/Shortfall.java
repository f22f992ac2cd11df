package org.swarf.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.UsualRange;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberFormatter;

/** Words the refusal of unknowns that the givens leave open, with what would be enough. */
@SuppressWarnings("ArrayRecordComponent")
record Shortfall(EquationSystem system, Dependence dependence, double[] givenValues, long given, long asked) {
    private static final int MAX_SUGGESTIONS = 6;
    private static final int MAX_EXPLAINED = 3;

    /** {@code needs} has the quantities that each open unknown takes: itself, or those that a decision compares. */
    InvalidInputException open(Map<Variable, Long> needs) {
        List<Variable> open = List.copyOf(needs.keySet());
        long all = needs.values().stream().reduce(0L, (a, b) -> a | b);
        List<String> sentences = new ArrayList<>(List.of("The givens do not fix " + Wording.named(open, "or") + "."));
        List<Variable> singles = enoughAlone(all);
        if (open.size() == 1 || !singles.isEmpty() || open.size() > MAX_EXPLAINED) {
            sentences.add(advice(all, singles, "It would be enough"));
        } else {
            needs.forEach((unknown, slots) -> sentences.add(
                    advice(slots, enoughAlone(slots), "For the " + unknown.label() + " it would be enough")));
        }
        // Where no single value would do, an assumption is the likelier thing to be missing, so it comes first.
        new AssumptionAdvice(system, dependence, givenValues, given)
                .sentence(all)
                .ifPresent(advice -> sentences.add(singles.isEmpty() ? 1 : sentences.size(), advice));
        return new InvalidInputException(String.join(" ", sentences), Wording.names(open));
    }

    /** For unknowns that the givens would fix in general, but that the search did not reach. */
    InvalidInputException unreached(List<Variable> unknowns, long needed, Findings findings) {
        // If the laws lead there already, it is the values that stop them, and no further given is sure to help.
        long candidates = Slots.hasAll(system.reachable(findings.known, dependence), needed)
                ? 0
                : system.quantities() & ~findings.known & ~needed;
        List<Variable> helpful = system.variables(candidates).stream()
                .filter(variable ->
                        Slots.hasAll(system.reachable(findings.known | Slots.of(variable.slot()), dependence), needed))
                .limit(MAX_SUGGESTIONS)
                .toList();
        String why = findings.ranges.entrySet().stream()
                .min(Comparator.comparing(range -> !Slots.has(needed, range.getKey())))
                .map(range -> rangeOnly(system.variable(range.getKey()), range.getValue(), unknowns))
                .orElseGet(() -> whyUnreached(unknowns, findings));
        return new InvalidInputException(
                why + (helpful.isEmpty() ? "" : " It would be enough to know " + Wording.named(helpful, "or") + "."),
                Wording.names(unknowns));
    }

    private static String whyUnreached(List<Variable> unknowns, Findings findings) {
        if (findings.isJagged) {
            return "The givens do not fix " + Wording.named(unknowns, "or")
                    + ": a whole number is left open, and each of its values gives another answer.";
        }
        return findings.isStuck
                ? "With these particular values, the givens do not fix " + Wording.named(unknowns, "or") + "."
                : "The givens may fix " + Wording.named(unknowns, "and") + ", but Swarf finds no route from them.";
    }

    private static String rangeOnly(Variable confined, UsualRange range, List<Variable> unknowns) {
        String from = Wording.value(confined, NumberFormatter.round(range.least(), 8));
        String to = Wording.value(confined, NumberFormatter.round(range.most(), 8));
        boolean hasLeast = Double.isFinite(range.least());
        boolean hasMost = Double.isFinite(range.most());
        String span = hasLeast && hasMost
                ? "from " + from + " to " + to
                : hasLeast ? "from " + from + " up" : hasMost ? "up to " + to : "within a wide range";
        List<Variable> others =
                unknowns.stream().filter(unknown -> !unknown.equals(confined)).toList();
        return "Worked backwards, a whole number or a choice between cases gives a range and not a value: any "
                + confined.label() + " " + span + " fits these givens."
                + (others.isEmpty() ? "" : " So they do not fix " + Wording.named(others, "or") + ".");
    }

    private String advice(long needed, List<Variable> singles, String start) {
        if (!singles.isEmpty()) {
            return start + " to know " + (singles.size() > 2 ? "any one of " : "")
                    + Wording.named(singles.stream().limit(MAX_SUGGESTIONS).toList(), "or") + ".";
        }
        long together = enoughTogether(needed);
        return together == needed && Long.bitCount(needed) == 1
                ? "No other quantity would fix " + Wording.named(system.variables(together), "or") + ", so give it."
                : start + " to know " + Wording.named(system.variables(together), "and") + " as well.";
    }

    /** The quantities of which any one would do. One that only restates the unknown, as k does r, is no advice. */
    private List<Variable> enoughAlone(long needed) {
        return system
                .variables(system.quantities()
                        & ~dependence.closure(given)
                        & (Long.bitCount(needed) > 1 ? -1 : ~needed & ~asked))
                .stream()
                .filter(variable -> Slots.hasAll(dependence.closure(given | Slots.of(variable.slot())), needed))
                .filter(variable -> !Slots.hasAll(dependence.closure(Slots.of(variable.slot())), needed))
                .toList();
    }

    /** A set with nothing to spare, from as early in the model as it can be, where the quantities are that one measures. */
    private long enoughTogether(long needed) {
        long fixed = dependence.closure(given);
        long restating = Arrays.stream(Slots.each(system.quantities()))
                .filter(slot -> (dependence.closure(Slots.of(slot)) & needed & ~fixed) != 0)
                .mapToLong(Slots::of)
                .sum();
        long set = system.quantities() & ~fixed;
        for (long group : new long[] {needed, restating | asked, set}) {
            int[] slots = Slots.each(set & group);
            for (int i = slots.length - 1; i >= 0; i--) {
                long fewer = set & ~Slots.of(slots[i]);
                set = Slots.hasAll(dependence.closure(given | fewer), needed) ? fewer : set;
            }
        }
        return set;
    }
}
