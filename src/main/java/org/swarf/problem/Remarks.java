package org.swarf.problem;

import java.util.List;

/**
 * What there is to say about givens that a user typed.
 * @param hasChosenUnknowns whether the user also chose what is asked for
 * @param opening the lines of the solution that come before its first step
 * @param otherSolutions the same exercise with each further solution that the givens allow
 */
record Remarks(
        boolean hasChosenUnknowns,
        List<Solution.Line> opening,
        List<String> warnings,
        List<CalculationInstance> otherSolutions) {
    static final Remarks NONE = new Remarks(false, List.of(), List.of(), List.of());
}
