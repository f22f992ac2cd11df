package org.swarf.grading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.swarf.answer.ParseResult;
import org.swarf.formula.Expr;
import org.swarf.formula.TexToPlainText;
import org.swarf.problem.Variable;
import org.swarf.problem.WordList;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/**
 * Marks the formulas among one student's answers to a calculation, in order. If a formula is not right, it tries
 * follow-through, a slip, a slip on top of the earlier wrong formulas, and then the dimensions.
 */
final class FormulaGrader {
    private static final String UNIT_FACTOR = "unit-factor";

    /** Times a power of ten, these are the factors that conversions leave. */
    private static final List<Double> CONVERSIONS = List.of(1.0, 6.0, 12.0, 25.4, 33.0, 36.0);

    private final FeedbackMessages feedback;
    private final TypedAnswers typed;
    private final boolean namingSlips;
    private final FormulaFollowThrough followThrough;
    private final Set<Integer> rightSlots = new HashSet<>();

    FormulaGrader(Rules rules, FeedbackMessages feedback, TypedAnswers typed, boolean namingSlips) {
        this.feedback = feedback;
        this.typed = typed;
        this.namingSlips = namingSlips;
        followThrough = new FormulaFollowThrough(rules, feedback, typed.areAllAlike());
    }

    FormulaFollowThrough followThrough() {
        return followThrough;
    }

    Mark mark(FormulaKey key) {
        String text = typed.texts().getOrDefault(key.step().result().name(), "");
        // The printed answer has decimal points, and must be right whichever decimal mark the student has chosen.
        ParseResult<Expr> parsed = text.strip().equals(key.kind().text())
                ? ParseResult.of(key.kind().printed())
                : key.kind().type().read(text, typed.marking().style());
        return parsed.value()
                .map(formula -> mark(key, formula, text))
                .orElseGet(() -> feedback.markFor(parsed.failure()));
    }

    /** An author who lists the wrong base as a slip, or whose key has the base 10, means log to have that base. */
    private static boolean isRightWithNaturalLogs(FormulaKey key, Expr formula, String text) {
        return FormulaVariants.findWithNaturalLogs(formula, text)
                .filter(natural -> !FormulaVariants.hasLog(key.kind().printed()))
                .filter(natural -> key.slips().stream()
                        .filter(Slip::declared)
                        .noneMatch(slip ->
                                FormulaVariants.hasLog(slip.changes().get(0).expression())))
                .filter(natural -> new StudentFormula(key, natural).compareWithKey() == RoundedConstants.Outcome.SAME)
                .isPresent();
    }

    private Mark mark(FormulaKey key, Expr parsed, String text) {
        Optional<Unit> stray = FormulaVariants.findStrayUnit(parsed, key);
        if (stray.isPresent()) {
            return Mark.of(
                    Verdict.UNREADABLE,
                    feedback.message("formula-unit")
                            .replace("{unit}", stray.get().text()));
        }
        Expr formula = FormulaVariants.withUnitsApplied(parsed, key);
        StudentFormula answer = new StudentFormula(key, formula);
        RoundedConstants.Outcome outcome = answer.compareWithKey();
        if (outcome == RoundedConstants.Outcome.SAME || isRightWithNaturalLogs(key, formula, text)) {
            rightSlots.add(answer.step().slot());
            return Mark.of(Verdict.CORRECT, feedback.message("correct"));
        }
        Mark mark = followThrough
                .mark(answer)
                .orElseGet(() -> outcome == RoundedConstants.Outcome.COARSE
                        ? Mark.of(Verdict.WRONG, feedback.message("formula-coarse"))
                        : markIfSlip(answer).orElseGet(() -> markWrong(answer)));
        followThrough.addWrong(answer);
        return mark;
    }

    private Optional<Mark> markIfSlip(StudentFormula answer) {
        if (!namingSlips) {
            return Optional.empty();
        }
        FormulaKey key = answer.key();
        List<Map<Integer, Expr>> starts = new ArrayList<>(List.of(Map.of()));
        starts.addAll(followThrough.allReplaced(key));
        for (Map<Integer, Expr> start : starts) {
            for (Slip slip : key.slips()) {
                boolean isAnswered = slip.slot() != key.step().slot() && start.containsKey(slip.slot());
                if (!isAnswered && !rightSlots.contains(slip.slot()) && explains(slip, start, answer)) {
                    return Optional.of(
                            slip.id().equals(UNIT_FACTOR) && !slip.declared()
                                    ? wrongFactor(key)
                                    : Mark.slip(slip.id(), slip.advice()));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean explains(Slip slip, Map<Integer, Expr> start, StudentFormula answer) {
        FormulaKey key = answer.key();
        int slot = key.step().slot();
        for (Expr route : slip.slot() == slot || !start.isEmpty() ? key.routes().subList(0, 1) : key.routes()) {
            Map<Integer, Expr> replaced = new HashMap<>(start);
            replaced.putIfAbsent(slot, route);
            replaced.put(slip.slot(), slip.changes().get(0).expression());
            if (answer.matchesWrong(point -> key.recalculate(point, replaced)[slot])) {
                return true;
            }
        }
        return false;
    }

    private Mark markWrong(StudentFormula answer) {
        Optional<String> misfit = answer.misfit();
        if (misfit.isPresent()) {
            return Mark.slip(
                    "dimensions", feedback.message("formula-dimensions").replace("{misfit}", misfit.get()));
        }
        double[] factors = Stream.of(true, false)
                .flatMapToDouble(physical -> answer.constantFactor(physical).stream())
                .toArray();
        if (hasUnits(answer.key())
                && Arrays.stream(factors).anyMatch(factor -> isConversion(factor) || isConversion(1 / factor))) {
            return wrongFactor(answer.key());
        }
        return Mark.of(Verdict.WRONG, feedback.message(factors.length > 0 ? "formula-factor" : "wrong"));
    }

    private Mark wrongFactor(FormulaKey key) {
        List<String> units = withUnits(key)
                .map(variable -> TexToPlainText.of(variable.symbol()) + " ["
                        + variable.unit().text() + "]")
                .toList();
        return Mark.slip(
                UNIT_FACTOR,
                feedback.slipAdvice(UNIT_FACTOR, "formula", key.step().result().label(), WordList.of(units, "and")));
    }

    private static boolean hasUnits(FormulaKey key) {
        return withUnits(key).anyMatch(variable -> !variable.unit().dimension().equals(Dimension.ANGLE));
    }

    private static Stream<Variable> withUnits(FormulaKey key) {
        return Stream.concat(key.kind().inputs().stream(), Stream.of(key.step().result()))
                .filter(variable -> !variable.unit().equals(Unit.ONE));
    }

    private static boolean isConversion(double factor) {
        return factor >= 10 - 1e-6
                && CONVERSIONS.stream()
                        .mapToDouble(conversion -> Math.log10(factor / conversion))
                        .anyMatch(power -> Math.abs(power - Math.rint(power)) < 1e-6);
    }
}
