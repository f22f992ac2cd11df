package org.swarf.working;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;

/** Finds the steps whose method a working shows. docs/working.md states the rules. */
final class MethodFinder {
    /** This many formulas that the working never uses are a list, and not a method. */
    private static final int LIST_LENGTH = 3;
    /** More false attempts at one result than this are guesses. */
    private static final int MAX_FALSE_ATTEMPTS = 2;

    private final WorkedExercise exercise;
    private final List<OpenChain> chains;
    private final List<MarkedLine> lines;

    MethodFinder(WorkedExercise exercise, List<OpenChain> chains, List<MarkedLine> lines) {
        this.exercise = exercise;
        this.chains = chains;
        this.lines = lines;
    }

    /** The names of the results whose method is shown. {@code answered} has those whose boxes are filled in. */
    Set<String> find(Set<String> answered) {
        List<MethodAttempt> attempts = new ArrayList<>();
        Set<Variable> used = new HashSet<>();
        exercise.budget().renew();
        try {
            chains.forEach(chain -> look(chain, attempts, used));
        } catch (WorkBudget.Spent spent) {
            // What has been found so far stands.
        }
        List<MethodAttempt> standing = standing(attempts);
        Map<Variable, Boolean> shown = assign(standing);
        boolean isList = idleFormulas(attempts, used) >= LIST_LENGTH;
        Set<String> earned = new HashSet<>();
        shown.forEach((result, withNumbers) -> {
            Step step = exercise.names().stepOf(result);
            boolean isDerived = step != null && step.isFormula();
            if (withNumbers || used.contains(result) || (answered.contains(result.name()) && (isDerived || !isList))) {
                earned.add(result.name());
            }
        });
        return earned;
    }

    private void look(OpenChain chain, List<MethodAttempt> attempts, Set<Variable> used) {
        List<MethodAttempt> ofChain = MethodAttempt.in(exercise, chain);
        attempts.addAll(ofChain);
        if (!chain.last().meant().get(0).hasNames() || ofChain.stream().anyMatch(each -> !each.formula())) {
            used.addAll(chain.before().variablesIn(chain.wholeHead().get(0).expr()));
            chain.links().stream()
                    .skip(1)
                    .forEach(link -> used.addAll(
                            chain.before().variablesIn(link.meant().get(0).expr())));
        }
    }

    /** Counts the results that have a formula and no number, the names that are never used, and the unreadable lines. */
    private long idleFormulas(List<MethodAttempt> attempts, Set<Variable> used) {
        Set<String> mentioned = new HashSet<>();
        for (OpenChain chain : chains) {
            chain.links().stream()
                    .skip(1)
                    .flatMap(link -> Side.leaves(link.meant().get(0).expr(), Expr.Name.class).stream())
                    .forEach(name -> mentioned.add(name.name()));
        }
        long unusedNames = chains.stream()
                .filter(chain -> chain.last().meant().get(0).hasNames())
                .flatMap(chain -> Stream.ofNullable(chain.links().get(0).side().loneName()))
                .filter(name -> exercise.names().variable(name) == null && !mentioned.contains(name))
                .count();
        return unusedNames
                + attempts.stream()
                        .map(MethodAttempt::subject)
                        .filter(result -> !used.contains(result))
                        .distinct()
                        .count()
                + lines.stream()
                        .filter(line -> line.verdict() == LineVerdict.UNREADABLE)
                        .count();
    }

    /** The right attempts, without those that a later rival has replaced and those that lie among guesses. */
    private static List<MethodAttempt> standing(List<MethodAttempt> attempts) {
        Map<Variable, Integer> failures = new HashMap<>();
        attempts.stream()
                .filter(each -> !each.right())
                .forEach(each -> failures.merge(each.subject(), 1, Integer::sum));
        List<MethodAttempt> standing = new ArrayList<>();
        for (MethodAttempt attempt : attempts) {
            if (!attempt.right()) {
                standing.removeIf(attempt::rivals);
            } else if (failures.getOrDefault(attempt.subject(), 0) <= MAX_FALSE_ATTEMPTS) {
                standing.add(attempt);
            }
        }
        return standing;
    }

    /**
     * Gives each law to one result, and says whether numbers were put into it. That is its latest result, unless that has
     * been reached from the givens another way: after {@code k = t_c/t}, the law {@code r = 1/k} finds r.
     */
    private static Map<Variable, Boolean> assign(List<MethodAttempt> attempts) {
        Map<Variable, Boolean> shown = new LinkedHashMap<>();
        Set<Variable> reached = new HashSet<>();
        Map<Set<Variable>, Variable> byLaw = new HashMap<>();
        List<MethodAttempt> simplestFirst = new ArrayList<>(attempts);
        simplestFirst.sort(Comparator.comparingInt(attempt -> attempt.results().size()));
        for (MethodAttempt attempt : simplestFirst) {
            List<Variable> open = attempt.results().stream()
                    .filter(result -> !reached.contains(result))
                    .toList();
            Variable result = byLaw.computeIfAbsent(
                    Set.copyOf(attempt.results()),
                    law -> open.size() == 1 ? open.get(0) : attempt.results().get(0));
            shown.merge(result, !attempt.formula(), Boolean::logicalOr);
            if (open.equals(List.of(result))) {
                reached.add(result);
            }
        }
        return shown;
    }
}
