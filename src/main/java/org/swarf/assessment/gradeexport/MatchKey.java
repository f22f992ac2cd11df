package org.swarf.assessment.gradeexport;

import java.util.Locale;
import org.swarf.course.Enrolment;

/**
 * How an LMS finds the student of a row.
 *
 * @param column the LMS's name for the field that it compares
 * @param source what Swarf puts into that field
 */
public record MatchKey(String column, Source source) {
    public enum Source {
        STUDENT_ID("student ID"),
        EMAIL("e-mail address"),
        EMAIL_NAME("e-mail address up to the @");

        private final String words;

        Source(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** Its name in an address, such as {@code username-from-email}. */
    public String id() {
        return (column + " from " + source).toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    }

    String of(Enrolment student) {
        return switch (source) {
            case STUDENT_ID -> student.studentId();
            case EMAIL -> student.email();
            case EMAIL_NAME -> student.email().replaceFirst("@[^@]*$", "");
        };
    }
}
