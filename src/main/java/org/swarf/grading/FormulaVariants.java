package org.swarf.grading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.notation.Notation;
import org.swarf.problem.FormulaStepKind;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/** Rewrites the parts of a typed formula whose meaning depends on the problem: its units, its π and its logarithms. */
final class FormulaVariants {
    private static final Unit RADIAN = Unit.parse("rad");

    /** The spellings of a logarithm that state the base 10. */
    private static final Pattern BASE_TEN = Pattern.compile("(?i)lg|log[_{( ]*10");

    private FormulaVariants() {}

    /** Makes a unit a factor where it measures a number, as in {@code 1/2 in}, and drops one that only labels a quantity. */
    static Expr withUnitsApplied(Expr formula, FormulaKey key) {
        return FormulaStepKind.bare(formula.rewrite(node -> node instanceof Expr.WithUnit with && measures(with, key)
                ? Operator.TIMES.of(with.operand(), new Expr.Constant(1, "1", with.unit()))
                : node));
    }

    /** A unit that labels part of the formula, but is not the result's. To drop it could change what the student meant. */
    static Optional<Unit> findStrayUnit(Expr formula, FormulaKey key) {
        Unit wanted = key.step().result().unit();
        return formula.all(Expr.WithUnit.class).stream()
                .filter(with -> !measures(with, key))
                .map(Expr.WithUnit::unit)
                .filter(unit -> !unit.dimension().equals(Dimension.ANGLE)
                        && !(unit.dimension().equals(wanted.dimension())
                                && Math.abs(unit.size() / wanted.size() - 1) < FormulaKey.EXACT))
                .findFirst();
    }

    private static boolean measures(Expr.WithUnit with, FormulaKey key) {
        if (with.unit().dimension().equals(Dimension.ANGLE)) {
            return with.operand().nodes().stream().noneMatch(node -> isAngle(node, key));
        }
        return with.operand().all(Expr.Name.class).isEmpty();
    }

    /** Takes a multiple of π that is added to an angle as radians, so that 90 may stand in one place and π/2 in another. */
    static Expr withPiInRadians(Expr formula, FormulaKey key) {
        return formula.rewrite(node -> node instanceof Expr.Binary sum
                        && (Operator.PLUS.heads(sum) || Operator.MINUS.heads(sum))
                ? sum.operator().of(inRadians(sum.left(), sum.right(), key), inRadians(sum.right(), sum.left(), key))
                : node);
    }

    private static Expr inRadians(Expr term, Expr other, FormulaKey key) {
        if (!isAngle(other, key)) {
            return term;
        }
        List<Expr> nodes = term.nodes();
        boolean multipleOfPi = nodes.contains(new Expr.Pi())
                && nodes.stream().noneMatch(node -> node instanceof Expr.Name || isAngle(node, key));
        return multipleOfPi ? Operator.TIMES.of(term, new Expr.Constant(1, "1", RADIAN)) : term;
    }

    /** Whether the part is an angle that no factor with π has converted. */
    private static boolean isAngle(Expr part, FormulaKey key) {
        if (part instanceof Expr.Name name) {
            return key.kind().inputs().stream()
                    .anyMatch(input -> input.name().equals(name.name())
                            && input.unit().dimension().equals(Dimension.ANGLE));
        }
        if (part instanceof Expr.Constant constant) {
            return constant.unit().dimension().equals(Dimension.ANGLE);
        }
        if (part instanceof Expr.Call call) {
            return call.function().givesAngle();
        }
        if (Operator.TIMES.heads(part) || Operator.OVER.heads(part)) {
            if (part.children().contains(new Expr.Pi())) {
                return false;
            }
        }
        return part.children().stream().anyMatch(child -> isAngle(child, key));
    }

    /** The formula with each log as ln, which it is to mathematicians and in programs, unless the text gives the base. */
    static Optional<Expr> findWithNaturalLogs(Expr formula, String text) {
        if (!hasLog(formula) || BASE_TEN.matcher(Notation.plain(text)).find()) {
            return Optional.empty();
        }
        return Optional.of(formula.rewrite(
                node -> node instanceof Expr.Call call && call.function() == BuiltinFunction.LOG
                        ? new Expr.Call(BuiltinFunction.LN, call.argument())
                        : node));
    }

    static boolean hasLog(Expr formula) {
        return formula.all(Expr.Call.class).stream().anyMatch(call -> call.function() == BuiltinFunction.LOG);
    }
}
