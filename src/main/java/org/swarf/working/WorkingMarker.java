package org.swarf.working;

import java.util.List;
import java.util.Optional;
import org.swarf.grading.Grader;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Instance;
import org.swarf.problem.Variable;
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

    /** Why a caller of the API or of a command cannot have this working marked, if there is a reason. */
    public static Optional<String> findRefusal(Instance instance, String working) {
        if (!takesWorking(instance)) {
            return Optional.of("Only a calculation has working to mark, and this problem is of the kind '"
                    + instance.problem().kind() + "'.");
        }
        return working.length() > MAX_LENGTH
                ? Optional.of(
                        "The working may have " + MAX_LENGTH + " characters, and it has " + working.length() + ".")
                : Optional.empty();
    }

    /** Marks any text, and throws only for an instance that takes no working. */
    public MarkedWorking mark(Instance instance, String working, NumberStyle style) {
        CalculationInstance calculation = instance.calculation().orElseThrow();
        MarkedWorking best = markAgainst(calculation, working, style);
        for (CalculationInstance other : calculation.otherSolutions()) {
            MarkedWorking byOther = markAgainst(other, working, style);
            best = correctLines(byOther) > correctLines(best) ? byOther : best;
        }
        return best;
    }

    private MarkedWorking markAgainst(CalculationInstance instance, String working, NumberStyle style) {
        WorkedExercise exercise = new WorkedExercise(grader, instance);
        return new LineJudge(exercise, WorkingReader.read(exercise.names(), working, style)).mark();
    }

    private static long correctLines(MarkedWorking working) {
        return working.lines().stream()
                .filter(line -> line.verdict() == LineVerdict.CORRECT)
                .count();
    }

    /** Says how each line that is not empty is read. */
    public static List<LinePreview> preview(Instance instance, String working, NumberStyle style) {
        return WorkingReader.read(workingNames(instance), working, style).stream()
                .map(line -> new LinePreview(
                        line.number(), line.text(), line.fault().isEmpty() ? LineTex.of(line) : "", line.fault()))
                .toList();
    }

    /** The givens and the results that the working may use by name, for a list beside its box. */
    public static List<Variable> namesOf(Instance instance) {
        return workingNames(instance).variables();
    }

    private static WorkingNames workingNames(Instance instance) {
        return WorkingNames.of(instance.calculation().orElseThrow().derivation());
    }
}
