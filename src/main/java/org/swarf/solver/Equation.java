package org.swarf.solver;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaText;
import org.swarf.formula.Operator;
import org.swarf.problem.Law;
import org.swarf.problem.LawSet;
import org.swarf.problem.Step;
import org.swarf.solver.algebra.Formulas;

/** A law as the solver uses it. It keeps the rearrangements that have been asked for. */
final class Equation {
    /** A law holds if its two sides differ by less than this share of their size. */
    static final double TOLERANCE = 1e-7;

    private static final double NEAR_ZERO = 0.05;

    private final Law law;
    private final LawSet laws;
    private final long slots;
    private final int subject;

    /** The variables that stand in no condition and under no rounding, minimum or maximum. */
    private final long smoothSlots;

    private final boolean canBeZero;
private final int size;
    private final Map<Integer, List<Rearrangement>> rearrangements = new ConcurrentHashMap<>();

    Equation(Law law, LawSet laws) {
        this.law = law;
        this.laws = laws;
        slots = law.slots().stream().mapToLong(Slots::of).reduce(0, (a, b) -> a | b);
        boolean isFormula = law.left() instanceof Expr.Name
                && law.cases().stream().noneMatch(each -> Formulas.has(written(each), law.left()));
        subject = isFormula ? law.slots().get(0) : -1;
        canBeZero = !isFormula || laws.variables().get(subject).allows(0);
        size = Formulas.size(law.leftValue()) + law.cases().stream().mapToInt(each -> Formulas.size(each.expression())).sum();
long stepped = Stream.of(law.leftValue(), law.cases().get(0).expression())
                .flatMap(side -> side.nodes().stream())
                .filter(Equation::hasSteps)
                .mapToLong(node -> Slots.in(node.all(Expr.Name.class)))
                .reduce(0, (a, b) -> a | b);
        smoothSlots = law.cases().size() > 1 ? Slots.of(subject) : slots & ~stepped;
    }

    private static boolean hasSteps(Expr node) {
        return Operator.MIN.heads(node) || Operator.MAX.heads(node)
                || (node instanceof Expr.Call call && (call.function() == BuiltinFunction.CEIL || call.function() == BuiltinFunction.FLOOR));
    }

    static Expr written(Step.Case lawCase) {
        return lawCase.source().orElseThrow().formula();
    }

    Law law() {
        return law;
    }

    long slots() {
        return slots;
    }

    /** About how many operations it takes to evaluate. */
int size() { return size; }

/** Whether the law is written as a formula for this variable. */
    boolean gives(int slot) {
        return slot == subject;
    }

    /** Whether a single value of the law's other variables cannot leave this one a whole range. */
    boolean isSmoothIn(int slot) {
        return Slots.has(smoothSlots, slot);
    }

    /** The right side, which is the value of the variable that the law {@link #gives}. */
    double rightSide(double[] values) {
        return law.caseFor(values).expression().evaluate(values, Expr.EXACT);
    }

    /**
     * How far the left side exceeds the right, as a share of their size. Sides that are both nearly zero are measured
     * against the size that they ordinarily have.
     */
    double residual(double[] values, double ordinarySize) {
        double left = law.leftValue().evaluate(values, Expr.EXACT);
        double right = rightSide(values);
        double size = Math.max(Math.max(Math.abs(left), Math.abs(right)), canBeZero ? NEAR_ZERO * ordinarySize : 0);
        return left == right && Double.isFinite(left) ? 0 : (left - right) / size;
    }

    /** The formulas for a variable, over all the law's cases. */
    List<Rearrangement> formulasFor(int slot) {
        return rearrangements.computeIfAbsent(slot, key -> law.cases().stream()
                .flatMap(each -> gives(slot)
                        ? Stream.of(new Rearrangement(written(each), each.expression()))
                        : Rearrangement.solve(law.left(), written(each), laws.variables().get(slot), laws).stream())
                .distinct()
                .toList());
    }

    /** The law in TeX, with the right side that applies to these values. */
    String tex(double[] values) {
        return laws.tex(law.left()) + " = " + law.caseFor(values).formula();
    }

    String text(double[] values) {
        return FormulaText.of(law.left()) + " = " + FormulaText.of(written(law.caseFor(values)));
    }
}
