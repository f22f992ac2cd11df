package org.swarf.assessment.paper;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.swarf.account.UserException;
import org.swarf.assessment.attempt.MethodMarks;
import org.swarf.problem.Ask;
import org.swarf.problem.Instance;
import org.swarf.working.WorkingMarker;

/**
 * The marker's tick that the working on a paper shows the method of one box.
 *
 * @param name its name in a form or a spreadsheet, such as 2b-method
 * @param box the name of its box
 * @param offered whether the box can earn method marks
 * @param stored whether it is ticked in what is stored, which {@code ticked} would replace
 */
public record MethodTick(String name, String box, boolean offered, boolean ticked, boolean stored) {
    public static final String SUFFIX = "-method";

    private static final Set<String> YES = Set.of("x", "y", "yes", "1", "true", "✓", "✔");
    private static final Set<String> NO = Set.of("", "-", "n", "no", "0", "false");

    /** A choice among options has no law whose use the working could show. */
    static boolean isOffered(int methodMarks, Instance instance, Ask ask) {
        return methodMarks > 0
                && WorkingMarker.takesWorking(instance)
                && ask.type().options().isEmpty();
    }

    /**
     * @param typed what the marker has entered, by the names of parts and ticks. A tick that is left out stays as it is.
     * @throws UserException if that is neither a yes nor a no, or is a yes for a box without method marks
     */
    static MethodTick of(String part, Ask ask, boolean offered, Map<String, String> typed, Map<String, String> stored) {
        boolean was = !stored.getOrDefault(MethodMarks.tickOf(ask.name()), "").isEmpty();
        String text = typed.get(part + SUFFIX);
        String word = text == null ? "" : text.strip().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw UserException.invalid("For the method of " + part + ", write yes or no.");
        }
        if (YES.contains(word) && !offered) {
            throw UserException.invalid("There are no method marks for " + part + ".");
        }
        return new MethodTick(part + SUFFIX, ask.name(), offered, text == null ? was : YES.contains(word), was);
    }

    boolean isChanged() {
        return ticked != stored;
    }

    /** The text that is to be saved among the question's answers, under its name, if the tick has changed. */
    Map<String, String> change() {
        return isChanged() ? Map.of(MethodMarks.tickOf(box), ticked ? "shown" : "") : Map.of();
    }
}
