package org.swarf.problem;

import java.util.List;

/**
 * What there is to say about givens that a user typed.
 * @param opening the lines of the solution that come before its first step
 * @param otherSolutions the same exercise with each further solution that the givens allow
 */
record Remarks(List<Solution.Line> opening, List<String> warnings, List<CalculationInstance> otherSolutions) {
    static final Remarks NONE = new Remarks(List.of(), List.of(), List.of());
}
