package org.swarf.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;

/**
 * Draws the points at which formulas are compared. Each holds the givens and the results that follow from them, by slot.
 * The points depend on neither the seed nor the machine.
 *
 * <p>The givens lie anywhere in their ranges, and not on the steps of those ranges, so they avoid values such as 0, 1 and
 * 45° at which different formulas agree.
 */
final class SamplePoints {
    private static final int COUNT = 48;
    private static final int MAX_DRAWS = 5000;

    /** A range is widened to this share of its size, so that no number can stand in for a name. */
    private static final double LEAST_WIDTH = 0.08;

    /** Some points lie within this share of the ends of the ranges, where a formula that holds only in part fails. */
    private static final double END_SHARE = 0.02;

    private static final int FEWEST_COUNTS = 4;
    private static final int INSTANCES = 8;
    private static final int RESOLUTION = 1 << 30;

    private final SeededRandom random = new SeededRandom(0, "sample points");
    private final CalculationProblem problem;
    private final UnitSystem units;
    private final Calculation calculation;
    private final Derivation derivation;

    /** The slots of the names that stand in an exponent. */
    private final Set<Integer> exponents;

    private SamplePoints(CalculationProblem problem, UnitSystem units) {
        this.problem = problem;
        this.units = units;
        calculation = problem.calculation(units);
        derivation = calculation.derivation();
        exponents = derivation.steps().stream()
                .filter(step -> step.kind() instanceof FormulaStepKind)
                .flatMap(step -> step.cases().get(0).expression().all(Expr.Binary.class).stream())
                .filter(Operator.POWER::heads)
                .flatMap(power -> power.right().all(Expr.Name.class).stream())
                .map(Expr.Name::slot)
                .collect(Collectors.toSet());
    }

    static List<double[]> of(CalculationProblem problem, UnitSystem units, InstanceRequirements requirements) {
        SamplePoints sampler = new SamplePoints(problem, units);
        List<double[]> points = sampler.drawInRanges(requirements);
        sampler.addNearInstances(points);
        return List.copyOf(points);
    }

    private List<double[]> drawInRanges(InstanceRequirements requirements) {
        List<double[]> points = new ArrayList<>();
        int scenarios = problem.scenarioCount(units);
        for (int i = 0; i < MAX_DRAWS && points.size() < COUNT; i++) {
            int scenario = random.nextInt(scenarios);
            boolean atEnds = points.size() >= COUNT / 2 && i % 2 == 0;
            double[] values = new double[derivation.variables().size()];
            for (Variable given : derivation.givens()) {
                DoubleSummaryStatistics range =
                        calculation.usualRanges().apply(given).get(scenario);
                values[given.slot()] = between(given, range.getMin(), range.getMax(), atEnds);
            }
            if ((derivation.evaluate(values).isEmpty() || holdsWithWholeExponents(values, scenario))
                    && requirements.firstUnmet(values).isEmpty()) {
                points.add(values);
            }
        }
        return points;
    }

    /** A negative number has only whole powers, so a point with one needs its exponents to be whole. */
    private boolean holdsWithWholeExponents(double[] values, int scenario) {
        boolean changed = false;
        for (Variable given : derivation.givens()) {
            DoubleSummaryStatistics range =
                    calculation.usualRanges().apply(given).get(scenario);
            if (exponents.contains(given.slot()) && range.getMin() % 1 == 0 && range.getMax() % 1 == 0) {
                values[given.slot()] = Math.rint(values[given.slot()]);
                changed = true;
            }
        }
        return changed && derivation.evaluate(values).isEmpty();
    }

    /** A condition such as an equality holds only on the steps of the ranges. Points beside real instances do then. */
    private void addNearInstances(List<double[]> points) {
        if (points.size() == COUNT) {
            return;
        }
        List<double[]> instances = Stream.generate(problem.instances(0, units))
                .limit(INSTANCES)
                .map(instance -> instance.calculation().orElseThrow().values())
                .toList();
        for (int i = 0; points.size() < COUNT; i++) {
            double[] values = instances.get(i % INSTANCES).clone();
            if (i < MAX_DRAWS) {
                derivation
                        .givens()
                        .forEach(given -> values[given.slot()] =
                                between(given, values[given.slot()], values[given.slot()], false));
                derivation.evaluate(values);
            }
            if (Arrays.stream(values).allMatch(Double::isFinite)) {
                points.add(values);
            }
        }
    }

    /** A narrow range is widened towards zero, so that it keeps its sign and passes no limit such as 1 or 90°. */
    private double between(Variable given, double least, double greatest, boolean atEnd) {
        if (given.count() == Variable.Count.EXACT) {
            return least + Math.floor(fraction() * Math.max(FEWEST_COUNTS, greatest - least + 1));
        }
        double low = greatest > 0 ? Math.min(least, greatest * (1 - LEAST_WIDTH)) : least;
        double high = least < 0 ? Math.max(greatest, least * (1 - LEAST_WIDTH)) : greatest;
        double share = atEnd ? Math.abs(random.nextInt(2) - END_SHARE * fraction()) : fraction();
        return low + share * (low == high ? 1 : high - low);
    }

    private double fraction() {
        return (random.nextInt(RESOLUTION) + 0.5) / RESOLUTION;
    }
}
