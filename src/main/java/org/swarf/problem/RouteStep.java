package org.swarf.problem;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One step of the route to an exercise's unknowns. Its variable and its arithmetic have the slots of the {@link LawSet}.
 *
 * @param laws the laws that were rearranged or solved, in TeX. There are none if a law is used as it stands
 * @param check for a value that is found numerically, the pieces of TeX that put it back into the laws
 * @param conversions the equalities that explain the unit factors of the check
 * @param roundsToWhole whether the result is a count that the formula may give as only nearly whole, from rounded givens
 * @param tolerance the relative tolerance that a problem sets for this result
 */
public record RouteStep(
        Variable result,
        Step.Case formula,
        List<String> laws,
        List<String> check,
        List<String> conversions,
        boolean roundsToWhole,
        OptionalDouble tolerance) {
    /** Whether a root finder gives the value, so that no formula does. */
    public boolean isNumerical() {
        return formula.source().isEmpty();
    }
}
