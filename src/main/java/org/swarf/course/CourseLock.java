package org.swarf.course;

import org.jdbi.v3.core.Handle;

/** Makes changes of one course's people, sections and set-up wait for one another. */
public final class CourseLock {

    private CourseLock() {}

    /** Locks the course's row until the transaction ends. Take it before the lock on any enrolment. */
    public static void take(Handle handle, long course) {
        new CourseDao(handle).lock(course);
    }
}
