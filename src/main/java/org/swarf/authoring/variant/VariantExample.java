package org.swarf.authoring.variant;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Problem;
import org.swarf.problem.Step;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;

/** Makes a variant's example from the original run forwards, so that its expected values owe nothing to the new formulas. */
final class VariantExample {
    private static final int EXPECTED_FIGURES = 4;
    private static final int FIXED_TOLERANCE_FIGURES = 7;
    private static final int[] GIVEN_FIGURES = {5, 7, 9, 12};
    private static final int INSTANCES = 200;

    private final VariantPlan plan;
    private final OriginalProblem original;
    private final Problem variant;

    private VariantExample(VariantPlan plan, Problem variant) {
        this.plan = plan;
        this.variant = variant;
        original = plan.original();
    }

    /** The entry of an example for the variant. The numbers of the original's own examples are tried first. */
    static Optional<Map<String, Object>> find(VariantPlan plan, Problem variant) {
        Problem problem = plan.original().problem();
        VariantExample maker = new VariantExample(plan, variant);
        return Stream.concat(
                        problem.examples().stream()
                                .flatMap(example -> solved(problem, example.givens(), example.units()).stream()),
                        Stream.generate(problem.instances(0, plan.original().units()))
                                .limit(INSTANCES)
                                .map(instance -> instance.calculation().orElseThrow()))
                .flatMap(instance ->
                        Arrays.stream(GIVEN_FIGURES).boxed().flatMap(figures -> maker.from(instance, figures).stream()))
                .findFirst();
    }

    private static Optional<CalculationInstance> solved(Problem problem, Map<String, String> givens, UnitSystem units) {
        try {
            return problem.with(givens, units).calculation();
        } catch (InvalidInputException impossible) {
            return Optional.empty();
        }
    }

    /** The example, if the new givens to this many figures are enough to get the instance's values back. */
    private Optional<Map<String, Object>> from(CalculationInstance instance, int figures) {
        double[] values = instance.values();
        Map<String, String> givens = new LinkedHashMap<>();
        for (String name : plan.roles().given()) {
            Variable given = original.variable(name, instance.units());
            givens.put(
                    name,
                    withUnit(
                            new BigDecimal(
                                            values[given.slot()],
                                            new MathContext(original.roleOf(name) == QuantityRole.GIVEN ? 12 : figures))
                                    .stripTrailingZeros(),
                            given));
        }
        CalculationInstance worked = solved(variant, givens, instance.units()).orElse(null);
        if (worked == null) {
            return Optional.empty();
        }
        Map<String, String> expected = new LinkedHashMap<>();
        for (Step step :
                worked.derivation().steps().stream().filter(Step::asked).toList()) {
            Variable result = step.result();
            double right = values[original.variable(result.name()).slot()];
            double found = worked.values()[step.slot()];
            BigDecimal number = expectedNumber(right, result);
            double allowed = Math.min(
                    right == 0 ? 0 : number.ulp().doubleValue() / 2,
                    result.fixedTolerance()
                            .map(fixed -> fixed.allowedErrorAt(found))
                            .orElse(Double.MAX_VALUE));
            if (Math.abs(found - number.doubleValue()) > Math.max(allowed, 1e-12)) {
                return Optional.empty();
            }
            expected.put(
                    result.name(),
                    step.isCalculated() ? withUnit(number, result) : step.kind().textOf(right, ""));
        }
        Map<String, Object> entry = new LinkedHashMap<>(
                instance.units() == original.units()
                        ? Map.of()
                        : Map.of("units", instance.units().id()));
        entry.put("givens", givens);
        entry.put("expect", expected);
        return Optional.of(entry);
    }

    private static BigDecimal expectedNumber(double value, Variable result) {
        if (result.count() == Variable.Count.EXACT) {
            return BigDecimal.valueOf(Math.round(value));
        }
        int figures = result.fixedTolerance().isPresent() ? FIXED_TOLERANCE_FIGURES : EXPECTED_FIGURES;
        int decimals = value == 0 ? figures - 1 : figures - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        return BigDecimal.valueOf(value).setScale(Math.max(0, decimals), RoundingMode.HALF_UP);
    }

    private static String withUnit(BigDecimal number, Variable variable) {
        return (number.toPlainString() + " " + variable.unit().symbol()).strip();
    }
}
