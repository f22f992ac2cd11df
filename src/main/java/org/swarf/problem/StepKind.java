package org.swarf.problem;

import java.util.List;
import org.swarf.answer.AnswerType;
import org.swarf.answer.ParseResult;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.Reading;

/**
 * The kind of a calculation's step, which decides how it is answered. It joins an {@link AnswerType} to the derivation, in which every result is
 * a number, so that follow-through works across steps of all kinds.
 */
public abstract class StepKind {
    StepKind() {}

    abstract AnswerType<?> type();

    /**
     * Reads the text of the step's box as the number that it stands for. A failure is the box's final judgement.
     *
     * @param values the instance's givens and right results, by slot
     */
    public abstract ParseResult<Reading.Value> read(String typed, NumberStyle style, double[] values);

    /** Whether the result is a quantity that a formula gives, and not a decision. Only such a step has slips. */
    public abstract boolean isCalculated();

    /** What a student types into the box who has reached this value, written as {@code numeral}. */
    public abstract String textOf(double value, String numeral);

    /** How many pieces of the step's line state laws, before the piece that starts with the step's symbol. */
    public int lawPieces() {
        return 0;
    }

    /** The right answer, given the step's right value. */
    abstract Solution.Answer rightAnswer(Step step, double value);

    /** The step's line in the worked solution. */
    abstract Solution.Line solutionLine(Step step, double value, SolutionWriter writer);

    /** Rules that the givens must meet for the step to have an answer. */
    List<Derivation.Rule> rules(Step step) {
        return List.of();
    }
}
