package org.swarf.grading;

import java.util.LinkedHashMap;
import java.util.Map;
import org.swarf.answer.Judgement;
import org.swarf.answer.number.NumberAnswer;
import org.swarf.problem.Ask;
import org.swarf.problem.FixedTolerance;
import org.swarf.problem.JudgedInstance;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Quantity;

/**
 * Marks a {@link JudgedInstance}. It turns the instance's judgements into marks, and itself marks the boxes that take a
 * number with a unit.
 */
record JudgedGrader(Rules rules, FeedbackMessages feedback, TypedAnswers typed, JudgedInstance instance) {
    Marks mark() {
        Map<String, Judgement> judgements =
                instance.judge(typed.texts(), typed.marking().style());
        Map<String, Quantity> quantities = instance.quantities();
        Map<String, Mark> marks = new LinkedHashMap<>();
        for (Ask ask : instance.asks()) {
            Quantity right = quantities.get(ask.name());
            marks.put(
                    ask.name(),
                    right == null
                            ? markFor(judgements.getOrDefault(ask.name(), new Judgement.Blank()))
                            : typed.markNumber(
                                    ask.name(),
                                    new NumberAnswer(ask.unit(), ask.label()),
                                    answer -> markQuantity(ask, right, answer.value())));
        }
        return new Marks(marks);
    }

    private Mark markFor(Judgement judgement) {
        return judgement instanceof Judgement.Pending pending
                ? Mark.of(Verdict.PENDING, pending.message())
                : feedback.markFor(judgement);
    }

    private Mark markQuantity(Ask ask, Quantity right, double answer) {
        if (matches(right, answer)) {
            return Mark.of(Verdict.CORRECT, feedback.message("correct"));
        }
        if (matches(right, -answer)) {
            return Mark.slip("sign", feedback.slipAdvice("sign", "result", ask.label(), ""));
        }
        return instance.quantities().values().stream().anyMatch(other -> matches(other, answer))
                ? Mark.slip("wrong-place", feedback.slipAdvice("wrong-place", "box", ask.label(), ""))
                : Mark.of(Verdict.WRONG, feedback.message("wrong"));
    }

    private boolean matches(Quantity right, double answer) {
        return Math.abs(answer - right.value())
                <= Math.max(toleranceOf(rules, right), FixedTolerance.EPSILON * Math.abs(right.value()));
    }

    /**
     * The allowed error of a quantity. An angle is copied from a tool signature, so it must be exact. Any other
     * quantity has the usual tolerance: a nose radius is a nominal size, and 1/64 in may be rounded.
     */
    static double toleranceOf(Rules rules, Quantity right) {
        return right.unit().dimension().equals(Dimension.ANGLE)
                ? 0
                : AcceptedRange.toleranceOf(rules, rules.relative(), right.value(), right.unit());
    }
}
