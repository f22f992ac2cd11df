package org.swarf.solver;

import java.util.List;
import java.util.Map;
import org.swarf.problem.UnitSystem;

/**
 * What a learner knows, assumes and wants to find.
 *
 * @param givens the known values by name, as they were typed with a decimal point, in any units. A blank one is not known
 * @param find the names of the unknowns
 * @param assume the ids of the model's assumptions that hold
 * @param units the unit system of the solution, in which a number without a unit is read
 */
public record Exercise(Map<String, String> givens, List<String> find, List<String> assume, UnitSystem units) {}
