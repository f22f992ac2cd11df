package org.swarf.grading;

import java.util.Locale;

/** The outcome of marking one answer box. */
public enum Verdict {
    CORRECT,
    /** Wrong, but it follows from the student's own earlier wrong answers. */
    CARRIED,
    WRONG,
    /** The answer cannot be read, or has the wrong kind of unit. It does not use up a try. */
    UNREADABLE,
    BLANK,
    /** The answer waits for a person to mark it, and has no credit until then. */
    PENDING;

    /** The spelling in the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
