package org.swarf.working;

import java.util.Locale;

/** The outcome of marking one line of working. */
public enum LineVerdict {
    /** Every equals sign in the line is true, within the allowance for rounding. */
    CORRECT,
    /** The line is true given the student's own earlier wrong values. */
    CARRIED,
    WRONG,
    /** The line has an equals sign, but cannot be read. */
    UNREADABLE,
    /** The line has no equals sign. */
    REMARK;

    /** The spelling in the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
