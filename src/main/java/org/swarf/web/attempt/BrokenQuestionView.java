package org.swarf.web.attempt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.answer.OptionList;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.ItemKey;
import org.swarf.assessment.Points;
import org.swarf.assessment.WorkingTicks;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.attempt.MethodMarks;
import org.swarf.assessment.attempt.WorkingText;
import org.swarf.grading.Mark;
import org.swarf.web.format.LetterCase;

/**
 * What a page shows in place of the answer boxes of a question that cannot be opened.
 *
 * @param reason the cause, for staff; empty for a student
 */
public record BrokenQuestionView(String reason, List<Row> rows) {
    /**
     * One answer box, from the stored key and the saved answers.
     *
     * @param verdict empty if it is not marked, or marks are not shown yet
     * @param key the right answer and its range; empty until solutions are shown
     */
    public record Row(String label, String options, String answer, String verdict, String key) {}

    /** {@code marked} is the answer whose verdicts may be shown. */
    static BrokenQuestionView of(
            LoadedItem.Broken item,
            Map<String, String> saved,
            Optional<AnswerEvent> marked,
            boolean showsKey,
            boolean forStaff) {
        Map<String, ItemKey.Box> boxes = new HashMap<>();
        item.key().ifPresent(key -> key.boxes().forEach(box -> boxes.put(box.name(), box)));
        Map<String, String> labels = new LinkedHashMap<>(item.headings());
        saved.keySet().forEach(name -> labels.putIfAbsent(name, headingOf(name, item)));
        labels.remove(WorkingTicks.NAME);
        boolean unequal =
                boxes.values().stream().map(ItemKey.Box::weight).distinct().count() > 1;
        List<Row> rows = new ArrayList<>();
        labels.forEach((name, label) -> {
            Optional<ItemKey.Box> box = Optional.ofNullable(boxes.get(name));
            String answer = saved.getOrDefault(name, "");
            rows.add(new Row(
                    label
                            + box.filter(each -> unequal)
                                    .map(each -> worthOf(each, boxes.values()))
                                    .orElse(""),
                    box.map(BrokenQuestionView::optionsOf).orElse(""),
                    answer,
                    marked.filter(event -> answer.equals(event.texts().get(name))
                                    || (answer.isEmpty() && earnsMethodMarks(event, name)))
                            .map(event -> event.marks().parts().get(name))
                            .map(BrokenQuestionView::verdictOf)
                            .orElse(""),
                    box.filter(each -> showsKey).map(BrokenQuestionView::keyOf).orElse("")));
        });
        return new BrokenQuestionView(forStaff ? item.reason() : "", rows);
    }

    BrokenQuestionView withoutKey() {
        return new BrokenQuestionView(
                reason,
                rows.stream()
                        .map(row -> new Row(row.label, row.options, row.answer, row.verdict, ""))
                        .toList());
    }

    private static String headingOf(String name, LoadedItem.Broken item) {
        return name.equals(WorkingText.NAME)
                ? "Working"
                : MethodMarks.findTickedBox(name)
                        .map(box -> "Method for " + item.labels().getOrDefault(box, box))
                        .orElseGet(() -> LetterCase.capitalised(name));
    }

    private static boolean earnsMethodMarks(AnswerEvent event, String box) {
        Mark mark = event.marks().parts().get(box);
        return mark != null && MethodMarks.areIn(mark);
    }

    private static String worthOf(ItemKey.Box box, Collection<ItemKey.Box> all) {
        return " (" + Points.text(box.weight()) + " of "
                + Points.text(all.stream().mapToDouble(ItemKey.Box::weight).sum()) + " marks)";
    }

    private static String verdictOf(Mark mark) {
        return mark.credit() == 1
                ? "Correct"
                : mark.credit() == 0
                        ? "No credit"
                        : Math.round(100 * mark.credit()) + "% credit"
                                + (MethodMarks.areIn(mark) ? ", for the method" : "");
    }

    private static String optionsOf(ItemKey.Box box) {
        return IntStream.range(0, box.options().size())
                .mapToObj(i -> OptionList.letter(i) + ". " + box.options().get(i))
                .collect(Collectors.joining("; "));
    }

    private static String keyOf(ItemKey.Box box) {
        String range = box.low().equals(box.high()) ? "" : box.low() + " to " + box.high();
        String notes =
                Stream.of(range, box.rule()).filter(note -> !note.isEmpty()).collect(Collectors.joining("; "));
        return notes.isEmpty() ? box.answer() : box.answer() + " (" + notes + ")";
    }
}
