package org.swarf.paper;

import com.fasterxml.jackson.annotation.JsonIgnore;

/** A bubble of an answer sheet. Its centre and radius are in millimetres, from the top left corner of the page. */
public record Bubble(int column, String value, double x, double y, double r) {
    public static final String MINUS = "-";
    public static final String POINT = ".";

    /** The value of the bubble that says "I changed this answer, and wrote it in the box". */
    public static final String CORRECTION = "changed";

    public static final int SIGN_COLUMN = -1;
    public static final int CORRECTION_COLUMN = -2;

    @JsonIgnore
    public boolean isCorrection() {
        return column == CORRECTION_COLUMN;
    }
}
