package org.swarf.assessment.grades;

import org.jspecify.annotations.Nullable;

/**
 * How an assessment or a typed column counts.
 *
 * @param categoryId null if no one has chosen a category
 * @param extraCredit whether its points are added to what a student has earned, and not to what that is out of
 */
public record WorkPlacement(@Nullable Long categoryId, boolean extraCredit) {
    public static final WorkPlacement NONE = new WorkPlacement(null, false);

    public static WorkPlacement in(GradeCategory category) {
        return new WorkPlacement(category.id(), false);
    }
}
