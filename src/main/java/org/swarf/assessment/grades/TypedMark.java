package org.swarf.assessment.grades;

import java.util.OptionalDouble;
import org.swarf.assessment.Points;
import org.swarf.assessment.gradebook.Gradebook;

/** What a typed column holds for one student: points, an excusal, or nothing yet. */
public record TypedMark(OptionalDouble points, boolean excused) {
    public static final TypedMark EMPTY = new TypedMark(OptionalDouble.empty(), false);
    public static final TypedMark EXCUSED = new TypedMark(OptionalDouble.empty(), true);

    public static TypedMark of(double points) {
        return new TypedMark(OptionalDouble.of(Points.rounded(points)), false);
    }

    /** The mark as it would be typed. */
    public String text() {
        return points.isPresent() ? Points.text(points.getAsDouble()) : excused ? Gradebook.EXCUSED : "";
    }
}
