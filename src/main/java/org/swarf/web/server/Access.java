package org.swarf.web.server;

/**
 * Who may call a route. {@link #MEMBER}, {@link #STAFF} and {@link #INSTRUCTOR} refer to the caller's enrolment in the
 * course that the route's path names.
 */
public enum Access {
    ANYONE,
    /** Anyone, even by a form from another site. The handler must trust nothing but a signed token. */
    LMS,
    /** Anyone, unless the administrator has closed practice to guests. */
    PRACTICE,
    ACCOUNT,
    /** An account whose site role lets it create courses. */
    TEACHER,
    ADMINISTRATOR,
    MEMBER,
    STAFF,
    INSTRUCTOR;

    boolean isInCourse() {
        return this == MEMBER || this == STAFF || this == INSTRUCTOR;
    }
}
