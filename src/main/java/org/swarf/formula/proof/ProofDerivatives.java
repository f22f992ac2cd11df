package org.swarf.formula.proof;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.Unit;

/**
 * Differentiates the terms of a derivation by the rules of calculus. A difference quotient would need a step that suits
 * the function, and would lose most of its figures in a second derivative.
 */
final class ProofDerivatives {
    private static final Expr ZERO = Expr.Constant.of(0);
    private static final Expr ONE = Expr.Constant.of(1);
    private static final Expr TWO = Expr.Constant.of(2);

    /** What a node costs in operations. It is kept in memory, so it is much dearer than an evaluation. */
    private static final int COST = 200;

    private final ProofNames names;
    private final ProofBudget budget;
    private final IdentityHashMap<Expr, Expr> done = new IdentityHashMap<>();

    /** The derivatives of defined names, each under a name that no line can have. */
    private final Map<String, Expr> formulas = new HashMap<>();

    ProofDerivatives(ProofNames names, ProofBudget budget) {
        this.names = names;
        this.budget = budget;
    }

    /** The formula of a defined name, or of one of its derivatives. */
    Expr formulaOf(String name) {
        return Objects.requireNonNull(names.defined.getOrDefault(name, formulas.get(name)));
    }

    /** Whether a name that is not free may change with a free one. */
    boolean mayDependOn(String name, String variable) {
        return formulas.containsKey(name) || names.inputsOf(name).contains(variable);
    }

    /** The derivative that a {@code diff} stands for. */
    Expr of(Expr.Calculus diff) {
        Expr derivative = done.get(diff);
        if (derivative == null) {
            derivative = by(diff.variable(), diff.body());
            done.put(diff, derivative);
        }
        return derivative;
    }

    private Expr by(String x, Expr expr) {
        budget.spend(COST);
        budget.descend();
        try {
            return byRules(x, expr);
        } finally {
            budget.ascend();
        }
    }

    private Expr byRules(String x, Expr expr) {
        if (expr instanceof Expr.Name name) {
            return ofName(x, name.name());
        }
        if (expr instanceof Expr.Binary binary) {
            return ofBinary(binary, by(x, binary.left()), by(x, binary.right()));
        }
        if (expr instanceof Expr.Call call) {
            return times(outer(call), by(x, call.argument()));
        }
        if (expr instanceof Expr.Calculus calculus) {
            return ofCalculus(x, calculus);
        }
        // What is left is a constant, or a constant factor on one operand.
        Expr inner = expr.children().isEmpty() ? ZERO : by(x, expr.children().get(0));
        return inner.equals(ZERO) ? ZERO : expr.map(operand -> inner);
    }

    private Expr ofName(String x, String name) {
        if (names.free.containsKey(name) || !mayDependOn(name, x)) {
            return name.equals(x) ? ONE : ZERO;
        }
        String primed = name + "'" + x;
        if (!formulas.containsKey(primed)) {
            formulas.put(primed, by(x, formulaOf(name)));
        }
        return ZERO.equals(formulas.get(primed)) ? ZERO : new Expr.Name(primed, -1, Unit.ONE);
    }

    private static Expr ofBinary(Expr.Binary binary, Expr du, Expr dv) {
        Expr u = binary.left();
        Expr v = binary.right();
        return switch (binary.operator()) {
            case PLUS -> plus(du, dv);
            case MINUS -> minus(du, dv);
            case TIMES -> plus(times(v, du), times(u, dv));
            case OVER -> times(Operator.OVER.of(ONE, v), minus(du, times(binary, dv)));
            case POWER ->
                plus(
                        times(Operator.TIMES.of(v, Operator.POWER.of(u, Operator.MINUS.of(v, ONE))), du),
                        times(Operator.TIMES.of(binary, new Expr.Call(BuiltinFunction.LN, u)), dv));
            // The second factor is 1 where the result is v, and 0 where it is u.
            case MIN, MAX ->
                plus(du, times(Operator.OVER.of(Operator.MINUS.of(binary, u), Operator.MINUS.of(v, u)), minus(dv, du)));
        };
    }

    /** The derivative of a function by its own argument. */
    private static Expr outer(Expr.Call call) {
        Expr u = call.argument();
        Expr cosine = new Expr.Call(BuiltinFunction.SQRT, Operator.MINUS.of(ONE, square(u)));
        return switch (call.function()) {
            case SIN -> new Expr.Call(BuiltinFunction.COS, u);
            case COS -> new Expr.Negative(new Expr.Call(BuiltinFunction.SIN, u));
            case TAN -> plus(ONE, square(call));
            case COT -> new Expr.Negative(plus(ONE, square(call)));
            case ASIN -> Operator.OVER.of(ONE, cosine);
            case ACOS -> new Expr.Negative(Operator.OVER.of(ONE, cosine));
            case ATAN -> Operator.OVER.of(ONE, plus(ONE, square(u)));
            case SQRT -> Operator.OVER.of(ONE, Operator.TIMES.of(TWO, call));
            case LN -> Operator.OVER.of(ONE, u);
            case LOG -> Operator.OVER.of(ONE, times(u, new Expr.Call(BuiltinFunction.LN, Expr.Constant.of(10))));
            case EXP -> call;
            case ABS -> Operator.OVER.of(u, call);
            case CEIL, FLOOR -> ZERO;
        };
    }

    /** The body changes with x unless x is its own variable, and the limits of an integral or a substitution may too. */
    private Expr ofCalculus(String x, Expr.Calculus calculus) {
        if (calculus.kind() == Expr.Calculus.Kind.DIFF) {
            return by(x, of(calculus));
        }
        String own = calculus.variable();
        Expr body = own.equals(x) ? ZERO : by(x, calculus.body());
        Expr total = body.equals(ZERO) ? ZERO : new Expr.Calculus(calculus.kind(), body, own, calculus.limits());
        for (int i = 0; i < calculus.limits().size() && calculus.kind() != Expr.Calculus.Kind.SUM; i++) {
            Expr limit = calculus.limits().get(i);
            Expr rate = calculus.kind() == Expr.Calculus.Kind.AT ? by(own, calculus.body()) : calculus.body();
            Expr part = times(new Expr.Calculus(Expr.Calculus.Kind.AT, rate, own, List.of(limit)), by(x, limit));
            total = i == calculus.limits().size() - 1 ? plus(total, part) : minus(total, part);
        }
        return total;
    }

    private static Expr square(Expr expr) {
        return Operator.POWER.of(expr, TWO);
    }

    private static Expr plus(Expr left, Expr right) {
        return left.equals(ZERO) ? right : right.equals(ZERO) ? left : Operator.PLUS.of(left, right);
    }

    private static Expr minus(Expr left, Expr right) {
        return right.equals(ZERO) ? left : Operator.MINUS.of(left, right);
    }

    /** A factor of a vanishing derivative is dropped, since it may have no value, like the logarithm of a negative base. */
    private static Expr times(Expr factor, Expr derivative) {
        return derivative.equals(ZERO) || factor.equals(ZERO) ? ZERO : Operator.TIMES.of(factor, derivative);
    }
}
