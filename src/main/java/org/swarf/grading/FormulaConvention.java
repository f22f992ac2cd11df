package org.swarf.grading;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.problem.Variable;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/**
 * One way to understand a typed formula. A student does not say whether angles are in degrees, or whether a formula is
 * between quantities or between their numbers in the problem's units. A formula is right if it is so in any one way.
 *
 * @param physical whether the names stand for quantities, so that the formula needs no conversion factor
 * @param percentages whether a percentage stands for its number, 80, and not for the fraction 0.8
 */
record FormulaConvention(boolean physical, Angles angles, boolean percentages) {
    /** How a textbook prints an empirical law. */
    static final FormulaConvention AS_SHOWN = new FormulaConvention(false, Angles.DEGREES, true);

    static final FormulaConvention IN_DEGREES = new FormulaConvention(true, Angles.DEGREES, false);
    static final FormulaConvention IN_RADIANS = new FormulaConvention(true, Angles.RADIANS, false);

    static final List<FormulaConvention> ALL = Arrays.stream(Angles.values())
            .flatMap(angles -> Stream.of(
                    new FormulaConvention(true, angles, false),
                    new FormulaConvention(false, angles, true),
                    new FormulaConvention(true, angles, true),
                    new FormulaConvention(false, angles, false)))
            .toList();

    private static final double DEGREES_IN_A_RADIAN = 180 / Math.PI;

    /** A real root repeats its operand, so roots within roots would grow without this limit. */
    private static final int MAX_REPEATED_NODES = 30;

    /** Which parts of a formula are in radians. The others are in degrees. */
    enum Angles {
        /** As in {@code 90 - atan(x)} and {@code π r θ/180}. */
        DEGREES(false, false, false, false),
        /** As in {@code π/2 - atan(x)} and {@code r θ}. */
        RADIANS(true, true, true, true),
        /** As in {@code sin(α π/180)}. */
        FUNCTIONS_IN_RADIANS(false, true, true, false),
        /** As in {@code α + atan(sin α) 180/π}. */
        INVERSES_IN_RADIANS(false, false, true, false),
        /** As in {@code (α + atan x) 180/π}. */
        RESULT_IN_DEGREES(true, true, true, false);

        private final boolean names;
        private final boolean arguments;
        private final boolean inverses;
        private final boolean result;

        Angles(boolean names, boolean arguments, boolean inverses, boolean result) {
            this.names = names;
            this.arguments = arguments;
            this.inverses = inverses;
            this.result = result;
        }

        boolean isMixed() {
            return this != DEGREES && this != RADIANS;
        }
    }

    /** Compiles a formula in the names of {@code inputs} to arithmetic that gives a number of the result's unit. */
    Expr compile(Expr formula, List<Variable> inputs, Variable result) {
        Expr number = formula.rewrite(node -> {
            if (node instanceof Expr.Name name) {
                Variable input = inputs.stream()
                        .filter(each -> each.name().equals(name.name()))
                        .findFirst()
                        .orElseThrow();
                return toOwnUnits(new Expr.Name(input.name(), input.slot(), input.unit()), input.unit());
            }
            if (node instanceof Expr.Constant constant) {
                return compile(constant, inputs, result);
            }

            if (node instanceof Expr.Binary power && power.operator() == Operator.POWER) {
                return withRealRoot(power);
            }
            return node instanceof Expr.Call call ? compile(call) : node;
        });
        return shifted(scaled(number, 1 / sizeOf(result.unit(), angles.result)), zeroOf(result.unit()));
    }

    /** Between plain numbers, a constant is put in the unit that the problem has for its kind of quantity. */
    private Expr compile(Expr.Constant constant, List<Variable> inputs, Variable result) {
        Unit unit = constant.unit();
        if (unit.dimension().equals(Dimension.NONE)) {
            boolean asNumber = percentages
                    && Stream.concat(inputs.stream(), Stream.of(result))
                            .anyMatch(each -> each.unit().equals(unit));
            return scaled(constant, asNumber ? 1 : unit.size());
        }
        Unit shown = physical
                ? unit
                : Stream.concat(inputs.stream(), Stream.of(result))
                        .map(Variable::unit)
                        .filter(each -> each.dimension().equals(unit.dimension()))
                        .findFirst()
                        .orElse(unit);
        return toOwnUnits(scaled(constant, unit.size() / shown.size()), shown);
    }

    private Expr compile(Expr.Call call) {
        if (call.function().takesAngle() && angles.arguments) {
            return new Expr.Call(call.function(), scaled(call.argument(), DEGREES_IN_A_RADIAN));
        }
        return call.function().givesAngle() && angles.inverses ? scaled(call, 1 / DEGREES_IN_A_RADIAN) : call;
    }

    /** An odd root of a negative number is real, as ∛(−8) is. */
    private static Expr withRealRoot(Expr.Binary power) {
        if (!(power.right() instanceof Expr.Binary exponent
                && exponent.operator() == Operator.OVER
                && exponent.left() instanceof Expr.Constant above
                && exponent.right() instanceof Expr.Constant below
                && above.value() % 1 == 0
                && below.value() % 2 == 1
                && power.left().nodes().size() <= MAX_REPEATED_NODES)) {
            return power;
        }
        Expr size = new Expr.Call(BuiltinFunction.ABS, power.left());
        Expr root = Operator.POWER.of(size, exponent);
        return above.value() % 2 == 0 ? root : Operator.TIMES.of(root, Operator.OVER.of(power.left(), size));
    }

    private Expr toOwnUnits(Expr number, Unit unit) {
        return scaled(shifted(number, -zeroOf(unit)), sizeOf(unit, angles.names));
    }

    private double zeroOf(Unit unit) {
        return physical ? unit.zero().orElse(0) : 0;
    }

    /**
     * The number that stands for one of this unit. Quantities are measured in base units of arbitrary size, in which only
     * a formula with sound dimensions can give the right value. They keep usual values near 1, so that no term is lost.
     */
    private double sizeOf(Unit unit, boolean radians) {
        Dimension kind = unit.dimension();
        if (kind.equals(Dimension.NONE)) {
            return percentages ? 1 : unit.size();
        }
        if (!physical) {
            return radians && kind.equals(Dimension.ANGLE) ? unit.size() / DEGREES_IN_A_RADIAN : 1;
        }
        return unit.size()
                * StrictMath.pow(DEGREES_IN_A_RADIAN, radians ? -kind.angle() : 0)
                * StrictMath.pow(731.37, kind.length())
                * StrictMath.pow(1.9137e-8, kind.mass())
                * StrictMath.pow(0.021317, kind.time())
                * StrictMath.pow(0.58741, kind.money())
                * StrictMath.pow(1.1173, kind.temperature())
                * StrictMath.pow(0.84313, kind.current())
                * StrictMath.pow(1.3719, kind.amount())
                * StrictMath.pow(0.65371, kind.luminosity());
    }

    private static Expr scaled(Expr number, double factor) {
        return factor == 1 ? number : Operator.TIMES.of(number, new Expr.Constant(factor, "", Unit.ONE));
    }

    private static Expr shifted(Expr number, double offset) {
        return offset == 0 ? number : Operator.PLUS.of(number, new Expr.Constant(offset, "", Unit.ONE));
    }
}
