package org.swarf.assessment.grades;

import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Assessment;

/**
 * A column of the gradebook: a published assessment, or a typed column.
 *
 * @param id the id of the assessment or of the typed column
 * @param assessment null for a typed column
 */
public record GradedWork(
        long id,
        String title,
        double outOf,
        GradeCategory category,
        boolean extraCredit,
        @Nullable Assessment assessment) {
    public boolean isTyped() {
        return assessment == null;
    }
}
