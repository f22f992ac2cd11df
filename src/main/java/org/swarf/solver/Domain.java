package org.swarf.solver;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.problem.Derivation;
import org.swarf.problem.UsualRange;
import org.swarf.problem.Variable;
import org.swarf.quantity.Dimension;

/**
 * Where the solver looks for a variable's value.
 *
 * @param lowest the least value that a rule or the variable's sign allows, or for an angle without one, the least that makes sense
 * @param grids the grids that have been made, by their fineness
 */
record Domain(Variable variable, UsualRange usual, double lowest, double highest, Map<Integer, double[]> grids) {
    /** What rounding leaves of a value that an assumption makes zero. */
    static final double NOISE = 1e-12;

    private static final int ANGLE_STEPS = 180;
    private static final int WIDE_STEPS = 120;
    private static final int USUAL_STEPS = 60;

    /** The search reaches this many times beyond the usual range, and its square for money. */
    private static final double REACH = 1e3;

    static Domain of(Variable variable, UsualRange usual, List<Derivation.Rule> rules) {
        double lowest = variable.sign() == Variable.Sign.ANY ? Double.NEGATIVE_INFINITY : 0;
        double highest = Double.POSITIVE_INFINITY;
        for (Derivation.Rule rule : rules) {
            ComparisonChain chain = rule.condition();
            for (int i = 0; i < chain.links().size(); i++) {
                int direction = switch (chain.links().get(i)) {
                    case LESS, AT_MOST -> 1;
                    case MORE, AT_LEAST -> -1;
                    case EQUAL, UNEQUAL -> 0;
                };
                Expr lower = chain.terms().get(direction > 0 ? i : i + 1);
                Expr upper = chain.terms().get(direction > 0 ? i + 1 : i);
                if (direction != 0 && is(variable, upper) && isNumber(lower)) {
                    lowest = Math.max(lowest, lower.evaluate(new double[0], Expr.EXACT));
                } else if (direction != 0 && is(variable, lower) && isNumber(upper)) {
                    highest = Math.min(highest, upper.evaluate(new double[0], Expr.EXACT));
                }
            }
        }
        if (isAngle(variable)) {
            double degrees = Math.max(Math.abs(usual.least()), Math.abs(usual.most()))
                    * variable.unit().size();
            double limit = (degrees < 90 ? 90 : degrees < 180 ? 180 : 360 * Math.ceil(degrees / 360))
                    / variable.unit().size();
            lowest = Double.isFinite(lowest)
                    ? lowest
                    : limit > 180 / variable.unit().size() && usual.least() >= 0 ? 0 : -limit;
            highest = Double.isFinite(highest) ? highest : limit;
        }
        return new Domain(variable, usual, lowest, highest, new ConcurrentHashMap<>());
    }

    static boolean isAngle(Variable variable) {
        return variable.unit().dimension().equals(Dimension.ANGLE);
    }

    private static boolean is(Variable variable, Expr term) {
        return term instanceof Expr.Name name && name.slot() == variable.slot();
    }

    private static boolean isNumber(Expr term) {
        return term.all(Expr.Name.class).isEmpty();
    }

    /** The multiples of 90° within the domain, if it is an angle's. */
    List<Double> rightAngles() {
        return IntStream.rangeClosed(-4, 4)
                .mapToObj(quarters -> 90.0 * quarters / variable.unit().size())
                .filter(angle -> isAngle(variable) && contains(angle) && variable.allows(angle))
                .toList();
    }

    boolean isWideAngle() {
        return isAngle(variable) && (highest - lowest) * variable.unit().size() > 180;
    }

    boolean contains(double value) {
        return lowest - 1e-9 * size() <= value && value <= highest + 1e-9 * size();
    }

    /** The size of an ordinary value. It is never zero. */
    double size() {
        double size = Math.max(Math.abs(usual.least()), Math.abs(usual.most()));
        return size > 0 ? size : 1;
    }

    /** What differences near this value are measured against: the value itself, unless it can be zero. */
    double scaleAt(double value) {
        return variable.sign() == Variable.Sign.POSITIVE && value != 0
                ? Math.abs(value)
                : Math.max(Math.abs(value), size() / 10);
    }

    boolean areClose(double a, double b, double tolerance) {
        return Math.abs(a - b) <= tolerance * scaleAt(a);
    }

    /** How far a value is from ordinary practice. It is 0 in the middle of the usual range, and grows faster outside it. */
    double oddness(double value) {
        boolean isLogarithmic =
                variable.sign() == Variable.Sign.POSITIVE && !isAngle(variable) && usual.least() > 0 && value > 0;
        DoubleUnaryOperator scale = isLogarithmic ? Math::log : x -> x / size();
        double least = scale.applyAsDouble(usual.least());
        double most = scale.applyAsDouble(usual.most());
        double offCentre = Math.abs(scale.applyAsDouble(value) - (least + most) / 2) / Math.max(most - least, 0.2);
        return Math.min(offCentre, 0.5) / 10 + Math.log1p(Math.max(0, offCentre - 0.5));
    }

    /** Ascending points between which roots are looked for. They lie closest together within the usual range. */
    double[] grid(int fineness) {
        return grids.computeIfAbsent(fineness, this::newGrid);
    }

    private double[] newGrid(int fineness) {
        DoubleStream ends =
                DoubleStream.of(lowest + 1e-9 * size(), highest - 1e-9 * size()).filter(Double::isFinite);
        DoubleStream points;
        if (isAngle(variable)) {
            points = spread(lowest, highest, fineness * ANGLE_STEPS);
        } else {
            double reach = variable.unit().currency().isPresent() ? REACH * REACH : REACH;
            double smallest = (usual.least() > 0 ? usual.least() : size()) / reach;
            points = DoubleStream.concat(
                    spread(Math.log(smallest), Math.log(size() * reach), fineness * WIDE_STEPS)
                            .map(Math::exp)
                            .flatMap(x -> DoubleStream.of(x, -x)),
                    spread(usual.least() - size() / 2, usual.most() + size() / 2, fineness * USUAL_STEPS));
        }
        if (variable.count() == Variable.Count.EXACT && fineness > 1) {
            // A condition may single out one whole number.
            points = DoubleStream.concat(
                    points, IntStream.rangeClosed(0, WIDE_STEPS).asDoubleStream());
        }
        return DoubleStream.concat(
                        ends, points.filter(x -> (lowest < x || (x == lowest && variable.allows(x))) && x < highest))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The points avoid round numbers, at which laws have their poles. */
    private static DoubleStream spread(double from, double to, int steps) {
        return IntStream.range(0, steps).mapToDouble(i -> from + (to - from) * (i + 0.4371) / steps);
    }
}
