package org.swarf.grading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.problem.Derivation;
import org.swarf.problem.FormulaStepKind;
import org.swarf.problem.Lazy;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;
import org.swarf.quantity.Dimension;

/** What marking needs to know of one formula step. It is worked out once for a derivation, and shared between threads. */
final class FormulaKey {
    /** The most that equivalent formulas may differ by, however much their terms cancel. */
    static final double EXACT = 1e-7;

    /** A formula may divide by zero or overflow at one point in this many. */
    private static final int UNDEFINED_ONE_IN = 8;

    private final Derivation derivation;
    private final Step step;
    private final FormulaStepKind kind;
    private final List<double[]> points;
    private final double[] values;

    /** A size below which a value counts as near zero, where a relative error means nothing. */
    private final double floor;

    /** The slots of the step, and of the earlier results that it is reached through. */
    private final BitSet expanded = new BitSet();

    /** The floating-point error of each value. */
    private final double[] errors;

    private final Lazy<List<Slip>> slips;
    private final Lazy<List<FormulaConvention>> asPrinted = new Lazy<>(this::findConventionsAsPrinted);

    FormulaKey(Derivation derivation, Step step, List<double[]> points, FeedbackMessages feedback) {
        this.derivation = derivation;
        this.step = step;
        this.points = points;
        kind = (FormulaStepKind) step.kind();
        values = points.stream().mapToDouble(point -> point[step.slot()]).toArray();
        double median = Arrays.stream(values).map(Math::abs).sorted().toArray()[values.length / 2];
        floor = median == 0 ? 1e-3 : median / 100;
        errors = points.stream().mapToDouble(this::errorAt).toArray();
        addExpanded(step);

        slips = new Lazy<>(() -> SlipFinder.ofFormula(derivation, step, kind.arithmetic(), feedback).stream()
                .filter(slip -> expanded.get(slip.slot()))
                .toList());
    }

    /** The value may have been found by another route than the key's, so the difference between the two counts too. */
    private double errorAt(double[] point) {
        BoundedValue own = BoundedValue.of(kind.arithmetic(), point);
        return own.error() + Math.abs(own.value() - point[step.slot()]);
    }

    /** Whether the arithmetic is nowhere outside its domain, and differs from the key only by floating-point error. */
    boolean isWithinRounding(Expr arithmetic) {
        for (int point = 0; point < values.length; point++) {
            BoundedValue given = BoundedValue.of(arithmetic, points.get(point));
            if (given.outOfDomain() || Math.abs(given.value() - values[point]) > given.error() + errors[point]) {
                return false;
            }
        }
        return true;
    }

    /**
     * The solution prints an empirical law without the units that it holds in, so the printed formula may give the right
     * values in no convention. A student's formula is then compared with the printed one, in each of these conventions.
     */
    List<FormulaConvention> conventionsAsPrinted() {
        return asPrinted.get();
    }

    private List<FormulaConvention> findConventionsAsPrinted() {
        if (new StudentFormula(this, kind.printed()).equalsKey()) {
            return List.of();
        }
        return Stream.of(FormulaConvention.AS_SHOWN, FormulaConvention.IN_DEGREES, FormulaConvention.IN_RADIANS)
                .filter(convention -> isTelling(compile(kind.printed(), convention)))
                .toList();
    }

    /** In the wrong units a formula may be undefined, or may round down to 0 everywhere, and so equal a mere number. */
    private boolean isTelling(Expr arithmetic) {
        double[] found = IntStream.range(0, values.length)
                .mapToDouble(point -> evaluate(arithmetic, point))
                .toArray();
        return Arrays.stream(found).allMatch(Double::isFinite)
                && 2 * Arrays.stream(found).distinct().count()
                        > Arrays.stream(values).distinct().count();
    }

    /** Whether the names alone give the right formula its dimension. */
    boolean hasPlainDimensions() {
        Expr physical = compile(kind.printed(), FormulaConvention.IN_DEGREES);
        Expr inRadians = compile(kind.printed(), FormulaConvention.IN_RADIANS);
        return kind.printed().all(Expr.Constant.class).stream()
                        .map(constant -> constant.unit().dimension())
                        .allMatch(dimension -> dimension.equals(Dimension.NONE) || dimension.equals(Dimension.ANGLE))
                && Stream.of(physical, inRadians)
                        .anyMatch(each -> Math.abs(error(evaluate(each, 0), values[0])) <= EXACT);
    }

    Derivation derivation() {
        return derivation;
    }

    Step step() {
        return step;
    }

    FormulaStepKind kind() {
        return kind;
    }

    List<double[]> points() {
        return points;
    }

    double valueAt(int point) {
        return values[point];
    }

    List<Slip> slips() {
        return slips.get();
    }

    Expr compile(Expr formula, FormulaConvention convention) {
        return convention.compile(formula, kind.inputs(), step.result());
    }

    double evaluate(Expr arithmetic, int point) {
        return arithmetic.evaluate(points.get(point), Expr.EXACT);
    }

    /** How far a value is from the wanted one, as a share of that. */
    double error(double value, double wanted) {
        return (value - wanted) / (Math.abs(wanted) + floor);
    }

    /** Whether two functions of the point agree wherever both are defined, which must be nearly everywhere. */
    boolean agree(IntToDoubleFunction given, IntToDoubleFunction wanted, double tolerance) {
        int undefined = 0;
        for (int point = 0; point < values.length; point++) {
            double error = error(given.applyAsDouble(point), wanted.applyAsDouble(point));
            if (Double.isFinite(error) ? Math.abs(error) > tolerance : ++undefined > values.length / UNDEFINED_ONE_IN) {
                return false;
            }
        }
        return true;
    }

    /**
     * The values at a point when some steps have other formulas. The names of the answer keep their values, because a
     * formula in them does not depend on how they were found.
     *
     * @param replaced the arithmetic that takes the place of a step's own, by slot
     */
    double[] recalculate(int point, Map<Integer, Expr> replaced) {
        double[] changed = points.get(point).clone();
        int first = Collections.min(replaced.keySet());
        for (Step each : derivation.steps()) {
            if (each.slot() >= first && expands(each)) {
                Expr own = each.caseFor(changed).expression();
                changed[each.slot()] = replaced.getOrDefault(each.slot(), own).evaluate(changed, Expr.EXACT);
            }
        }
        return changed;
    }

    /** The step's formula and its alternatives, any of which a student may have taken. */
    List<Expr> routes() {
        Step.Case only = step.cases().get(0);
        return Stream.concat(Stream.of(only.expression()), only.alternatives().stream())
                .toList();
    }

    /** Whether the answer is reached through this earlier step, and not in terms of its result. */
    boolean expands(Step earlier) {
        return expanded.get(earlier.slot());
    }

    private void addExpanded(Step reached) {
        expanded.set(reached.slot());
        int firstResult = derivation.givens().size();
        for (Step.Case each : reached.cases()) {
            Stream.concat(Stream.of(each.expression()), each.alternatives().stream())
                    .flatMap(formula -> formula.all(Expr.Name.class).stream())
                    .filter(name -> name.slot() >= firstResult && !isInput(name.slot()) && !expanded.get(name.slot()))
                    .forEach(name -> addExpanded(derivation.steps().get(name.slot() - firstResult)));
        }
    }

    private boolean isInput(int slot) {
        for (Variable input : kind.inputs()) {
            if (input.slot() == slot) {
                return true;
            }
        }
        return false;
    }
}
