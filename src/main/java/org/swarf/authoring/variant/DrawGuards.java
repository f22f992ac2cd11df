package org.swarf.authoring.variant;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.FormulaText;
import org.swarf.formula.Operator;
import org.swarf.problem.Step;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;

/**
 * Further requirements that rule out draws for which a variant's formulas fail: the root of a negative number, a result
 * with an impossible sign, or a false root that does not meet the law it came from. Only those that some draw needs are
 * written.
 */
final class DrawGuards {
    private final VariantPlan plan;
    private final OriginalProblem original;
    private final VariantConditions conditions;
    private final Set<String> guards = new LinkedHashSet<>();

    DrawGuards(VariantPlan plan, VariantConditions conditions) {
        this.plan = plan;
        this.conditions = conditions;
        original = plan.original();
        for (VariantStep step : plan.steps()) {
            step.formula()
                    .or(() -> step.kept()
                            .flatMap(own -> own.caseFor(plan.solution()).source())
                            .map(Step.Source::formula))
                    .ifPresent(formula ->
                            formula.nodes().forEach(node -> findDomain(node).ifPresent(guards::add)));
            guardResult(original.variable(step.name()));
        }
        original.steps().stream()
                .filter(step -> step.isCalculated() && conditions.isRunBackwards(step))
                .forEach(this::guardLaw);
        guards.removeIf(guard -> !conditions.canBeStated(guard));
    }

    /** Whether values pass every guard. */
    Predicate<double[]> compile(UnitSystem units) {
        List<ComparisonChain> compiled =
                guards.stream().map(guard -> conditions.compile(guard, units)).toList();
        return values -> VariantConditions.allHold(compiled, values);
    }

    /**
     * Adds to the conditions the first guard that each of these draws breaks, unless they rule it out already. A problem
     * skips a requirement on a value that is not a number, so such a draw always needs its guard.
     */
    void addFor(Stream<double[]> draws, UnitSystem units) {
        // A physical rule does not count, because a problem reports an impossible value before a later rule is tested.
        Predicate<double[]> allowed = conditions.compile(Set.of(VariantConditions.REQUIRE), units);
        int[] slots = plan.steps().stream()
                .mapToInt(step -> original.variable(step.name()).slot())
                .toArray();
        Map<String, ComparisonChain> compiled = new LinkedHashMap<>();
        guards.forEach(guard -> compiled.put(guard, conditions.compile(guard, units)));
        draws.filter(values ->
                        allowed.test(values) || Arrays.stream(slots).anyMatch(slot -> Double.isNaN(values[slot])))
                .flatMap(values -> compiled.entrySet().stream()
                        .filter(guard -> !guard.getValue().holds(values))
                        .limit(1))
                .map(Map.Entry::getKey)
                .distinct()
                .toList()
                .forEach(conditions::require);
    }

    private static Optional<String> findDomain(Expr node) {
        if (node instanceof Expr.Call call) {
            return switch (call.function()) {
                case SQRT, LN, LOG -> Optional.of(comparedWithZero(call.argument(), " > "));
                case ASIN, ACOS -> Optional.of("-1 < " + FormulaText.of(call.argument()) + " < 1");
                default -> Optional.empty();
            };
        }
        if (node instanceof Expr.Binary binary && binary.operator() == Operator.OVER) {
            return Optional.of(comparedWithZero(binary.right(), " != "));
        }
        return node instanceof Expr.Binary power
                        && power.operator() == Operator.POWER
                        && !(power.right() instanceof Expr.Constant whole && whole.value() == Math.rint(whole.value()))
                ? Optional.of(comparedWithZero(power.left(), " > "))
                : Optional.empty();
    }

    private static String comparedWithZero(Expr value, String link) {
        if (value instanceof Expr.Binary binary && binary.operator() == Operator.MINUS) {
            return FormulaText.of(binary.left()) + link + FormulaText.of(binary.right());
        }
        return FormulaText.of(value) + link + "0";
    }

    private void guardResult(Variable result) {
        if (original.isDecision(result.name())) {
            return;
        }
        if (result.sign() != Variable.Sign.ANY) {
            guards.add(result.name()
                    + (result.sign() == Variable.Sign.POSITIVE ? " > " : " >= ")
                    + original.constant(BigDecimal.ZERO, result.name()));
        }
        if (result.count() == Variable.Count.EXACT) {
            guards.add(result.name() + " = floor(" + result.name() + ")");
        }
    }

    private void guardLaw(Step step) {
        Variable result = step.result();
        Expr formula = step.caseFor(plan.compile(original.units()).apply(plan.solution()))
                .source()
                .orElseThrow()
                .formula();
        BigDecimal share = BigDecimal.valueOf(VariantAgreement.demandedBy(plan)).stripTrailingZeros();
        // No share of a value that may be zero leaves room for the error of floating point.
        String room = result.sign() == Variable.Sign.POSITIVE
                ? share.toPlainString() + " * " + result.name()
                : original.constant(share, result.name());
        guards.add("abs(" + FormulaText.of(Operator.MINUS.of(formula, FormulaParser.formula(result.name()))) + ") <= "
                + room);
    }
}
