package org.swarf.solver.algebra;

import static org.swarf.solver.algebra.Formulas.ONE;
import static org.swarf.solver.algebra.Formulas.TWO;
import static org.swarf.solver.algebra.Formulas.ZERO;
import static org.swarf.solver.algebra.Formulas.call;
import static org.swarf.solver.algebra.Formulas.has;
import static org.swarf.solver.algebra.Formulas.minus;
import static org.swarf.solver.algebra.Formulas.negative;
import static org.swarf.solver.algebra.Formulas.over;
import static org.swarf.solver.algebra.Formulas.plus;
import static org.swarf.solver.algebra.Formulas.power;
import static org.swarf.solver.algebra.Formulas.times;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;

/** Solves an equation in which the unknown angle stands in several sines, cosines and tangents. */
record TrigEquation(Rearranger rearranger, Expr unknown) {
    List<Expr> solve(Expr left, Expr right) {
        Optional<Expr> angle = minus(left, right).all(Expr.Call.class).stream()
                .filter(call -> call.function().takesAngle() && Formulas.count(call, unknown) == 1)
                .map(Expr.Call::argument)
                .min(Comparator.comparingInt(Formulas::size));
        if (angle.isEmpty()) {
            return List.of();
        }
        // The simplest of the angles is found first, and the others are written as that angle plus a known one.
        Expr u = rearranger.placeholder();
        return rearranger.forEach(rearranger.isolate(angle.get(), u, unknown), inTermsOfAngle -> {
            UnaryOperator<Expr> renamed = side -> Simplifier.simplify(
                    Formulas.replace(Formulas.replace(side, angle.get(), u), unknown, inTermsOfAngle));
            return forAngle(renamed.apply(left), renamed.apply(right), u).stream()
                    .map(value -> Formulas.replace(inTermsOfAngle, u, value))
                    .toList();
        });
    }

    private List<Expr> forAngle(Expr left, Expr right, Expr u) {
        Optional<Expr> asSum =
                productAsSum(has(right, u) ? over(left, right) : left, u).filter(sum -> Formulas.count(sum, u) == 1);
        if (asSum.isPresent()) {
            return rearranger.isolate(asSum.get(), has(right, u) ? ONE : right, u);
        }
        Expr sine = rearranger.placeholder();
        Expr cosine = rearranger.placeholder();
        Expr expanded = minus(left, right)
                .rewrite(node -> node instanceof Expr.Call call ? expand(call, u, sine, cosine) : node);
        Polynomial polynomial = has(expanded, u)
                ? null
                : Polynomial.numeratorOf(expanded, sine, cosine).orElse(null);
        if (polynomial == null) {
            return List.of();
        }
        if (polynomial.totalDegrees().size() == 1 || polynomial.totalDegrees().equals(Set.of(0, 2))) {
            return rearranger.forEach(
                    polynomial.withConstantOnCircle().roots(),
                    tangent -> Inverses.arguments(BuiltinFunction.TAN, tangent));
        }
        return polynomial.totalDegrees().equals(Set.of(0, 1))
                ? phaseShifted(
                        polynomial.coefficient(0, 1),
                        polynomial.coefficient(1, 0),
                        negative(polynomial.coefficient(0, 0)))
                : List.of();
    }

    /** Solves {@code a cos u + b sin u = c}. The last two branches are for a negative a. */
    private static List<Expr> phaseShifted(Expr a, Expr b, Expr c) {
        if (a.equals(ZERO) || b.equals(ZERO)) {
            return a.equals(ZERO)
                    ? Inverses.arguments(BuiltinFunction.SIN, over(c, b))
                    : Inverses.arguments(BuiltinFunction.COS, over(c, a));
        }
        Expr slope = Simplifier.simplify(over(b, a));
        if (slope instanceof Expr.Call tangent && tangent.function() == BuiltinFunction.TAN) {
            Expr turn = call(BuiltinFunction.ACOS, times(over(c, a), call(BuiltinFunction.COS, tangent.argument())));
            return List.of(minus(tangent.argument(), turn), plus(tangent.argument(), turn));
        }
        Expr phase = call(BuiltinFunction.ATAN, slope);
        Expr share = over(c, call(BuiltinFunction.SQRT, plus(power(a, TWO), power(b, TWO))));
        return Stream.of(share, negative(share))
                .map(cosine -> call(BuiltinFunction.ACOS, cosine))
                .flatMap(turn -> Stream.of(minus(phase, turn), plus(phase, turn)))
                .toList();
    }

    /** Writes a product of two sines or cosines as a sum, in which the unknown may cancel from one of the two angles. */
    private static Optional<Expr> productAsSum(Expr formula, Expr u) {
        Product product = Simplifier.productOf(formula);
        Product varying = product.part(factor -> has(factor, u));
        List<Expr.Call> calls = varying.factors().keySet().stream()
                .flatMap(factor ->
                        factor instanceof Expr.Call call && isSineOrCosine(call) ? Stream.of(call) : Stream.of())
                .sorted(Comparator.comparing(Expr.Call::function))
                .toList();
        Set<Integer> powers = Set.copyOf(varying.factors().values());
        if (calls.size() != 2 || varying.factors().size() != 2 || powers.size() != 1) {
            return Optional.empty();
        }
        Expr sum = plus(calls.get(0).argument(), calls.get(1).argument());
        Expr difference = minus(calls.get(0).argument(), calls.get(1).argument());
        Expr twice;
        if (calls.get(0).function() != calls.get(1).function()) {
            twice = plus(call(BuiltinFunction.SIN, sum), call(BuiltinFunction.SIN, difference));
        } else {
            Expr ofSum = call(BuiltinFunction.COS, sum);
            twice = plus(
                    call(BuiltinFunction.COS, difference),
                    calls.get(0).function() == BuiltinFunction.SIN ? negative(ofSum) : ofSum);
        }
        Product replaced = Simplifier.productOf(over(twice, TWO))
                .raisedTo(powers.iterator().next());
        return Optional.of(product.multipliedBy(varying.raisedTo(-1))
                .multipliedBy(replaced)
                .formula());
    }

    private static boolean isSineOrCosine(Expr.Call call) {
        return call.function() == BuiltinFunction.SIN || call.function() == BuiltinFunction.COS;
    }

    /** Writes a function of {@code ±u + c} with the sine and cosine of u. Any other call is left as it is. */
    private static Expr expand(Expr.Call call, Expr u, Expr sine, Expr cosine) {
        Optional<Polynomial> linear = call.function().takesAngle() && has(call, u)
                ? Polynomial.numeratorOf(call.argument(), u, u)
                : Optional.empty();
        Expr slope = linear.map(angle -> angle.coefficient(1, 0)).orElse(ZERO);
        Expr shift = linear.map(angle -> angle.coefficient(0, 0)).orElse(ZERO);
        if (Math.abs(Formulas.plainValue(slope).orElse(0)) != 1
                || !Simplifier.simplify(minus(call.argument(), plus(times(slope, u), shift)))
                        .equals(ZERO)) {
            return call;
        }
        Expr signed = times(slope, sine);
        if (!isSineOrCosine(call)) {
            Expr tangent = shift.equals(ZERO) ? ZERO : call(BuiltinFunction.TAN, shift);
            Expr quotient = over(plus(signed, times(tangent, cosine)), minus(cosine, times(tangent, signed)));
            return call.function() == BuiltinFunction.TAN ? quotient : over(ONE, quotient);
        }
        Expr shiftSine = shift.equals(ZERO) ? ZERO : call(BuiltinFunction.SIN, shift);
        Expr shiftCosine = shift.equals(ZERO) ? ONE : call(BuiltinFunction.COS, shift);
        return call.function() == BuiltinFunction.SIN
                ? plus(times(signed, shiftCosine), times(cosine, shiftSine))
                : minus(times(cosine, shiftCosine), times(signed, shiftSine));
    }
}
