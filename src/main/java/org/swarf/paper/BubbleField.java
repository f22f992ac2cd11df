package org.swarf.paper;

import java.util.List;

/** The bubbles of one answer. {@code part} is the name of its box, such as {@code 2b}, or {@link #STUDENT_ID}. */
public record BubbleField(String part, Kind kind, List<Bubble> bubbles) {
    public static final String STUDENT_ID = "id";

    /** How many columns it has, apart from those of a sign and a correction. */
    public int columns() {
        return bubbles.stream().mapToInt(Bubble::column).max().orElse(-1) + 1;
    }

    public enum Kind {
        NUMBER,
        ONE_CHOICE,
        SEVERAL_CHOICES,
        CRANK,
        STUDENT_ID
    }
}
