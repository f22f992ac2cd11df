package org.swarf.assessment.report;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a report is about.
 *
 * @param title its name for the student, which does not give away the title of an exam's problem
 * @param assessmentId null for practice, for a typed column of the gradebook, and once the assessment is deleted
 * @param place the place of the question, or 0 if it is not about one question of an assessment
 * @param problemId empty if it is not about one problem
 * @param address the path, within the course, of the practice page or the column; otherwise empty
 */
public record ReportSubject(String title, @Nullable Long assessmentId, int place, String problemId, String address) {
    /** Whether both are about one problem, whatever its numbers, or about the same total. */
    public boolean isLike(ReportSubject other) {
        return problemId.isEmpty()
                ? other.problemId.isEmpty()
                        && Objects.equals(assessmentId, other.assessmentId)
                        && address.equals(other.address)
                : problemId.equals(other.problemId);
    }
}
