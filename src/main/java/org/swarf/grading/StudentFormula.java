package org.swarf.grading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaText;
import org.swarf.problem.Step;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/** A student's formula for one step, compiled in each {@link FormulaConvention} that gives it other values. */
final class StudentFormula {
    /** How near a formula with rounded constants must be to a wrong one, for a slip or for follow-through. */
    private static final double ROUNDED = 0.005;

    /** Conventions are told apart, and ranked, at this many points. */
    private static final int FEW_POINTS = 4;

    private final FormulaKey key;
    private final Expr formula;
    private final Map<FormulaConvention, Expr> compiled = new LinkedHashMap<>();
    private final List<Meaning> meanings = new ArrayList<>();
    private final double tolerance;

    /** The formula in one convention. Its values are kept, because each is compared with many slips. */
    private final class Meaning implements IntToDoubleFunction {
        private final Expr arithmetic;
        private final double[] values = new double[key.points().size()];
        private int known;

        Meaning(Expr arithmetic) {
            this.arithmetic = arithmetic;
        }

        @Override
        public double applyAsDouble(int point) {
            for (; known <= point; known++) {
                values[known] = key.evaluate(arithmetic, known);
            }
            return values[point];
        }

        boolean isLike(Meaning other) {
            return IntStream.range(0, FEW_POINTS)
                    .allMatch(point -> Double.compare(applyAsDouble(point), other.applyAsDouble(point)) == 0
                            || Math.abs(applyAsDouble(point) / other.applyAsDouble(point) - 1) < 1e-12);
        }
    }

    StudentFormula(FormulaKey key, Expr formula) {
        this.key = key;
        this.formula = formula;
        List<Expr> nodes = formula.nodes();
        List<Unit> units = new ArrayList<>(List.of(key.step().result().unit()));
        key.kind().inputs().forEach(input -> units.add(input.unit()));
        boolean percentages =
                units.stream().anyMatch(unit -> unit.dimension().equals(Dimension.NONE) && unit.size() != 1);
        formula.all(Expr.Constant.class).forEach(constant -> units.add(constant.unit()));
        boolean angles = units.stream().anyMatch(unit -> unit.dimension().angle() != 0)
                || nodes.stream()
                        .anyMatch(node -> node instanceof Expr.Call call
                                && (call.function().takesAngle()
                                        || call.function().givesAngle()));
        for (FormulaConvention convention : FormulaConvention.ALL) {
            if ((angles || convention.angles() == FormulaConvention.Angles.DEGREES)
                    && (percentages || convention.percentages() != convention.physical())) {
                Meaning meaning = new Meaning(key.compile(formula, convention));
                compiled.put(convention, meaning.arithmetic);
                addIfNew(meaning);
            }
        }
        Expr mixed = angles && nodes.contains(new Expr.Pi()) ? FormulaVariants.withPiInRadians(formula, key) : formula;
        if (!mixed.equals(formula)) {
            addIfNew(new Meaning(key.compile(mixed, FormulaConvention.IN_DEGREES)));
            addIfNew(new Meaning(key.compile(mixed, FormulaConvention.AS_SHOWN)));
        }
        tolerance = RoundedConstants.areIn(formula) ? ROUNDED : FormulaKey.EXACT;
    }

    private void addIfNew(Meaning meaning) {
        if (meanings.stream().noneMatch(meaning::isLike)) {
            meanings.add(meaning);
        }
    }

    FormulaKey key() {
        return key;
    }

    Step step() {
        return key.step();
    }

    /** Compares the formula with the right one. */
    RoundedConstants.Outcome compareWithKey() {
        boolean hasUnits = formula.all(Expr.Constant.class).stream()
                .map(constant -> constant.unit().dimension())
                .anyMatch(kind -> !kind.equals(Dimension.NONE) && !kind.equals(Dimension.ANGLE));
        // Between plain numbers, a unit that does not belong would go unnoticed.
        if (hasUnits && misfit().isPresent()) {
            return RoundedConstants.Outcome.DIFFERENT;
        }
        if (equalsKey()
                || FormulaText.of(formula).equals(FormulaText.of(key.kind().printed()))) {
            return RoundedConstants.Outcome.SAME;
        }
        Stream<RoundedConstants.Outcome> asPrinted = key.conventionsAsPrinted().stream()
                .map(convention -> {
                    Expr typed = key.compile(formula, convention);
                    Expr printed = key.compile(key.kind().printed(), convention);
                    return key.agree(
                                    point -> key.evaluate(typed, point),
                                    point -> key.evaluate(printed, point),
                                    FormulaKey.EXACT)
                            ? RoundedConstants.Outcome.SAME
                            : RoundedConstants.compare(key, typed, printed);
                });
        return Stream.concat(
                        meanings.stream()
                                .map(meaning -> RoundedConstants.compare(
                                        key, meaning.arithmetic, key.kind().arithmetic())),
                        asPrinted)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    boolean equalsKey() {
        return meanings.stream()
                .anyMatch(meaning ->
                        key.agree(meaning, key::valueAt, FormulaKey.EXACT) && key.isWithinRounding(meaning.arithmetic));
    }

    /**
     * Whether this is the formula that has these wrong values, allowing for rounded constants. That allowance must not let
     * it match a change that leaves the right values as they are.
     */
    boolean matchesWrong(IntToDoubleFunction wanted) {
        double[] kept = new double[key.points().size()];
        Arrays.fill(kept, Double.NaN);
        IntToDoubleFunction once = point -> {
            if (Double.isNaN(kept[point])) {
                kept[point] = wanted.applyAsDouble(point);
            }
            return kept[point];
        };
        return meanings.stream().anyMatch(meaning -> key.agree(meaning, once, tolerance))
                && !key.agree(once, key::valueAt, FormulaKey.EXACT);
    }

    /** The number by which the formula is too large everywhere, if there is one. */
    OptionalDouble constantFactor(boolean physical) {
        Expr arithmetic = likeliest(physical);
        double factor = key.evaluate(arithmetic, 0) / key.valueAt(0);
        return factor != 0
                        && key.agree(point -> key.evaluate(arithmetic, point) / factor, key::valueAt, FormulaKey.EXACT)
                ? OptionalDouble.of(factor)
                : OptionalDouble.empty();
    }

    /** The arithmetic that a wrong formula most likely stands for, which is that whose values are nearest to the right ones. */
    Expr likeliest(boolean physical) {
        boolean convertsAngles = formula.all(Expr.Constant.class).stream()
                .anyMatch(constant -> constant.value() == 180 || Math.floor(constant.value()) == 57);
        return compiled.entrySet().stream()
                .filter(entry -> entry.getKey().physical() == physical
                        && (convertsAngles || !entry.getKey().angles().isMixed()))
                .map(Map.Entry::getValue)
                .min(Comparator.comparingDouble(this::distance))
                .orElseThrow();
    }

    private double distance(Expr arithmetic) {
        return IntStream.range(0, FEW_POINTS)
                .mapToDouble(point ->
                        Math.abs(StrictMath.log(Math.abs(key.evaluate(arithmetic, point) / key.valueAt(point)))))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.MAX_VALUE);
    }

    /** What does not fit in the formula's dimensions. A law with constants that have units gives no ground to say. */
    Optional<String> misfit() {
        return key.hasPlainDimensions()
                ? FormulaDimensions.misfit(formula, key.kind().inputs(), step().result())
                : Optional.empty();
    }
}
