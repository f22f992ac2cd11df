package org.swarf.assessment.notice;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.swarf.course.CourseMember;

/**
 * A message from a course's staff to its students.
 *
 * @param assessmentId the exam on which it appears, or null for a notice of the course
 * @param examTitle that exam's title, or null
 * @param section the one section that it is for, or null for everyone
 */
public record Notice(
        long id,
        @Nullable Long assessmentId,
        @Nullable String examTitle,
        @Nullable String section,
        String content,
        Instant postedAt) {
    public static final int MAX_LENGTH = 1000;

    /** Whether it is addressed to this student, or to students whom this member of staff sees. */
    boolean concerns(CourseMember member) {
        return section == null
                || (member.isStaff()
                        ? !member.limited() || member.sections().contains(section)
                        : section.equals(member.enrolment().section()));
    }

    /** An assistant who is limited to sections may not take away what other sections see. */
    public boolean isRemovableBy(CourseMember member) {
        return member.isStaff() && concerns(member) && (section != null || !member.limited());
    }
}
