package org.swarf.web.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.answer.formula.SymbolButton;
import org.swarf.assessment.attempt.WorkingText;
import org.swarf.grading.Grader;
import org.swarf.notation.Symbol;
import org.swarf.problem.Given;
import org.swarf.problem.Instance;
import org.swarf.quantity.Dimension;
import org.swarf.working.WorkingMarker;

/**
 * The place to write working, with what is written in it.
 *
 * @param id what the ids of its elements begin with
 * @param field the name of its input
 * @param names the givens, and then the results
 */
public record WorkingView(String id, String field, String text, List<Name> names, WorkingLines lines) {
    /** A quantity that a line may use. {@code unit} is the one that a bare number for it is in. */
    public record Name(Symbol symbol, String label, String unit) {}

    /** The results are in the order of the alphabet, because the order of the steps would show the way to the answer. */
    public static WorkingView of(Instance instance, String scope, String field, String text, WorkingLines lines) {
        Set<String> givens = instance.givens().stream().map(Given::name).collect(Collectors.toSet());
        List<Name> names = WorkingMarker.namesOf(instance).stream()
                .map(each -> new Name(
                        new Symbol(
                                each.name(),
                                each.symbol(),
                                each.unit().dimension().equals(Dimension.ANGLE)),
                        each.label(),
                        each.unit().text()))
                .sorted(Comparator.comparing(
                        each -> givens.contains(each.symbol.name()) ? "" : each.symbol.name(),
                        String.CASE_INSENSITIVE_ORDER))
                .toList();
        return new WorkingView(scope + "-" + WorkingText.NAME, field, text, names, lines);
    }

    /**
     * The working of a form on which verdicts are immediate, or null if its problem takes none.
     *
     * @param carries whether the student's own wrong values may be followed through
     */
    public static @Nullable WorkingView marked(AnswerForm form, Grader grader, boolean carries) {
        if (!WorkingMarker.takesWorking(form.instance())) {
            return null;
        }
        WorkingLines lines = WorkingLines.asMarked(grader, form.instance(), form.working(), form.style());
        return of(
                form.instance(),
                "box",
                "answer." + WorkingText.NAME,
                form.working(),
                carries ? lines : lines.upToFirstFalseLine());
    }

    public List<SymbolButton> buttons() {
        return SymbolButton.forWorking(names.stream().map(Name::symbol).toList());
    }

    public int longest() {
        return WorkingText.MAX_KEPT;
    }

    public String cutNote() {
        return WorkingText.CUT;
    }

    /** A browser drops a line break that opens a textarea, so the text gets one to spare. */
    public String content() {
        return text.startsWith("\n") ? "\n" + text : text;
    }

    public int rows() {
        return (int) Math.max(4, Math.min(12, text.lines().count() + 1));
    }
}
