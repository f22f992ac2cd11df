package org.swarf.course;

import org.jspecify.annotations.Nullable;

/**
 * A person's place in one course. Work and marks belong to the enrolment and not to the account, so a student can be on
 * the class list before they sign up.
 *
 * @param accountId null until the invitation is accepted, and after the account is deleted
 * @param timeFactor what the time limit of every exam is multiplied by
 * @param active false once the person is removed from the course; their work is kept
 * @param section the name of a student's section, or empty
 * @param familyName empty unless a class list, an LMS or the staff have given it
 * @param pastClosing whether their extra time goes on past an exam's closing time
 */
public record Enrolment(
        long id,
        long courseId,
        @Nullable Long accountId,
        CourseRole role,
        String name,
        String studentId,
        String email,
        double timeFactor,
        boolean active,
        String section,
        String familyName,
        boolean pastClosing) {
    /** An active enrolment, in no section and with no extra time. */
    static Enrolment of(
            long id,
            long courseId,
            @Nullable Long accountId,
            CourseRole role,
            String name,
            String studentId,
            String email) {
        return new Enrolment(id, courseId, accountId, role, name, studentId, email, 1, true, "", "", false);
    }

    /** The name with the student ID after it, for wherever two people of one name must be told apart. */
    public String nameAndId() {
        return studentId.isEmpty() ? name : name + " (" + studentId + ")";
    }

    public boolean isStudent() {
        return role == CourseRole.STUDENT;
    }
}
