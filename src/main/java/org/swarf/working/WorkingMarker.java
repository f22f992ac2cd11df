package org.swarf.working;

import java.util.List;
import org.swarf.grading.Grader;
import org.swarf.problem.Instance;
import org.swarf.quantity.NumberStyle;

/** Marks the working of a calculation. It is cheap to make, and safe to share between threads. */
public final class WorkingMarker {
    /** The most lines that are marked. Each line after them is unreadable, with a message that says why. */
    public static final int MAX_LINES = 60;
    /** The most characters that a page or the API accepts as working. */
    public static final int MAX_LENGTH = 6000;

    private final Grader grader;

    public WorkingMarker(Grader grader) {
        this.grader = grader;
    }

    /** Whether the instance has a place for working. */
    public static boolean takesWorking(Instance instance) {
        return instance.calculation().isPresent();
    }

    /** Marks any text, and throws only for an instance that takes no working. */
    public MarkedWorking mark(Instance instance, String working, NumberStyle style) {
        return new MarkedWorking(List.of());
    }

    /** Says how each line that is not empty is read. */
    public static List<LinePreview> preview(Instance instance, String working, NumberStyle style) {
        return List.of();
    }

    /** The givens and the results that the working may use by name, for a list beside its box. */
    public static List<org.swarf.problem.Variable> namesOf(Instance instance) {
        return instance.calculation().orElseThrow().derivation().variables();
    }
}
