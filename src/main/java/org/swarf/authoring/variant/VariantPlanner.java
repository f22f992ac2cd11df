package org.swarf.authoring.variant;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Variable;
import org.swarf.solver.Solver;

/** Finds the steps of a variant, or says what stands in their way and what to give instead. */
final class VariantPlanner {
    /** A root or a case that suits one instance may not suit the next, so the routes of several are compared. */
    private static final int ROUTES = 5;

    private static final int INSTANCES = 60;
    private static final int MAX_SWAPS_TRIED = 25;
    private static final int MAX_SUGGESTIONS = 2;

    private final OriginalProblem original;
    private final VariantRoles roles;
    private final List<double[]> instances;

    VariantPlanner(OriginalProblem original, VariantRoles roles) {
        this.original = original;
        this.roles = roles;
        instances = Stream.generate(original.problem().instances(0, original.units()))
                .limit(INSTANCES)
                .map(instance -> instance.calculation().orElseThrow().values())
                .toList();
    }

    /** The names that the givens fix in any of the first instances. */
    Set<String> findable() {
        Set<String> names = new HashSet<>();
        instances.subList(0, 2).forEach(instance -> names.addAll(findable(roles.given(), instance)));
        return names;
    }

    /** The plan that suits the most of the original's instances. */
    VariantPlan plan() {
        requireSoundRoles();
        requireNoGivenMissing();
        VariantPlan best = null;
        long most = 0;
        List<String> obstacles = new ArrayList<>();
        for (int i = 0; i < ROUTES && most <= INSTANCES / 2; i++) {
            try {
                VariantPlan plan = VariantPlan.of(original, roles, instances.get(i));
                UnaryOperator<double[]> steps = plan.compile(original.units());
                long suited = instances.stream()
                        .filter(instance -> VariantAgreement.recovers(plan, steps.apply(instance), instance))
                        .count();
                if (suited > most) {
                    best = plan;
                    most = suited;
                }
            } catch (NoVariantException refused) {
                obstacles.add(String.valueOf(refused.getMessage()));
            }
        }
        if (best == null) {
            throw new NoVariantException((obstacles.isEmpty()
                            ? "No one set of formulas leads back to the problem's own numbers."
                            : obstacles.get(0))
                    + (findable().containsAll(roles.asked()) ? suggestion() : ""));
        }
        return best;
    }

    private void requireSoundRoles() {
        if (roles.given().isEmpty() || roles.asked().isEmpty()) {
            throw new NoVariantException(
                    "Tick at least one quantity that is " + (roles.given().isEmpty() ? "given." : "asked for."));
        }
        List<String> decisions =
                roles.given().stream().filter(original::isDecision).toList();
        if (!decisions.isEmpty()) {
            throw new NoVariantException(
                    "A decision can be asked for, but not given: " + original.inWords(decisions, "and") + ".");
        }
        if (roles.newGivens(original).stream().anyMatch(name -> followsFromTheRest(name, roles))) {
            List<String> bound = roles.given().stream()
                    .filter(name -> followsFromTheRest(name, roles))
                    .toList();
            throw new NoVariantException(
                    "Too much is given, so numbers that are drawn one by one would contradict each other. Ask for "
                            + original.inWords(bound, "or") + " instead, or leave "
                            + (bound.size() == 1 ? "it" : "one of them") + " out.");
        }
    }

    /** Names the quantities of which any one more would do, including those that are asked for. If none would, the solver says why. */
    private void requireNoGivenMissing() {
        Set<String> findable = findable();
        List<String> open =
                roles.asked().stream().filter(name -> !findable.contains(name)).toList();
        List<String> enough = original.variables().stream()
                .map(Variable::name)
                .filter(name -> !open.isEmpty()
                        && !roles.given().contains(name)
                        && !findable.contains(name)
                        && !original.isDecision(name))
                .filter(name -> isEnough(roles.giving(name)))
                .toList();
        if (!enough.isEmpty()) {
            throw new NoVariantException("The givens do not fix " + original.inWords(open, "or")
                    + ". It would be enough to give " + original.inWords(enough, "or") + " too.");
        }
    }

    private boolean isEnough(VariantRoles tried) {
        return !tried.asked().isEmpty()
                && findable(tried.given(), instances.get(0)).containsAll(tried.asked())
                && tried.newGivens(original).stream().noneMatch(name -> followsFromTheRest(name, tried));
    }

    private boolean followsFromTheRest(String given, VariantRoles among) {
        return findable(among.givenWithout(given), instances.get(0)).contains(given);
    }

    private List<String> findable(List<String> givens, double[] instance) {
        try {
            return Solver.findable(original.model(), original.exercise(givens, List.of(), instance, original.units()))
                    .stream()
                    .map(Variable::name)
                    .toList();
        } catch (InvalidInputException refused) {
            // The search for a route reports the cause.
            return List.of();
        }
    }

    /** Names other givens from which formulas lead to the same unknowns. */
    private String suggestion() {
        List<String> spare = original.variables().stream()
                .map(Variable::name)
                .filter(name -> roles.roleOf(name) == QuantityRole.NEITHER && !original.isDecision(name))
                .toList();
        List<String> swaps = roles.newGivens(original).stream()
                .flatMap(out -> spare.stream().map(in -> List.of(in, out)))
                .limit(MAX_SWAPS_TRIED)
                .filter(swap -> hasRoute(swap.get(0), swap.get(1)))
                .limit(MAX_SUGGESTIONS)
                .map(swap -> original.inWords(swap, "in place of"))
                .toList();
        return swaps.isEmpty()
                ? " Give another result, or ask for another quantity."
                : " Try giving " + String.join(", or ", swaps) + ".";
    }

    private boolean hasRoute(String in, String out) {
        VariantRoles swapped = new VariantRoles(
                Stream.concat(roles.givenWithout(out).stream(), Stream.of(in)).toList(), roles.asked());
        try {
            VariantPlan.routeTo(roles.asked(), original, swapped, instances.get(0));
            return true;
        } catch (NoVariantException noRoute) {
            return false;
        }
    }
}
