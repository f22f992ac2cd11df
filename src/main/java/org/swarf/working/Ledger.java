package org.swarf.working;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.problem.Variable;

/** What the student has defined and claimed so far. Each change gives a new ledger, so an earlier one can be looked at again. */
final class Ledger {
    private final WorkedExercise exercise;
    private final List<OwnName> ownNames;
    private final Map<String, Claim> claims;
    private final List<Restatement> restatements;
    private @Nullable Valuation truth;
    private @Nullable Valuation student;

    /** The values that a line may be true for, in the order in which they are tried. */
    enum Basis {
        TRUE_VALUES,
        ROUNDED_VALUES,
        ROUNDED_NUMBERS,
        OWN_VALUES,
        OWN_NUMBERS;

        boolean restsOnASlip() {
            return this == OWN_VALUES || this == OWN_NUMBERS;
        }
    }

    Ledger(WorkedExercise exercise) {
        this(exercise, List.of(), Map.of(), List.of());
    }

    private Ledger(
            WorkedExercise exercise,
            List<OwnName> ownNames,
            Map<String, Claim> claims,
            List<Restatement> restatements) {
        this.exercise = exercise;
        this.ownNames = ownNames;
        this.claims = claims;
        this.restatements = restatements;
    }

    Valuation truth() {
        if (truth == null) {
            truth = new Valuation(exercise, Map.of(), ownNames, List.of());
        }
        return truth;
    }

    /** The values that follow from all that the student has claimed, right or wrong. */
    Valuation student() {
        if (student == null) {
            student = withValues(amountsOf(claim -> true));
        }
        return student;
    }

    Valuation withValues(Map<String, Amount> values) {
        return new Valuation(exercise, values, ownNames, List.of());
    }

    /** Null if the student has claimed nothing that sets this basis apart from the earlier ones. */
    @Nullable
    Valuation valuation(Basis basis) {
        return switch (basis) {
            case TRUE_VALUES -> truth();
            case ROUNDED_VALUES ->
                claims.values().stream().anyMatch(Claim::right) ? withValues(amountsOf(Claim::right)) : null;
            case ROUNDED_NUMBERS ->
                restatements.stream().anyMatch(Restatement::right)
                        ? truth().correcting(restatements.stream()
                                .filter(Restatement::right)
                                .toList())
                        : null;
            case OWN_VALUES -> claims.values().stream().allMatch(Claim::right) ? null : student();
            case OWN_NUMBERS -> restatements.stream().allMatch(Restatement::right) ? null : corrected();
        };
    }

    /** The true values, with every number that the student has reached put right wherever it is written. */
    Valuation corrected() {
        return truth().correcting(restatements);
    }

    private Map<String, Amount> amountsOf(Predicate<Claim> wanted) {
        Map<String, Amount> amounts = new HashMap<>();
        claims.forEach((name, claim) -> {
            if (wanted.test(claim)) {
                amounts.put(name, claim.amount());
            }
        });
        return amounts;
    }

    /** Whether an earlier line has come to this number. */
    boolean hasReached(Expr.Constant number) {
        return restatements.stream().anyMatch(earlier -> Numerals.isRounding(number, earlier.number(), 2));
    }

    boolean hasClaim(String name) {
        return claims.containsKey(name);
    }

    @Nullable
    OwnName ownName(String name) {
        return ownNames.stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** The quantities of the problem in an expression, with those behind the student's own names. */
    Set<Variable> variablesIn(Expr expr) {
        Set<Variable> variables = new LinkedHashSet<>();
        for (Expr part : withDefinitions(expr)) {
            for (Expr.Name name : Side.leaves(part, Expr.Name.class)) {
                Variable variable = exercise.names().variable(name.name());
                if (variable != null) {
                    variables.add(variable);
                }
            }
        }
        return variables;
    }

    /** An expression, and the definition of each of the student's own names that it rests on. */
    List<Expr> withDefinitions(Expr expr) {
        List<Expr> parts = new ArrayList<>(List.of(expr));
        Set<String> seen = new LinkedHashSet<>();
        for (int i = 0; i < parts.size() && !ownNames.isEmpty(); i++) {
            for (Expr.Name name : Side.leaves(parts.get(i), Expr.Name.class)) {
                exercise.budget().spend(ownNames.size());
                OwnName own = seen.add(name.name()) ? ownName(name.name()) : null;
                if (own != null) {
                    parts.add(own.definition());
                }
            }
        }
        return parts;
    }

    /** Gives a name a new meaning, and forgets the value that it had. */
    Ledger redefining(OwnName name) {
        Map<String, Claim> kept = new HashMap<>(claims);
        kept.remove(name.name());
        return new Ledger(exercise, ownNames, kept, restatements).defining(name);
    }

    /** Adds a name, or gives one that is there its unit. */
    Ledger defining(OwnName name) {
        List<OwnName> changed = new ArrayList<>(ownNames);
        changed.replaceAll(own -> own.name().equals(name.name()) ? name : own);
        if (ownName(name.name()) == null) {
            changed.add(name);
        }
        return new Ledger(exercise, changed, claims, restatements);
    }

    Ledger claiming(String name, Claim claim) {
        Map<String, Claim> changed = new HashMap<>(claims);
        changed.put(name, claim);
        return keepingTruth(new Ledger(exercise, ownNames, changed, restatements));
    }

    Ledger restating(Restatement restatement) {
        List<Restatement> changed = new ArrayList<>(restatements);
        changed.add(restatement);
        Ledger ledger = keepingTruth(new Ledger(exercise, ownNames, claims, changed));
        ledger.student = student;
        return ledger;
    }

    /**
     * This ledger without the values that would make any way to a result come out true: its own, those that follow from
     * it, and 0 and 1.
     */
    Ledger knowingNothingOf(Variable result) {
        Predicate<Variable> follows =
                other -> other.equals(result) || exercise.derivation().dependsOn(other.slot(), result.slot());
        Map<String, Claim> kept = new HashMap<>(claims);
        kept.entrySet()
                .removeIf(claim -> isTrivial(claim.getValue().amount().number().value())
                        || namesFollow(Set.of(claim.getKey()), follows));
        return keepingTruth(new Ledger(
                exercise,
                ownNames,
                kept,
                restatements.stream()
                        .filter(each -> !isTrivial(each.number()) && !namesFollow(each.names(), follows))
                        .toList()));
    }

    private boolean namesFollow(Set<String> names, Predicate<Variable> follows) {
        return names.stream()
                .flatMap(name -> variablesIn(WorkingNames.nameOf(name)).stream())
                .anyMatch(follows);
    }

    private static boolean isTrivial(double number) {
        return number == 0 || Math.abs(number) == 1;
    }

    private Ledger keepingTruth(Ledger changed) {
        changed.truth = truth;
        return changed;
    }
}
