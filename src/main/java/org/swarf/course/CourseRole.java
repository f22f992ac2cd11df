package org.swarf.course;

/** A person's role in one course, from fewest rights to most. */
public enum CourseRole {
    STUDENT,
    ASSISTANT,
    INSTRUCTOR;

    /** The role in a sentence, such as "a student". */
    public String withArticle() {
        return switch (this) {
            case STUDENT -> "a student";
            case ASSISTANT -> "a teaching assistant";
            case INSTRUCTOR -> "an instructor";
        };
    }

    public boolean isAtLeast(CourseRole other) {
        return compareTo(other) >= 0;
    }
}
