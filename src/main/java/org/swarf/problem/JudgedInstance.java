package org.swarf.problem;

import java.util.Map;
import org.swarf.answer.AlternativeAnswers;
import org.swarf.answer.Judgement;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.Quantity;

/**
 * An instance that decides for itself whether an answer is right. Every kind of problem does so except a calculation,
 * which the grader marks by working through its derivation.
 */
public sealed interface JudgedInstance extends Instance
        permits SetupInstance, ProgramInstance, ConceptInstance, WrittenInstance {
    /**
     * Judges every box that is not among the {@link #quantities}. A box that is missing from {@code typed} is blank.
     */
    Map<String, Judgement> judge(Map<String, String> typed, NumberStyle style);

    /**
     * The right values, by box name, of the boxes that take a number with a unit. The grader marks these with its own
     * tolerance.
     */
    default Map<String, Quantity> quantities() {
        return Map.of();
    }

    /** The other right answers to the box of this reference answer. */
    default AlternativeAnswers alternatives(Solution.Answer reference) {
        return AlternativeAnswers.NONE;
    }
}
