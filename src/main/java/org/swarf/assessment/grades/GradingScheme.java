package org.swarf.assessment.grades;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.swarf.account.SecretTokens;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Points;

/**
 * All that a course has set up for its grade.
 *
 * @param placements by the id of an assessment or of a typed column
 */
public record GradingScheme(
        List<GradeCategory> categories,
        Map<Long, WorkPlacement> placements,
        LetterScale letters,
        List<TypedColumn> columns) {
    /** Whether anything is set up. If not, the grade is the plain sum of the assessments' points. */
    public boolean isUsed() {
        return isWeighted()
                || !letters.isEmpty()
                || !columns.isEmpty()
                || placements.values().stream().anyMatch(WorkPlacement::extraCredit);
    }

    public boolean isWeighted() {
        return !categories.isEmpty();
    }

    /** The sum of the weights, without extra credit. */
    public double totalWeight() {
        return Points.rounded(categories.stream()
                .filter(GradeCategory::isRegular)
                .mapToDouble(GradeCategory::weight)
                .sum());
    }

    public WorkPlacement placementOf(long work) {
        return placements.getOrDefault(work, WorkPlacement.NONE);
    }

    public GradeCategory categoryOf(Assessment assessment) {
        return categoryOf(assessment.id(), assessment.isExam());
    }

    public GradeCategory categoryOf(TypedColumn column) {
        return categoryOf(column.id(), true);
    }

    /** Where work goes that has not been placed. It is always a category that counts. */
    public GradeCategory categoryForNew(boolean exam) {
        List<GradeCategory> regular =
                categories.stream().filter(GradeCategory::isRegular).toList();
        return regular.stream()
                .filter(category -> exam ? category.takesExams() : category.takesHomework())
                .findFirst()
                .orElse(regular.isEmpty() ? GradeCategory.ALL_WORK : regular.get(0));
    }

    private GradeCategory categoryOf(long work, boolean exam) {
        Long chosen = placementOf(work).categoryId();
        return categories.stream()
                .filter(category -> chosen != null && category.id() == chosen)
                .findFirst()
                .orElseGet(() -> categoryForNew(exam));
    }

    /** A digest of the categories, the placements and the letters, by which a form can tell that they have changed. */
    public String fingerprint() {
        Map<Long, WorkPlacement> chosen = new TreeMap<>(placements);
        chosen.values().removeIf(WorkPlacement.NONE::equals);
        return SecretTokens.digest(List.of(categories, chosen, letters).toString());
    }
}
