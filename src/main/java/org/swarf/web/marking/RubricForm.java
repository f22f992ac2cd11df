package org.swarf.web.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.Points;
import org.swarf.assessment.RubricEntry;
import org.swarf.assessment.marking.AnswerQueue;
import org.swarf.assessment.marking.RubricService;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.http.Form;

/** The fields in which a rubric is edited. Only the rows that were changed on the page are stored. */
public record RubricForm(Form form) {
    /** {@code stored} is what the row holds in the database, and {@code uses} how many marked answers have it. */
    record RowView(int serial, boolean line, Cells shown, Cells stored, long uses) {}

    record Cells(String wording, String points, boolean removed) {}

    /** {@code sum} is what the positive lines add up to, or empty if that is the question's points. */
    public record Editor(
            List<RowView> rows, String newWording, String newPoints, String sum, double worth, boolean open) {}

    public boolean isChanged() {
        return !changedSerials().isEmpty() || isAdding();
    }

    /** Stores what was changed, and returns a sentence on what that did. {@code store} returns how many it rescored. */
    public String applyWith(ToIntFunction<List<RubricService.Edit>> store) {
        if (!isChanged()) {
            return "You changed nothing in the rubric.";
        }
        int rescored = store.applyAsInt(edits());
        return "The rubric is saved. "
                + (rescored == 0
                        ? "No score changed."
                        : ViewFormat.INSTANCE.count(rescored, "answer") + (rescored == 1 ? " was" : " were")
                                + " rescored.");
    }

    List<RubricService.Edit> edits() {
        List<RubricService.Edit> edits = new ArrayList<>();
        changedSerials()
                .forEach(serial -> edits.add(
                        new RubricService.Edit(serial, rowOf(cells("was-", serial)), rowOf(cells("", serial)))));
        if (isAdding()) {
            edits.add(RubricService.Edit.adding(form.text("new-wording"), pointsIn(form.text("new-points"))));
        }
        return edits;
    }

    /** @param refused whether the form was refused, and so keeps what was typed in it */
    Editor editor(AnswerQueue queue, boolean refused) {
        double worth = queue.question().points();
        String sum = Points.text(queue.rubric().lines().stream()
                .mapToDouble(line -> Math.max(0, line.pointsIn(worth)))
                .sum());
        return editor(queue.rubric(), worth, queue::countWith, sum.equals(Points.text(worth)) ? "" : sum, refused);
    }

    /** The editor of a rubric for the working, whose lines need not add up to anything. */
    public Editor editorForWorking(
            AssessmentRubric rubric, double worth, ToLongFunction<RubricEntry> uses, boolean refused) {
        return editor(rubric, worth, uses, "", refused);
    }

    private Editor editor(
            AssessmentRubric rubric, double worth, ToLongFunction<RubricEntry> uses, String sum, boolean refused) {
        boolean keeps = refused && isChanged();
        List<Integer> changed = keeps ? changedSerials() : List.of();
        List<RowView> rows = rubric.entries().stream()
                .sorted(Comparator.comparing(RubricEntry::removed).thenComparing(entry -> !entry.isLine()))
                .map(entry -> {
                    Cells stored = new Cells(
                            entry.wording(), entry.isLine() ? Points.text(entry.pointsIn(worth)) : "", entry.removed());
                    return new RowView(
                            entry.serial(),
                            entry.isLine(),
                            changed.contains(entry.serial()) ? cells("", entry.serial()) : stored,
                            stored,
                            uses.applyAsLong(entry));
                })
                .toList();
        return new Editor(
                rows, keeps ? form.text("new-wording") : "", keeps ? form.text("new-points") : "", sum, worth, keeps);
    }

    private boolean isAdding() {
        return form.has("new-wording") && !(form.text("new-wording") + form.text("new-points")).isBlank();
    }

    private List<Integer> changedSerials() {
        return form.names().stream()
                .filter(name -> name.matches("wording-[0-9]{1,9}"))
                .map(name -> Integer.valueOf(name.substring("wording-".length())))
                .filter(serial -> !cells("", serial).equals(cells("was-", serial)))
                .sorted()
                .toList();
    }

    private Cells cells(String prefix, int serial) {
        return new Cells(
                form.text(prefix + "wording-" + serial),
                form.text(prefix + "points-" + serial),
                form.text(prefix + "removed-" + serial).equals("true"));
    }

    private static RubricService.Row rowOf(Cells cells) {
        return new RubricService.Row(cells.wording(), pointsIn(cells.points()), cells.removed());
    }

    private static @Nullable Double pointsIn(String text) {
        return MarkingForm.findSigned(text, "points of a line").orElse(null);
    }
}
