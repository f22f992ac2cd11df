package org.swarf.working;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.problem.Variable;

/** The value that a false equation gives the quantity which it is meant to find, as {@code tan(phi) = 0.48} does for phi. */
record ImpliedValue(Variable subject, double number) {
    private static final int WIDENINGS = 14;
    private static final int HALVINGS = 30;

    /** Empty if the equation has no result of the problem in it, or no root near the true value. */
    static Optional<ImpliedValue> of(WorkedExercise exercise, Ledger ledger, Meaning left, Meaning right) {
        return findSubject(exercise, ledger, left, right).flatMap(subject -> {
            Valuation student = ledger.student();
            if (left.expr() instanceof Expr.Name name && name.name().equals(subject.name())) {
                return Optional.of(new ImpliedValue(
                        subject, right.valueIn(student) / subject.unit().size()));
            }
            DoubleUnaryOperator gap = number -> {
                Valuation tried = student.with(subject.name(), Amount.of(Estimate.exact(number), subject.unit()));
                return left.valueIn(tried) - right.valueIn(tried);
            };
            double start = ledger.truth().amountOf(subject.name()).number().value();
            return findRoot(gap, start).map(root -> new ImpliedValue(subject, root));
        });
    }

    /** A result that has no value yet comes first, then one that stands alone, and then the latest in the solution. */
    private static Optional<Variable> findSubject(WorkedExercise exercise, Ledger ledger, Meaning left, Meaning right) {
        String lone = left.expr() instanceof Expr.Name name ? name.name() : "";
        return Stream.of(left, right)
                .flatMap(side -> Side.leaves(side.expr(), Expr.Name.class).stream())
                .flatMap(name -> Stream.ofNullable(exercise.names().variable(name.name())))
                .filter(variable -> exercise.names().stepOf(variable) != null)
                .max(Comparator.<Variable, Boolean>comparing(variable -> !ledger.hasClaim(variable.name()))
                        .thenComparing(variable -> variable.name().equals(lone))
                        .thenComparingInt(Variable::slot));
    }

    /** Looks ever further to both sides. A change of sign at a pole, as that of a tangent, is passed over. */
    private static Optional<Double> findRoot(DoubleUnaryOperator gap, double start) {
        double size = start == 0 ? 1 : Math.abs(start);
        double[] inner = {start, start};
        for (int i = 0; i < WIDENINGS; i++) {
            double reach = 0.02 * StrictMath.pow(2.5, i);
            double[] outer = {
                start + size * reach, start > 0 && i < WIDENINGS / 2 ? start / (1 + reach) : start - size * reach / 100
            };
            for (int side = 0; side < 2; side++) {
                Optional<Double> root = bisect(gap, inner[side], outer[side]);
                if (root.isPresent()) {
                    return root;
                }
            }
            inner = outer;
        }
        return Optional.empty();
    }

    private static Optional<Double> bisect(DoubleUnaryOperator gap, double from, double to) {
        double atFrom = gap.applyAsDouble(from);
        if (!(atFrom * gap.applyAsDouble(to) <= 0)) {
            return Optional.empty();
        }
        double near = from;
        double far = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (near + far) / 2;
            if (gap.applyAsDouble(middle) * atFrom > 0) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return Math.abs(gap.applyAsDouble(far)) <= 1e-4 * Math.abs(atFrom) ? Optional.of(far) : Optional.empty();
    }

    Amount amount() {
        return Amount.of(Estimate.exact(number), subject.unit());
    }
}
