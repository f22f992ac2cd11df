package org.swarf.working;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.Unit;

/**
 * Works out an expression as a student wrote it. Nothing is refused: what has no value comes out as NaN.
 *
 * @param figures the significant figures that each name and each part may have been rounded to, or {@link Expr#EXACT}
 */
record SideEvaluator(Valuation valuation, AngleMode mode, int figures) {
    static final double RADIANS_IN_A_DEGREE = Math.PI / 180;
    private static final Expr FIRST = new Expr.Name("", 0, Unit.ONE);
    private static final Expr SECOND = new Expr.Name("", 1, Unit.ONE);

    Amount of(Expr expr) {
        valuation.budget().spend(1);
        if (expr instanceof Expr.Constant constant) {
            Estimate number = valuation.numberOf(constant);
            return constant.unit().equals(Unit.ONE) ? Amount.bare(number) : inMode(Amount.of(number, constant.unit()));
        }
        if (expr instanceof Expr.Name name) {
            return inMode(valuation.amountOf(name.name()));
        }
        if (expr instanceof Expr.Negative negative) {
            return of(negative.operand()).times(-1);
        }
        if (expr instanceof Expr.WithUnit with) {
            return inMode(Amount.of(of(with.operand()).number(), with.unit()));
        }
        if (expr instanceof Expr.NumberOf number) {
            Estimate plain =
                    of(number.operand()).value().times(1 / number.unit().size());
            return Amount.of(plain, Unit.ONE);
        }
        if (expr instanceof Expr.Binary binary) {
            return binary(binary.operator(), operand(binary.left()), operand(binary.right()));
        }
        if (expr instanceof Expr.Call call) {
            return call(call, operand(call.argument()));
        }
        return Amount.bare(Estimate.exact(expr instanceof Expr.Pi ? Math.PI : Double.NaN));
    }

    private Amount operand(Expr expr) {
        Amount amount = of(expr);
        boolean stated = expr instanceof Expr.Constant || (expr instanceof Expr.Name name && valuation.isGiven(name));
        return figures == Expr.EXACT || stated ? amount : amount.perhapsRounded(figures);
    }

    private Amount inMode(Amount amount) {
        if (mode != AngleMode.RADIANS || !amount.kind().matches(QuantityKind.ANGLE)) {
            return amount;
        }
        Estimate radians = amount.value().times(RADIANS_IN_A_DEGREE);
        return new Amount(radians, radians, 1, QuantityKind.PLAIN, false);
    }

    private static Amount binary(Operator operator, Amount left, Amount right) {
        Expr operation = operator.of(FIRST, SECOND);
        DoubleBinaryOperator apply = (a, b) -> operation.evaluate(new double[] {a, b}, Expr.EXACT);
        Estimate number = left.number().combine(right.number(), apply);
        if (left.bare() && right.bare()) {
            return Amount.bare(number);
        }
        if (operator == Operator.POWER) {
            Estimate exponent = plainNumber(right);
            return new Amount(
                    number,
                    left.value().combine(exponent, apply),
                    apply.applyAsDouble(left.size(), exponent.value()),
                    left.kind().pow(exponent.value()),
                    false);
        }
        if (operator == Operator.TIMES || operator == Operator.OVER) {
            return new Amount(
                    number,
                    left.value().combine(right.value(), apply),
                    apply.applyAsDouble(left.size(), right.size()),
                    left.kind().times(right.kind().pow(operator == Operator.TIMES ? 1 : -1)),
                    false);
        }
        boolean alike = left.kind().matches(right.kind());
        Amount first = !alike && left.bare() ? left.inUnitOf(right) : left;
        Amount second = !alike && right.bare() ? right.inUnitOf(left) : right;
        return new Amount(
                number,
                first.value().combine(second.value(), apply),
                first.size(),
                first.kind().matches(second.kind()) ? first.kind() : QuantityKind.UNSOUND,
                false);
    }

    private Amount call(Expr.Call call, Amount argument) {
        BuiltinFunction function = call.function();
        Expr operation = new Expr.Call(function, FIRST);
        DoubleUnaryOperator apply = x -> operation.evaluate(new double[] {x}, Expr.EXACT);
        if (function == BuiltinFunction.SQRT || function == BuiltinFunction.ABS) {
            return new Amount(
                    argument.number().map(apply),
                    argument.value().map(apply),
                    apply.applyAsDouble(argument.size()),
                    argument.kind().pow(function == BuiltinFunction.SQRT ? 0.5 : 1),
                    argument.bare());
        }
        if (function.takesAngle()) {
            Estimate result = degreesOf(call.argument(), argument).map(apply);
            return new Amount(result, result, 1, QuantityKind.PLAIN, argument.bare());
        }
        Estimate number = argument.number().map(apply);
        Estimate value = argument.bare() ? number : plainNumber(argument).map(apply);
        if (!function.givesAngle()) {
            return new Amount(number, value, 1, QuantityKind.PLAIN, argument.bare());
        }
        return mode == AngleMode.DEGREES
                ? new Amount(number, value, 1, QuantityKind.ANGLE, false)
                : new Amount(number, value, 1, QuantityKind.PLAIN, false).times(RADIANS_IN_A_DEGREE);
    }

    private Estimate degreesOf(Expr written, Amount angle) {
        if (mode == AngleMode.RADIANS
                || (mode == AngleMode.CONVERTED && !written.all(Expr.Pi.class).isEmpty())) {
            return angle.number().times(1 / RADIANS_IN_A_DEGREE);
        }
        return angle.kind().matches(QuantityKind.ANGLE) ? angle.value() : angle.number();
    }

    /** Where a plain number is needed, a quantity that has a unit stands for its number, as in an empirical law. */
    private static Estimate plainNumber(Amount amount) {
        return amount.kind().matches(QuantityKind.PLAIN) ? amount.value() : amount.number();
    }
}
