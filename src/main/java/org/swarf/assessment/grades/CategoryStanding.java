package org.swarf.assessment.grades;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How one student stands in one category.
 *
 * @param scores all of the category's scores, in the gradebook's order
 * @param counted those that make up what the category is out of
 * @param extra the scores of extra credit, which are added on top
 * @param percent empty while nothing counts, and while it is pending
 */
public record CategoryStanding(
        GradeCategory category,
        List<WorkScore> scores,
        List<WorkScore> counted,
        List<WorkScore> dropped,
        List<WorkScore> extra,
        OptionalDouble percent,
        boolean pending) {}
